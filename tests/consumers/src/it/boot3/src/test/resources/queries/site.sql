-- name:name :: One String
SELECT 'test';
