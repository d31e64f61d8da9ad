-- name:clearInvoices
DELETE FROM invoices;
