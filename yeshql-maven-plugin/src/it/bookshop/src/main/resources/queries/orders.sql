-- @use model

-- name:register :: One _
INSERT INTO customers (id, email, class, active) VALUES (:id, :email, :class, :active) RETURNING *;

-- name:isKnown :: One _
SELECT EXISTS (SELECT 1 FROM customers WHERE lower(email) = lower(:email));

-- name:place :: One _
INSERT INTO orders (customer_id, placed_at, note) VALUES (:customer_id, :at, :note) RETURNING id;

-- name:addLine
-- @batch
INSERT INTO order_lines (order_id, book_id, copies) VALUES (:orderId, :bookId, :copies);

-- name:of :: [Order]
SELECT * FROM orders WHERE customer_id = :customer;

-- name:total :: One _
SELECT sum(l.copies * b.price) FROM order_lines l JOIN books b ON b.id = l.book_id WHERE l.order_id = :orderId;

-- name:move :: One _
UPDATE orders SET earlier = earlier || status, status = :status WHERE id = :id RETURNING status, earlier;

-- name:withStatus :: [_]
SELECT id FROM orders WHERE status IN (:statuses);

-- name:withAnyStatus :: [_]
SELECT id FROM orders WHERE status = ANY (:statuses);

-- name:since :: [_]
SELECT placed_at, note FROM orders
WHERE (:since IS NULL OR placed_at >= :since) AND (:status IS NULL OR status = :status);

-- name:clear :: [_]
WITH gone AS (DELETE FROM order_lines WHERE order_id = :orderId RETURNING *)
SELECT book_id FROM gone ORDER BY book_id;
