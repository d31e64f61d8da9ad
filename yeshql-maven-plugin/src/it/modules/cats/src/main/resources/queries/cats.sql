-- name:ids :: [_]
SELECT id FROM pets;
