-- The workloads, in YeshQL.

-- @import io.yeshql.benchmarks.shop.Rows.Address
-- @import io.yeshql.benchmarks.shop.Rows.Author
-- @import io.yeshql.benchmarks.shop.Rows.Customer
-- @import io.yeshql.benchmarks.shop.Rows.Parcel
-- @import io.yeshql.benchmarks.shop.Rows.Product
-- @import io.yeshql.benchmarks.shop.Rows.Purchase
-- @import io.yeshql.benchmarks.shop.Rows.Visit

-- name:customer :: Maybe Customer
-- :id :: Long
SELECT * FROM customers WHERE id = :id;

-- name:product :: Maybe Product
-- :id :: Long
SELECT * FROM products WHERE id = :id;

-- name:purchase :: Maybe Purchase
-- :id :: Long
SELECT * FROM purchases WHERE id = :id;

-- name:address :: Maybe Address
-- :id :: Long
SELECT * FROM addresses WHERE id = :id;

-- name:parcel :: Maybe Parcel
-- :id :: Long
SELECT * FROM parcels WHERE id = :id;

-- name:customers :: [Customer]
-- :first :: Long
-- :last :: Long
SELECT * FROM customers WHERE id BETWEEN :first AND :last ORDER BY id;

-- name:products :: [Product]
-- :first :: Long
-- :last :: Long
SELECT * FROM products WHERE id BETWEEN :first AND :last ORDER BY id;

-- name:purchases :: [Purchase]
-- :first :: Long
-- :last :: Long
SELECT * FROM purchases WHERE id BETWEEN :first AND :last ORDER BY id;

-- name:addresses :: [Address]
-- :first :: Long
-- :last :: Long
SELECT * FROM addresses WHERE id BETWEEN :first AND :last ORDER BY id;

-- name:parcels :: [Parcel]
-- :first :: Long
-- :last :: Long
SELECT * FROM parcels WHERE id BETWEEN :first AND :last ORDER BY id;

-- name:among :: [Customer]
-- :ids :: [Long]
SELECT * FROM customers WHERE id IN (:ids) ORDER BY id;

-- name:restock
-- :id :: Long
-- :quantity :: Integer
-- :shelf :: String
UPDATE stock SET quantity = :quantity, shelf = :shelf WHERE id = :id;

-- name:addVisit
-- @batch
-- :visit :: Visit
INSERT INTO visits (customer_id, page, millis, seen_at)
VALUES (:visit.customerId, :visit.page, :visit.millis, :visit.seenAt);

-- name:search :: [Product]
-- :after :: Long
-- :category :: Integer?
-- :maxPrice :: BigDecimal?
-- :inStock :: Boolean
SELECT * FROM products WHERE id > :after
AND category = :category -- @if :category
AND price <= :maxPrice -- @if :maxPrice
AND in_stock -- @if :inStock
ORDER BY id LIMIT 10;

-- name:authors :: [Author]
-- :first :: Long
-- :last :: Long
SELECT a.id, a.name, a.born, b.id AS books_id, b.title AS books_title, b.published AS books_published
FROM authors a LEFT JOIN books b ON b.author_id = a.id
WHERE a.id BETWEEN :first AND :last ORDER BY a.id, b.id;
