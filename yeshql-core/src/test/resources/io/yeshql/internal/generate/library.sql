-- The books of a lending library.

-- @enum State = AVAILABLE | ON_LOAN 'on-loan'
-- @choice Sort = NEWEST: added_at DESC | BY_TITLE: title, id
-- @row Book = (id :: Long, title :: String)
-- @row Author = (id :: Long, name :: String, books :: [Book])
-- @fragment columns = id, title, added_at

-- name:add_book :: One Long
-- Adds a book.
--
-- The cover can follow later.
-- @batch
-- :title :: String
-- :cover :: byte[]?
INSERT INTO books (title, cover) VALUES (:title, :cover) RETURNING id;

-- name:search :: (Long, String, Instant?)
-- :title :: String?
-- :states :: [State]
-- :sort :: Sort
SELECT
-- @include columns
FROM books
WHERE TRUE
  AND title LIKE :title -- @if :title
  -- @if :states
  AND state IN (:states)
  AND NOT withdrawn
  -- @end
ORDER BY :sort;

-- name:author :: Maybe Author
-- :id :: Long
SELECT a.id, a.name, b.id AS books_id, b.title AS books_title
FROM authors a LEFT JOIN books b ON b.author_id = a.id
WHERE a.id = :id;

-- name:titles :: Stream String?
-- @dialect postgresql
SELECT title FROM books ORDER BY title COLLATE "C";

-- name:titles :: Stream String?
SELECT title FROM books ORDER BY title;

-- name:withdraw
-- @batch
-- :id :: Long
DELETE FROM books WHERE id = :id;

-- name:reset
-- @ddl
DELETE FROM books;
DELETE FROM authors;
