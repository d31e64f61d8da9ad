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
