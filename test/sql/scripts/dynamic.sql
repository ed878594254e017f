-- case: markers take values by position or by name
BEGIN
  DECLARE width INT DEFAULT 6;
  DECLARE area, rim INT;
  EXECUTE IMMEDIATE 'SELECT ? * ?' INTO area USING width, 7;
  EXECUTE IMMEDIATE 'SELECT 2 * (:width + :depth)' INTO rim USING width, 7 AS depth;
  SELECT area, rim;
END;
--: int, int
--> 42 | 26

-- case: dynamic text sees no local variable
BEGIN
  DECLARE secret INT DEFAULT 3;
  EXECUTE IMMEDIATE 'SELECT secret';
END;
--! UNRESOLVED_COLUMN

-- case: texts that differ only in their literals keep their own meaning
CREATE TABLE bins (id INT, tag STRING) USING parquet;
INSERT INTO bins VALUES (1, 'a'), (2, 'b'), (3, 'it''s');
BEGIN
  DECLARE found STRING;
  DECLARE trail STRING DEFAULT '';
  FOR SELECT * FROM VALUES (1, '1', 'a', 1), (2, '2', 'b', 2), (3, '3000000000', 'b', 1), (4, '3', 'it\\''s', 2) AS tries(n, wanted, label, digits) ORDER BY n DO
    EXECUTE IMMEDIATE 'SELECT concat(count(*), typeof(round(1.234, ' || digits || '))) FROM bins WHERE id = ' || wanted || ' AND tag = ''' || label || '''' INTO found;
    SET trail = trail || found || ' ';
  END FOR;
  SELECT trim(trail);
END;
--: string
--> 1decimal(3,1) 1decimal(4,2) 0decimal(3,1) 1decimal(4,2)

-- case: IDENTIFIER names another table on each pass
BEGIN
  DECLARE total BIGINT DEFAULT 0;
  CREATE TEMP VIEW shard0 AS SELECT 5 AS amount;
  CREATE TEMP VIEW shard1 AS SELECT 60L AS amount;
  FOR SELECT id FROM range(4) DO
    SET total = total + (SELECT amount FROM IDENTIFIER('shard' || id % 2));
  END FOR;
  SELECT total;
END;
--: bigint
--> 130

-- case: a block keeps the ANSI mode that it started in
BEGIN
  DECLARE big INT DEFAULT 2147483647;
  EXECUTE IMMEDIATE 'SET spark.sql.ansi.enabled = false';
  SET big = big + 1;
  SELECT big;
END;
--! ARITHMETIC_OVERFLOW

-- case: some texts cannot be run
EXECUTE IMMEDIATE CAST(NULL AS STRING);
--! NULL_QUERY_STRING_EXECUTE_IMMEDIATE
EXECUTE IMMEDIATE 'BEGIN END';
--! SQL_SCRIPT_IN_EXECUTE_IMMEDIATE
DECLARE VARIABLE sink INT;
EXECUTE IMMEDIATE 'USE default' INTO sink;
--! INVALID_STATEMENT_FOR_EXECUTE_INTO

-- case: writes that differ only in their literals store their own values
CREATE TABLE fees (id INT, fee DECIMAL(6,2), due DATE, note STRING);
BEGIN
  FOR SELECT id FROM range(-1, 3) DO
    EXECUTE IMMEDIATE 'INSERT INTO fees VALUES (' || id || ', ' || id || '.50, DATE ''2030-01-1' || (id + 1) || ''', ''-- ' || id || ''')';
    EXECUTE IMMEDIATE 'UPDATE fees SET fee = fee + 1' || (id + 1) || ' WHERE id = ' || id;
  END FOR;
END;
SELECT * FROM fees;
--> -1 | 8.50 | 2030-01-10 | -- -1
--> 0 | 11.50 | 2030-01-11 | -- 0
--> 1 | 13.50 | 2030-01-12 | -- 1
--> 2 | 15.50 | 2030-01-13 | -- 2

-- case: INTO counts the columns before the rows, and IDENTIFIER takes no column
DECLARE VARIABLE lone BIGINT;
EXECUTE IMMEDIATE 'SELECT id, id FROM range(3)' INTO lone;
--! ASSIGNMENT_ARITY_MISMATCH
SELECT IDENTIFIER(word) AS picked FROM VALUES ('word') AS words(word);
--! NOT_A_CONSTANT_STRING
