-- name:due
SELECT id, customer FROM invoices WHERE customer = :customer AND note <> :settled ORDER BY id;
