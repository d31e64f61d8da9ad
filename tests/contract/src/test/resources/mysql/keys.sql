-- name:one :: [Long]
INSERT INTO notes (label) VALUES ('one') RETURNING id;

-- name:two :: [Long]
INSERT INTO notes (label) VALUES ('a'), ('b') RETURNING id;

-- name:none :: [Long]
INSERT INTO notes (label) SELECT name FROM authors WHERE id < 0 RETURNING id;

-- name:selected :: [Long]
INSERT INTO notes (label) SELECT name FROM authors RETURNING id;

-- name:oneGiven :: [Long]
INSERT INTO notes (id, label) VALUES (9000000, 'c') RETURNING id;

-- name:twoGiven :: [Long]
INSERT INTO notes (`ID`, label) VALUES (7000000, 'd'), (5000000, 'e') RETURNING id;

-- name:otherColumn :: [String]
INSERT INTO notes (label) VALUES ('f') RETURNING state;

-- name:skipping :: [Long]
INSERT IGNORE INTO notes (label) VALUES ('g') RETURNING id;

-- name:misleadingText :: [Long]
INSERT INTO notes (label) VALUES ('ignore, or retry on duplicate key update') RETURNING id;

-- name:upsert :: One Long
INSERT INTO notes (label, state) VALUES (:label, :state) AS given
ON DUPLICATE KEY UPDATE state = given.state, id = LAST_INSERT_ID(id) RETURNING id;

-- name:upsertWithSet :: One Long
INSERT INTO notes SET label = :label, state = :state
ON DUPLICATE KEY UPDATE `ID` = last_insert_id(notes.id), state = :state RETURNING `id`;

-- name:silentUpsert :: [Long]
INSERT INTO notes (label) VALUES ('h') ON DUPLICATE KEY UPDATE state = 'seen' RETURNING id;

-- name:upsertOfTwo :: [Long]
INSERT INTO notes (label) VALUES ('i'), ('j') ON DUPLICATE KEY UPDATE id = LAST_INSERT_ID(id) RETURNING id;

-- name:upsertOfAnotherNumber :: [Long]
INSERT INTO notes (label) VALUES ('k')
ON DUPLICATE KEY UPDATE id = LAST_INSERT_ID(id), state = LAST_INSERT_ID(7) RETURNING id;
