CREATE TABLE authors (id integer PRIMARY KEY, name varchar(80) NOT NULL, born date);
CREATE TABLE books (
    id integer PRIMARY KEY, author_id bigint NOT NULL, title varchar(80) NOT NULL, price numeric(8, 2) NOT NULL, note varchar(80)
);
CREATE VIEW listings AS SELECT a.name, b.title FROM authors a LEFT JOIN books b ON b.author_id = a.id;
CREATE TABLE samples (
    a_text varchar(10) NOT NULL, a_char char(2), a_short smallint NOT NULL, an_int integer NOT NULL, a_long bigint,
    a_decimal numeric(10, 2), a_float real NOT NULL, a_double double precision, a_boolean boolean NOT NULL,
    a_date date, a_time time, a_timestamp timestamp, class integer,
    bytes blob, long_text text, a_datetime datetime
);
