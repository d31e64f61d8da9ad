-- @use cycle
-- @use back
-- @builder

-- name:wipe
DELETE FROM t WHERE id = :id;
