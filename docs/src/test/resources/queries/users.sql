-- name:insertUser :: One Long
-- Adds an account and returns its id.
INSERT INTO users (name) VALUES (:name) RETURNING id;

-- name:findUser :: Maybe (Long, String, String?)
-- :id :: Long
SELECT id, name, email FROM users WHERE id = :id;
