-- Records that take whole tables of a join, and lists of plain values.
-- @row Author = (id :: Long, name :: String, city :: String?)
-- @row Award = (id :: Long, authorId :: Long, name :: String)
-- @row Prize = (award :: Award, author :: Author)
-- @row Winner = (author :: Author, awards :: [Award])
-- @row Nominee = (author :: Author, award :: Award?)
-- @row Titles = (name :: String, titles :: [String])
-- @row Output = (name :: String, years :: [Integer], awards :: [String])

-- name:prizes :: [Prize]
SELECT w.*, a.* FROM awards w JOIN authors a ON a.id = w.author_id ORDER BY w.id;

-- name:winners :: [Winner]
SELECT a.*, w.* FROM authors a LEFT JOIN awards w ON w.author_id = a.id ORDER BY a.id, w.id;

-- name:nominees :: [Nominee]
SELECT a.*, w.* FROM authors a LEFT JOIN awards w ON w.author_id = a.id ORDER BY a.id, w.id;

-- name:titles :: [Titles]
SELECT a.name, b.title AS titles FROM authors a LEFT JOIN books b ON b.author_id = a.id ORDER BY a.id, b.id;

-- name:output :: Stream Output
SELECT a.name, b.published AS years, w.name AS awards
FROM authors a LEFT JOIN books b ON b.author_id = a.id LEFT JOIN awards w ON w.author_id = a.id
ORDER BY a.id, b.id, w.id;
