-- case: the most specific handler of the innermost block wins
BEGIN
  DECLARE trail STRING DEFAULT '';
  DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET trail = trail || 'any ';
  DECLARE CONTINUE HANDLER FOR SQLSTATE '22012', CAST_INVALID_INPUT SET trail = trail || 'listed ';
  DECLARE CONTINUE HANDLER FOR DIVIDE_BY_ZERO SET trail = trail || 'named ';
  VALUES (1 DIV 0);
  SELECT 1 % 0;
  SELECT 1 DIV 0;
  BEGIN
    DECLARE EXIT HANDLER FOR SQLEXCEPTION SET trail = trail || 'inner';
    SELECT 1 DIV 0;
    SET trail = 'unreached';
  END;
  SELECT trail;
END;
--> any listed named inner

-- case: CONTINUE skips the whole statement whose condition failed
BEGIN
  DECLARE zero, slips, passes INT DEFAULT 0;
  DECLARE CONTINUE HANDLER FOR DIVIDE_BY_ZERO SET slips = slips + 1;
  WHILE 1 / zero > 0 DO SET passes = passes + 1; END WHILE;
  IF 1 / zero > 0 THEN SET passes = 10; ELSE SET passes = 20; END IF;
  SELECT slips, passes;
END;
--> 2 | 0

-- case: handlers in a loop see each failure once, and NULL is no failure
BEGIN
  DECLARE total, bad, zeros INT DEFAULT 0;
  FOR SELECT * FROM VALUES ('12', 4), ('x', 0), ('9', 0), (NULL, 0), ('8', 2) AS fields(text, parts) DO
    BEGIN
      DECLARE share BIGINT;
      DECLARE EXIT HANDLER FOR CAST_INVALID_INPUT SET bad = bad + 1;
      DECLARE EXIT HANDLER FOR DIVIDE_BY_ZERO SET zeros = zeros + 1;
      SET share = CAST(text AS INT) DIV parts;
      SET total = total + coalesce(share, 100);
    END;
  END FOR;
  SELECT total, bad, zeros;
END;
--> 107 | 1 | 1

-- case: what a handler raises goes past the handlers of its own block
BEGIN
  DECLARE trail STRING DEFAULT '';
  DECLARE EXIT HANDLER FOR CAST_INVALID_INPUT SELECT trail || 'outer';
  BEGIN
    DECLARE EXIT HANDLER FOR CAST_INVALID_INPUT SELECT 'sibling';
    DECLARE CONTINUE HANDLER FOR DIVIDE_BY_ZERO BEGIN SET trail = 'action '; SELECT int('?'); END;
    BEGIN
      DECLARE EXIT HANDLER FOR CAST_INVALID_INPUT SELECT 'nested';
      SELECT 1 / 0;
    END;
  END;
END;
--> action outer

-- case: a CONTINUE handler can leave a loop around its block
BEGIN
  DECLARE left_over INT DEFAULT 3;
  countdown: LOOP
    BEGIN
      DECLARE CONTINUE HANDLER FOR DIVIDE_BY_ZERO LEAVE countdown;
      SET left_over = left_over - 1;
      SELECT 6 / left_over;
    END;
  END LOOP;
  SELECT left_over;
END;
--> 0

-- case: a variable whose default failed does not exist
BEGIN
  DECLARE size INT DEFAULT 1;
  BEGIN
    DECLARE size INT DEFAULT int('large');
    DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END;
    SET size = size + 1;
  END;
  SELECT size;
END;
--> 2

-- case: a missing table can be caught, made and read
BEGIN
  DECLARE found BIGINT;
  DECLARE CONTINUE HANDLER FOR TABLE_OR_VIEW_NOT_FOUND CREATE TABLE latecomer AS SELECT * FROM range(3);
  WHILE found IS NULL DO SET found = (SELECT count(*) FROM latecomer); END WHILE;
  SELECT found;
END;
--> 3

-- case: SIGNAL, GET DIAGNOSTICS and RESIGNAL
DECLARE VARIABLE report STRING;
BEGIN
  DECLARE sold_out CONDITION FOR SQLSTATE '45S01';
  DECLARE EXIT HANDLER FOR sold_out BEGIN
    DECLARE name, state, text STRING;
    DECLARE line BIGINT;
    GET DIAGNOSTICS CONDITION 1 name = CONDITION_IDENTIFIER, state = RETURNED_SQLSTATE, text = MESSAGE_TEXT, line = LINE_NUMBER;
    SET report = concat_ws(',', name, state, text, line);
    RESIGNAL;
  END;
  SIGNAL sold_out SET MESSAGE_TEXT = 'no ' || 'seats';
END;
--! SOLD_OUT
SELECT report;
--> SOLD_OUT,45S01,no seats,11

-- case: ROW_COUNT is that of the statement just before
BEGIN
  DECLARE written, stale BIGINT;
  CREATE TABLE marks (n BIGINT);
  INSERT INTO marks SELECT * FROM range(4);
  GET DIAGNOSTICS written = ROW_COUNT;
  SET stale = 0;
  GET DIAGNOSTICS stale = ROW_COUNT;
  SELECT written, stale;
END;
--> 4 | NULL

-- case: bad handlers are refused before anything runs
BEGIN DECLARE EXIT HANDLER FOR DIVIDE_BY_NIL SELECT 1; END;
--! INVALID_HANDLER_DECLARATION.CONDITION_NOT_FOUND
BEGIN DECLARE EXIT HANDLER FOR NOT FOUND SELECT 1; DECLARE CONTINUE HANDLER FOR NOT FOUND SELECT 2; END;
--! DUPLICATE_EXCEPTION_HANDLER
BEGIN RESIGNAL; END;
--! RESIGNAL_OUTSIDE_HANDLER
BEGIN DECLARE EXIT HANDLER FOR CONCURRENT_QUERY SELECT 'never'; SELECT 'a condition that only Spark raises'; END;
--> a condition that only Spark raises

-- case: a declared condition with the name of one of the engine's catches it
BEGIN
  DECLARE divide_by_zero CONDITION;
  DECLARE EXIT HANDLER FOR divide_by_zero SELECT 'caught';
  SELECT 1 / 0;
END;
--> caught
