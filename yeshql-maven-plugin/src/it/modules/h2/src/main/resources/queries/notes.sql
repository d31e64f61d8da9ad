-- name:add :: One _
INSERT INTO notes (body, due, marks) VALUES (:body, :due, :marks) RETURNING id;

-- name:addOnce :: [_]
-- :body :: String
SELECT * FROM FINAL TABLE (INSERT INTO notes (body) VALUES (:body));

-- name:find :: [_]
SELECT * FROM notes WHERE id IN (:ids);

-- name:withNext :: [_]
SELECT n.body, next.id AS next_id FROM notes n LEFT JOIN notes next ON next.id = n.id + 1 ORDER BY n.id;
