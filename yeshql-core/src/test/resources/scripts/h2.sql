-- @ddl
CREATE TABLE log (note VARCHAR(9)); // it's one; only
CREATE ALIAS letter AS $$ String letter(int n) { String s = n > 0 ? "b" :"z"; return s; } $$;
INSERT INTO log VALUES ('a;');;
INSERT INTO log VALUES (letter(1));
INSERT INTO log VALUES ('c')
