-- @enum State = NEW 'new' | PAID 'paid'
-- @row Order = (id :: Long, customer :: Long, state :: State, placed :: Instant, due :: Instant?, note :: String?)
-- @row Details = (token :: UUID?, day :: LocalDate?, alarm :: LocalTime?, amount :: BigDecimal?, urgent :: Boolean?, ratio :: Double?, tags :: [String]?, lasted :: Duration?, bytes :: byte[]?, prefs :: String?)

-- name:place
-- @batch
-- :o :: Order
INSERT INTO orders (id, customer, state, placed, due, note)
VALUES (:o.id, :o.customer, :o.state, :o.placed, :o.due, :o.note);

-- name:ofCustomers :: [Order]
-- :customers :: [Long]
SELECT id, customer, state, placed, due, note FROM orders WHERE customer IN (:customers) ORDER BY id;

-- name:latest :: [Long]
-- :since :: Instant
-- :most :: Integer
SELECT id FROM orders WHERE placed >= :since ORDER BY placed DESC LIMIT :most;

-- name:dueAt :: [Long]
-- :due :: Instant?
SELECT id FROM orders WHERE :due IS NULL OR due = :due ORDER BY id;

-- name:noted :: [Long]
-- :note :: String?
SELECT id FROM orders WHERE :note IS NULL OR note = :note ORDER BY id;

-- name:ofCustomerNumber :: [Long]
SELECT id FROM orders WHERE customer = :digits ORDER BY id;

-- name:all :: Stream Order
SELECT id, customer, state, placed, due, note FROM orders ORDER BY id;

-- name:count :: One Long
SELECT count(*) FROM orders;

-- name:summary :: [(state :: State, orders :: Long, latest :: Instant, due :: Instant?)]
SELECT state, count(*) AS orders, max(placed) AS latest, max(due) AS due FROM orders GROUP BY state ORDER BY orders;

-- name:move
-- :from :: State
-- :to :: State
UPDATE orders SET state = :to WHERE state = :from;

-- name:describeOrder
-- :id :: Long
-- :d :: Details
UPDATE orders SET token = :d.token, day = :d.day, alarm = :d.alarm, amount = :d.amount, urgent = :d.urgent,
  ratio = :d.ratio, tags = :d.tags, lasted = :d.lasted, bytes = :d.bytes, prefs = :d.prefs
WHERE id = :id;

-- name:detailsOf :: One Details
-- :id :: Long
SELECT token, day, alarm, amount, urgent, ratio, tags, lasted, bytes, prefs FROM orders WHERE id = :id;

-- name:open :: One (id :: Long, state :: State)
-- :customer :: Long
INSERT INTO orders (id, customer) VALUES (99, :customer) RETURNING id, state;

-- name:openQuietly
-- :customer :: Long
INSERT INTO orders (id, customer) VALUES (98, :customer) RETURNING id;

-- name:purge :: [Long]
DELETE FROM orders RETURNING id;
