-- name:addInvoice
INSERT INTO invoices (amount) VALUES (:amount);
