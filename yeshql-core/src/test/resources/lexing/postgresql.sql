-- The doc of each query is what it gives for :s = 'x', :t = 'y', :n = 12 and :m = 5.

-- name:casts
-- 13
SELECT :n::text::int + cardinality('{1}'::int[]);

-- name:dollarQuote
-- it's :t ?;x
SELECT $$it's :t ?;$$ || :s;

-- name:dollarTags
-- $$ $b$ :t ' ?x
SELECT $a1$$$ $b$ :t ' ?$a1$ || :s;

-- name:dollarTagOutsideAscii
-- :t ?x
SELECT $é$:t ?$é$ || :s;

-- name:escapeString
-- a':t ?\x
SELECT e'a\':t ?\\' || :s;

-- name:escapeStringWithBothQuotes
-- a'b'?x
SELECT E'a''b\'?' || :s;

-- name:escapeStringContinued
-- ab'?x
SELECT E'a' -- goes on
 'b\'?' || :s;

-- name:wordEndingInE
-- \x
SELECT name'\' || :s;

-- name:plainBackslash
-- D:\x
SELECT 'D:\' || :s;

-- name:unicodeString
-- A:t?x
SELECT U&'\0041:t?' || :s;

-- name:nestedComments
-- 17
SELECT :n /* a /* b /* ' */ */ :old ? */ + :m;

-- name:hashAndAmpersand
-- 13
SELECT (:n#:m) + (:n &mask) FROM (SELECT 4 AS mask) t;

-- name:dashesAreAlwaysAComment
-- 12
SELECT :n--:m

-- name:quotedName
-- 13
SELECT "a"" :b ?'" + :n FROM (SELECT 1 AS "a"" :b ?'") t;

-- name:arrays
-- {5,1}
SELECT ((ARRAY[:n,:m,1])[lo:hi])::text FROM (SELECT 2 lo, 3 hi) t;

-- name:openSlices
-- {12,5,1}
SELECT (xs[\:hi] || ys[:1])::text FROM (SELECT ARRAY[:n,:m,0] xs, ARRAY[1,2] ys, 2 hi) t;

-- name:namedArgument
-- 12 days
SELECT make_interval(days := :n)::text;

-- name:keyExists
-- t
SELECT '{"x":1}'::jsonb ? :s;

-- name:anyAndAllKeys
-- t
SELECT j ?| ARRAY[:s, :t] AND NOT j ?& ARRAY[:s, :t] FROM (SELECT '{"x":1}'::jsonb j) t;

-- name:pathExists
-- t
SELECT '[1,20]'::jsonb @? ('$[*] ? (@ > ' || :n || ')')::jsonpath;

-- name:operatorThenParameter
-- t
SELECT '{"x":1}'::jsonb?:s;

-- name:parameterThenOperator
-- t
SELECT to_jsonb(:s::text)?:s AND 'x'=:s AND NULL::jsonb?:t IS NULL;

-- name:alreadyDoubled
-- t
SELECT '{"x":1}'::jsonb ?? :s;

-- name:geometry
-- t
SELECT ?- lseg(point(0, 0), point(:n, 0)) AND point(1, 0) ?| point(1, :m);

-- name:qualifiedOperator
-- t
SELECT '{"x":1}'::jsonb OPERATOR(pg_catalog.?) :s;
