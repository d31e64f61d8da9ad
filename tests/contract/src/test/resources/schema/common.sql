CREATE TABLE authors (id bigint NOT NULL PRIMARY KEY, name varchar(100) NOT NULL, city varchar(100));
CREATE TABLE books (id bigint NOT NULL PRIMARY KEY, author_id bigint NOT NULL, title varchar(100) NOT NULL,
  published integer, in_print boolean NOT NULL, FOREIGN KEY (author_id) REFERENCES authors (id));
CREATE TABLE reviews (book_id bigint NOT NULL, stars integer NOT NULL);
CREATE TABLE awards (id bigint NOT NULL PRIMARY KEY, author_id bigint NOT NULL, name varchar(100) NOT NULL);

CREATE TABLE accounts (id integer NOT NULL PRIMARY KEY, balance bigint NOT NULL);
-- These two have no key, so that a write that was sent twice would show.
CREATE TABLE transfers (id integer NOT NULL, payer integer NOT NULL, payee integer NOT NULL, amount bigint NOT NULL);
CREATE TABLE receipts (id integer NOT NULL);

CREATE TABLE digits (d integer NOT NULL);
INSERT INTO digits VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9);
