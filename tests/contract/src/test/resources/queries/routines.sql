-- SQLite has no routines, so it gets the plain statements.

-- name:titlesOf :: [String]
-- @dialect postgresql
-- :author :: Long
SELECT * FROM titles_of(:author);

-- name:titlesOf :: [String]
-- :author :: Long
CALL titles_of(:author);

-- name:titlesOf :: [String]
-- @dialect sqlite
-- :author :: Long
SELECT title FROM books WHERE author_id = :author ORDER BY id;

-- name:withdraw :: ()
-- :book :: Long
CALL withdraw_book(:book);

-- name:withdraw :: ()
-- @dialect sqlite
-- :book :: Long
UPDATE books SET in_print = FALSE WHERE id = :book;
