-- @import com.example.shop.Money
-- @row User = (id :: Long, name :: String)
-- @row Pet = (name :: String)
-- @row Owner = (user :: User, pets :: [Pet])
-- @choice Sort = OLDEST: id | BY_NAME: name
-- @fragment columns = id, name

-- name:add :: One Long
INSERT INTO users (name) VALUES (:name) RETURNING id;

-- name:getUser :: One User
-- One user.
-- :id :: Long
SELECT id, name FROM users WHERE id = :id;

-- name:findUser :: Maybe User
SELECT id, name FROM users WHERE name = :name;

-- name:search :: [User]
-- :ids :: [Long]
-- :sort :: Sort
SELECT
  -- @include columns
FROM users
WHERE id IN (:ids) -- @if :ids
ORDER BY :sort;

-- name:everyone :: Stream User
SELECT id, name FROM users ORDER BY id;

-- name:save
-- :user :: User
UPDATE users SET name = :user.name WHERE id = :user.id;

-- name:patch
-- :id :: Long
UPDATE users SET id = id
  , name = :name -- @if :name
WHERE id = :id;

-- name:adopt
-- @batch
-- @bulk
-- :owner :: Long
INSERT INTO pets VALUES (:owner, :name);

-- name:owners :: [Owner]
SELECT u.id AS user_id, u.name AS user_name, p.name AS pets_name
FROM users u JOIN pets p ON p.owner_id = u.id ORDER BY p.name;

-- name:doubled :: One Money
-- :price :: Money
SELECT CAST(:price AS BIGINT) * 2;

-- name:variant :: One String
SELECT 'any database';

-- name:variant :: One String
-- @dialect h2
SELECT 'H2';

-- name:clear
-- @ddl
DELETE FROM pets;
DELETE FROM users;

-- name:pairs :: (Long, Integer)
SELECT id, 1 AS one FROM users ORDER BY id;
