-- Every built-in type and alias, as a parameter and as a column.

-- name:texts :: One (String, Text, Character, char, Char)
-- :a :: String
-- :b :: Text
-- :c :: Character
-- :d :: char
-- :e :: Char
SELECT :a AS a, :b AS b, :c AS c, :d AS d, :e AS e;

-- name:integers :: One (Short, short, Integer, int, Int, Int32, Long, long, Int64, Word32)
-- :a :: Short
-- :b :: short
-- :c :: Integer
-- :d :: int
-- :e :: Int
-- :f :: Int32
-- :g :: Long
-- :h :: long
-- :i :: Int64
-- :j :: Word32
SELECT :a AS a, :b AS b, :c AS c, :d AS d, :e AS e, :f AS f, :g AS g, :h AS h, :i AS i, :j AS j;

-- name:numbers :: One (BigInteger, Word64, BigDecimal, Rational, Double, Float, double, float)
-- :a :: BigInteger
-- :b :: Word64
-- :c :: BigDecimal
-- :d :: Rational
-- :e :: Double
-- :f :: Float
-- :g :: double
-- :h :: float
SELECT :a AS a, :b AS b, :c AS c, :d AS d, :e AS e, :f AS f, :g AS g, :h AS h;

-- name:others :: One (Boolean, boolean, Bool, byte[], ByteString, UUID)
-- :a :: Boolean
-- :b :: boolean
-- :c :: Bool
-- :d :: byte[]
-- :e :: ByteString
-- :f :: UUID
SELECT :a AS a, :b AS b, :c AS c, :d AS d, :e AS e, :f AS f;

-- name:times :: One (LocalDate, Day, LocalTime, TimeOfDay, LocalDateTime, OffsetTime, ZonedDateTime, OffsetDateTime, ZonedTime, Instant, UTCTime, POSIXTime, Duration, NominalDiffTime)
-- :a :: LocalDate
-- :b :: Day
-- :c :: LocalTime
-- :d :: TimeOfDay
-- :e :: LocalDateTime
-- :f :: OffsetTime
-- :g :: ZonedDateTime
-- :h :: OffsetDateTime
-- :i :: ZonedTime
-- :j :: Instant
-- :k :: UTCTime
-- :l :: POSIXTime
-- :m :: Duration
-- :n :: NominalDiffTime
SELECT :a AS a, :b AS b, :c AS c, :d AS d, :e AS e, :f AS f, :g AS g, :h AS h, :i AS i, :j AS j, :k AS k, :l AS l, :m AS m, :n AS n;

-- name:nullable :: One (String?, Integer?, Maybe Long, Boolean?, byte[]?, Instant?)
-- :a :: String?
-- :b :: Integer?
-- :c :: Maybe Long
-- :d :: Boolean?
-- :e :: byte[]?
SELECT :a AS a, :b AS b, :c AS c, :d AS d, :e AS e, now() AS f;

-- name:lists :: One ([Long], [String?], [[Integer]], [UUID]?)
-- :a :: [Long]
-- :b :: [String?]
-- :c :: [[Integer]]
-- :d :: [UUID]?
SELECT :a AS a, :b AS b, :c AS c, :d AS d;
