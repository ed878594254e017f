-- case: an update reads the old row, and reports its count
CREATE TABLE ends AS SELECT * FROM VALUES (1, 2), (3, 4), (NULL, 5) AS v(low, high);
UPDATE ends e SET e.low = high, high = low WHERE low < 3;
--: bigint
--> 1
UPDATE ends SET high = high + (SELECT max(high) FROM ends) WHERE low IS NOT NULL;
--> 2
SELECT * FROM ends;
--> 2 | 6
--> 3 | 9
--> NULL | 5

-- case: fields are updated one by one, and structs by name
CREATE TABLE homes (id INT, place STRUCT<town: STRING, spot: STRUCT<x: INT, y: INT>>);
INSERT INTO homes VALUES (1, NULL), (2, struct('Ely', struct(1, 2)));
UPDATE homes SET place.spot.y = id * 10;
SELECT * FROM homes;
--> 1 | {null, {null, 10}}
--> 2 | {Ely, {1, 20}}
UPDATE homes SET place.spot = named_struct('y', 1, 'x', 2) WHERE id = 2;
SELECT place.spot.x FROM homes WHERE id = 2;
--> 2
UPDATE homes SET place.spot = NULL, place.spot.x = 1;
--! DELTA_CONFLICT_SET_COLUMN
UPDATE homes SET place.spot = named_struct('a', 1, 'b', 2);
--! DELTA_UPDATE_SCHEMA_MISMATCH_EXPRESSION

-- case: a failed update changes no row
CREATE TABLE shares AS SELECT * FROM VALUES (6, 2), (6, 0) AS v(total, heads);
UPDATE shares SET total = total DIV heads;
--! DELTA_CAST_OVERFLOW_IN_TABLE_WRITE
UPDATE shares SET total = total % heads;
--! REMAINDER_BY_ZERO
SELECT sum(total) FROM shares;
--> 12

-- case: delete with subqueries, a table expression, or no condition
CREATE TABLE keys AS SELECT id FROM range(6);
DELETE FROM keys k WHERE EXISTS (SELECT 1 FROM keys o WHERE o.id = k.id + 4);
--> 2
WITH top AS (SELECT max(id) AS id FROM keys) DELETE FROM keys WHERE id IN (SELECT id FROM top);
--> 1
DELETE FROM keys;
--> 3
SELECT * FROM keys;
--> (no rows)

-- case: in a script a write gives no result, and sets ROW_COUNT
CREATE TABLE marks AS SELECT id FROM range(4);
BEGIN
  DECLARE changed, removed BIGINT;
  UPDATE marks SET id = -id WHERE id > 0;
  GET DIAGNOSTICS changed = ROW_COUNT;
  DELETE FROM marks WHERE id < -1;
  GET DIAGNOSTICS removed = ROW_COUNT;
  SELECT changed, removed;
  DELETE FROM marks;
END;
--> 3 | 2

-- case: a transaction may be opened and ended by statements
CREATE TABLE ledger AS SELECT 1 AS n;
BEGIN TRANSACTION;
UPDATE ledger SET n = 2;
DROP TABLE ledger;
--! TRANSACTION_NOT_SUPPORTED.COMMAND
ROLLBACK;
SELECT n FROM ledger;
--> 1

-- case: what a failed insert left staged does not disturb the next write
CREATE TABLE gaps (n INT NOT NULL);
INSERT INTO gaps VALUES (1), (2), (3);
DELETE FROM gaps WHERE n = 1;
INSERT INTO gaps SELECT nullif(id, 50) FROM range(51);
--! DELTA_NOT_NULL_CONSTRAINT_VIOLATED
UPDATE gaps SET n = 20 WHERE n = 2;
SELECT * FROM gaps;
--> 20
--> 3
