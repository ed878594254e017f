-- case: IF takes the first true branch, and NULL is not true
BEGIN
  DECLARE unknown BOOLEAN;
  IF unknown THEN SELECT 'first' AS branch;
  ELSEIF NOT unknown THEN SELECT 'second' AS branch;
  ELSEIF unknown IS NULL THEN SELECT 'third' AS branch;
  ELSE SELECT 'last' AS branch;
  END IF;
END;
--: string
--> third
BEGIN
  IF 1 THEN SELECT 1; END IF;
END;
--! INVALID_BOOLEAN_STATEMENT

-- case: a simple CASE coerces each WHEN apart, and may match nothing
BEGIN
  DECLARE trail STRING DEFAULT '';
  CASE 2 WHEN 1.5 THEN SET trail = 'a'; WHEN '2' THEN SET trail = 'b'; WHEN array(1) THEN SET trail = 'c'; END CASE;
  CASE WHEN trail = 'z' THEN SET trail = 'z'; END CASE;
  SELECT trail;
END;
--: string
--> b

-- case: ITERATE in a REPEAT still tests UNTIL
BEGIN
  DECLARE laps, full_laps INT DEFAULT 0;
  race: REPEAT
    SET laps = laps + 1;
    IF laps % 2 = 1 THEN ITERATE race; END IF;
    SET full_laps = full_laps + 1;
  UNTIL laps >= 5 END REPEAT race;
  SELECT laps, full_laps;
END;
--: int, int
--> 5 | 2

-- case: LEAVE and ITERATE reach outer loops and blocks
BEGIN
  DECLARE y, x INT DEFAULT 0;
  DECLARE cells STRING DEFAULT '';
  grid: BEGIN
    lines: LOOP
      SET y = y + 1;
      SET x = 0;
      WHILE true DO
        SET x = x + 1;
        IF y = 4 THEN LEAVE grid; END IF;
        IF x > y THEN ITERATE lines; END IF;
        SET cells = cells || y || x || ' ';
      END WHILE;
    END LOOP;
    SET cells = 'unreached';
  END;
  SELECT trim(cells);
END;
--: string
--> 11 21 22 31 32 33

-- case: a FOR reads a snapshot
CREATE TABLE seeds (size INT) USING parquet;
INSERT INTO seeds VALUES (1), (2);
BEGIN
  FOR seed AS SELECT size FROM seeds DO
    INSERT INTO seeds VALUES (seed.size * 10);
  END FOR;
  SELECT count(*), sum(size) FROM seeds;
END;
--: bigint, bigint
--> 4 | 33

-- case: a FOR follows a view that changes its columns
BEGIN
  DECLARE round_no INT DEFAULT 0;
  DECLARE seen STRING DEFAULT '';
  CREATE TEMP VIEW shifting AS SELECT 7 AS item;
  WHILE round_no < 2 DO
    FOR SELECT * FROM shifting DO
      SET item = item || '1';
      SET seen = seen || typeof(item) || '=' || item || '/' || round_no || ' ';
    END FOR;
    CREATE OR REPLACE TEMP VIEW shifting AS SELECT 'x' AS item, 99 AS round_no;
    SET round_no = round_no + 1;
  END WHILE;
  SELECT trim(seen);
END;
--> int=71/0 string=x1/99

-- case: a branch that is not taken never raises
BEGIN
  IF 1 > 2 THEN SELECT missing_column FROM missing_table; END IF;
  SELECT 'reached';
END;
--: string
--> reached

-- case: labels are checked before anything runs
BEGIN
  one: LOOP LEAVE one; END LOOP two;
END;
--! LABELS_MISMATCH
BEGIN
  part: BEGIN ITERATE part; END;
END;
--! INVALID_LABEL_USAGE
BEGIN
  again: BEGIN again: BEGIN SELECT 1; END; END;
END;
--! LABEL_OR_FOR_VARIABLE_ALREADY_EXISTS
