-- The doc of each query is the hint that a loop over it gets.

-- name:byKey :: [String]
-- Fetch all the rows in one call with b.author_id IN (:authorIds), or fold its rows into the outer query with a join
SELECT title FROM books b WHERE b.author_id = :authorId AND b.published > :since;

-- name:byTwoKeys :: [String]
-- Fetch all the rows in one call with IN (:ids), or fold its rows into the outer query with a join
SELECT title FROM books WHERE shop = :shop AND id = :id;

-- name:byList :: [String]
-- It takes a list: call it once, with all the values, or fold its rows into the outer query with a join
-- :ids :: [Long]
SELECT title FROM books WHERE id IN (:ids);

-- name:byArray :: [String]
-- It takes a list: call it once, with all the values, or fold its rows into the outer query with a join
-- :ids :: [Long]
SELECT title FROM books WHERE id = ANY (:ids);

-- name:byKeyAndList :: [String]
-- Fetch all the rows in one call with shop IN (:shops), or fold its rows into the outer query with a join
-- :genres :: [String]
SELECT title FROM books WHERE shop = :shop AND genre IN (:genres);

-- name:byProcedure :: [String]
-- Fetch all the rows in one call with IN (:ids), or fold its rows into the outer query with a join
CALL titles_of(:author);

-- name:constant :: One Long
-- It has no parameters: if once is enough, call it before the loop
SELECT count(*) FROM books;

-- name:paged :: Page String
-- Ask for larger pages, or read the rows as a Stream
SELECT title FROM books ORDER BY id;

-- name:add_book
-- Add @bulk to its header, and call addBookBulk once, with all the rows
INSERT INTO books (title) VALUES (:title);

-- name:load
-- It has @bulk: call loadBulk once, with all the rows
-- @bulk
INSERT INTO books (title) VALUES (:title);

-- name:copy
-- Add @batch to its header, and call copyBatch once, with all the rows
INSERT INTO books (title) SELECT title FROM drafts WHERE id = :id;

-- name:rename
-- Add @batch to its header, and call renameBatch once, with all the rows
UPDATE books SET title = :title WHERE id = :id;

-- name:retitle
-- It has @batch: call retitleBatch once, with all the rows
-- @batch
UPDATE books SET title = :title WHERE id = :id;

-- name:remove
-- Change all the rows in one call with id IN (:ids), or add @batch to its header
DELETE FROM books WHERE id = :id;

-- name:removeAll
-- It takes a list: call it once, with all the values
-- :ids :: [Long]
DELETE FROM books WHERE id IN (:ids);

-- name:patch
-- Write it without optional parts and choices, so that it can have @batch
UPDATE books SET
  title = :title, -- @if :title
  edited = TRUE
WHERE id = :id;
