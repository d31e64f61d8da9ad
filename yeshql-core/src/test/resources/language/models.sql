-- @use this one for reports
-- @use it sparingly.
-- @user ada
-- @uses model
-- @columns id, name
-- @column id the key
-- @builder pattern is not used here
-- @build nightly

-- @use model
-- @use ids.sql -- a second way to the same file
-- @row Pet = table public."Pets"
-- @row Summary = _
-- @row Family = (owner :: Owner, pets :: [Pet])
-- @column public."Pets".kind :: Kind

-- name:find :: [Family]
-- :id :: OwnerId
-- :sort :: Sort
-- @builder
SELECT
  -- @include names
FROM owners -- @use index
WHERE id = :id ORDER BY :sort;

-- name:totals :: [_]
-- @column total :: BigDecimal
-- @column last_visit :: LocalDate?
SELECT sum(price) AS total, max(day) AS last_visit FROM visits;

-- name:stated :: One Long
-- @builder
-- @column total :: BigDecimal
SELECT count(*) AS total FROM visits;
