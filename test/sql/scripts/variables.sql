-- case: a variable takes its value by an explicit cast
BEGIN
  DECLARE whole INT DEFAULT 9.99;
  DECLARE words STRING DEFAULT array(4, 5);
  DECLARE flag BOOLEAN;
  DECLARE cents = 0.25;
  SET flag = 2, cents = 0.666;
  SELECT whole, words, flag, cents;
END;
--: int, string, boolean, decimal(2,2)
--> 9 | [4, 5] | true | 0.67
BEGIN
  DECLARE due INT;
  SET due = DATE '2031-05-06';
END;
--! DATATYPE_MISMATCH

-- case: an inner variable hides an outer one, which a label still reaches
BEGIN
  shop: BEGIN
    DECLARE stock INT DEFAULT 8;
    BEGIN
      DECLARE stock STRING DEFAULT stock * 2;
      SET shop.stock = shop.stock - 1;
      SELECT stock, shop.stock;
    END;
  END shop;
END;
--: string, int
--> 16 | 7

-- case: bare variables swap, but a computed value is seen by the next
BEGIN
  DECLARE low, high INT DEFAULT 1;
  DECLARE seen INT;
  SET high = 5;
  SET low = high, high = low;
  SET low = low * 10, seen = low + 1;
  SELECT low, high, seen;
END;
--: int, int, int
--> 50 | 1 | 51

-- case: a row from a query fills several variables
BEGIN
  DECLARE least_id, most_id INT DEFAULT -1;
  DECLARE before STRING;
  SET (least_id, most_id) = (SELECT min(id), max(id) FROM range(3, 9));
  SET before = least_id || '..' || most_id;
  SET (least_id, most_id) = (SELECT id, id FROM range(0));
  SELECT before, least_id, most_id;
END;
--: string, int, int
--> 3..8 | NULL | NULL
BEGIN
  DECLARE one INT;
  SET (one) = (SELECT id FROM range(5));
END;
--! ROW_SUBQUERY_TOO_MANY_ROWS

-- case: a column beats a variable
BEGIN
  DECLARE id BIGINT DEFAULT 100;
  SELECT (SELECT sum(id) FROM range(4)) AS of_column, id + 1 AS of_variable;
END;
--: bigint, bigint
--> 6 | 101

-- case: the value of a variable can decide a type
BEGIN
  DECLARE digits INT DEFAULT 0;
  DECLARE types STRING DEFAULT '';
  WHILE digits < 3 DO
    SET types = types || typeof(round(12.3456, digits)) || ';';
    SET digits = digits + 1;
  END WHILE;
  SELECT types;
END;
--: string
--> decimal(3,0);decimal(4,1);decimal(5,2);

-- case: session variables outlive a block, and locals do not
DECLARE VARIABLE visits INT DEFAULT 1;
BEGIN
  DECLARE bonus INT DEFAULT 4;
  SET visits = visits + bonus;
END;
SELECT visits, system.session.visits;
--: int, int
--> 5 | 5
SELECT bonus;
--! UNRESOLVED_COLUMN
SET VAR visits = DEFAULT;
SELECT visits;
--: int
--> 1
DROP TEMPORARY VARIABLE visits;
SELECT visits;
--! UNRESOLVED_COLUMN

-- case: misplaced declarations are refused before anything runs
BEGIN
  VALUES (1);
  DECLARE tardy INT;
END;
--! INVALID_VARIABLE_DECLARATION
BEGIN
  DECLARE twin, TWIN INT;
END;
--! DUPLICATE_VARIABLE_NAME_INSIDE_DECLARE
BEGIN
  DECLARE total BIGINT DEFAULT (SELECT 1);
END;
--! INVALID_DEFAULT_VALUE
