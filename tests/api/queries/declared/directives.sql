-- @import java.time.DayOfWeek
-- @import java.net.URI
-- @enum Status = AVAILABLE | ON_LOAN 'on-loan' | ODD 'it''s "odd"'
-- @choice Sort = NEWEST: published DESC | BY_TITLE: title
-- @row Address = (city :: String, zip_code :: String?)
-- @row Book = (id :: Long, status :: Status, tags :: [String])
-- @row Author = (id :: Long, home :: Address?, books :: [Book])
-- @row Page = (number :: Integer)
-- @row Year = (value :: Integer)
-- @fragment columns = id, title
-- @fragment mine = owner = :owner

-- name:search :: [(Long, String)]
-- :ids :: [Long]
-- :status :: Status?
-- :lent :: Boolean
-- :sort :: Sort
-- @timeout 5s
SELECT
  -- @include columns
FROM books WHERE
  -- @include mine
  AND title LIKE :title -- @if :title
  AND status = :status -- @if :status
  AND lent -- @if :lent
  -- @if :ids
  AND id IN (:ids)
  -- @end
ORDER BY :sort;

-- name:authors :: [Author]
-- :author :: Author
SELECT * FROM authors_and_books WHERE city = :author.home.city;

-- name:ownTypesWin :: One Page
-- :year :: Year
SELECT number FROM pages WHERE year = :year;

-- name:imported :: One (DayOfWeek, Json URI, java.time.Month?)
-- :day :: DayOfWeek
-- :link :: Json URI
SELECT day, link, month FROM t WHERE day = :day AND link = :link;

-- name:remove
-- @batch
-- :id :: Long
DELETE FROM books WHERE id = :id;

-- name:save
-- @batch
-- :book :: Book
UPDATE books SET status = :book.status WHERE id = :book.id;

-- name:retitle
-- @batch
-- :id :: Long
-- :new_title :: String?
UPDATE books SET title = :new_title WHERE id = :id;

-- name:createTables
-- @ddl
CREATE TABLE a (id int);
CREATE TABLE b (id int);

-- name:marks :: [(Long, String)]
-- @unchecked
SELECT id, title || id AS mark FROM books;

-- name:marks :: [(Long, String)]
-- @dialect mariadb
SELECT id, CONCAT(title, id) AS mark FROM books;

-- name:commentsStayDoc
-- @param id the key
-- @author nobody
-- @use this one for reports
DELETE FROM books WHERE id = :id;
