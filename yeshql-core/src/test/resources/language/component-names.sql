-- name:columns :: (Long, Long, String, String, Long, String, String)
SELECT DISTINCT ON (a, b) a.id, b.id, CREATED_AT, "Odd name", count(*), max(x) AS top_x, f(x, y) implicit FROM a, b;
-- name:expressions :: (Bool, Bool, Double, Text, Text, Long, Long, Text, Long)
SELECT a AND b, a IS DISTINCT FROM b, x::double precision, id::text, CASE WHEN a THEN b END, 1, ARRAY[a, b], NULL, last FROM t;
-- name:headerWins :: (user_id :: Long, Long, String)
SELECT id, user_id, name FROM t;
-- name:star :: (Long, Long, Long)
SELECT id, t.*, other FROM t;
-- name:afterWith :: (Long, Long)
WITH RECURSIVE c (x, y) AS (SELECT p, q FROM t), d AS (SELECT 1) (SELECT x, y FROM c) UNION SELECT 1, 2;
-- name:returned :: (Long, Instant)
INSERT INTO shop."Orders" (a) SELECT b FROM t
  RETURNING "Orders".id, created_at;
-- name:computed :: (Long, Long)
INSERT INTO t VALUES (1) -- one row
RETURNING id, id + 1 AS next;
-- name:changesInWith :: Long
WITH gone AS (DELETE FROM t RETURNING id) SELECT id FROM gone;
-- name:jsonReturning :: One String
SELECT JSON_VALUE(a, '$.b' RETURNING text) FROM t FOR UPDATE;
-- name:batchThatChangesInWith
-- @batch
WITH gone AS (DELETE FROM t WHERE name = :name RETURNING id) SELECT id FROM gone;
