-- name:batchSelect :: (Long)
-- @batch
SELECT :a;
-- name:batchVaries
-- @batch
-- :ids :: [Long]
DELETE FROM t WHERE id IN (:ids)
  AND a = :a -- @if :a
-- name:batchWithoutParameters
-- @batch
DELETE FROM t;
-- name:scriptWithResult :: (Long)
-- @ddl
-- @batch
CREATE TABLE t (a INT DEFAULT :a);
-- name:delimiter
-- @ddl
DELIMITER //
-- name:openBody
-- @ddl
CREATE TRIGGER t AFTER INSERT ON t BEGIN SELECT 1;
-- @dialect h2
-- name:variant :: One a.Money
SELECT 1;
-- name:differs :: One a.Money
SELECT 1;
-- name:differs :: One b.Money
-- @dialect h2
SELECT 1;
-- name:swapped :: (Long, Long)
SELECT low, high FROM t;
-- name:swapped :: (Long, Long)
-- @dialect h2
SELECT high, low FROM t;
