-- case: literals
SELECT 0.050, 12.50, 1e2BD, 1.5e-3BD, 7BD, 9223372036854775808, .5, 5., 0e5BD;
--: decimal(3,3), decimal(4,2), decimal(3,0), decimal(4,4), decimal(1,0), decimal(19,0), decimal(1,1), decimal(1,0), decimal(6,0)
--> 0.050 | 12.50 | 100 | 0.0015 | 7 | 9223372036854775808 | 0.5 | 5 | 0
SELECT 123456789012345678901234567890123456789;
--! DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION
SELECT 128Y;
--! INVALID_NUMERIC_LITERAL_RANGE
SELECT 1e309;
--! INVALID_NUMERIC_LITERAL_RANGE
SELECT 1e39F;
--! INVALID_NUMERIC_LITERAL_RANGE

-- case: the types of results
SELECT 12.5 + 0.125, 12.5 - 100, 12.5 * 0.125, 12.5 / 0.125, 12.5 % 0.3, 12.5 DIV 0.3, pmod(-12.5, 0.3), 2 / 3.0, -2 / 3.0;
--: decimal(6,3), decimal(5,1), decimal(7,4), decimal(11,6), decimal(1,1), bigint, decimal(1,1), decimal(8,6), decimal(8,6)
--> 12.625 | -87.5 | 1.5625 | 100.000000 | 0.2 | 41 | 0.1 | 0.666667 | -0.666667
SELECT 1.5 + 1, 1.5 + CAST(1 AS INT), 1.5 + 1Y, 1.5 + 1S, 1.5 + 1L, 1.5 + bigint(1), 1.5 + (1 + 1), 1.5 + +1;
--: decimal(3,1), decimal(12,1), decimal(5,1), decimal(3,1), decimal(3,1), decimal(22,1), decimal(12,1), decimal(12,1)
--> 2.5 | 2.5 | 2.5 | 2.5 | 2.5 | 2.5 | 3.5 | 2.5

-- case: past 38 digits the fraction gives way
SELECT CAST(1.0000005 AS DECIMAL(38,10)) + CAST(1 AS DECIMAL(38,0)), CAST(1.23456789 AS DECIMAL(38,20)) * CAST(-9.87654321 AS DECIMAL(38,20)), CAST(2 AS DECIMAL(38,18)) / CAST(3 AS DECIMAL(38,18));
--: decimal(38,6), decimal(38,6), decimal(38,6)
--> 2.000001 | -12.193263 | 0.666667
SELECT 99999999999999999999999999999999999999 + 1;
--! NUMERIC_VALUE_OUT_OF_RANGE
SELECT 10000000000000000000 * 10000000000000000000;
--! NUMERIC_VALUE_OUT_OF_RANGE
SELECT pmod(-1, 100.0);
--! NUMERIC_VALUE_OUT_OF_RANGE
SELECT 99999999.9999999 * 99999999.9999999, 999999999999999 + 0.1, 9007199254740.991 + 0.002;
--: decimal(31,14), decimal(17,1), decimal(17,3)
--> 9999999999999980.00000000000001 | 999999999999999.1 | 9007199254740.993

-- case: comparison across scales
SELECT 1.0 = 1.000, 0.1 < 0.11, 2 > 1.99999999999999999999, 1.5 IN (1, 1.50), 0.1 = 0.1D;
--: boolean, boolean, boolean, boolean, boolean
--> true | true | true | true | true

-- case: rounding
SELECT round(2.5), round(-2.5), round(0.45, 1), round(-0.04, 1), round(99.99, 1), round(1.5, 4), round(149.9, -2), round(5.5, -5), bround(2.5), bround(-3.5), bround(0.125, 2), round(1.5, NULL);
--: decimal(2,0), decimal(2,0), decimal(2,1), decimal(2,1), decimal(4,1), decimal(3,1), decimal(4,0), decimal(6,0), decimal(2,0), decimal(2,0), decimal(3,2), decimal(2,0)
--> 3 | -3 | 0.5 | 0.0 | 100.0 | 1.5 | 100 | 0 | 2 | -4 | 0.12 | NULL
SELECT round(4503599627370.4965, 3), round(-900719925474099.15, 1), round(12345678901234567890.5);
--: decimal(17,3), decimal(17,1), decimal(21,0)
--> 4503599627370.497 | -900719925474099.2 | 12345678901234567891
SELECT ceil(1.1), ceil(-1.1), floor(-1.1), floor(9.9), ceil(9.9), ceil(12.345, 2), floor(-12.345, -1), ceil(7, -1), floor(2.75D, 1), ceil(-0.5D), floor(7Y);
--: decimal(2,0), decimal(2,0), decimal(2,0), decimal(2,0), decimal(2,0), decimal(5,2), decimal(3,0), decimal(11,0), decimal(17,1), bigint, bigint
--> 2 | -1 | -2 | 9 | 10 | 12.35 | -20 | 10 | 2.7 | 0 | 7
SELECT round(1.005D, 2), round(2.5D), round(-2.5D), bround(2.5D), bround(0.35D, 1), round(-0.4D), round(1234.5D, -2), round(1e300, 2), round(double('NaN')), round(1.15F, 1), round(1.5D, 400), round(1.5D, -400), round('2.5');
--: double, double, double, double, double, double, double, double, double, float, double, double, double
--> 1.01 | 3.0 | -3.0 | 2.0 | 0.4 | 0.0 | 1200.0 | 1.0E300 | NaN | 1.1 | 1.5 | 0.0 | 3.0
SELECT round(25, -1), bround(25, -1), bround(35, -1), round(-25L, -1), round(25Y, 2), round(7, -30);
--: int, int, int, bigint, tinyint, int
--> 30 | 20 | 40 | -30 | 25 | 0
SELECT round(2147483647, -1);
--! ARITHMETIC_OVERFLOW
SELECT ceil(1e19);
--! ARITHMETIC_OVERFLOW
SELECT round(1.5, CAST(id AS INT)) FROM range(1);
--! DATATYPE_MISMATCH
SELECT ceil(1.5, CAST(id AS INT)) FROM range(1);
--! NON_FOLDABLE_ARGUMENT
SELECT ceil(1.5, NULL);
--! NON_FOLDABLE_ARGUMENT
SELECT ceil(1.5, 1L);
--! NON_FOLDABLE_ARGUMENT
