/*
 * Licensed to all.
 */

------------------
-- The shop.
--
-- @author Someone
------------------

-- Directly above.
-- name:first :: (Long)
-- In the header.
--
-- :id is the key, and @see is no directive.
-- name only
/*+ SeqScan(t) */
SELECT a -- kept
  -- same: thing
  -- a::text,
  -- ::text
  -- AND b = :b -- @if :b
FROM t /* kept too
-- name:notAHeader
*/ WHERE s = '
-- name:norThis
'; -- not sent
-- Belongs to nothing.

-- Above the second.
-- name:second :: (Long)
/* tag */ SELECT 1

-- Above the third.
-- name:third :: (Long)
SELECT 1 -- last words
