-- @import com.example.stock.Details
-- @import com.example.stock.Money

-- name:add
-- :id :: Long
-- :price :: Money
-- :details :: Json Details
INSERT INTO products (id, cents, details) VALUES (:id, :price, :details);

-- name:find :: Maybe (price :: Money, details :: Json Details, stored :: String)
-- :id :: Long
SELECT cents AS price, details, details AS stored FROM products WHERE id = :id;
