-- <h1 id="injected">What is owed</h1>

-- name:größte :: Maybe Integer?
-- The <b id="injected">largest</b> & "dearest" </script><img src=x onerror="document.title='injected'">
SELECT max(total) AS "<i id=injected>" FROM invoices
WHERE '</code><u id="injected">-- :no' <> $$it's$$;

-- name:broken :: [Integer]
SELECT "<s id=injected>" FROM invoices;

-- name:archive
-- @unchecked
WITH due AS (SELECT id FROM public.invoices JOIN "<b id=injected>&?#" USING (id), overdue(30))
DELETE FROM old_invoices WHERE id IN (SELECT id FROM due);
