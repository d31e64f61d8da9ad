CREATE TABLE samples (id bigint NOT NULL PRIMARY KEY, words text, whole integer, wide integer, narrow integer,
  huge integer, amount numeric, ratio real, rough real, flag boolean, letter text, bytes blob, token text,
  born date, alarm time, meeting datetime, opens text, sent text, zoned text, happened timestamp, stamped text,
  lasted numeric, mood text, cover text, isbn text, price integer);

CREATE TABLE notes (label varchar(200) NOT NULL UNIQUE, state varchar(10) DEFAULT 'new' NOT NULL,
  id integer NOT NULL PRIMARY KEY);
