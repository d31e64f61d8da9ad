-- The doc of each query is what it gives for :s = 'x', :t = 'y', :n = 12 and :m = 5.

-- name:brackets
-- 13
SELECT [a :b ?'] + :n FROM (SELECT 1 AS [a :b ?']);

-- name:backticks
-- 13
SELECT `a``:b ?` + :n FROM (SELECT 1 AS `a``:b ?`);

-- name:commentsDoNotNest
-- 17
SELECT :n /* dir/*.sql */ + :m;

-- name:plainBackslash
-- D:\x
SELECT 'D:\' || :s;

-- name:operatorsTouch
-- 4xy
SELECT (:n&:m)||:s||:t;

-- name:jsonPath
-- 12
SELECT json_object('a', :n) ->> '$.a';
