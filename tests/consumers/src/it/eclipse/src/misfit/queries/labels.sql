-- name:label :: One Long
SELECT 1;
