-- name:openAt :: [_]
SELECT * FROM stores WHERE opens <= :time AND delivery < :patience;

-- name:markCounted
UPDATE stores SET counted_at = :at WHERE id = :id;

-- name:receive :: One _
INSERT INTO stock (store_id, book_id, copies) VALUES (:storeId, :bookId, :copies)
ON CONFLICT (store_id, book_id) DO UPDATE SET copies = stock.copies + excluded.copies
RETURNING copies;
