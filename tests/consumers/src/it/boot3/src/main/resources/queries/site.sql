-- name:name :: One String
SELECT 'production';
