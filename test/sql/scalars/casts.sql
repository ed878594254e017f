-- case: strings to integers
SELECT int(' 42\t'), int('+7'), int('-0'), int('000000000000000000000012'), bigint('-9223372036854775808'), tinyint('-128');
--: int, int, int, int, bigint, tinyint
--> 42 | 7 | 0 | 12 | -9223372036854775808 | -128
SELECT try_cast('' AS INT), try_cast('1.0' AS INT), try_cast('1e2' AS INT), try_cast('-' AS INT), try_cast('1 2' AS INT), try_cast('128' AS TINYINT), try_cast('9223372036854775808' AS BIGINT), try_cast('0x1' AS INT);
--: int, int, int, int, int, tinyint, bigint, int
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT int('12kg');
--! CAST_INVALID_INPUT

-- case: strings to other numbers and BOOLEAN
SELECT double('1e3'), double(' .5 '), double('2f'), double('-INF'), double('nan'), double('0x1.8p1'), float('1e39'), double('-0'), try_cast('1e' AS DOUBLE), try_cast('' AS DOUBLE), try_cast('infinit' AS FLOAT);
--: double, double, double, double, double, double, float, double, double, double, float
--> 1000.0 | 0.5 | 2.0 | -Infinity | NaN | 3.0 | Infinity | -0.0 | NULL | NULL | NULL
SELECT CAST('1.005' AS DECIMAL(4,2)), CAST('-12e-1' AS DECIMAL(2,0)), CAST('1e-999999999' AS DECIMAL(4,2)), try_cast('NaN' AS DECIMAL), try_cast('99.95' AS DECIMAL(3,1)), try_cast('1e999999999' AS DECIMAL);
--: decimal(4,2), decimal(2,0), decimal(4,2), decimal(10,0), decimal(3,1), decimal(10,0)
--> 1.01 | -1 | 0.00 | NULL | NULL | NULL
SELECT CAST('1e40' AS DECIMAL(38,0));
--! NUMERIC_OUT_OF_SUPPORTED_RANGE
SELECT CAST('100' AS DECIMAL(3,1));
--! NUMERIC_VALUE_OUT_OF_RANGE
SELECT boolean(' Yes '), boolean('f'), boolean('0'), try_cast('on' AS BOOLEAN), boolean(0.0), boolean(double('NaN')), int(true), CAST(true AS DECIMAL(3,2));
--: boolean, boolean, boolean, boolean, boolean, boolean, int, decimal(3,2)
--> true | false | false | NULL | false | true | 1 | 1.00

-- case: between numbers
SELECT int(-1.9), int(-0.5D), tinyint(127.9D), bigint(9.223372036854775807e18), CAST(0.1F AS DECIMAL(12,10)), CAST(1.005D AS DECIMAL(3,2)), CAST(double('NaN') AS DECIMAL), float(16777217), double(9007199254740993), try_cast(128 AS TINYINT), try_cast(double('NaN') AS INT), try_cast(1e10 AS DECIMAL(5,0));
--: int, int, tinyint, bigint, decimal(12,10), decimal(3,2), decimal(10,0), float, double, tinyint, int, decimal(5,0)
--> -1 | 0 | 127 | 9223372036854775807 | 0.1000000015 | 1.01 | NULL | 1.6777216E7 | 9.007199254740992E15 | NULL | NULL | NULL
SELECT int(2147483648);
--! CAST_OVERFLOW
SELECT smallint(32768.5);
--! CAST_OVERFLOW
SELECT bigint(double('Infinity'));
--! CAST_OVERFLOW
SELECT CAST(9.995 AS DECIMAL(3,2));
--! NUMERIC_VALUE_OUT_OF_RANGE

-- case: numbers to strings
SELECT string(100D) || '', string(9999999D), string(1e7), string(0.001D), string(1e-4), string(1.5e300), string(4.9e-324), string(0.1F), string(1e10F), string(3.4e38F), string(-0.05), string(0.000000001);
--: string, string, string, string, string, string, string, string, string, string, string, string
--> 100.0 | 9999999.0 | 1.0E7 | 0.001 | 1.0E-4 | 1.5E300 | 4.9E-324 | 0.1 | 1.0E10 | 3.4E38 | -0.05 | 0.000000001

-- case: nested values
SELECT CAST(array('1', NULL) AS ARRAY<INT>), CAST(map(1, '2') AS MAP<STRING, DOUBLE>), CAST(struct(1, '2.5') AS STRUCT<a: STRING, b: DECIMAL(2,1)>), CAST(CAST(NULL AS STRUCT<a: INT>) AS STRUCT<b: STRING>), string(array(struct(1, NULL), NULL)), string(map('k', array(1.5D)));
--: array<int>, map<string,double>, struct<a:string,b:decimal(2,1)>, struct<b:string>, string, string
--> [1, null] | {1 -> 2.0} | {1, 2.5} | NULL | [{1, null}, null] | {k -> [1.5]}
SELECT try_cast(array('1', 'x') AS ARRAY<INT>), try_cast(struct('x', 1) AS STRUCT<a: INT, b: INT>), try_cast(map(1, 'x') AS MAP<BIGINT, INT>);
--: array<int>, struct<a:int,b:int>, map<bigint,int>
--> [1, null] | {null, 1} | {1 -> null}
SELECT try_cast(map('1', 1) AS MAP<INT, INT>);
--! DATATYPE_MISMATCH
SELECT try_cast(map(1L, 1) AS MAP<INT, INT>);
--: map<int,int>
--> {1 -> 1}
SELECT CAST(array('x') AS ARRAY<INT>);
--! CAST_INVALID_INPUT
SELECT CAST(struct(1) AS STRUCT<a: INT, b: INT>);
--! DATATYPE_MISMATCH
SELECT CAST(array(1) AS INT);
--! DATATYPE_MISMATCH
SELECT binary(1);
--! DATATYPE_MISMATCH
SELECT CAST(CAST(NULL AS INT) AS ARRAY<INT>);
--! DATATYPE_MISMATCH
SELECT CAST(1 AS VOID);
--! DATATYPE_MISMATCH

-- case: with ANSI mode off
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT int('1.9'), int('-.5'), int('.'), int('x'), int('1.x'), tinyint(300), int(4294967297), int(1e20), smallint(1e20), bigint(double('NaN')), int(4294967297.5), CAST(100 AS DECIMAL(2,0)), hex(binary(258S)), boolean('maybe'), string(0.000000001), string(array(0.00000000)), ceil(1e30);
--: int, int, int, int, int, tinyint, int, int, smallint, bigint, int, decimal(2,0), string, boolean, string, string, bigint
--> 1 | 0 | 0 | NULL | NULL | 44 | 1 | 2147483647 | -1 | 0 | 1 | NULL | 0102 | NULL | 1E-9 | [0E-8] | 9223372036854775807
-- case: a DECIMAL keeps its fraction as an interval
SELECT CAST(80.9 AS INTERVAL HOUR TO MINUTE), CAST(CAST(1.9 AS INTERVAL YEAR) AS INTERVAL MONTH), CAST(CAST(-1.5 AS INTERVAL DAY) AS INTERVAL HOUR), CAST(1.0000005 AS INTERVAL SECOND), CAST(3 AS INTERVAL SECOND);
--: interval hour to minute, interval month, interval hour, interval second, interval second
--> INTERVAL '01:20' HOUR TO MINUTE | INTERVAL '23' MONTH | INTERVAL '-36' HOUR | INTERVAL '01.000001' SECOND | INTERVAL '03' SECOND
-- case: nothing is cast to a document for a colon
SELECT n:a FROM VALUES (1) t(n);
--! COLUMN_IS_NOT_VARIANT_TYPE
