-- @import com.acme.Order
-- @import com.acme.Prefs
-- @choice Sort = NEW: id DESC

-- name:save
-- :o.prefs :: Json Prefs -- kept as a document
-- :id :: Long
-- :o :: Order
UPDATE orders SET prefs = :o.prefs
-- :o.note :: text
WHERE id = :id;

-- name:unused
-- :o.perfs :: Json Prefs
UPDATE orders SET prefs = :o.prefs;

-- name:twice
-- :o.user_id :: Long
-- :o.userId :: Long
UPDATE orders SET id = :o.userId;

-- name:sorted :: [Long]
-- :o.sort :: Sort
SELECT id FROM orders ORDER BY :o.sort;

-- name:batched
-- @batch
-- :o.ids :: [Long]
DELETE FROM orders WHERE id IN (:o.ids);
