-- name:addNote :: One Long
-- @bulk
-- :label :: String
INSERT INTO notes (label) VALUES (:label) RETURNING id;

-- name:loadNote
-- @bulk
-- :label :: String
INSERT INTO notes (label) VALUES (:label);

-- name:labelOf :: One String
-- :id :: Long
SELECT label FROM notes WHERE id = :id;
