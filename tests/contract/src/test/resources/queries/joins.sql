-- Joins that are folded into parents.
-- @row Book = (id :: Long, title :: String)
-- @row Author = (id :: Long, name :: String, books :: [Book])
-- @row Review = (stars :: Integer)
-- @row ReviewedBook = (id :: Long, reviews :: [Review])
-- @row Shelf = (name :: String, books :: [ReviewedBook])
-- @row Award = (id :: Long, name :: String)
-- @row Career = (name :: String, books :: [Book], awards :: [Award])
-- @row Credit = (name :: String, author :: Author)
-- @choice Order = BY_AUTHOR: a.id, b.id | BY_TITLE: COALESCE(b.title, 'Z')
-- @fragment authorsAndBooks = SELECT a.id, a.name, b.id AS books_id, b.title AS books_title
--     FROM authors a LEFT JOIN books b ON b.author_id = a.id

-- name:authors :: [Author]
SELECT a.id, a.name, b.id AS books_id, b.title AS books_title
FROM authors a LEFT JOIN books b ON b.author_id = a.id
ORDER BY a.id, b.id;

-- name:firstAuthors :: [Author]
-- :size :: Integer
SELECT a.id, a.name, b.id AS books_id, b.title AS books_title
FROM (SELECT id, name FROM authors ORDER BY id LIMIT :size) a LEFT JOIN books b ON b.author_id = a.id
ORDER BY a.id, b.id;

-- name:sorted :: [Author]
-- :order :: Order
-- @include authorsAndBooks
ORDER BY :order;

-- name:streamed :: Stream Author
-- :order :: Order
-- @include authorsAndBooks
ORDER BY :order;

-- name:one :: One Author
-- @include authorsAndBooks
WHERE a.name LIKE :name ORDER BY b.id;

-- name:maybe :: Maybe Author
-- @include authorsAndBooks
WHERE a.name LIKE :name ORDER BY b.id;

-- name:tuples :: [(id :: Long, books :: [Book], name :: String)]
-- @include authorsAndBooks
ORDER BY a.id, b.id;

-- name:shelves :: [Shelf]
SELECT a.name, b.id AS books_id, r.stars AS books_reviews_stars
FROM authors a LEFT JOIN books b ON b.author_id = a.id LEFT JOIN reviews r ON r.book_id = b.id
ORDER BY COALESCE(r.stars, 0) DESC, b.id;

-- name:careers :: [Career]
SELECT a.name, b.id AS books_id, b.title AS books_title, w.id AS awards_id, w.name AS awards_name
FROM authors a LEFT JOIN books b ON b.author_id = a.id LEFT JOIN awards w ON w.author_id = a.id
ORDER BY a.id, b.id, w.id;

-- name:credits :: [Credit]
SELECT w.name, a.id AS author_id, a.name AS author_name, b.id AS author_books_id, b.title AS author_books_title
FROM awards w JOIN authors a ON a.id = w.author_id LEFT JOIN books b ON b.author_id = a.id
ORDER BY w.id, b.id;

-- name:inRounds :: Stream Author
-- Each parent comes once in each of two rounds.
SELECT n.id, n.label AS name, r.id AS books_id, r.name AS books_title
FROM notes n, authors r WHERE r.id < 3 ORDER BY r.id, n.id;
