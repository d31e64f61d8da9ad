-- name:find
SELECT id, title, body FROM notes WHERE id = :id;

-- name:newest
SELECT id, title FROM notes ORDER BY id DESC LIMIT :limit;
