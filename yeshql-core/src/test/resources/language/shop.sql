-- Accounts of the shop.
-- @template shopJdbc
-- @import com.acme.Money
-- @row Customer = (id :: Long, status :: Status,
--     balance :: Money?, orders :: [Order])
-- @row Order = (id :: Long, placed_at :: Instant)
-- @enum Status = ACTIVE | ON_HOLD 'on-hold'
-- @choice Sort = NEWEST: created_at DESC | NAME: name, id
-- @fragment columns = id, status, balance

-- name:insertCustomer :: (Integer)
-- Adds an account and returns its id.
-- :name :: String
-- @batch
INSERT INTO customers (name) VALUES (:name) RETURNING id;

-- Looks one up.
-- name:findCustomer :: Maybe (Integer, String, String?)
-- :id :: Integer
SELECT id, c.full_name, lower(email) AS email FROM customers c WHERE id = :id;

-- name:search :: [Customer]
-- :statuses :: [Status]
-- :sort :: Sort
-- @timeout 5s
SELECT
-- @include columns
FROM customers
WHERE TRUE
  AND name LIKE :name -- @if :name
  -- @if :statuses
  AND status IN (:statuses)
  -- @end
ORDER BY :sort;
