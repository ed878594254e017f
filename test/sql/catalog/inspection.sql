-- case: SHOW lists what a schema holds
CREATE TABLE trips (city STRING, km INT) PARTITIONED BY (city) TBLPROPERTIES ('team' = 'maps');
CREATE VIEW long_trips AS SELECT * FROM trips WHERE km > 100;
CREATE TEMP VIEW trial AS SELECT 1 AS n;
CREATE FUNCTION miles(km INT) RETURN km / 1.6;
INSERT INTO trips VALUES ('Rome', 1), ('Rome', 2), ('Bern', 3);
SHOW TABLES LIKE 'TRI*';
--> default | trips | false
--> "" | trial | true
SHOW VIEWS LIKE '*g*s|none';
--> default | long_trips | false
SHOW COLUMNS IN long_trips;
--> city
--> km
SHOW PARTITIONS trips;
--> city=Bern
--> city=Rome
SHOW TBLPROPERTIES trips;
--> team | maps
SHOW USER FUNCTIONS;
--> spark_catalog.default.miles
SHOW FUNCTIONS LIKE 'acos*';
--> acos
--> acosh
BEGIN
  SHOW TABLES;
END;
--> (no rows)

-- case: DESCRIBE gives declared types and comments
CREATE TABLE ports (code CHAR(3) COMMENT 'short', depth DECIMAL(4,1));
ALTER TABLE ports ADD COLUMN open BOOLEAN FIRST;
COMMENT ON COLUMN ports.depth IS 'metres';
DESCRIBE ports;
--> open | boolean | NULL
--> code | char(3) | short
--> depth | decimal(4,1) | metres
DESCRIBE QUERY SELECT depth * 2 AS twice FROM ports;
--> twice | decimal(6,1) | NULL
CREATE FUNCTION half(n INT DEFAULT 2) RETURN n DIV 2;
DESCRIBE FUNCTION half;
--> Function: spark_catalog.default.half
--> Type:     SCALAR
--> Input:    n INT DEFAULT 2
--> Returns:  BIGINT
SHOW CREATE TABLE ports;
--> "CREATE TABLE spark_catalog.default.ports (\n  open BOOLEAN,\n  code CHAR(3) COMMENT 'short',\n  depth DECIMAL(4,1) COMMENT 'metres')\nUSING delta\n"

-- case: information_schema shows the catalog as it is when it is read
BEGIN
  DECLARE seen STRING DEFAULT '';
  FOR pass AS SELECT id FROM range(2) DO
    EXECUTE IMMEDIATE 'CREATE TABLE made' || pass.id || ' (n INT)';
    SET seen = seen || (SELECT count(*) FROM information_schema.tables);
  END FOR;
  SELECT seen;
END;
--> 12
CREATE TABLE priced (id BIGINT NOT NULL, price DECIMAL(6,2) DEFAULT 0);
SELECT c.column_name, ordinal_position, is_nullable, column_default, data_type, numeric_scale
FROM system.information_schema.columns c WHERE table_name = 'priced';
--> id | 1 | NO | NULL | BIGINT | 0
--> price | 2 | YES | 0 | DECIMAL | 2
BEGIN ATOMIC
  SELECT * FROM information_schema.tables;
END;
--! TRANSACTION_NOT_SUPPORTED

-- case: dropping a table drops the foreign keys that point at it
CREATE TABLE parent (id INT PRIMARY KEY);
CREATE TABLE child (id INT PRIMARY KEY, parent_id INT REFERENCES parent);
ALTER TABLE parent RENAME TO elder;
SELECT constraint_type FROM information_schema.table_constraints WHERE table_name = 'child';
--> PRIMARY KEY
--> FOREIGN KEY
DROP TABLE elder;
SELECT constraint_name FROM information_schema.table_constraints;
--> child_pk
