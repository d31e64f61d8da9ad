-- The catalogue, and the copies on the shelf.

-- @enum Genre = NOVEL 'novel' | MYSTERY 'mystery' | SCIENCE_FICTION 'science-fiction'
-- @row Book = (id :: Long, title :: String, author :: String, genre :: Genre, published :: Integer, onShelf :: Integer)
-- @fragment selectBooks = SELECT b.id, b.title, a.name AS author, b.genre, b.published, b.on_shelf
--     FROM books b JOIN authors a ON a.id = b.author_id

-- name:search :: Page Book
-- One page of the books that pass every filter given.
-- A filter that is left out is not in the SQL at all.
-- :title :: String?
-- :genres :: [Genre]
-- :since :: Integer?
-- :available :: Boolean
-- @include selectBooks
WHERE position(lower(:title) IN lower(b.title)) > 0 -- @if :title
  AND b.genre IN (:genres)                          -- @if :genres
  AND b.published >= :since                         -- @if :since
  AND b.on_shelf > 0                                -- @if :available
ORDER BY b.title, b.id;

-- name:find :: Maybe Book
-- :id :: Long
-- @include selectBooks
WHERE b.id = :id;

-- name:takeCopy
-- Takes a copy off the shelf. Changes no row when there is none left.
-- :id :: Long
UPDATE books SET on_shelf = on_shelf - 1 WHERE id = :id AND on_shelf > 0;

-- name:putBack :: ()
-- :id :: Long
UPDATE books SET on_shelf = on_shelf + 1 WHERE id = :id;
