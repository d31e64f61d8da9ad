-- @import com.example.bank.Credit
-- @import com.example.bank.Statement

-- name:credit
-- :credit :: Credit
UPDATE account SET balance = balance + :credit.amount WHERE owner = :credit.owner;

-- name:statements :: Stream Statement
SELECT owner, balance FROM account ORDER BY owner;
