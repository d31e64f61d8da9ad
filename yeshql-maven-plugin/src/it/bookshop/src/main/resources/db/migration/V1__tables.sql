CREATE TYPE order_status AS ENUM ('new', 'on-hold', 'shipped');
CREATE DOMAIN quantity AS integer CHECK (VALUE >= 0);

CREATE TABLE authors (id bigserial PRIMARY KEY, name text NOT NULL, born date);
CREATE TABLE publishers (id serial PRIMARY KEY, name varchar(80) NOT NULL, country char(2));
CREATE TABLE genres (id integer PRIMARY KEY, name text NOT NULL, parent_id integer REFERENCES genres);
CREATE TABLE books (
    id bigserial PRIMARY KEY,
    author_id bigint NOT NULL REFERENCES authors,
    publisher_id integer REFERENCES publishers,
    genre_id integer NOT NULL REFERENCES genres,
    title text NOT NULL,
    price numeric(8, 2) NOT NULL,
    tags text[] NOT NULL DEFAULT '{}',
    details jsonb
);
CREATE TABLE covers (book_id bigint PRIMARY KEY REFERENCES books, image bytea NOT NULL, ratio real NOT NULL);
CREATE TABLE reviews (id bigserial PRIMARY KEY, book_id bigint NOT NULL REFERENCES books, stars integer NOT NULL);
CREATE TABLE customers (id uuid PRIMARY KEY, email text NOT NULL UNIQUE, class smallint NOT NULL, active boolean NOT NULL);
CREATE TABLE orders (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    customer_id uuid NOT NULL REFERENCES customers,
    status order_status NOT NULL DEFAULT 'new',
    earlier order_status[] NOT NULL DEFAULT '{}',
    placed_at timestamptz NOT NULL,
    note text
);
CREATE TABLE order_lines (
    order_id bigint REFERENCES orders,
    book_id bigint REFERENCES books,
    copies quantity NOT NULL,
    PRIMARY KEY (order_id, book_id)
);
CREATE TABLE stores (id integer PRIMARY KEY, opens time NOT NULL, delivery interval NOT NULL, counted_at timestamp);
CREATE TABLE tills (address inet PRIMARY KEY, peers inet[] NOT NULL, keys integer[][] NOT NULL);
CREATE TABLE stock (
    store_id integer REFERENCES stores,
    book_id bigint REFERENCES books,
    copies quantity NOT NULL,
    PRIMARY KEY (store_id, book_id)
);

CREATE VIEW listings AS
SELECT b.title, p.name AS publisher FROM books b LEFT JOIN publishers p ON p.id = b.publisher_id;
