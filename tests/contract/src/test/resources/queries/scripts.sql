-- @unchecked
-- @row Shape = (id :: Long, size :: Long)

-- name:createShapes
-- @ddl
DROP TABLE IF EXISTS shapes;
CREATE TABLE shapes (id bigint NOT NULL, size integer NOT NULL);
INSERT INTO shapes VALUES (1, 7);

-- name:shapes :: [Shape]
SELECT * FROM shapes;

-- name:shapePairs :: [(Long, Long)]
SELECT * FROM shapes;

-- name:indexShapes
CREATE INDEX shapes_size ON shapes (size);

-- name:shapeSizes :: Stream Long
SELECT size FROM shapes;

-- name:logShapes
-- @ddl
-- @dialect postgresql
CREATE OR REPLACE FUNCTION log_shape() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO notes (label) VALUES ('a; :b?');
  INSERT INTO notes (label) VALUES ('{c}');
  RETURN NEW;
END $$;
CREATE TRIGGER logged AFTER INSERT ON shapes FOR EACH ROW EXECUTE FUNCTION log_shape();
INSERT INTO shapes VALUES (2, 8);

-- name:logShapes
-- @ddl
CREATE TRIGGER logged AFTER INSERT ON shapes FOR EACH ROW
BEGIN
  INSERT INTO notes (label) VALUES ('a; :b?');
  INSERT INTO notes (label) VALUES ('{c}');
END;
INSERT INTO shapes VALUES (2, 8);

-- name:logShapes
-- @ddl
-- @dialect h2
-- H2 compiles this with javac, which finds the annotation processor on the class path.
CREATE ALIAS log_shape AS $$ void log(java.sql.Connection c) throws Exception {
  c.createStatement().execute("INSERT INTO notes (label) VALUES ('a; :b?'), ('{c}')");
} $$;
CALL log_shape();
DROP ALIAS log_shape;

-- name:broken
-- @ddl
INSERT INTO notes (label) VALUES ('before');
INSERT INTO nowhere VALUES (1);
INSERT INTO notes (label) VALUES ('after');

-- name:addFansOfNobody :: Stream Long
INSERT INTO fans VALUES (98), (99) RETURNING author_id;

-- name:addFansOfNobody :: Stream Long
-- MariaDB takes this one too.
-- @dialect mysql
INSERT INTO fans (author_id) VALUES (98), (99) RETURNING id;

-- name:writeOrRollBack
-- Only SQLite takes this.
-- @batch
INSERT OR ROLLBACK INTO notes (label) VALUES (:label);
