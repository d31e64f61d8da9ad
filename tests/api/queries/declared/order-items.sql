-- :: [String]
SELECT a FROM t;

-- name:named
DELETE FROM t;
;;;
DELETE FROM u;
