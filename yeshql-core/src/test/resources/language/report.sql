-- Three queries with no name.

-- The first.
-- :id :: Long
-- :: One Long
SELECT :id
;;;
-- @unchecked
DELETE FROM t;
;;;
-- :: (String)
SELECT 'x'
