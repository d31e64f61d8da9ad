-- name:at
SELECT @a, :b;
-- name:dollar
SELECT $a, :b;
-- name:glued
SELECT 1 LIMIT:n;
-- name:bare
SELECT a ? b;
