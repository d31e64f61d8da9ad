-- @import io.yeshql.contract.library.AuthorBean
-- @import io.yeshql.contract.library.AuthorCard
-- @import io.yeshql.contract.library.Isbn
-- @enum Mood = CALM | ON_EDGE 'on-edge'
-- @row Writer = (name :: String, city :: String?)
-- @row Work = (inPrint :: Boolean, title :: String, author :: Writer)
-- @row Prize = (id :: Long, name :: String)
-- @row Winner = (name :: String, award :: Prize?)

-- name:ignored :: ()
SELECT id FROM books;

-- name:touch
-- :author :: Long
UPDATE books SET title = title WHERE author_id = :author;

-- name:dropReviews :: rowcount Long
DELETE FROM reviews;

-- name:firstColumn :: (String)
SELECT name, city FROM authors ORDER BY id;

-- name:cities :: [String?]
SELECT city FROM authors ORDER BY id;

-- name:pairs :: (Long, Maybe String)
SELECT id, city FROM authors ORDER BY id;

-- name:titleLike :: String
SELECT title FROM books WHERE title LIKE :pattern;

-- name:theTitle :: One String
SELECT title FROM books WHERE title LIKE :pattern;

-- name:cityOf :: Maybe String?
SELECT city FROM authors WHERE name = :name;

-- name:certainCityOf :: Maybe String
SELECT city FROM authors WHERE name = :name;

-- name:theCityOf :: One String?
SELECT city FROM authors WHERE name = :name;

-- name:count :: One Integer
SELECT count(*) FROM books;

-- name:work :: One Work
SELECT a.city AS author_city, b.published, b.title, a.name AS "AUTHOR_NAME", b.in_print
FROM books b JOIN authors a ON a.id = b.author_id WHERE b.title = :title;

-- name:winners :: [Winner]
SELECT a.name, w.id AS award_id, w.name AS award_name
FROM authors a LEFT JOIN awards w ON w.author_id = a.id AND w.id <> 2 ORDER BY a.id;

-- name:beans :: [AuthorBean]
SELECT city, name, id FROM authors ORDER BY id;

-- name:cards :: [AuthorCard]
SELECT city, name, id FROM authors ORDER BY id;

-- name:neighbours :: [String]
-- :work :: Work
-- :bean :: AuthorBean
-- :card :: AuthorCard
SELECT name FROM authors WHERE city IN (:work.author.city, :bean.city) OR name = :card.name ORDER BY id;

-- name:converted :: One (String, Double, BigDecimal, Short, Integer)
SELECT published, published, published, published, '42' FROM books WHERE id = 10;

-- name:wideAsInteger :: One Integer?
SELECT wide FROM samples;

-- name:amountAsLong :: One Long?
SELECT amount FROM samples;

-- name:wordsAsInteger :: One Integer?
SELECT words FROM samples;

-- name:wordsAsMood :: One Mood?
SELECT words FROM samples;

-- name:wordsAsIsbn :: Stream Isbn?
SELECT words FROM samples ORDER BY id;

-- name:touchForRows :: [(Long, String)]
UPDATE books SET title = title;

-- name:touchForStream :: Stream Long
UPDATE books SET title = title;

-- name:countOfSelect
SELECT count(*) FROM books;
