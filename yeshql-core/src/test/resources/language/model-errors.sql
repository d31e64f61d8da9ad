-- @use model
-- @use billing/model
-- @use missing
-- @enum Owner = A
-- @import org.other.OwnerId
-- @fragment names = name
-- @row Pet = table
-- @row Visit = _ of them
-- @column owners.id :: String
-- @column owners.sort :: Sort

-- name:lost :: [FromTheMissingFile]
SELECT 1;

-- name:habit
DELETE FROM owners WHERE
  -- @include habit
;

-- name:twice :: [_]
-- @column total :: Long
-- @column TOTAL :: Long
SELECT 1 AS total;

-- name:late :: [_]
SELECT 1 AS total
-- @column total :: Long
-- @builder
