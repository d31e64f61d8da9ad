-- Accounts of the shop.

-- @choice Sort = BY_NAME: name | NEWEST: id DESC

-- name:search :: [(Integer, String?)]
-- Finds accounts.
-- :name :: String?
-- :sort :: Sort
SELECT id, email FROM users WHERE TRUE
  AND name = :name -- @if :name
ORDER BY :sort;

-- name:add
-- :id :: Integer
INSERT INTO users (id, name) VALUES (:id, :name);

-- name:emails :: [String]
SELECT email FROM users;
