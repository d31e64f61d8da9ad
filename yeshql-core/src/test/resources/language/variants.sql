-- @unchecked
-- name:now :: One (Instant, Long)
SELECT now() AS moment, 1 AS one;
-- name:now :: One (Instant, Long)
-- @dialect mariadb
SELECT now(6), 'it\'s' # :not a parameter
;
-- name:afterwards :: One String
SELECT 'C:\' || :a # :b;
