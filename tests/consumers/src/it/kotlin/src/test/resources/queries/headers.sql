-- @row Person = (name :: String?, email :: String?)

-- name:maybe :: Maybe String
SELECT 'a' WHERE false;

-- name:one :: One String?
-- :found :: Boolean
SELECT CAST(NULL AS varchar) WHERE :found;

-- name:person :: One Person
SELECT CAST(NULL AS varchar) AS name, 'a' AS email;
