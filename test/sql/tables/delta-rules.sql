-- case: schema evolution reaches into structs and arrays
CREATE TABLE t (id INT, s STRUCT<a: INT, b: STRING>, l ARRAY<STRUCT<x: INT>>);
INSERT INTO t VALUES (1, (1, 'x'), array(struct(1))), (4, (4, 'w'), array(struct(4), NULL)), (5, NULL, NULL);
MERGE WITH SCHEMA EVOLUTION INTO t
USING (SELECT col1 AS id, named_struct('c', 3.5, 'a', 2) AS s, array(named_struct('y', 'q', 'x', 2)) AS l FROM VALUES 1, 2) u
ON t.id = u.id WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *;
SELECT * FROM t;
--: int, struct<a:int,b:string,c:decimal(2,1)>, array<struct<x:int,y:string>>
--> 1 | {2, x, 3.5} | [{2, q}]
--> 2 | {2, null, 3.5} | [{2, q}]
--> 4 | {4, w, null} | [{4, null}, null]
--> 5 | NULL | NULL

-- case: a failed write adds no field
CREATE TABLE t (id INT NOT NULL, s STRUCT<a: INT>);
INSERT INTO t VALUES (1, struct(1));
MERGE WITH SCHEMA EVOLUTION INTO t USING (SELECT 1 AS id, named_struct('b', col1) AS s FROM VALUES 1, 2) u
ON t.id = u.id WHEN MATCHED THEN UPDATE SET *;
--! DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE
SELECT * FROM t;
--> 1 | {1}
INSERT WITH SCHEMA EVOLUTION INTO t BY NAME SELECT 2 AS id, named_struct('b', 'n', 'a', 2) AS s;
SELECT * FROM t;
--> 1 | {1, null}
--> 2 | {2, n}

-- case: a struct needs all its fields, and no others
CREATE TABLE t (s STRUCT<a: INT, b: INT>);
INSERT INTO t BY NAME SELECT named_struct('a', 1) AS s;
--! DELTA_INSERT_COLUMN_ARITY_MISMATCH
INSERT INTO t SELECT struct(1, 2, 3);
--! DELTA_METADATA_MISMATCH
UPDATE t SET s.c = 1;
--! FIELD_NOT_FOUND

-- case: an append-only table
CREATE TABLE t (n INT) TBLPROPERTIES ('delta.appendOnly' = 'true');
INSERT INTO t VALUES (1);
DELETE FROM t;
--! DELTA_CANNOT_MODIFY_APPEND_ONLY
INSERT OVERWRITE t VALUES (2);
--! DELTA_CANNOT_MODIFY_APPEND_ONLY
ALTER TABLE t UNSET TBLPROPERTIES ('delta.appendOnly');
UPDATE t SET n = 3;
--> 1

-- case: layouts and generated columns that Delta refuses
CREATE TABLE t (n INT, l ARRAY<INT>) PARTITIONED BY (l);
--! INVALID_PARTITION_COLUMN_DATA_TYPE
CREATE TABLE t (id BIGINT GENERATED ALWAYS AS IDENTITY, n INT) PARTITIONED BY (id);
--! DELTA_IDENTITY_COLUMNS_PARTITION_NOT_SUPPORTED
CREATE TABLE t (a INT, b INT, c INT, d INT, e INT) CLUSTER BY (a, b, c, d, e);
--! DELTA_CLUSTER_BY_INVALID_NUM_COLUMNS
CREATE TABLE t (n INT, m INT GENERATED ALWAYS AS (n * 1.5));
--! UNSUPPORTED_EXPRESSION_GENERATED_COLUMN
