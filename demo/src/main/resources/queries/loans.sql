-- Who has which book, and until when.

-- name:memberWithCard :: Maybe Long
SELECT id FROM members WHERE card = :card;

-- name:open :: One (id :: Long, due :: LocalDate)
-- :bookId :: Long
-- :memberId :: Long
-- :due :: LocalDate
-- @builder
INSERT INTO loans (book_id, member_id, due) VALUES (:bookId, :memberId, :due) RETURNING id, due;

-- name:end
-- Marks a loan as returned. Changes no row if it already is.
-- :id :: Long
-- :at :: Instant
UPDATE loans SET returned_at = :at WHERE id = :id AND returned_at IS NULL;

-- name:bookOf :: One Long
-- :id :: Long
SELECT book_id FROM loans WHERE id = :id;

-- name:overdue :: [(Long, String, String, LocalDate)]
-- Loans past their date, the oldest first.
-- :today :: LocalDate
SELECT l.id, m.card, b.title, l.due
FROM loans l
JOIN members m ON m.id = l.member_id
JOIN books b ON b.id = l.book_id
WHERE l.returned_at IS NULL AND l.due < :today
ORDER BY l.due;
