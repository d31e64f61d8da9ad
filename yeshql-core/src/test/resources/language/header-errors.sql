-- @batch
-- name:first
DELETE FROM t
-- nmae:misspelt :: (Long)
SELECT 1;
-- name noColon
SELECT 2
-- nam: short
SELECT 3;
-- name: GetAuthor :one
SELECT 4;
-- bare :: (Long)
SELECT 5;
-- :name hugsql :? :1
SELECT 6;
/* @name pgtyped */
SELECT 7;
-- name:two
SELECT 8;
SELECT 9;
-- name:declarations
-- id :: Long
-- :other : Long
-- :third Long
SELECT :id
-- :late :: Long
;
-- name:directives
-- @bacth
-- @timeout 5
-- @dialect postgres
-- @template other
SELECT 1;
-- name:noSql
-- name:get_user
SELECT 1;
-- name:getUser
SELECT 1;
-- name:same
SELECT 1;
-- name:same
SELECT 1;
-- name:jdbcHabit
SELECT 1 WHERE a = ? AND b = 2;
-- name:stray
SELECT 'it's';
-- name:afterStray
SELECT 'a';
-- name:survives :: One Long
SELECT 1;
