-- case: WHILE and REPEAT test a table
CREATE TABLE queue (n BIGINT) USING parquet;
BEGIN
  WHILE (SELECT count(*) FROM queue) < 2 DO
    INSERT INTO queue SELECT count(*) FROM queue;
  END WHILE;
  REPEAT
    INSERT INTO queue SELECT max(n) * 5 FROM queue;
  UNTIL EXISTS (SELECT 1 FROM queue WHERE n > 20) END REPEAT;
  SELECT sort_array(collect_list(n)) FROM queue;
END;
--> [0, 1, 5, 25]

-- case: CASE and ELSEIF take their values from a table
CREATE TABLE grades USING parquet AS SELECT * FROM VALUES ('a', 1), ('b', 2) AS grades(name, rank);
BEGIN
  DECLARE path STRING DEFAULT '';
  CASE (SELECT max(rank) FROM grades)
    WHEN 1 THEN SET path = 'one';
    WHEN (SELECT count(*) FROM grades) THEN SET path = 'count';
  END CASE;
  IF path IN (SELECT name FROM grades) THEN SET path = 'named';
  ELSEIF (SELECT rank FROM grades WHERE name = path) IS NULL THEN SET path = path || ', unranked';
  END IF;
  SELECT path;
END;
--> count, unranked

-- case: SET assigns several variables at once
CREATE TABLE span USING parquet AS SELECT id FROM range(-3, 5);
BEGIN
  DECLARE low, high, width, spare INT DEFAULT 7;
  DECLARE nothing STRING DEFAULT 'before';
  SET (low, high) = (SELECT min(id), max(id) FROM span);
  SET (nothing) = (SELECT id FROM span WHERE id > high);
  SET spare = 0;
  SET width = (SELECT count(*) FROM span), high = width * 2, spare = DEFAULT;
  SELECT low, high, width, spare, nothing;
END;
--> -3 | 16 | 8 | 7 | NULL

-- case: SET refuses a second row
CREATE TABLE two USING parquet AS SELECT id FROM range(2);
BEGIN
  DECLARE a, b INT;
  SET (a, b) = (SELECT id, id FROM two);
END;
--! ROW_SUBQUERY_TOO_MANY_ROWS

-- case: a column comes before a variable, and a label reaches a hidden one
CREATE TABLE regions USING parquet AS SELECT 'column' AS region;
BEGIN
  outside: BEGIN
    DECLARE region, other STRING DEFAULT 'outer';
    inside: BEGIN
      DECLARE region, other STRING DEFAULT 'inner';
      SELECT region, outside.region, inside.region, other, OUTSIDE.Other FROM regions;
    END;
  END;
END;
--> column | outer | inner | inner | outer

-- case: session variables are read by queries and by a temporary view
CREATE TABLE prices USING parquet AS SELECT id * 10 AS price FROM range(5);
DECLARE VARIABLE ceiling INT DEFAULT 15;
DECLARE VARIABLE found BIGINT;
CREATE TEMPORARY VIEW cheap AS SELECT price FROM prices WHERE price < ceiling;
SET VAR found = (SELECT count(*) FROM cheap);
SET VAR ceiling = ceiling * 3;
BEGIN
  DECLARE found STRING DEFAULT 'local';
  SELECT count(*), found, session.found, system.session.ceiling FROM cheap;
END;
--> 5 | local | 2 | 45

-- case: a session variable that was dropped is gone
CREATE TABLE one USING parquet AS SELECT 1 AS id;
DECLARE VARIABLE brief INT DEFAULT 1;
SELECT brief FROM one;
DROP TEMPORARY VARIABLE brief;
SELECT brief FROM one;
--! UNRESOLVED_COLUMN

-- case: SQL functions serve both queries and scalar statements
CREATE TABLE rates USING parquet AS SELECT 'NOK' AS code, 11 AS rate;
CREATE FUNCTION twice(n INT) RETURNS INT RETURN n * 2;
CREATE TEMPORARY FUNCTION rate_of(wanted STRING) RETURNS INT RETURN SELECT max(rate) FROM rates WHERE code = wanted;
BEGIN
  DECLARE inferred DEFAULT twice(4);
  DECLARE result INT;
  SET result = rate_of('NOK') + inferred;
  SELECT result, twice(rate) FROM rates;
END;
--> 19 | 22

-- case: the time zone and the ANSI mode hold on both sides
CREATE TABLE stamps USING parquet AS SELECT TIMESTAMP '2026-07-01 12:00:00Z' AS at, 'x' AS text;
SET TIME ZONE 'Asia/Tokyo';
SET spark.sql.ansi.enabled = false;
BEGIN
  DECLARE here INT DEFAULT hour(TIMESTAMP '2026-07-01 12:00:00Z');
  DECLARE lenient INT DEFAULT CAST('x' AS INT);
  SELECT here, lenient, hour(at), CAST(text AS INT), at FROM stamps;
END;
--> 21 | NULL | 21 | NULL | 2026-07-01 21:00:00

-- case: tables are altered, overwritten, emptied and dropped
BEGIN
  DECLARE day STRING DEFAULT 'tue';
  CREATE TABLE sales (amount INT, day STRING) USING parquet PARTITIONED BY (day);
  INSERT INTO sales VALUES (1, 'mon'), (2, day);
  ALTER TABLE sales ADD COLUMN note STRING;
  INSERT OVERWRITE sales PARTITION (day = 'mon') VALUES (10, day);
  CREATE TABLE kept USING parquet AS SELECT * FROM sales;
  TRUNCATE TABLE sales;
  SELECT count(*) FROM sales;
  DROP TABLE sales;
  SELECT amount, note, kept.day FROM kept ORDER BY amount;
END;
--> 2 | NULL | tue
--> 10 | tue | mon
