-- @scan
-- name:first :: [Long]
SELECT id FROM users
-- @bulk
WHERE nick = :nick;

-- @builder
-- name:second :: [Long]
SELECT id FROM users;
;;;
-- @scan
SELECT id FROM users;
