-- case: a cursor runs until NOT FOUND
CREATE TABLE moves USING parquet AS SELECT id, CAST(id * 2.5 - 4 AS DECIMAL(6, 2)) AS amount FROM range(4);
BEGIN
  DECLARE done BOOLEAN DEFAULT false;
  DECLARE amount, balance DECIMAL(8, 2) DEFAULT 0;
  DECLARE trail STRING DEFAULT '';
  DECLARE ledger CURSOR FOR SELECT amount FROM moves ORDER BY id;
  DECLARE CONTINUE HANDLER FOR NOT FOUND SET done = true;
  OPEN ledger;
  reading: LOOP
    FETCH ledger INTO amount;
    IF done THEN LEAVE reading; END IF;
    SET balance = balance + amount;
    SET trail = trail || '/' || balance;
  END LOOP;
  CLOSE ledger;
  SELECT trail;
END;
--> /-4.00/-5.50/-4.50/-1.00

-- case: a cursor is opened twice, with other arguments
CREATE TABLE towns USING parquet AS SELECT * FROM VALUES ('Bodø', 53), ('Oslo', 717), ('Å', 0) AS towns(name, size);
BEGIN
  DECLARE first, second STRING;
  DECLARE above CURSOR FOR SELECT name FROM towns WHERE size > ? AND name <> ? ORDER BY size;
  OPEN above USING -1, 'Oslo';
  FETCH above INTO first;
  CLOSE above;
  OPEN above USING 10, 'Bodø';
  FETCH above INTO second;
  SELECT first, second;
END;
--> Å | Oslo

-- case: a cursor sees the variables as they were at OPEN, and fills a struct
CREATE TABLE squares USING parquet AS SELECT int(id) AS n, id * id AS square FROM range(6);
BEGIN
  DECLARE least INT DEFAULT 1;
  DECLARE pair STRUCT<n: INT, square: BIGINT>;
  DECLARE rest CURSOR FOR SELECT n, square FROM squares WHERE n >= least ORDER BY n;
  SET least = 3;
  OPEN rest;
  SET least = 5;
  FETCH rest INTO pair;
  SELECT pair;
END;
--> {3, 9}

-- case: a FOR reads a snapshot while its body adds rows
CREATE TABLE cells USING parquet AS SELECT id AS n FROM range(1, 3);
BEGIN
  FOR cell AS SELECT n FROM cells ORDER BY n DO
    INSERT INTO cells VALUES (cell.n * -10);
  END FOR;
  SELECT sort_array(collect_list(n)) FROM cells;
END;
--> [-20, -10, 1, 2]

-- case: the query of an inner FOR names the row of the outer one
CREATE TABLE staff USING parquet AS
  SELECT * FROM VALUES (1, NULL, 'Ada'), (2, 1, 'Bo'), (3, 1, 'Cy'), (4, 3, 'Di') AS staff(id, boss, name);
BEGIN
  DECLARE chart STRING DEFAULT '';
  FOR chief AS SELECT id, name FROM staff WHERE id IN (SELECT boss FROM staff) ORDER BY id DO
    FOR aide AS SELECT name FROM staff WHERE boss = chief.id ORDER BY name DO
      SET chart = chart || chief.name || '>' || aide.name || ';';
    END FOR;
  END FOR;
  SELECT chart;
END;
--> Ada>Bo;Ada>Cy;Cy>Di;

-- case: a FOR goes through many batches in order
CREATE TABLE many USING parquet AS SELECT id, repeat('x', 40) || id AS text FROM range(45000);
BEGIN
  DECLARE seen, disorder, letters BIGINT DEFAULT 0;
  FOR SELECT id, text FROM many ORDER BY id DO
    IF id <> seen THEN SET disorder = disorder + 1; END IF;
    SET seen = seen + 1, letters = letters + length(text);
  END FOR;
  SELECT seen, disorder, letters;
END;
--> 45000 | 0 | 2013890

-- case: ITERATE and LEAVE in a FOR, and a FOR over no rows
BEGIN
  DECLARE total BIGINT DEFAULT 0;
  DECLARE base INT DEFAULT 10;
  CREATE TABLE digits USING parquet AS SELECT id FROM range(base);
  adding: FOR SELECT id FROM digits ORDER BY id DO
    IF id % 2 = 0 THEN ITERATE adding; END IF;
    IF id > 5 THEN LEAVE adding; END IF;
    SET total = total + id;
  END FOR;
  FOR SELECT id FROM digits WHERE id > total DO
    SET total = -1;
  END FOR;
  SELECT total;
END;
--> 9
