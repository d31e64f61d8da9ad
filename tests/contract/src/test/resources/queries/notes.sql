-- Writing: generated keys, batches and streams.

-- name:add :: One Long
INSERT INTO notes (label) VALUES (:label) RETURNING id;

-- name:addTwo :: [(id :: Long, state :: String, label :: String)]
INSERT INTO notes (label) VALUES (:first), (:second) RETURNING id, state, label;

-- name:addTwo :: [(id :: Long, state :: String, label :: String)]
-- MySQL can return only the key, so this is refused.
-- @dialect mysql
-- @unchecked
INSERT INTO notes (label) VALUES (:first), (:second) RETURNING id, state, label;

-- name:copyTitles :: [Long]
INSERT INTO notes (label) SELECT title FROM books WHERE title LIKE :pattern RETURNING id;

-- name:copyNames
INSERT INTO notes (label) SELECT name FROM authors RETURNING id;

-- name:streamCopies :: Stream String
INSERT INTO notes (label) SELECT name FROM authors RETURNING label;

-- name:streamCopies :: Stream String
-- @dialect mariadb
INSERT INTO notes (label) SELECT name FROM authors RETURNING label;

-- name:streamCopies :: Stream String
-- @dialect mysql
INSERT INTO notes (label) VALUES ('Austen'), ('Borges'), ('Calvino') RETURNING id;

-- name:remove :: [String]
DELETE FROM notes WHERE label LIKE :pattern RETURNING label;

-- name:remove :: [String]
-- @dialect h2
SELECT label FROM OLD TABLE (DELETE FROM notes WHERE label LIKE :pattern);

-- name:remove :: [String]
-- MySQL has no way to say this, so it is refused.
-- @dialect mysql
-- @unchecked
DELETE FROM notes WHERE label LIKE :pattern RETURNING label;

-- name:write
-- @batch
INSERT INTO notes (label) VALUES (:label);

-- name:writeReturning :: One Long
-- @batch
INSERT INTO notes (label) VALUES (:label) RETURNING id;

-- name:mark
-- @batch
UPDATE notes SET state = :state WHERE label LIKE :pattern;

-- name:writeAnnotated
-- @batch
INSERT INTO notes (label) VALUES (:label) -- one row (of many)
;

-- name:archive
-- @batch
UPDATE notes SET state = 'archived' WHERE label = :label -- by its unique label
;

-- name:count :: One Long
SELECT count(*) FROM notes;

-- name:idOf :: One Long
SELECT id FROM notes WHERE label = :label;

-- name:labels :: Stream String
SELECT label FROM notes ORDER BY id;

-- name:writeUpper
-- @batch
INSERT INTO notes (label) VALUES ((SELECT max(upper(CAST(:label AS CHAR(1)))) FROM authors));

-- name:writeSelected
-- @batch
INSERT INTO notes (label) SELECT replace('_!', '_', label) FROM notes WHERE label = :label;
