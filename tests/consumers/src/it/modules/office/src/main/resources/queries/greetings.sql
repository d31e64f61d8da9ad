-- name:greeting :: One (text :: String, invoices :: Long)
SELECT 'hello' AS text, count(*) AS invoices FROM invoices;
