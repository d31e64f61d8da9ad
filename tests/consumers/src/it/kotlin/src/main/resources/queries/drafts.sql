-- name:addDraft
INSERT INTO notes (title, body) VALUES (:title, :body);

-- name:drafts :: [_]
SELECT title, body FROM notes ORDER BY id;
