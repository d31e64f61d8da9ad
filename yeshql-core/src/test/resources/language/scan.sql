-- name:meant :: [Long]
-- @scan
SELECT id FROM users WHERE nick = :nick;

-- name:prose :: [Long]
-- @scan the badges first
-- @scanner
-- @scam
SELECT id FROM users WHERE nick = :nick; -- @scan
