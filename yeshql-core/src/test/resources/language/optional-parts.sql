-- @fragment filters = AND a = :a -- @if :a
--     @if :b
--     AND b = :b
--     @end
--     @include more
-- @fragment more = AND c = 1 -- a trailing comment
-- @choice Step = DOWN: -1 -- a trailing comment
--     | NAME: a || b | c
--     | NONE:

-- name:lastLine
DELETE FROM t WHERE TRUE -- always
  AND a = :a; -- @if :a
-- name:semicolonInBlock
DELETE FROM t WHERE TRUE
-- @if :a
  -- @if :user.name
  AND b = 1
  -- @end
  AND a = :a;
-- @end
-- name:fragmentAfterSql
DELETE FROM t WHERE TRUE-- @include filters
;
-- name:beforeReturning :: (Long)
UPDATE t SET id = id
  , a = :a -- @if :a
RETURNING id;
-- name:withinSubquery
DELETE FROM t WHERE a IN (SELECT a FROM u WHERE TRUE
  AND b IN (:bs) -- @if :bs
) AND c IN (1
  , 2 -- @if :two
);
-- name:choiceTouches
-- :step :: Step
UPDATE t SET a = a-:step-1;
-- name:neverLeftOut
-- :a :: Long
DELETE FROM t WHERE TRUE
  AND a = :a -- @if :a
