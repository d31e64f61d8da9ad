-- Optional parts, on the types of another file.
-- @use books

-- name:matching :: [Book]
-- :title :: String?
-- :since :: Integer?
-- :authors :: [Long]
-- :onlyInPrint :: Boolean
-- @builder
SELECT id, title, published FROM books
WHERE title LIKE :title -- @if :title
  AND published >= :since -- @if :since
  AND author_id IN (:authors) -- @if :authors
  AND in_print -- @if :onlyInPrint
ORDER BY id;

-- name:patch
-- :id :: Long
-- :title :: String?
-- :setPublished :: Boolean
-- :published :: Integer?
UPDATE books SET
  title = :title, -- @if :title
  published = :published -- @if :setPublished
WHERE id = :id;

-- name:ofYear :: [Book]
-- :year :: Integer?
SELECT
  -- @include columns
FROM books
  -- @if :year
WHERE published = :year
  -- @else
WHERE published IS NULL
  -- @end
ORDER BY id;

-- name:forget
-- :book :: Long?
-- :stars :: Integer?
DELETE FROM reviews
WHERE
  book_id = :book -- @if :book
  AND stars = :stars -- @if :stars
;
