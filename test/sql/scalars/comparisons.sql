-- case: NaN, negative zero and code points
SELECT double('NaN') = double('NaN'), double('NaN') > double('Infinity'), -(0D) = 0D, float('NaN') IN (1, float('NaN')), '😀' > '～', 'a' < 'ab', x'80' > x'7F', false < true;
--: boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> true | true | true | true | true | true | true | true
SELECT count(DISTINCT v), count(DISTINCT array(v)) FROM VALUES (0D), (-(0D)), (double('NaN')), (double('NaN')) t(v);
--: bigint, bigint
--> 2 | 2
SELECT count(DISTINCT v) FROM VALUES (array('a,', 'b')), (array('a', ',b')), (array('a', NULL)), (array('a', 'null')), (array('a')) t(v);
--: bigint
--> 5

-- case: arrays and structs
SELECT array(1, NULL) = array(1, NULL), array(1, NULL) < array(1, 0), array(1) < array(1, 0), array(1) = array(1L), struct(1 AS a) = struct(1 AS b), (1, 'b') > (1, 'a'), (1, 2) IN ((1L, 2L));
--: boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> true | true | true | true | true | true | true
SELECT struct(1 AS a) = struct(1L AS b);
--! DATATYPE_MISMATCH
SELECT array(1) = array('1');
--! DATATYPE_MISMATCH
SELECT map(1, 1) = map(1, 1);
--! DATATYPE_MISMATCH

-- case: NULL
SELECT NULL = NULL, NULL <=> NULL, 1 <=> NULL, 1 IN (2, NULL), 1 IN (1, NULL), 2 BETWEEN NULL AND 1, NULL AND false, NULL OR true, NOT NULL, isnan(NULL), equal_null(1, 1.0);
--: boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> NULL | true | false | NULL | true | false | false | true | NULL | false | true

-- case: a string is read as the other side's type
SELECT '01' = 1, '1.50' = 1.5, 'yes' = true, '2026-03-01' = DATE '2026-03-01', 'A' = x'41';
--: boolean, boolean, boolean, boolean, boolean
--> true | true | true | true | true
SELECT '1.5' = 1;
--! CAST_INVALID_INPUT
SELECT 1 = true;
--! DATATYPE_MISMATCH

-- case: the common type of branches
SELECT coalesce(1Y, 1S), coalesce(1, 1F), coalesce(1, 1.5), coalesce('1', 1Y), coalesce(NULL, array(1), array(1.5)), if(true, struct(1 AS a), struct(1L AS A)), CASE WHEN false THEN 1 END, coalesce(CAST(0.5 AS DECIMAL(38,38)), 1);
--: smallint, double, decimal(11,1), bigint, array<decimal(11,1)>, struct<a:bigint>, int, decimal(38,28)
--> 1 | 1.0 | 1.0 | 1 | [1.0] | {1} | NULL | 0.5000000000000000000000000000
SELECT coalesce(1, DATE '2026-03-01');
--! DATATYPE_MISMATCH
SELECT CASE WHEN 1 THEN 1 END;
--! DATATYPE_MISMATCH
SELECT if('true', 1, 2);
--! DATATYPE_MISMATCH

-- case: conditional functions
SELECT greatest(1, NULL, 3L), least(NULL, 2.5, 3), greatest(double('NaN'), 1), least('b', 'B'), greatest(NULL, NULL), nullif(1, 1.0), nullif(1, NULL), nvl2(NULL, 1, 2), nullifzero(0.0), zeroifnull(CAST(NULL AS TINYINT)), nanvl(float('NaN'), 2F), nanvl(1F, 2), nanvl(1F, NULL), nanvl(NULL, 1F);
--: bigint, decimal(11,1), double, string, void, int, int, int, decimal(1,1), int, float, double, float, double
--> 3 | 2.5 | NaN | B | NULL | NULL | 1 | 2 | NULL | 0 | 2.0 | 1.0 | 1.0 | NULL
SELECT coalesce(1, 1 DIV 0), if(false, 1 DIV 0, 2), nanvl(1D, 1 / 0);
--: bigint, bigint, double
--> 1 | 2 | 1.0
SELECT greatest(1, '2');
--! DATATYPE_MISMATCH
SELECT greatest(1);
--! WRONG_NUM_ARGS

-- case: with ANSI mode off
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT '1.5' = 1, 'x' = 1, 1 = true, 2 = true, 1 IN ('01'), coalesce(1, 'x'), coalesce(1, DATE '2026-03-01', 'x'), coalesce(1L, 1F);
--: boolean, boolean, boolean, boolean, boolean, string, string, float
--> true | NULL | true | false | false | 1 | 1 | 1.0
