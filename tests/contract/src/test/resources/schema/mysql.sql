CREATE TABLE samples (id bigint NOT NULL PRIMARY KEY, words varchar(50), whole integer, wide bigint,
  narrow smallint, huge decimal(40), amount decimal(14, 4), ratio double, rough float, flag boolean,
  letter char(1), bytes varbinary(50), token char(36), born date, alarm time(6), meeting datetime(6),
  opens varchar(30), sent datetime(6), zoned datetime(6), happened datetime(6), stamped datetime(6),
  lasted time(6), mood enum('CALM', 'on-edge'), cover json, isbn varchar(20), price bigint);

CREATE TABLE notes (label varchar(200) NOT NULL UNIQUE, state varchar(10) DEFAULT 'new' NOT NULL,
  id bigint AUTO_INCREMENT PRIMARY KEY);

CREATE PROCEDURE titles_of(author bigint) SELECT title FROM books WHERE author_id = author ORDER BY id;
CREATE PROCEDURE withdraw_book(book bigint) UPDATE books SET in_print = FALSE WHERE id = book;
