-- @choice Sort = A: a | B: b
-- @fragment loop = a -- @include back
-- @fragment back = b -- @include loop
-- @fragment bare = a = ?
-- @fragment columns = a; b
-- name:noEnd
SELECT 1
-- @if :a
+ 1;
-- name:noIf
SELECT 1
+ 1 -- @if :a
-- @end
-- name:cutsList
SELECT 1 WHERE a IN (:a
  , :b -- @if :b
);
-- name:cutsNot
SELECT 1 WHERE a
  NOT -- @if :negate
  IN (:ids);
-- name:halfParenthesis
SELECT 1 WHERE TRUE AND (a = 1
  OR b = :b) -- @if :b
-- name:optionalReturning :: (Long)
DELETE FROM t
RETURNING id -- @if :a
-- name:everything
DELETE FROM t WHERE id = :id; -- @if :id
-- name:expression
SELECT 1
+ 1 -- @if :a > 1
-- name:hidden
SELECT 1
+ 1 -- why -- @if :a
-- name:otherwise
SELECT 1
-- @if :a
+ 1
-- @else
+ 3
-- @else
+ 2
-- @end
-- name:nullChoice
-- :sort :: Sort?
SELECT 1 ORDER BY :sort;
-- name:cycle
SELECT -- @include loop
-- name:unknown
SELECT -- @include colums
-- name:insideFragment
SELECT -- @include bare
-- name:twoStatements
SELECT -- @include columns
-- name:empty
SELECT 1
-- @if :a
-- @end
