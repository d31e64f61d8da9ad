-- name:total :: One Long
SELECT coalesce(sum(amount), 0) FROM invoices;
