-- name:openAt :: [_]
-- There are only a few stores.
-- @scan
SELECT * FROM stores WHERE opens <= :time AND delivery < :patience;

-- name:inventory :: [_]
-- @column copies :: Integer
SELECT store_id, sum(copies) AS copies FROM stock GROUP BY store_id;

-- name:tills :: [_]
SELECT * FROM tills WHERE address = :address;

-- name:markCounted
UPDATE stores SET counted_at = :at WHERE id = :id;

-- name:receive :: One _
INSERT INTO stock (store_id, book_id, copies) VALUES (:storeId, :bookId, :copies)
ON CONFLICT (store_id, book_id) DO UPDATE SET copies = stock.copies + excluded.copies
RETURNING copies;
