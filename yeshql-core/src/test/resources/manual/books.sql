-- The books of the library.
-- @enum Status = AVAILABLE | ON_LOAN 'on-loan'
-- @row Book = (id :: Long, title :: String,
--     status :: Status, published :: Integer?)
-- @choice Sort = NEWEST: published DESC, id
--     | BY_TITLE: title, id
-- @fragment columns = id, title, status, published

-- name:createTables
-- @ddl
CREATE TABLE books (id BIGINT PRIMARY KEY, title VARCHAR(200), status VARCHAR(20), published INTEGER);
CREATE INDEX books_title ON books (title);

-- name:addBook
-- @batch
-- :id :: Long
INSERT INTO books (id, title, status) VALUES (:id, :title, 'AVAILABLE');

-- name:findBook :: Maybe (String, Integer?)
-- Looks a book up by its key.
-- :id :: Long
SELECT title, published FROM books WHERE id = :id;

-- name:searchBooks :: [Book]
-- :title :: String?
-- :ids :: [Long]
-- :sort :: Sort
-- @timeout 5s
SELECT
  -- @include columns
FROM books
WHERE title LIKE :title -- @if :title
  -- @if :ids
  AND id IN (:ids)
  -- @end
ORDER BY :sort;

-- name:editBook
-- :id :: Long
-- :title :: String?
-- :published :: Integer?
UPDATE books SET
  title = :title, -- @if :title
  published = :published -- @if :published
WHERE id = :id;

-- name:shelfMarks :: [String]
SELECT title || '-' || id FROM books;

-- name:shelfMarks :: [String]
-- @dialect mariadb
SELECT CONCAT(title, '-', id) FROM books;
