-- The doc of each query is what it gives for :s = 'x', :t = 'y', :n = 12 and :m = 5.

-- name:repeated
-- 19
SELECT 0 + :n - :m + :n;

-- name:colonInString
-- a :b ? -- /* ;x
SELECT CONCAT('a :b ? -- /* ;', :s);

-- name:doubledQuote
-- it's :tx
SELECT CONCAT('it''s :t', :s);

-- name:lineComment
-- 17
SELECT 0 + :n -- Ann's :old ?
 + :m -- and "that

-- name:blockComment
-- 17
SELECT 0 + :n /* Ann's :old ?; -- */ + :m;

-- name:emptyComments
-- 17
SELECT 0 + /**/ :n /***/ + /* * / */ :m; -- after the end ?

-- name:commentThatOpensWithSlash
-- 17
SELECT 0 + :n /*/ ? :old */ + :m;

-- name:starAfterComment
-- 60
SELECT 1 * :n /* times */* :m;

-- name:starBeforeComment
-- 60
SELECT 1 * :n */* times ? */ :m;

-- name:slashAfterComment
-- 1
SELECT CASE WHEN 60 /* by *// :n = :m THEN 1 END;

-- name:slashBeforeComment
-- 1
SELECT CASE WHEN 60 / /* by ? */ :n = :m THEN 1 END;

-- name:commentsTouch
-- 17
SELECT 0 + :n /* a *//* ? */ + :m;

-- name:dollarsInNames
-- 15
SELECT p$q$ + :n + r$q$ FROM (SELECT 1 AS p$q$, 2 AS r$q$) t;

-- name:outsideAscii
-- 😀:s é x
SELECT CONCAT('😀:s é ', /* 𝔸 :t */ :s);

-- name:bracesInString
-- {fn x}x
SELECT CONCAT('{fn x}', :s);

-- name:listOfValues
-- 1
SELECT CASE WHEN 5 IN (:n, -- or ?
 :m) AND 1 NOT IN(:n) THEN 1 END;

-- name:noBreakSpaces
-- «x »
SELECT CONCAT('«',  :s, ' »');
