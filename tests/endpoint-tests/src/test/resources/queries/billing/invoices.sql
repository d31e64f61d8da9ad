-- <h1 id="injected">What is owed</h1>

-- name:größte :: Maybe Integer?
-- The <b id="injected">largest</b> & "dearest" </script><img src=x onerror="document.title='injected'">
SELECT max(total) AS "<i id=injected>" FROM invoices
WHERE '</code><u id="injected">-- :no' <> $$it's$$;

-- name:broken :: [Integer]
SELECT "<s id=injected>" FROM invoices;

-- name:archive
-- @unchecked
DELETE FROM old_invoices;
