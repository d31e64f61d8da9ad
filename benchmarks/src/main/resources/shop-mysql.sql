-- The schema and rows of shop.sql, as MariaDB and MySQL spell them.

CREATE TABLE numbers (n INTEGER PRIMARY KEY);
INSERT INTO numbers
WITH RECURSIVE pairs (d) AS (SELECT 0 UNION ALL SELECT d + 1 FROM pairs WHERE d < 99)
SELECT a.d * 100 + b.d + 1 FROM pairs a, pairs b WHERE a.d < 55;

CREATE TABLE customers (
    id BIGINT PRIMARY KEY, name VARCHAR(80) NOT NULL, email VARCHAR(80), visits INTEGER NOT NULL,
    balance NUMERIC(12, 2) NOT NULL, active BOOLEAN NOT NULL, score DOUBLE PRECISION NOT NULL,
    created_at DATETIME NOT NULL);
INSERT INTO customers
SELECT n, CONCAT('Customer ', n), CASE WHEN MOD(n, 7) > 0 THEN CONCAT('c', n, '@example.com') END, MOD(n, 90),
       n * 1.25, MOD(n, 3) > 0, n * 0.5, TIMESTAMP '2024-06-01 08:00:00' + INTERVAL n MINUTE
FROM numbers WHERE n <= 2000;

CREATE TABLE products (
    id BIGINT PRIMARY KEY, sku VARCHAR(20) NOT NULL, title VARCHAR(80) NOT NULL, category INTEGER NOT NULL,
    price NUMERIC(12, 2) NOT NULL, weight DOUBLE PRECISION NOT NULL, in_stock BOOLEAN NOT NULL,
    released DATE NOT NULL);
INSERT INTO products
SELECT n, CONCAT('SKU-', n), CONCAT('Product ', n), MOD(n, 3), MOD(n * 37, 100) + 0.99, n * 0.25, MOD(n, 4) > 0,
       DATE '2020-01-01' + INTERVAL n DAY
FROM numbers WHERE n <= 2000;

CREATE TABLE purchases (
    id BIGINT PRIMARY KEY, customer_id BIGINT NOT NULL, product_id BIGINT NOT NULL, quantity INTEGER NOT NULL,
    total NUMERIC(12, 2) NOT NULL, status VARCHAR(10) NOT NULL, note VARCHAR(80), placed_at DATETIME NOT NULL);
INSERT INTO purchases
SELECT n, 2001 - n, MOD(n * 13, 2000) + 1, MOD(n, 5) + 1, n * 2.75,
       CASE MOD(n, 3) WHEN 0 THEN 'OPEN' WHEN 1 THEN 'PAID' ELSE 'SHIPPED' END,
       CASE WHEN MOD(n, 4) = 0 THEN CONCAT('Note ', n) END, TIMESTAMP '2024-07-01 08:00:00' + INTERVAL n MINUTE
FROM numbers WHERE n <= 2000;

CREATE TABLE addresses (
    id BIGINT PRIMARY KEY, customer_id BIGINT NOT NULL, street VARCHAR(80) NOT NULL, city VARCHAR(40) NOT NULL,
    postcode VARCHAR(10) NOT NULL, country VARCHAR(2) NOT NULL, storey INTEGER, preferred BOOLEAN NOT NULL);
INSERT INTO addresses
SELECT n, n, CONCAT(n, ' High Street'), CONCAT('City ', MOD(n, 50)), CONCAT('P', n), 'NZ',
       CASE WHEN MOD(n, 2) = 0 THEN MOD(n, 9) END, MOD(n, 5) = 0
FROM numbers WHERE n <= 2000;

CREATE TABLE parcels (
    id BIGINT PRIMARY KEY, purchase_id BIGINT NOT NULL, carrier VARCHAR(20) NOT NULL, attempts INTEGER NOT NULL,
    latitude DOUBLE PRECISION NOT NULL, longitude DOUBLE PRECISION NOT NULL, sent DATE NOT NULL, delivered DATE);
INSERT INTO parcels
SELECT n, n, CONCAT('Carrier ', MOD(n, 6)), MOD(n, 3), n * 0.03125, n * 0.0625, DATE '2020-01-01' + INTERVAL n DAY,
       CASE WHEN MOD(n, 5) > 0 THEN DATE '2020-01-04' + INTERVAL n DAY END
FROM numbers WHERE n <= 2000;

CREATE TABLE stock (id BIGINT PRIMARY KEY, quantity INTEGER NOT NULL, shelf VARCHAR(20) NOT NULL);
INSERT INTO stock SELECT n, 0, '' FROM numbers WHERE n <= 2000;

CREATE TABLE visits (
    customer_id BIGINT NOT NULL, page VARCHAR(80) NOT NULL, millis INTEGER NOT NULL, seen_at DATETIME NOT NULL);

-- Five books for each author, but none for every tenth.
CREATE TABLE authors (id BIGINT PRIMARY KEY, name VARCHAR(80) NOT NULL, born INTEGER NOT NULL);
INSERT INTO authors SELECT n, CONCAT('Author ', n), 1900 + MOD(n, 100) FROM numbers WHERE n <= 1100;
CREATE TABLE books (
    id BIGINT PRIMARY KEY, author_id BIGINT NOT NULL, title VARCHAR(80) NOT NULL, published INTEGER NOT NULL);
INSERT INTO books
SELECT n, (n + 4) DIV 5, CONCAT('Book ', n), 1950 + MOD(n, 70) FROM numbers
WHERE MOD((n + 4) DIV 5, 10) > 0;
CREATE INDEX books_by_author ON books (author_id);

DROP TABLE numbers;
ANALYZE TABLE customers, products, purchases, addresses, parcels, stock, authors, books;
