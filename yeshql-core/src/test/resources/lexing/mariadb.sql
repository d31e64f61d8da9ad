-- The doc of each query is what it gives for :s = 'x', :t = 'y', :n = 12 and :m = 5.

-- name:escapedQuotes
-- a':t ?"?x
SELECT CONCAT('a\':t ?', "\"?", :s);

-- name:escapedBackslash
-- \x:t
SELECT CONCAT('\\', :s, ':t');

-- name:hashComment
-- 17
SELECT :n # Ann's :old ?
 + :m;

-- name:minusMinus
-- 17
SELECT :n--:m;

-- name:minusMinusAtLineStart
-- 17
SELECT :n
--:m;

-- name:threeMinuses
-- 7
SELECT :n---:m;

-- name:minusBeforeComment
-- 7
SELECT :n--- why ?
:m;

-- name:dashesThenTab
-- 17
SELECT :n --	:old ?
 + :m;

-- name:bareDashes
-- 17
SELECT :n --
 + :m;

-- name:rulerWithinSql
-- 17
SELECT :n
--------
--- Ann's ?
 + :m;

-- name:commentsDoNotNest
-- 17
SELECT :n /* dir/*.sql */ + :m;

-- name:backticks
-- 13
SELECT `a``:b ?'` + :n FROM (SELECT 1 AS `a``:b ?'`) t;

-- name:backslashInBackticks
-- 13
SELECT `a\` + :n FROM (SELECT 1 AS `a\`) t;

-- name:assignment
-- 17
SELECT (@v:=:n) + :m;

-- name:executableComment
-- 13
SELECT :n /*! + 1 */;

-- name:introducer
-- a'x
SELECT CONCAT(_utf8mb4'a\'', :s);
