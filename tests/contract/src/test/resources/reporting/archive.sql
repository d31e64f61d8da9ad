-- @template reportingJdbc

-- name:engine :: One String
-- @dialect h2
SELECT 'h2';

-- name:engine :: One String
SELECT 'another';
