-- One statement a line, after the initials of its databases: PostgreSQL, MariaDB, mYsql, H2, SQLite.
PMYHS CREATE TABLE customers (id BIGINT NOT NULL PRIMARY KEY, name VARCHAR(40) NOT NULL, email VARCHAR(80) UNIQUE, born DATE, active BOOLEAN NOT NULL)
PMYHS CREATE TABLE products (id BIGINT NOT NULL PRIMARY KEY, title VARCHAR(40) NOT NULL, price DECIMAL(9, 2) NOT NULL, stock INT NOT NULL, weight DOUBLE PRECISION)
PMYHS CREATE TABLE orders (id BIGINT NOT NULL PRIMARY KEY, customer_id BIGINT NOT NULL, placed TIMESTAMP NOT NULL, note VARCHAR(200), FOREIGN KEY (customer_id) REFERENCES customers (id))
PMYHS CREATE TABLE items (order_id BIGINT NOT NULL, product_id BIGINT NOT NULL, quantity INT NOT NULL, PRIMARY KEY (order_id, product_id))
PMYHS CREATE VIEW spending AS SELECT o.customer_id, c.name AS who, count(*) AS times, max(o.placed) AS latest FROM orders o JOIN customers c ON c.id = o.customer_id GROUP BY o.customer_id, c.name
MY    CREATE TABLE docs (id BINARY(16) PRIMARY KEY, body TEXT NOT NULL, meta JSON, state ENUM('new', 'done') NOT NULL, flags BIT(8), hits INT UNSIGNED NOT NULL, FULLTEXT (body))
MY    CREATE PROCEDURE restock(IN product BIGINT, IN amount INT) UPDATE products SET stock = stock + amount WHERE id = product
MY    CREATE FUNCTION taxed(net DECIMAL(9, 2)) RETURNS DECIMAL(9, 2) DETERMINISTIC RETURN net * 1.2
P     CREATE TABLE docs (id uuid PRIMARY KEY, host inet NOT NULL, mask bit(4), during tstzrange, sizes int8range, grid int[][], hosts inet[], meta jsonb, words tsvector)
S     CREATE TABLE docs (id INTEGER PRIMARY KEY, meta JSONB, anything, amount NUMERIC, size UNSIGNED BIG INT, kind STRING)
S     CREATE VIRTUAL TABLE pages USING fts5(title, body)
H     CREATE TABLE docs (id UUID PRIMARY KEY, meta JSON, tags VARCHAR ARRAY, term INTERVAL YEAR)
