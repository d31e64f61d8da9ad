-- name:table
DELETE FROM ordres;

-- name:syntax :: [Long]
SELECT id FROM orders WHERE WHERE;
