-- Searching, sorting and paging.
-- @row Book = (id :: Long, title :: String, published :: Integer?)
-- @fragment columns = id, title, published
-- @fragment byAuthor = author_id IN (SELECT id FROM authors WHERE name = :author)
-- @choice Sort = BY_TITLE: title, id | NEWEST: COALESCE(published, 0) DESC, id

-- name:search :: [Book]
-- :title :: String?
-- :since :: Integer?
-- :authors :: [Long]
-- :onlyInPrint :: Boolean
-- :reviewed :: Boolean
-- :stars :: Integer?
SELECT id, title, published FROM books
WHERE 1 = 1
  AND title LIKE :title -- @if :title
  AND published >= :since -- @if :since
  AND author_id IN (:authors) -- @if :authors
  AND in_print -- @if :onlyInPrint
  -- @if :reviewed
  AND EXISTS (SELECT 1 FROM reviews WHERE book_id = books.id
    AND stars >= :stars -- @if :stars
  )
  -- @end
ORDER BY id;

-- name:byAvailability :: [Long]
-- :inPrint :: Boolean?
SELECT id FROM books WHERE (:inPrint IS NULL OR in_print = :inPrint) ORDER BY id;

-- name:edit
-- :id :: Long
-- :title :: String?
-- :setPublished :: Boolean
-- :published :: Integer?
UPDATE books SET id = id
  , title = :title -- @if :title
  , published = :published -- @if :setPublished
WHERE id = :id;

-- name:page :: [Book]
-- :sort :: Sort
-- :size :: Integer
-- :skip :: Long
SELECT id, title, published FROM books ORDER BY :sort LIMIT :size OFFSET :skip;

-- name:pageAfter :: [Book]
-- :last :: Book?
-- :size :: Integer
SELECT id, title, published FROM books
WHERE (title, id) > (:last.title, :last.id) -- @if :last
ORDER BY title, id LIMIT :size;

-- name:find :: Maybe Book
-- :id :: Long
SELECT
  -- @include columns
FROM books WHERE id = :id;

-- name:writtenBy :: [Book]
-- :sort :: Sort?
SELECT
  -- @include columns
FROM books WHERE
  -- @include byAuthor
ORDER BY
  :sort, -- @if :sort
  id;

-- name:shelfMark :: One String
-- :id :: Long
SELECT title || '-' || id FROM books WHERE id = :id;

-- name:shelfMark :: One String
-- @dialect mariadb
-- :id :: Long
SELECT CONCAT(title, '-', id) FROM books WHERE id = :id;
