-- Every type, in every place where a value can stand.
-- @import io.yeshql.contract.library.Cover
-- @import io.yeshql.contract.library.Isbn
-- @import io.yeshql.contract.library.Money
-- @enum Mood = CALM | ON_EDGE 'on-edge'
-- @row Sample = (id :: Long, words :: String?, whole :: Integer?, wide :: Long?, narrow :: Short?,
--     huge :: BigInteger?, amount :: BigDecimal?, ratio :: Double?, rough :: Float?, flag :: Boolean?,
--     letter :: Character?, bytes :: byte[]?, token :: UUID?, born :: LocalDate?, alarm :: LocalTime?,
--     meeting :: LocalDateTime?, opens :: OffsetTime?, sent :: OffsetDateTime?, zoned :: ZonedDateTime?,
--     happened :: Instant?, stamped :: Instant?, lasted :: Duration?, mood :: Mood?,
--     cover :: Maybe (Json Cover), isbn :: Isbn?, price :: Money?)
-- @fragment columns = id, words, whole, wide, narrow, huge, amount, ratio, rough, flag, letter, bytes, token,
--     born, alarm, meeting, opens, sent, zoned, happened, stamped, lasted, mood, cover, isbn, price

-- name:insert
-- @batch
-- :id :: Long
-- :words :: String?
-- :whole :: Integer?
-- :wide :: Long?
-- :narrow :: Short?
-- :huge :: BigInteger?
-- :amount :: BigDecimal?
-- :ratio :: Double?
-- :rough :: Float?
-- :flag :: Boolean?
-- :letter :: Character?
-- :bytes :: byte[]?
-- :token :: UUID?
-- :born :: LocalDate?
-- :alarm :: LocalTime?
-- :meeting :: LocalDateTime?
-- :opens :: OffsetTime?
-- :sent :: OffsetDateTime?
-- :zoned :: ZonedDateTime?
-- :happened :: Instant?
-- :stamped :: Instant?
-- :lasted :: Duration?
-- :mood :: Mood?
-- :cover :: Maybe (Json Cover)
-- :isbn :: Isbn?
-- :price :: Money?
INSERT INTO samples VALUES (:id, :words, :whole, :wide, :narrow, :huge, :amount, :ratio, :rough, :flag, :letter,
  :bytes, :token, :born, :alarm, :meeting, :opens, :sent, :zoned, :happened, :stamped, :lasted, :mood, :cover,
  :isbn, :price);

-- name:insertRecord
-- @batch
-- :s :: Sample
INSERT INTO samples VALUES (:s.id, :s.words, :s.whole, :s.wide, :s.narrow, :s.huge, :s.amount, :s.ratio,
  :s.rough, :s.flag, :s.letter, :s.bytes, :s.token, :s.born, :s.alarm, :s.meeting, :s.opens, :s.sent, :s.zoned,
  :s.happened, :s.stamped, :s.lasted, :s.mood, :s.cover, :s.isbn, :s.price);

-- name:all :: [Sample]
SELECT * FROM samples ORDER BY id;

-- name:equalTo :: [Long]
-- :s :: Sample
SELECT id FROM samples WHERE 1 = 1
  AND words = :s.words -- @if :s.words
  AND whole = :s.whole -- @if :s.whole
  AND wide = :s.wide -- @if :s.wide
  AND narrow = :s.narrow -- @if :s.narrow
  AND huge = :s.huge -- @if :s.huge
  AND amount = :s.amount -- @if :s.amount
  AND ratio = :s.ratio -- @if :s.ratio
  AND rough = :s.rough -- @if :s.rough
  AND flag = :s.flag -- @if :s.flag
  AND letter = :s.letter -- @if :s.letter
  AND bytes = :s.bytes -- @if :s.bytes
  AND token = :s.token -- @if :s.token
  AND born = :s.born -- @if :s.born
  AND alarm = :s.alarm -- @if :s.alarm
  AND meeting = :s.meeting -- @if :s.meeting
  AND opens = :s.opens -- @if :s.opens
  AND sent = :s.sent -- @if :s.sent
  AND zoned = :s.zoned -- @if :s.zoned
  AND happened = :s.happened -- @if :s.happened
  AND stamped = :s.stamped -- @if :s.stamped
  AND lasted = :s.lasted -- @if :s.lasted
  AND mood = :s.mood -- @if :s.mood
  AND cover = :s.cover -- @if :s.cover
  AND isbn = :s.isbn -- @if :s.isbn
  AND price = :s.price -- @if :s.price
ORDER BY id;

-- name:inAnyList :: [Long]
-- :words :: [String]
-- :whole :: [Integer]
-- :wide :: [Long]
-- :narrow :: [Short]
-- :huge :: [BigInteger]
-- :amount :: [BigDecimal]
-- :ratio :: [Double]
-- :rough :: [Float]
-- :flag :: [Boolean]
-- :letter :: [Character]
-- :bytes :: [byte[]]
-- :token :: [UUID]
-- :born :: [LocalDate]
-- :alarm :: [LocalTime]
-- :meeting :: [LocalDateTime]
-- :opens :: [OffsetTime]
-- :sent :: [OffsetDateTime]
-- :zoned :: [ZonedDateTime]
-- :happened :: [Instant]
-- :stamped :: [Instant]
-- :lasted :: [Duration]
-- :mood :: [Mood]
-- :cover :: [Json Cover]
-- :isbn :: [Isbn]
-- :price :: [Money]
SELECT id FROM samples
WHERE words IN (:words) OR whole IN (:whole) OR wide IN (:wide) OR narrow IN (:narrow)
  OR huge IN (:huge) OR amount IN (:amount) OR ratio IN (:ratio) OR rough IN (:rough)
  OR flag IN (:flag) OR letter IN (:letter) OR bytes IN (:bytes) OR token IN (:token)
  OR born IN (:born) OR alarm IN (:alarm) OR meeting IN (:meeting) OR opens IN (:opens)
  OR sent IN (:sent) OR zoned IN (:zoned) OR happened IN (:happened) OR stamped IN (:stamped)
  OR lasted IN (:lasted) OR mood IN (:mood) OR cover IN (:cover) OR isbn IN (:isbn)
  OR price IN (:price)
ORDER BY id;

-- name:inRows :: [Long]
-- :rows :: [Sample]
SELECT id FROM samples WHERE (
  -- @include columns
) IN (:rows) ORDER BY id;

-- name:countNulls :: One Integer
-- :s :: Sample
SELECT CASE WHEN :s.words IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.whole IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.wide IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.narrow IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.huge IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.amount IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.ratio IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.rough IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.flag IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.letter IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.bytes IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.token IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.born IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.alarm IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.meeting IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.opens IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.sent IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.zoned IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.happened IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.stamped IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.lasted IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.mood IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.cover IS NULL THEN 1 ELSE 0 END + CASE WHEN :s.isbn IS NULL THEN 1 ELSE 0 END
  + CASE WHEN :s.price IS NULL THEN 1 ELSE 0 END;

-- name:insertAliased
-- :id :: Word32
-- :words :: Text
-- :whole :: Int
-- :wide :: Int64
-- :narrow :: short
-- :huge :: Word64
-- :amount :: Rational
-- :ratio :: double
-- :rough :: float
-- :flag :: Bool
-- :letter :: Char
-- :bytes :: ByteString
-- :born :: Day
-- :alarm :: TimeOfDay
-- :sent :: ZonedTime
-- :happened :: UTCTime
-- :stamped :: POSIXTime
-- :lasted :: NominalDiffTime
INSERT INTO samples (id, words, whole, wide, narrow, huge, amount, ratio, rough, flag, letter, bytes, born,
  alarm, sent, happened, stamped, lasted)
VALUES (:id, :words, :whole, :wide, :narrow, :huge, :amount, :ratio, :rough, :flag, :letter, :bytes, :born,
  :alarm, :sent, :happened, :stamped, :lasted);

-- name:aliased :: One (Word32, Text, Int, Int64, short, Word64, Rational, double, float, Bool, Char, ByteString, Day, TimeOfDay, ZonedTime, UTCTime, POSIXTime, NominalDiffTime)
SELECT id, words, whole, wide, narrow, huge, amount, ratio, rough, flag, letter, bytes, born, alarm, sent,
  happened, stamped, lasted
FROM samples;

-- name:primitives :: One (Int32, int, long, boolean, char)
-- :whole :: Int32
-- :narrow :: int
-- :wide :: long
-- :flag :: boolean
-- :letter :: char
SELECT whole, narrow, wide, flag, letter FROM samples
WHERE whole = :whole AND narrow = :narrow AND wide = :wide AND flag = :flag AND letter = :letter;

-- name:happenedBetween :: [Long]
-- :from :: Instant
-- :to :: Instant
SELECT id FROM samples WHERE happened BETWEEN :from AND :to AND stamped BETWEEN :from AND :to;
