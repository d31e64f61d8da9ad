-- name:add :: One (Integer, String?)
-- :left :: Integer
-- :right :: Integer
SELECT CAST(:left AS integer) + CAST(:right AS integer) AS total, CAST(NULL AS varchar) AS remark;
