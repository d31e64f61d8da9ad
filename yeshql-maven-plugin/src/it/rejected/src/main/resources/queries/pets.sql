-- name:names :: [String]
SELECT nmae FROM pets;

-- name:ids :: [LocalDate]
SELECT id FROM pets;
