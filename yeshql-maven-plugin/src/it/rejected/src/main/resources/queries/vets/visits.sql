-- name:count :: One Long
SELECT count(*) FROM visits;
