-- name:ordered
-- :second :: Maybe Long -- Comes first.
-- :user :: com.acme.User
-- :emial :: String
UPDATE t SET a = :email, b = :user.address.city, c = :second, d = :größe WHERE e = :second;
-- name:lists
-- :ids :: [Long]
DELETE FROM t WHERE a IN (:ids) AND b not /* c */ in (1, :x -- why
  , f(:y, 2)) AND c = ANY(:ids) AND d IN (SELECT a, :z, b FROM u WHERE (e, f) IN (:pairs));
-- name:operators :: (Bool)
SELECT :doc?'k', doc?:k, doc ?| :keys, doc @? :path, doc ?? :k, xs[lo:hi], xs[\:hi], :n::int FROM t;
