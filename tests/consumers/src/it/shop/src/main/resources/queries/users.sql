-- Accounts of the shop.

-- name:insertUser :: (Integer)
-- Adds an account and returns its id.
-- :name :: String
INSERT INTO users (name) VALUES (:name) RETURNING id;

-- name:findUser :: Maybe (Integer, String, String?)
-- :id :: Integer
SELECT id, name, email FROM users WHERE id = :id;
