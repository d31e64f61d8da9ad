-- @import com.example.shop.Money
-- @import com.example.shop.OrderId
-- @enum Status = OPEN | ON_HOLD 'on-hold'

-- name:placeOrder :: One OrderId
-- :total :: Money
-- :status :: Status
-- :placedAt :: Instant
INSERT INTO orders (total, status, placed_at) VALUES (:total, :status, :placedAt) RETURNING id;

-- name:findOrder :: Maybe (Money, Status, Instant)
-- :id :: OrderId
SELECT total, status, placed_at FROM orders WHERE id = :id;
