-- @row Label = (text :: String, note :: String?)

-- name:label :: Maybe Label
-- :text :: String
SELECT CAST(:text AS varchar) AS text, CAST(NULL AS varchar) AS note;
