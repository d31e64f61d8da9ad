-- How methods, arguments and components get their names.

-- name:snake_case :: [(Long, Instant, String)]
SELECT user_id, created_at, HTML_TITLE FROM t WHERE a = :user_id AND b = :class;

-- name:kebab-case :: [(key :: Long, String, Integer, Long)]
SELECT t.id, lower(name) AS lower_name, 1 + 1, count(*) FROM t;

-- name:import :: [(Long, Long, String, String)]
SELECT a.id, b.id, a.class, b."Quoted Name" FROM a, b;

-- name:toString :: [(Long, String, String)]
SELECT id, t.* FROM t;

-- name:distinct :: [(String, Long, Integer)]
SELECT DISTINCT ON (name) name, id total, n::int FROM t;

-- name:commonTable :: [(Long, String)]
WITH w AS (SELECT a, b FROM t) SELECT a AS outer_a, (SELECT c FROM u) AS inner_c FROM w UNION SELECT x, y FROM v;

-- name:expressions :: [(Integer, Integer, Boolean, Integer, LocalDate, String)]
SELECT CASE WHEN a THEN 1 ELSE b END, CAST(c AS int), d IS NULL, e + f, CURRENT_DATE, 'text' FROM t;

-- name:returning :: One (Long, Instant)
INSERT INTO t (name) VALUES (:name) RETURNING id, created_at AS made;

-- name:optionalColumn :: [(Long, String)]
SELECT id
  , name -- @if :named
  , 'none'
FROM t;

-- name:add
-- @batch
-- :id :: Long
INSERT INTO t VALUES (:id, :name);

-- name:addBatch
DELETE FROM t;

-- name:order
-- :third :: Long
-- :first :: Integer
UPDATE t SET a = :undeclared, b = :first, c = :later WHERE id = :third AND d = :undeclared;
