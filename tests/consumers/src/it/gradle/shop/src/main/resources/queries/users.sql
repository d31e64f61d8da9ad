-- name:insertUser :: One _
INSERT INTO users (name) VALUES (:name) RETURNING id;

-- name:findUser :: Maybe _
SELECT id, name, email FROM users WHERE id = :id;
