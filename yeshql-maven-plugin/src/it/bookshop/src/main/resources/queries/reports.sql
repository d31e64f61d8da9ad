-- Each of these can give a NULL that the table's own constraint does not show.

-- name:listings :: [_]
SELECT * FROM listings ORDER BY title;

-- name:publishersAndBooks :: [_]
SELECT p.name, b.title FROM publishers p FULL JOIN books b ON b.publisher_id = p.id;

-- name:starsExcept :: [_]
SELECT r.stars FROM books b LEFT JOIN reviews r ON r.book_id = b.id WHERE r.id NOT IN (:hidden);

-- name:prices :: One _
SELECT count(*) AS books, max(price) AS highest, COALESCE(sum(price), 0) AS total FROM books WHERE author_id = :authorId;

-- name:byGenre :: [_]
SELECT genre_id, count(*) AS books FROM books GROUP BY ROLLUP (genre_id);

-- name:people :: [_]
SELECT name, id FROM authors UNION ALL SELECT name, NULL FROM publishers;

-- name:firstReviews :: [_]
SELECT (SELECT stars FROM reviews WHERE book_id = b.id ORDER BY id LIMIT 1) AS stars,
       (SELECT count(*) FROM reviews WHERE book_id = b.id) AS reviews
FROM books b ORDER BY id;

-- name:output :: [_]
WITH written AS (SELECT author_id, count(*) AS books FROM books GROUP BY author_id)
SELECT a.name, w.books FROM authors a LEFT JOIN written w ON w.author_id = a.id ORDER BY a.id;

-- name:lineage :: [_]
WITH RECURSIVE line AS (
    SELECT * FROM genres WHERE id = :id
    UNION ALL
    SELECT g.* FROM genres g JOIN line ON g.id = line.parent_id
)
SELECT name, parent_id FROM line;

-- name:ranking :: [_]
SELECT rank() OVER (ORDER BY price) AS place, lag(title) OVER (ORDER BY price) AS cheaper FROM books;

-- name:birthday :: Maybe _
SELECT born FROM authors WHERE name = :name;
