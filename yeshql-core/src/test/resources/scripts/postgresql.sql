-- @ddl
CREATE TABLE item (id int, "begin" int);
CREATE TABLE log (note text);
CREATE FUNCTION noted() RETURNS trigger LANGUAGE plpgsql AS $body$
BEGIN
  INSERT INTO log VALUES ('a;');
  RETURN NEW;
END;
$body$;
CREATE TRIGGER noted AFTER INSERT ON item FOR EACH ROW EXECUTE FUNCTION noted();
CREATE FUNCTION sign_of(n int) RETURNS text LANGUAGE sql
BEGIN ATOMIC
  SELECT 1;
  SELECT CASE WHEN n > 0 THEN 'b' ELSE 'c' END;
END;
CREATE TABLE inbox (id int);
CREATE RULE twice AS ON INSERT TO inbox DO INSTEAD (INSERT INTO item VALUES (1); INSERT INTO log VALUES (sign_of(1)));
BEGIN;
INSERT INTO inbox SELECT 1 WHERE '{"k":1}'::jsonb ? 'k';
END;
DO $$ BEGIN INSERT INTO log VALUES ('c'); END $$
