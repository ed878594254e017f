-- case: a failed CREATE TABLE AS leaves things as they were
CREATE TABLE kept AS SELECT 1 AS n;
CREATE OR REPLACE TABLE kept AS SELECT n % (n - 1) AS m FROM kept;
--! REMAINDER_BY_ZERO
CREATE TABLE never AS SELECT n % (n - 1) AS m FROM kept;
--! REMAINDER_BY_ZERO
CREATE TABLE IF NOT EXISTS kept AS SELECT n % (n - 1) AS m FROM kept;
SELECT * FROM kept;
--> 1
SELECT * FROM never;
--! TABLE_OR_VIEW_NOT_FOUND

-- case: LIKE copies columns, and CLONE rows too
CREATE TABLE pattern (id INT NOT NULL, tier STRING DEFAULT 'low');
INSERT INTO pattern (id) VALUES (1);
CREATE TABLE bare LIKE pattern;
CREATE TABLE twin DEEP CLONE pattern;
DELETE FROM pattern;
SELECT (SELECT count(*) FROM bare), id, tier FROM twin;
--> 0 | 1 | low
INSERT INTO bare VALUES (NULL, 'x');
--! DELTA_NOT_NULL_CONSTRAINT_VIOLATED

-- case: column mapping allows odd names, renaming and dropping
CREATE TABLE totals AS SELECT count(*) FROM range(1);
--! DELTA_INVALID_CHARACTERS_IN_COLUMN_NAMES
CREATE TABLE people AS SELECT 1 AS id, 30 AS age, named_struct('a', 1, 'b', 2) AS pair;
ALTER TABLE people RENAME COLUMN age TO years;
--! DELTA_UNSUPPORTED_RENAME_COLUMN
ALTER TABLE people DROP COLUMN age;
--! DELTA_UNSUPPORTED_DROP_COLUMN
BEGIN
  ALTER TABLE people SET TBLPROPERTIES ('delta.columnMapping.mode' = 'name');
  ALTER TABLE people RENAME COLUMN id TO `person id`;
  ALTER TABLE people DROP COLUMNS (age, pair.a);
  ALTER TABLE people ADD COLUMNS (age INT AFTER `person id`, pair.c STRING FIRST);
  SELECT * FROM people WHERE `person id` = 1;
END;
--: int, int, struct<c:string,b:int>
--> 1 | NULL | {null, 2}

-- case: a column that a rule reads stays as it is
CREATE TABLE ruled (a INT, b INT, c INT GENERATED ALWAYS AS (b + 1)) TBLPROPERTIES ('delta.columnMapping.mode' = 'name');
ALTER TABLE ruled ADD CONSTRAINT positive CHECK (a > 0);
ALTER TABLE ruled DROP COLUMN a;
--! DELTA_CONSTRAINT_DEPENDENT_COLUMN_CHANGE
ALTER TABLE ruled RENAME COLUMN b TO d;
--! DELTA_GENERATED_COLUMNS_DEPENDENT_COLUMN_CHANGE

-- case: a type may only widen, and only with the feature on
CREATE TABLE sums AS SELECT 1.5 AS n;
ALTER TABLE sums ALTER COLUMN n TYPE DECIMAL(10,3);
--! DELTA_UNSUPPORTED_ALTER_TABLE_CHANGE_COL_OP
ALTER TABLE sums SET TBLPROPERTIES ('delta.enableTypeWidening' = 'true');
ALTER TABLE sums ALTER COLUMN n TYPE INT;
--! NOT_SUPPORTED_CHANGE_COLUMN
ALTER TABLE sums ALTER COLUMN n TYPE DECIMAL(10,3);
SELECT n FROM sums;
--> 1.500

-- case: a renamed table keeps its rows and its schema
CREATE SCHEMA shed;
CREATE TABLE shed.before AS SELECT 1 AS n;
ALTER TABLE shed.before RENAME TO after;
INSERT INTO shed.after VALUES (2);
SELECT sum(n) FROM shed.after;
--> 3

-- case: a temporary table hides a stored one, and takes fewer statements
CREATE TABLE tray AS SELECT 'stored' AS kind;
CREATE TEMP TABLE tray AS SELECT 'temporary' AS kind;
SELECT t.kind, s.kind FROM tray t, default.tray s;
--> temporary | stored
DELETE FROM tray;
--! TEMP_TABLE_OPERATION_NOT_SUPPORTED
DROP TABLE tray;
--! WRONG_COMMAND_FOR_OBJECT_TYPE
CREATE TEMP TABLE other (n INT) USING delta;
--! TEMP_TABLE_CREATION_MUTUAL_EXCLUSIVE_SPECS
DROP TEMP TABLE tray;
SELECT kind FROM tray;
--> stored

-- case: strings take the default collation of their schema
CREATE SCHEMA relaxed DEFAULT COLLATION UTF8_LCASE;
CREATE TABLE relaxed.words (word STRING);
INSERT INTO relaxed.words VALUES ('Elm');
SELECT count(*) FROM relaxed.words WHERE word = 'ELM';
--> 1

-- case: CHANGE COLUMN may restate a column's name and type
CREATE TABLE restated (a INT, b STRING);
ALTER TABLE restated CHANGE COLUMN b b STRING COMMENT 'moved' FIRST;
ALTER TABLE restated CHANGE a COMMENT 'stayed';
DESCRIBE restated;
--> b | string | moved
--> a | int | stayed
ALTER TABLE restated CHANGE COLUMN b c STRING;
--! PARSE_SYNTAX_ERROR
