-- @row Author = table authors
-- @row Book = table books
-- @row Order = table orders
-- @row Shelf = (author :: Author, books :: [Book])

-- @row CustomerId = (value :: UUID)
-- @column customers.id :: CustomerId
