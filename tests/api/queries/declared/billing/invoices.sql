-- @dialect mariadb
-- @template billingJdbc

-- name:open :: [(Long, String)]
SELECT `invoice_id`, 'it\'s :text' AS note FROM invoices WHERE customer = :customer; # :comment
