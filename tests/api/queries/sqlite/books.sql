-- name:everyType :: [_]
SELECT * FROM samples;

-- name:titles :: [_]
SELECT title FROM books;

-- name:count :: One _
SELECT count(*) FROM books;

-- name:any :: One _
SELECT EXISTS (SELECT 1 FROM books);

-- name:joined :: Stream _
SELECT a.id, a.born, b.title FROM authors a JOIN books b ON b.author_id = a.id;

-- name:outerJoin :: [_]
SELECT a.name, b.title AS book_title FROM authors a LEFT JOIN books b ON b.author_id = a.id;

-- name:grouped :: [_]
SELECT author_id, count(*) AS books FROM books GROUP BY author_id;

-- name:throughView :: [_]
SELECT * FROM listings;

-- name:derived :: [_]
SELECT d.id, d.title FROM (SELECT id, title FROM books) d;

-- name:united :: [_]
SELECT id, name FROM authors UNION ALL SELECT id, title FROM books;

-- name:declared :: Maybe _
-- :id :: Integer
SELECT id, note FROM books WHERE id = :id;

-- name:add :: One _
-- :author :: Long
-- :title :: String
INSERT INTO books (author_id, title, price) VALUES (:author, :title, 0) RETURNING *;
