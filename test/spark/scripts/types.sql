-- case: whole numbers and decimals go both ways, to the ends of their ranges
CREATE TABLE numbers USING parquet AS SELECT -128Y AS a, -32768S AS b, -2147483648 AS c, -9223372036854775808L AS d,
  9007199254740993L AS e, -0.05 AS f, -9999999999999999999999999999.9999999999 AS g, true AS h;
BEGIN
  FOR r AS SELECT * FROM numbers DO
    INSERT INTO numbers VALUES (r.a, r.b, r.c, r.d, r.e, r.f, r.g, r.h);
  END FOR;
  SELECT *, count(*) FROM numbers GROUP BY ALL;
END;
--> -128 | -32768 | -2147483648 | -9223372036854775808 | 9007199254740993 | -0.05 | -9999999999999999999999999999.9999999999 | true | 2

-- case: floating-point numbers keep every bit
CREATE TABLE reals USING parquet AS
  SELECT array(0.1D, -0.0D, double('NaN'), double('-Infinity'), 4.9E-324, 1.7976931348623157E308) AS wide, array(0.1F, -3.4E38F) AS narrow;
BEGIN
  FOR r AS SELECT * FROM reals DO
    SELECT r.wide, r.narrow, r.wide = wide AND r.narrow = narrow FROM reals;
  END FOR;
END;
--> [0.1, -0.0, NaN, -Infinity, 4.9E-324, 1.7976931348623157E308] | [0.1, -3.4E38] | true

-- case: strings and binary values stay values
CREATE TABLE texts (text STRING, bytes BINARY) USING parquet;
BEGIN
  DECLARE hard ARRAY<STRING> DEFAULT array('it''s', '"', '\\', '\\''; DROP TABLE texts; --', '$' || '{x}', '$' || '{env:HOME}',
    '-- /* :a ?', '`', '', ' \n\t\0', '\uFEFFmark', '😀é');
  DECLARE same INT DEFAULT 0;
  INSERT INTO texts SELECT col, CAST(col AS BINARY) FROM explode(hard);
  FOR r AS SELECT * FROM texts DO
    IF array_contains(hard, r.text) AND r.bytes = CAST(r.text AS BINARY) THEN SET same = same + 1; END IF;
  END FOR;
  SELECT same, count(*) FROM texts;
END;
--> 12 | 12

-- case: dates and timestamps go both ways, also in the hour that comes twice
SET TIME ZONE 'Europe/Oslo';
CREATE TEMPORARY VIEW times AS SELECT DATE '0001-01-01' AS a, DATE '1969-12-31' AS b, TIMESTAMP '2026-10-25 01:30:00.000001Z' AS c,
  TIMESTAMP '9999-12-31 12:00:00.999999' AS d, TIMESTAMP_NTZ '1969-03-29 02:30:00.5' AS e;
BEGIN
  FOR r AS SELECT * FROM times DO
    SELECT r.a, r.b, r.c, r.d, r.e, (r.a, r.b, r.c, r.d, r.e) = (a, b, c, d, e) FROM times;
  END FOR;
END;
--> 0001-01-01 | 1969-12-31 | 2026-10-25 02:30:00.000001 | 9999-12-31 12:00:00.999999 | 1969-03-29 02:30:00.5 | true

-- case: intervals keep their units
CREATE TEMPORARY VIEW spans AS SELECT INTERVAL '-1-2' YEAR TO MONTH AS a, INTERVAL 3 YEARS AS b,
  INTERVAL '-1 02:03:04.000005' DAY TO SECOND AS c, INTERVAL '100:07' HOUR TO MINUTE AS d, make_interval(0, 1, 0, -2, -90000, 0, -0.5) AS e;
BEGIN
  FOR r AS SELECT * FROM spans DO
    SELECT r.a, r.b, r.c, r.d, r.e FROM spans;
  END FOR;
END;
--> INTERVAL '-1-2' YEAR TO MONTH | INTERVAL '3' YEAR | INTERVAL '-1 02:03:04.000005' DAY TO SECOND | INTERVAL '100:07' HOUR TO MINUTE | 1 months -2 days -90000 hours -0.5 seconds

-- case: arrays, maps and structs nest, and may be empty or NULL
CREATE TABLE nests USING parquet AS SELECT map('z', array(named_struct('odd name', -1, 'select', X'00FF'), NULL), 'a', NULL) AS a,
  CAST(array() AS ARRAY<DATE>) AS b, CAST(map() AS MAP<INT, STRING>) AS c, CAST(NULL AS STRUCT<x: INT>) AS d;
BEGIN
  FOR r AS SELECT *, NULL AS e FROM nests DO
    SELECT map_keys(r.a), r.a['z'][0].`odd name`, hex(r.a['z'][0].`select`), r.a['z'][1], r.b, r.c, r.d, r.e FROM nests;
  END FOR;
END;
--> [z, a] | -1 | 00FF | NULL | [] | {} | NULL | NULL

-- case: a VARIANT keeps the types inside it
CREATE TEMPORARY VIEW documents AS
  SELECT parse_json('{"b":[1,-300,70000,5000000000,2.5,-12345678901234567890.5,1e300,null,{}],"a":{"t":true,"s":"é"}}') AS a,
    to_variant_object(named_struct('d', DATE '2026-03-01', 'f', 1.5F, 'x', X'01', 'long', repeat('y', 70), 't', TIMESTAMP '2026-03-01')) AS b;
BEGIN
  FOR r AS SELECT * FROM documents DO
    SELECT r.a, schema_of_variant(r.b), to_json(r.b) = to_json(b) FROM documents;
  END FOR;
END;
--> {"a":{"s":"é","t":true},"b":[1,-300,70000,5000000000,2.5,-12345678901234567890.5,1.0E300,null,{}]} | OBJECT<d: DATE, f: FLOAT, long: STRING, t: TIMESTAMP, x: BINARY> | true

-- case: collations and CHAR limits go with their values
CREATE TABLE names (loose STRING COLLATE UTF8_LCASE, code CHAR(3), short VARCHAR(5)) USING parquet;
INSERT INTO names VALUES ('Ada', 'a', 'bo');
BEGIN
  DECLARE wanted STRING COLLATE UTF8_LCASE DEFAULT 'BO';
  FOR r AS SELECT * FROM names DO
    SELECT r.loose = 'ADA', r.code || '.', r.loose, wanted = 'bo' FROM names;
  END FOR;
END;
--> true | a  . | Ada | true
