-- name:find_user :: Maybe (Long, String, String?)
-- Looks an account up.
-- :id :: Long
SELECT id, name, email FROM users WHERE id = :id;

-- name:rename
-- @batch
-- :id :: Long
UPDATE users SET name = :name WHERE id = :id;
