-- Long results and slow statements. Each database counts in a way of its own.
-- @fragment endless = SELECT sum(a.d + b.d + c.d + e.d + f.d + g.d + h.d + i.d + j.d + k.d + l.d)
--     FROM digits a, digits b, digits c, digits e, digits f, digits g, digits h, digits i, digits j, digits k, digits l

-- name:upTo :: Stream (n :: Long, text :: String)
-- @dialect postgresql
-- :last :: Long
SELECT generate_series(1, :last), repeat('x', 20);

-- name:upTo :: Stream (n :: Long, text :: String)
-- @dialect mariadb
-- :last :: Long
SELECT seq, repeat('x', 100) FROM seq_1_to_5000000 WHERE seq <= :last;

-- name:upTo :: Stream (n :: Long, text :: String)
-- @dialect mysql
-- :last :: Long
WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < :last)
SELECT /*+ SET_VAR(cte_max_recursion_depth = 1M) */ n, repeat('x', 100) FROM up;

-- name:upTo :: Stream (n :: Long, text :: String)
-- @dialect h2
-- :last :: Long
SELECT x, 'x' FROM system_range(1, :last);

-- name:upTo :: Stream (n :: Long, text :: String)
-- @dialect sqlite
-- :last :: Long
WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < :last) SELECT n, hex(zeroblob(50)) FROM up;

-- name:endless :: One Long?
-- @timeout 200ms
-- @include endless

-- name:endlessStream :: Stream Long?
-- @timeout 200ms
-- @include endless

-- name:endlessUpdate
-- @batch
-- @timeout 200ms
-- :id :: Long
UPDATE books SET published = (
  -- @include endless
) WHERE id = :id;

-- name:digits :: Stream Integer
-- @timeout 100ms
SELECT d FROM digits ORDER BY d;

-- name:zero :: One Integer
-- @timeout 1s
SELECT d FROM digits WHERE d = 0;

-- name:discard
-- @batch
DELETE FROM notes WHERE label = :text;
