-- name:twice :: One _
SELECT CAST(:number AS INTEGER) * 2;
