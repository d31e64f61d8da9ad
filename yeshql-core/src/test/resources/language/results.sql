-- @import com.acme.Money
-- @import java.time.Instant;
-- @enum Day = MONDAY | FRIDAY
-- name:nothing :: ()
SELECT 1;
-- name:unstated
DELETE FROM t;
-- name:count :: Int
DELETE FROM t;
-- name:wide_count :: ROWCOUNT Int64
DELETE FROM t;
--name : first-column::(Maybe Text)
SELECT a FROM t;
-- NAME:bare :: Money
SELECT a FROM t;
-- name:nullable :: maybe Bool?
SELECT a FROM t;
-- name:oneArray :: One [long]
SELECT a FROM t;
-- name:streamed :: Stream (Day, UTCTime, Instant, byte[], Money.Unit, java.lang.String, a.b.C, Json [Money]?)
SELECT * FROM t;
-- name:inferred :: [_] -- Left to the plugin.
SELECT a FROM t;
-- name:countsRows :: Long
SELECT count(*) FROM t;
