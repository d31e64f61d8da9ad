-- The doc of each query is what it gives for :s = 'x', :t = 'y', :n = 12 and :m = 5.

-- name:dollarQuote
-- it's :t ?;x
SELECT $$it's :t ?;$$ || :s;

-- name:slashComment
-- 17
SELECT 0 + :n // Ann's :old ?
 + :m;

-- name:nestedComments
-- 17
SELECT 0 + :n /* a /* ' */ :old ? */ + :m;

-- name:plainBackslash
-- D:\x
SELECT 'D:\' || :s;

-- name:quotedNames
-- 15
SELECT "a"":b ?" + `c:d ?` + :n FROM (SELECT 1 AS "a"":b ?", 2 AS `c:d ?`) t;

-- name:arrays
-- 7
SELECT CARDINALITY(ARRAY[0,:n]) + :m;

-- name:jsonKey
-- {"a":1}x
SELECT CAST(JSON_OBJECT('a' \:one) AS VARCHAR) || :s FROM (SELECT 1 one);

-- name:assignment
-- 17
SELECT (@v := 0 + :n) + :m;

-- name:escapeSyntaxBesideComment
-- 12
SELECT {fn ABS(0 - :n)} /* it's */;
