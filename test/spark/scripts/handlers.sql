-- case: an EXIT handler catches an error in a query, and reads its diagnostics
CREATE TABLE shares USING parquet AS SELECT 10 AS total, 0 AS parts;
BEGIN
  DECLARE name, state STRING;
  BEGIN
    DECLARE EXIT HANDLER FOR DIVIDE_BY_ZERO
      GET DIAGNOSTICS CONDITION 1 name = CONDITION_IDENTIFIER, state = RETURNED_SQLSTATE;
    SELECT total DIV parts FROM shares;
  END;
  SELECT name, state;
END;
--> DIVIDE_BY_ZERO | 22012

-- case: a CONTINUE handler skips the rows that do not cast
CREATE TABLE raw USING parquet AS SELECT * FROM VALUES (1, '12'), (2, 'n/a'), (3, '-30') AS raw(id, text);
BEGIN
  DECLARE i, skipped, total INT DEFAULT 0;
  DECLARE CONTINUE HANDLER FOR SQLSTATE '22018' SET skipped = skipped + 1;
  WHILE i < 3 DO
    SET i = i + 1;
    SET total = total + (SELECT CAST(text AS INT) FROM raw WHERE id = i);
  END WHILE;
  SELECT total, skipped;
END;
--> -18 | 1

-- case: a handler makes the table that is missing
BEGIN
  BEGIN
    DECLARE EXIT HANDLER FOR TABLE_OR_VIEW_NOT_FOUND CREATE TABLE later USING parquet AS SELECT 'made' AS how;
    INSERT INTO later VALUES ('inserted');
  END;
  SELECT how FROM later;
END;
--> made

-- case: a handler for a sub-condition comes before one for any exception
CREATE TABLE pets (name STRING) USING parquet;
BEGIN
  DECLARE EXIT HANDLER FOR SQLEXCEPTION SELECT 'any';
  DECLARE EXIT HANDLER FOR UNRESOLVED_COLUMN.WITH_SUGGESTION SELECT 'column';
  SELECT nmae FROM pets;
END;
--> column

-- case: a handler writes to a log, and resignals
CREATE TABLE log (state STRING) USING parquet;
BEGIN
  DECLARE EXIT HANDLER FOR TABLE_OR_VIEW_ALREADY_EXISTS SELECT state FROM log;
  BEGIN
    DECLARE state STRING;
    DECLARE EXIT HANDLER FOR SQLEXCEPTION
    BEGIN
      GET DIAGNOSTICS CONDITION 1 state = RETURNED_SQLSTATE;
      INSERT INTO log VALUES (state);
      RESIGNAL;
    END;
    CREATE TABLE log (other INT) USING parquet;
  END;
END;
--> 42P07

-- case: SIGNAL takes its text from a table
CREATE TABLE limits USING parquet AS SELECT 5 AS most;
BEGIN
  DECLARE too_many CONDITION FOR SQLSTATE '45001';
  DECLARE said STRING;
  DECLARE CONTINUE HANDLER FOR too_many GET DIAGNOSTICS CONDITION 1 said = MESSAGE_TEXT;
  IF 7 > (SELECT most FROM limits) THEN
    SIGNAL too_many SET MESSAGE_TEXT = 'more than ' || (SELECT most FROM limits);
  END IF;
  SELECT said;
END;
--> more than 5

-- case: raise_error keeps its message, braces and all
CREATE TABLE notes USING parquet AS SELECT 'bad {row}' AS note;
BEGIN
  DECLARE said STRING;
  DECLARE given MAP<STRING, STRING>;
  DECLARE CONTINUE HANDLER FOR USER_RAISED_EXCEPTION
    GET DIAGNOSTICS CONDITION 1 said = MESSAGE_TEXT, given = MESSAGE_ARGUMENTS;
  SELECT raise_error(note) FROM notes;
  SELECT said, given['errorMessage'];
END;
--> bad {row} | bad {row}

-- case: an error that nothing handles has the line of its statement
CREATE TABLE counters USING parquet AS SELECT 2147483647 AS n;
BEGIN
  DECLARE step INT DEFAULT 1;
  SELECT n - step FROM counters;
  SELECT n + step FROM counters;
END;
--! ARITHMETIC_OVERFLOW

-- case: a value from a table is cast as any other that is assigned
CREATE TABLE sizes USING parquet AS SELECT 300 AS size;
BEGIN
  DECLARE small TINYINT;
  SET small = (SELECT size FROM sizes);
END;
--! CAST_OVERFLOW
