-- name:addUser
-- :id :: Integer
INSERT INTO users (id, name, email) VALUES (:id, :name, :email);
