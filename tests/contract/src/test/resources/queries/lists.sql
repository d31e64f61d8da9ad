-- @import io.yeshql.contract.library.BookId
-- @row Edition = (title :: String, published :: Integer)

-- name:among :: [Long]
-- :ids :: [Long]
SELECT id FROM books WHERE id IN (:ids) ORDER BY id;

-- name:editions :: [Long]
-- :editions :: [Edition]
SELECT id FROM books WHERE (title, published) IN (:editions) ORDER BY id;

-- name:otherEditions :: [Long]
-- :editions :: [Edition]
SELECT id FROM books WHERE (title, published) NOT IN (:editions) ORDER BY id;

-- name:otherYears :: [Long]
-- :years :: [Integer]
SELECT id FROM books WHERE published NOT IN (:years) ORDER BY id;

-- name:notInYears :: [Long]
-- :years :: [Integer]
SELECT id FROM books WHERE NOT published IN (:years) ORDER BY id;

-- name:mixed :: [BookId]
-- :first :: [BookId]
-- :one :: Long
-- :second :: [Long]
-- :title :: String
SELECT id FROM books WHERE id IN (:first, :one, :second) AND title <> :title AND author_id NOT IN (:first) ORDER BY id;
