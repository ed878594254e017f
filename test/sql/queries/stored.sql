-- case: SQL functions
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
CREATE TEMPORARY FUNCTION scale(x INT, factor INT DEFAULT 10) RETURNS BIGINT RETURN x * scale.factor;
CREATE TEMPORARY FUNCTION residents(home INT) RETURNS INT RETURN SELECT count(*) FROM pet WHERE pet.home = residents.home;
CREATE TEMPORARY FUNCTION heavier(than INT) RETURNS TABLE (pet BIGINT) RETURN SELECT id FROM pet WHERE weight > than;
SELECT scale('2'), scale(factor => 3, x => scale(1)), scale(sum(id)) FROM pet;
--: bigint, bigint, bigint
--> 20 | 30 | 150
SELECT scale(home), count(*) FROM house GROUP BY scale(home) ORDER BY 1;
--: bigint, bigint
--> 100 | 1
--> 200 | 1
--> 400 | 1
SELECT home, residents(home), residents(home + 10) FROM house ORDER BY 1;
--: int, int, int
--> 10 | 2 | 1
--> 20 | 1 | 1
--> 40 | 0 | 0
SELECT heavier.pet FROM heavier(2 + 3) ORDER BY 1;
--: bigint
--> 2
--> 3
SELECT home, pet FROM house, LATERAL heavier(home) ORDER BY 1;
--: int, bigint
--> 10 | 3
SELECT scale();
--! WRONG_NUM_ARGS
SELECT scale(1, y => 2);
--! UNRECOGNIZED_PARAMETER_NAME
SELECT heavier(1);
--! NOT_A_SCALAR_FUNCTION
SELECT * FROM scale(1);
--! NOT_A_TABLE_FUNCTION

-- case: views follow what they read
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
CREATE TABLE base (a INT, b INT) USING parquet;
CREATE VIEW loose AS SELECT * FROM base;
CREATE VIEW strict WITH SCHEMA BINDING AS SELECT a FROM base;
CREATE TEMP VIEW passing AS SELECT a FROM base;
DROP TABLE base;
CREATE TABLE base (c INT, b STRING, a DOUBLE) USING parquet;
INSERT INTO base VALUES (0, '7', 1.5);
SELECT default.loose.a, b FROM loose;
--: int, int
--> 1 | 7
SELECT * FROM strict;
--! CANNOT_UP_CAST_DATATYPE
SELECT * FROM passing;
--! CANNOT_UP_CAST_DATATYPE
DROP TABLE base;
CREATE TABLE base (a TINYINT) USING parquet;
SELECT * FROM strict;
--: int
--> (no rows)
SELECT * FROM loose;
--! INCOMPATIBLE_VIEW_SCHEMA_CHANGE
