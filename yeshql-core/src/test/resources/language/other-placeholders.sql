-- name:numbered
UPDATE t SET first_name = $1 WHERE t.id = ANY ($2) AND n > :n AND length(x) = $3;

-- name:itself
DELETE FROM t WHERE t.id = @id OR @N::int < n OR k IN (1, @k);

-- name:another :: [Long]
SELECT id FROM t WHERE data ? 'k' AND id = @wanted LIMIT @most;

-- name:operators :: [Long]
SELECT @ n, @abs(n), @t.n, @-n, '@id $1', a$1 FROM t WHERE a <@b AND c @@d AND e @>f AND g ^@g;

-- name:prepared :: ()
PREPARE find (int) AS SELECT id FROM t WHERE id = $1;

-- name:function :: ()
CREATE OR REPLACE FUNCTION twice(int) RETURNS int RETURN $1 * 2;

-- name:script
-- @ddl
PREPARE a AS SELECT $1; DELETE FROM t WHERE id = @id;

-- name:known
-- @dialect postgresql
DELETE FROM t WHERE id = @id;

-- name:variable
-- @dialect mariadb
DELETE FROM t WHERE id = @id;
