-- name:add :: One _
-- :player :: String
-- :day :: LocalDate
INSERT INTO scores (player, day) VALUES (:player, :day) RETURNING *;

-- name:any :: One _
SELECT EXISTS (SELECT 1 FROM scores);

-- name:perPlayer :: [_]
SELECT player, count(*) AS games FROM scores GROUP BY player;
