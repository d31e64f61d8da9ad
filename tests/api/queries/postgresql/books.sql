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

-- name:find :: Maybe _
SELECT title, price FROM books WHERE id = :id AND author_id = :author_id;

-- name:search :: [_]
SELECT id FROM books WHERE id IN (:ids)
  AND price <= :most -- @if :most
ORDER BY id;

-- name:add :: One _
INSERT INTO books (author_id, title, price, note) VALUES (:author, :title, :price, :note) RETURNING id;

-- name:annotate
-- @batch
UPDATE books SET note = :note WHERE id = :id;

-- name:expressions :: One _
SELECT max(price) AS highest, COALESCE(sum(price), 0) AS total, 1 AS one, min(lower(title)) AS earliest FROM books;

-- name:everyParameter
INSERT INTO samples (a_text, a_short, an_int, a_long, a_decimal, a_float, a_double, a_boolean, bytes, an_id, a_date, a_time, a_timestamp, an_instant)
VALUES (:a, :b, :c, :d, :e, :f, :g, :h, :i, :j, :k, :l, :m, :n);

-- name:ownTypes :: One _
UPDATE samples SET status = :status, document = :document, tags = :tags, a_duration = :duration, copies = :copies
WHERE status = ANY (:statuses) RETURNING status, earlier;

-- name:page :: [_]
SELECT id FROM books WHERE title ILIKE '%' || :text || '%' AND price BETWEEN :least AND :most LIMIT :limit OFFSET :offset;

-- name:nullableParameters
UPDATE books SET title = COALESCE(:title, title) WHERE (:id IS NULL OR id = :id) AND note IS DISTINCT FROM :note;

-- name:rolledUp :: [_]
SELECT author_id, count(*) AS books FROM books GROUP BY ROLLUP (author_id);

-- name:ranked :: [_]
SELECT rank() OVER (ORDER BY price) AS place, lag(title) OVER (ORDER BY price) AS cheaper, price * 2 AS twice FROM books;

-- name:removed :: [_]
WITH gone AS (DELETE FROM books WHERE id = :id RETURNING *) SELECT title, note FROM gone;
