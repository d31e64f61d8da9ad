-- @import Money
-- @import com.acme.*
-- @enum Status = A | B | A
-- @enum Stored = A 'x' | B 'x'
-- @enum Commas = A, B
-- @row Node = (id :: Long, children :: [Node])
-- @row Unnamed = (Long, String)
-- @row String = (a :: Long)
-- @enum STATUS = A
-- @choice Bound = A: :x
-- @choice Sort = A: a
-- name:unknown :: (Strng, Wallet)
-- :email :: Strng
SELECT :email;
-- name:usesBroken :: [Node]
SELECT 1;
-- name:generic :: List<String>
SELECT 1;
-- name:keyword :: Mabye String
SELECT 1;
-- name:unclosed :: (Long, String
SELECT 1;
-- name:twice :: (id :: Long, ID :: Long)
SELECT 1;
-- name:choiceResult :: [Sort]
SELECT 1;
-- name:badParameters
-- :pairs :: [(Long, Long)]
-- :any :: _
-- :any :: Long
-- :array :: Long[]
SELECT :pairs, :any, :array;
-- name:survives :: One Long
SELECT 1;
