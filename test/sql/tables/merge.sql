-- case: each row takes the first clause that fits it
CREATE TABLE bins AS SELECT * FROM VALUES (1, 5), (2, 5), (3, 5), (4, 0), (5, 1) AS v(id, held);
MERGE INTO bins b USING (SELECT * FROM VALUES (1, 5), (2, 1), (3, NULL), (6, 2), (7, 0) AS v(id, taken)) s ON b.id = s.id
  WHEN MATCHED AND taken = held THEN DELETE
  WHEN MATCHED AND taken > 0 THEN UPDATE SET held = held - taken
  WHEN NOT MATCHED AND taken > 0 THEN INSERT (id, held) VALUES (id, -taken)
  WHEN NOT MATCHED BY SOURCE AND held = 0 THEN DELETE
  WHEN NOT MATCHED BY SOURCE THEN UPDATE SET held = id * 100;
--: bigint, bigint, bigint, bigint
--> 5 | 2 | 2 | 1
SELECT * FROM bins;
--> 2 | 4
--> 3 | 5
--> 5 | 500
--> 6 | -2

-- case: a target row may match once, unless it is plain what becomes of it
CREATE TABLE names AS SELECT 'ann' AS who;
CREATE TEMP VIEW twice AS SELECT explode(array('ann', 'ann', 'bo', 'bo')) AS who;
MERGE INTO names t USING twice s ON t.who = s.who WHEN MATCHED AND false THEN DELETE WHEN NOT MATCHED THEN INSERT *;
--! DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE
MERGE INTO names t USING twice s ON t.who = s.who WHEN NOT MATCHED THEN INSERT *;
--> 2 | 0 | 0 | 2
MERGE INTO names t USING twice s ON t.who = s.who WHEN MATCHED THEN DELETE;
--> 3 | 0 | 3 | 0

-- case: a clause sees only the sides that it has a row of
CREATE TABLE rates (id INT, rate INT);
CREATE TEMP VIEW fresh AS SELECT 1 AS id, 2 AS other;
MERGE INTO rates t USING fresh s ON t.id = s.id WHEN NOT MATCHED THEN INSERT (id) VALUES (t.id);
--! DELTA_MERGE_UNRESOLVED_EXPRESSION
MERGE INTO rates t USING fresh s ON t.id = s.id WHEN NOT MATCHED BY SOURCE THEN UPDATE SET rate = other;
--! DELTA_MERGE_UNRESOLVED_EXPRESSION
MERGE INTO rates t USING fresh s ON t.id = s.id WHEN MATCHED THEN UPDATE SET rate = id;
--! AMBIGUOUS_REFERENCE
MERGE INTO rates t USING fresh s ON t.id = s.id WHEN MATCHED THEN UPDATE SET *;
--! DELTA_MERGE_UNRESOLVED_EXPRESSION
MERGE INTO rates t USING fresh s ON t.id = s.id WHEN MATCHED THEN UPDATE SET rate = DEFAULT;
--! DELTA_MERGE_UNRESOLVED_EXPRESSION

-- case: a clause that does not apply computes nothing
CREATE TABLE ratios AS SELECT * FROM VALUES (1, 0), (2, 4) AS v(id, n);
MERGE INTO ratios t USING (SELECT id FROM range(1, 4)) s ON t.id = s.id
  WHEN MATCHED AND n <> 0 THEN UPDATE SET n = 9 % n
  WHEN NOT MATCHED AND 3 % (s.id - 1) = 1 THEN INSERT (id, n) VALUES (s.id, 7 % (s.id - 1));
SELECT * FROM ratios;
--> 1 | 0
--> 2 | 1
--> 3 | 1

-- case: schema evolution adds the source columns that are written
CREATE TABLE units AS SELECT * FROM VALUES (1, 'a'), (2, 'b') AS v(id, site);
CREATE TEMP VIEW report AS SELECT * FROM VALUES (2, 50, true), (3, 60, false) AS v(id, volts, alive);
MERGE WITH SCHEMA EVOLUTION INTO units t USING report s ON t.id = s.id WHEN MATCHED THEN UPDATE SET t.volts = s.volts;
SELECT * FROM units;
--> 1 | a | NULL
--> 2 | b | 50
BEGIN
  MERGE WITH SCHEMA EVOLUTION INTO units t USING report s ON t.id = s.id
    WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *;
  SELECT * FROM units;
END;
--> 1 | a | NULL | NULL
--> 2 | b | 50 | true
--> 3 | NULL | 60 | false

-- case: a failed merge adds no column
CREATE TABLE single AS SELECT 1 AS id;
MERGE WITH SCHEMA EVOLUTION INTO single t USING (SELECT 1 AS id, id AS extra FROM range(2)) s ON t.id = s.id
  WHEN MATCHED THEN UPDATE SET *;
--! DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE
SELECT * FROM single;
--> 1
CREATE TABLE nested AS SELECT named_struct('a', 1) AS pair;
MERGE WITH SCHEMA EVOLUTION INTO nested USING (SELECT named_struct('a', 1, 'b', 2) AS pair) ON false
  WHEN NOT MATCHED THEN INSERT *;
SELECT * FROM nested;
--> {1, null}
--> {1, 2}
