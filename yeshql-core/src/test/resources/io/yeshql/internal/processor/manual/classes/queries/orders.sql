-- name:ordersOf
SELECT id, total, placed_at FROM orders WHERE customer_id = :customerId;

-- name:cancel
UPDATE orders SET cancelled = TRUE WHERE id = :id;
