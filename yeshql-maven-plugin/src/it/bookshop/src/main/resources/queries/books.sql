-- @use model
-- @row Offer = _

-- name:booksBy :: [_]
SELECT b.id, b.title, r.stars FROM books b LEFT JOIN reviews r ON r.book_id = b.id WHERE b.author_id = :authorId;

-- name:find :: Maybe Book
SELECT * FROM books WHERE id = :id;

-- name:shelves :: [Shelf]
SELECT a.*, b.* FROM authors a LEFT JOIN books b ON b.author_id = a.id ORDER BY a.id, b.id;

-- name:cheapest :: Maybe Offer
SELECT id, price FROM books ORDER BY price LIMIT 1;

-- name:count :: One _
SELECT count(*) FROM books;

-- name:titles :: [_]
SELECT title FROM books WHERE id IN (:ids) ORDER BY id;

-- name:search :: [_]
SELECT title FROM books
WHERE true
  AND title ILIKE '%' || :text || '%' -- @if :text
  AND price <= :most                  -- @if :most
  AND genre_id IN (:genres)           -- @if :genres
ORDER BY id LIMIT :limit;

-- name:tagged :: [_]
SELECT id FROM books WHERE tags && :tags;

-- name:tagsOf :: One _
SELECT tags FROM books WHERE id = :id;

-- name:withDetails :: [_]
SELECT details ->> 'pages' FROM books WHERE details @> :part;

-- name:add :: One Book
-- @builder
INSERT INTO books (author_id, publisher_id, genre_id, title, price, tags, details)
VALUES (:authorId, :publisherId, :genreId, :title, :price, :tags, :details) RETURNING *;

-- name:rename :: Maybe _
UPDATE books SET title = COALESCE(:title, title) WHERE id = :id RETURNING title;

-- name:setCover
INSERT INTO covers (book_id, image, ratio) VALUES (:bookId, :image, :ratio);

-- name:cover :: Maybe _
SELECT image, ratio FROM covers WHERE book_id = :bookId;

-- name:all :: Stream Offer
SELECT id, price FROM books ORDER BY id;
