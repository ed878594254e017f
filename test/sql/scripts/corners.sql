-- case: a default sees the outer namesake of its own variables
BEGIN
  DECLARE a INT = 1;
  BEGIN DECLARE a, b INT DEFAULT a + 1;
  SELECT a, b;
  END;
END;
--: int, int
--> 2 | 2

-- case: FOR columns can be assigned
BEGIN
  FOR r AS SELECT 1 a DO SET a = 5;
  SET r.a = a + 1;
  SELECT r.a;
  END FOR;
END;
--: int
--> 6

-- case: FOR columns have the names of expressions
BEGIN
  FOR r AS SELECT 1 + 1, 2 `a b` DO SELECT `(1 + 1)` x, r.`a b` y;
  END FOR;
END;
--: int, int
--> 2 | 2

-- case: fields and keys of a FOR column
BEGIN
  FOR r AS (WITH c AS (SELECT map('k', array(named_struct('f', 1))) m) SELECT * FROM c) DO SELECT r.m.k[0].f x, m.k.f y;
  END FOR;
END;
--: int, array<int>
--> 1 | [1]

-- case: quoted labels ignore case
BEGIN
  `a b`: LOOP LEAVE `A B`;
  END LOOP `a B`;
  SELECT 1 a;
END;
--: int
--> 1

-- case: a variable as the constant of a window function
BEGIN
  DECLARE k INT = 1;
  SELECT lag(id, k) OVER (ORDER BY id) a, ntile(k) OVER (ORDER BY id) b, nth_value(id, k) OVER (ORDER BY id) c FROM range(2);
END;
--: bigint, int, bigint
--> NULL | 1 | 0
--> 0 | 1 | 0

-- case: a variable as a schema, a unit, a format and a delimiter
BEGIN
  DECLARE p DOUBLE = 0.5;
  DECLARE s = 'a INT';
  DECLARE u = 'YEAR';
  DECLARE f = '99';
  SELECT percentile(id, p) a, from_json('{"a":1}', s) b, date_part(u, DATE'2020-01-01') c, to_number('12', f) d, listagg(id, u) e FROM range(2);
END;
--: double, struct<a:int>, int, decimal(2,0), string
--> 0.5 | {1} | 2020 | 12 | 0YEAR1

-- case: a lambda parameter hides a variable
BEGIN
  DECLARE k = 2;
  SELECT transform(array(1), k -> k + 1) a, transform(array(1), x -> k + x) b;
END;
--: array<int>, array<int>
--> [2] | [3]

-- case: a variable is no ordinal in GROUP BY
BEGIN
  DECLARE k = 1;
  SELECT id FROM range(3) GROUP BY k;
END;
--! MISSING_AGGREGATION

-- case: named markers in a cursor
BEGIN
  DECLARE x INT;
  DECLARE c CURSOR FOR SELECT :a + :b;
  OPEN c USING (1 AS a, 2 AS b);
  FETCH NEXT FROM c INTO x;
  SELECT x;
END;
--: int
--> 3

-- case: a state in lower case
BEGIN
  DECLARE EXIT HANDLER FOR SQLSTATE '42p01' SELECT 1 a;
  SELECT * FROM nope;
END;
--: int
--> 1

-- case: a handler catches a syntax error in dynamic text
BEGIN
  DECLARE EXIT HANDLER FOR PARSE_SYNTAX_ERROR SELECT 1 a;
  EXECUTE IMMEDIATE 'SELEC';
END;
--: int
--> 1

-- case: markers keep small and unusual types
BEGIN
  EXECUTE IMMEDIATE 'SELECT ? a, ? b, ? c, ? d, ? e' USING 1Y, 1.5F, X'41', INTERVAL 1 DAY, TIMESTAMP_NTZ'2020-01-01';
END;
--: tinyint, float, binary, interval day, timestamp_ntz
--> 1 | 1.5 | A | INTERVAL '1' DAY | 2020-01-01 00:00:00

-- case: markers in types and literals
BEGIN
  EXECUTE IMMEDIATE 'SELECT CAST(1 AS DECIMAL(?, ?)) a, DATE ? b, INTERVAL ? DAY c' USING 5, 2, '2020-01-01', '3';
END;
--! PARSE_SYNTAX_ERROR
