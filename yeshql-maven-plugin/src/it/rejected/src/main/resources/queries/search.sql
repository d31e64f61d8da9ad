-- name:called :: [Integer]
SELECT id FROM pets WHERE lower(name) = lower(:name);
