-- Every shape of a result.
-- @row Book = (id :: Long, title :: String?)

-- name:nothing :: ()
DELETE FROM books;

-- name:count
DELETE FROM books;

-- name:countInteger :: Integer
DELETE FROM books;

-- name:countLong :: Long
DELETE FROM books;

-- name:rowcountLong :: rowcount Long
DELETE FROM books;

-- name:rowcountInteger :: rowcount Integer
DELETE FROM books;

-- name:firstColumn :: (Long)
SELECT id FROM books;

-- name:bareTuple :: (Long, String)
SELECT id, title FROM books;

-- name:tuples :: [(Long, String?)]
SELECT id, title FROM books;

-- name:values :: [String]
SELECT title FROM books;

-- name:nullableValues :: [Integer?]
SELECT year FROM books;

-- name:rows :: [Book]
SELECT id, title FROM books;

-- name:bareValue :: String
SELECT title FROM books;

-- name:maybeValue :: Maybe Long
SELECT id FROM books;

-- name:maybeNullable :: Maybe String?
SELECT title FROM books;

-- name:maybeTuple :: Maybe (Long, String)
SELECT id, title FROM books;

-- name:maybeRow :: Maybe Book
SELECT id, title FROM books;

-- name:onePrimitive :: One Long
SELECT id FROM books;

-- name:oneNullable :: One Long?
SELECT id FROM books;

-- name:oneBytes :: One byte[]
SELECT cover FROM books;

-- name:oneList :: One [String]
SELECT tags FROM books;

-- name:oneRow :: One Book
SELECT id, title FROM books;

-- name:streamOfValues :: Stream Long
SELECT id FROM books;

-- name:streamOfTuples :: Stream (Long, String)
SELECT id, title FROM books;

-- name:streamOfRows :: Stream Book
SELECT id, title FROM books;
