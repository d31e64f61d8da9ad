-- name:one :: One Long
SELECT 1;
