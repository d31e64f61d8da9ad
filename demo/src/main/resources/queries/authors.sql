-- Authors, each with their books.

-- @row Title = (id :: Long, title :: String, published :: Integer)
-- @row Author = (id :: Long, name :: String, born :: Integer?, books :: [Title])

-- name:withBooks :: [Author]
-- One join, folded into an author for each name. An author with no books has an empty list.
SELECT a.id, a.name, a.born, b.id AS books_id, b.title AS books_title, b.published AS books_published
FROM authors a
LEFT JOIN books b ON b.author_id = a.id
ORDER BY a.name, b.published;

-- name:add :: One Long
-- Adds an author and returns the new id.
-- :name :: String
-- :born :: Integer?
INSERT INTO authors (name, born) VALUES (:name, :born) RETURNING id;
