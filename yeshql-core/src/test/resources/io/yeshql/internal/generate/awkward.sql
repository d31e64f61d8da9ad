-- Ends a comment */ starts an escape \u000a <script>alert(1)</script> & {@code tags}
-- @deprecated is only a word here.

-- @row List = (class :: Long, toString :: String?, wait :: [Long]?)
-- @row Nullable = (größe :: Integer?)
-- @row AwkwardQueries = (old :: java.util.Date, new :: java.sql.Date?, more :: Json java.util.Map)
-- @row ImportRow = (list :: List, nullable :: Nullable, own :: AwkwardQueries)
-- @enum Kind = default | QUOTED 'a "b" \n é'

-- name:import :: (Long, Kind)
-- :class :: ImportRow
SELECT a AS "default", b AS "hashCode" FROM t /* why */ WHERE a < :class.list.class AND b = :user_id AND c = :userId;

-- name:to_string :: One String
SELECT '*/ \u002a/';

-- name:add
-- @batch
INSERT INTO t VALUES (:new, :notify);

-- name:addBatch
INSERT INTO t SELECT * FROM batch;

-- name:docAdd :: One String
SELECT doc FROM t;
