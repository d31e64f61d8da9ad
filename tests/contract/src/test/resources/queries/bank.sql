-- name:open
-- @batch
-- :id :: Integer
-- :balance :: Long
INSERT INTO accounts VALUES (:id, :balance);

-- name:balanceOf :: One Long
-- :id :: Integer
SELECT balance FROM accounts WHERE id = :id;

-- name:total :: One Long
SELECT COALESCE(sum(balance), 0) FROM accounts;

-- name:add
-- @batch
-- :id :: Integer
-- :amount :: Long
UPDATE accounts SET balance = balance + :amount WHERE id = :id;

-- name:record
-- :id :: Integer
-- :payer :: Integer
-- :payee :: Integer
-- :amount :: Long
INSERT INTO transfers VALUES (:id, :payer, :payee, :amount);

-- name:transfers :: Stream (Integer, Integer, Integer, Long)
SELECT id, payer, payee, amount FROM transfers;

-- name:issueReceipt
-- :id :: Integer
INSERT INTO receipts VALUES (:id);

-- name:receipts :: Stream Integer
SELECT id FROM receipts;
