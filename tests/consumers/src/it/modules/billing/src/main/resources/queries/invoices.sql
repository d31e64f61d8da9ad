-- name:add
-- :id :: Long
INSERT INTO invoices (id, customer, note) VALUES (:id, :customer, :note);

-- name:count :: One Long
SELECT count(*) FROM invoices;
