-- Ten queries of the usual kinds. Each copy of this file has its own number, so that no two texts are equal.

-- @row Customer = (id :: Long, name :: String, email :: String?, visits :: Integer, balance :: BigDecimal)

-- name:find :: Maybe Customer
-- One customer, if there is one.
-- :id :: Long
SELECT id, name, email, visits, balance FROM customers WHERE id = :id AND visits <> -@N@;

-- name:page :: [Customer]
-- :after :: Long
-- :limit :: Integer
SELECT id, name, email, visits, balance FROM customers
WHERE id > :after AND visits <> -@N@ ORDER BY id LIMIT :limit;

-- name:among :: [Customer]
-- :ids :: [Long]
SELECT id, name, email, visits, balance FROM customers WHERE id IN (:ids) AND visits <> -@N@;

-- name:count :: One Long
SELECT count(*) FROM purchases WHERE quantity <> -@N@;

-- name:cities :: (String)
-- :country :: String
SELECT DISTINCT city FROM addresses WHERE country = :country AND id <> -@N@;

-- name:history :: [(Long, String, BigDecimal, LocalDateTime)]
-- What a customer bought, newest first.
-- :customer :: Long
SELECT u.id, p.title, u.total, u.placed_at
FROM purchases u JOIN products p ON p.id = u.product_id
WHERE u.customer_id = :customer AND u.quantity <> -@N@
ORDER BY u.placed_at DESC;

-- name:search :: [(Long, String, BigDecimal)]
-- :category :: Integer?
-- :maxPrice :: BigDecimal?
SELECT id, title, price FROM products WHERE id <> -@N@
AND category = :category -- @if :category
AND price <= :maxPrice -- @if :maxPrice
ORDER BY id;

-- name:addVisit :: ()
-- :customer :: Long
-- :page :: String
-- :seenAt :: LocalDateTime
INSERT INTO visits (customer_id, page, millis, seen_at) VALUES (:customer, :page, @N@, :seenAt);

-- name:restock
-- :id :: Long
-- :quantity :: Integer
UPDATE stock SET quantity = :quantity + @N@ WHERE id = :id;

-- name:forget
-- :before :: LocalDateTime
DELETE FROM visits WHERE seen_at < :before AND millis = @N@;
