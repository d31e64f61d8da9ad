-- @row Member = (id :: Long, name :: String, email :: String?)

-- name:search :: Page Member
-- :name :: String?
SELECT id, name, email FROM users WHERE lower(name) LIKE lower(COALESCE(:name, '%')) ORDER BY id;

-- name:feed :: Slice Member
SELECT id, name, email FROM users ORDER BY id DESC;

-- name:names :: Set String
SELECT name FROM users ORDER BY name;

-- name:byId :: Map Long Member
SELECT id, name, email FROM users;

-- name:petsByOwner :: Map Long [String]
SELECT u.id, p.name FROM users u LEFT JOIN pets p ON p.owner_id = u.id ORDER BY u.id, p.name;
