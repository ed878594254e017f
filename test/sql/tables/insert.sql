-- case: a column list reorders values, and the rest take their defaults
CREATE TABLE parcels (id INT, depot STRING DEFAULT 'north', grams INT DEFAULT 2 * 50, note STRING);
INSERT INTO parcels (grams, id) VALUES (5, 1);
INSERT INTO parcels VALUES (2, DEFAULT, DEFAULT, DEFAULT), (3, 'south', NULL, 'x');
INSERT INTO parcels SELECT 4, DEFAULT, 7, 'y';
SELECT * FROM parcels;
--> 1 | north | 5 | NULL
--> 2 | north | 100 | NULL
--> 3 | south | NULL | x
--> 4 | north | 7 | y
INSERT INTO parcels (grams) VALUES (DEFAULT + 1);
--! DEFAULT_PLACEMENT_INVALID

-- case: the number of values must fit
CREATE TABLE pair (a INT, b INT DEFAULT 0);
INSERT INTO pair VALUES (1);
--! DELTA_INSERT_COLUMN_ARITY_MISMATCH
INSERT INTO pair VALUES (1, 2, 3);
--! DELTA_METADATA_MISMATCH
INSERT INTO pair (a) VALUES (1, 2);
--! INSERT_COLUMN_ARITY_MISMATCH.TOO_MANY_DATA_COLUMNS
INSERT INTO pair (a, A) VALUES (1, 2);
--! COLUMN_ALREADY_EXISTS
INSERT INTO pair BY NAME SELECT 1 AS c;
--! DELTA_METADATA_MISMATCH

-- case: BY NAME pairs columns and fields by name
CREATE TABLE spots (id INT, places ARRAY<STRUCT<x: INT, y: INT>>);
INSERT INTO spots BY NAME SELECT array(named_struct('Y', 1, 'x', 2)) AS Places, 1 AS id;
INSERT INTO spots SELECT 2, array(named_struct('y', 1, 'x', 2), NULL);
SELECT * FROM spots;
--> 1 | [{2, 1}]
--> 2 | [{1, 2}, null]
INSERT INTO spots BY NAME SELECT array(named_struct('x', 1, 'z', 2)) AS places;
--! DELTA_METADATA_MISMATCH

-- case: values are cast, and an overflow has its own condition
CREATE TABLE levels (n TINYINT, share DECIMAL(3,2), parts ARRAY<TINYINT>);
INSERT INTO levels VALUES ('12', 1.235, array(1.9));
INSERT INTO levels (n) VALUES (200);
--! CAST_OVERFLOW_IN_TABLE_INSERT
INSERT INTO levels (share) VALUES (9.995);
--! CAST_OVERFLOW_IN_TABLE_INSERT
INSERT INTO levels (share) VALUES ('12.5');
--! CAST_OVERFLOW_IN_TABLE_INSERT
INSERT INTO levels (parts) VALUES (array(1, 300));
--! CAST_OVERFLOW_IN_TABLE_INSERT
INSERT INTO levels (n) SELECT 5 DIV id FROM range(2);
--! DIVIDE_BY_ZERO
INSERT INTO levels (n) VALUES ('dozen');
--! CAST_INVALID_INPUT
SELECT * FROM levels;
--> 12 | 1.24 | [1]

-- case: a table of plain files refuses casts between unrelated types
CREATE TABLE plain (region STRING, n INT NOT NULL, code VARCHAR(2)) USING parquet PARTITIONED BY (region);
INSERT INTO plain VALUES ('1', 'a', 'east');
--! INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST
INSERT INTO plain VALUES (1, 'abc', 'east');
--! EXCEED_LIMIT_LENGTH
INSERT INTO plain VALUES (1, 'a');
--! INSERT_COLUMN_ARITY_MISMATCH.NOT_ENOUGH_DATA_COLUMNS
UPDATE plain SET n = 1;
--! UNSUPPORTED_FEATURE.TABLE_OPERATION
INSERT INTO plain VALUES (NULL, 'ab   ', 'east'), (2, 'c', 'west');
TRUNCATE TABLE plain PARTITION (region = 'west');
SELECT * FROM plain;
--> NULL | ab | east

-- case: an insert reads its target as it was
CREATE TABLE doubling AS SELECT 1 AS n;
INSERT INTO doubling SELECT n + 1 FROM doubling;
INSERT INTO doubling SELECT n + 2 FROM doubling;
INSERT OVERWRITE doubling SELECT n * 10 FROM doubling WHERE n > 1;
SELECT * FROM doubling;
--> 20
--> 30
--> 40

-- case: only static partition values narrow an overwrite, unless the mode is dynamic
CREATE TABLE tolls (day INT, lane STRING, cars INT) PARTITIONED BY (day, lane);
INSERT INTO tolls VALUES (1, 'a', 10), (1, 'b', 11), (2, '', 12);
INSERT OVERWRITE tolls PARTITION (day = '1', lane) VALUES ('c', 13);
SELECT * FROM tolls;
--> 1 | c | 13
--> 2 | NULL | 12
SET spark.sql.sources.partitionOverwriteMode = dynamic;
INSERT OVERWRITE tolls VALUES (2, NULL, 14), (3, 'a', 15);
SELECT * FROM tolls;
--> 1 | c | 13
--> 2 | NULL | 14
--> 3 | a | 15
INSERT INTO tolls PARTITION (cars = 1) VALUES (1, 'a');
--! NON_PARTITION_COLUMN

-- case: REPLACE WHERE and REPLACE USING
CREATE TABLE counts AS SELECT * FROM VALUES (1, 10), (2, 20), (NULL, 30) AS v(day, n);
INSERT INTO counts REPLACE WHERE day > 1 VALUES (3, 31), (1, 11);
--! DELTA_REPLACE_WHERE_MISMATCH
INSERT INTO counts REPLACE WHERE counts.day > 1 VALUES (3, 31);
INSERT INTO counts REPLACE USING (day) VALUES (1, 12), (NULL, 32);
SELECT * FROM counts;
--> 1 | 12
--> 3 | 31
--> NULL | 30
--> NULL | 32

-- case: one FROM feeds several inserts
CREATE TABLE evens (n BIGINT);
CREATE TABLE odds (n BIGINT);
WITH numbers AS (SELECT id FROM range(3))
FROM numbers INSERT INTO evens SELECT id WHERE id % 2 = 0 INSERT INTO odds SELECT id WHERE id % 2 = 1;
SELECT (SELECT count(*) FROM evens), (SELECT sum(n) FROM odds);
--> 2 | 1

-- case: schema evolution adds a column only if the insert succeeds
CREATE TABLE growing (id INT NOT NULL);
INSERT INTO growing VALUES (1);
INSERT WITH SCHEMA EVOLUTION INTO growing BY NAME SELECT NULL AS id, 'x' AS lost;
--! DELTA_NOT_NULL_CONSTRAINT_VIOLATED
INSERT WITH SCHEMA EVOLUTION INTO growing BY NAME SELECT 'x' AS tag, 2 AS id;
SELECT * FROM growing;
--> 1 | NULL
--> 2 | x
