-- case: integers widen to the wider operand
SELECT 3Y + 4Y, 3Y * 4S, 3S - 4, 3 * 4L, 7 / 2, 7 DIV 2, -7 DIV 2, -7 % 2, 7 % -2, pmod(-7, 3), pmod(-7, -3), pmod(-7L, 3), 0 * -5, -4 % 2;
--: tinyint, smallint, int, bigint, double, bigint, bigint, int, int, int, int, bigint, int, int
--> 7 | 12 | -1 | 12 | 3.5 | 3 | -3 | -1 | 1 | 2 | -1 | 2 | 0 | 0

-- case: BIGINT is exact on both sides of 2^53
SELECT 9007199254740991 + 1, 9007199254740992 - 1, -9007199254740991 - 2, 94906267L * 94906267, 9007199254740991 % 2, 9007199254740991 DIV 3, 9007199254740993 DIV 2, 9007199254740993 % 10, 9007199254740992 - 1 = 9007199254740991;
--: bigint, bigint, bigint, bigint, bigint, bigint, bigint, bigint, boolean
--> 9007199254740992 | 9007199254740991 | -9007199254740993 | 9007199515875289 | 1 | 3002399751580330 | 4503599627370496 | 3 | true
SELECT -9223372036854775808 % -1, abs(-9223372036854775807), -2147483648 DIV -1, -2147483648 % -1;
--: bigint, bigint, bigint, int
--> 0 | 9223372036854775807 | 2147483648 | 0

-- case: overflow raises
SELECT 100Y + 100Y;
--! BINARY_ARITHMETIC_OVERFLOW
SELECT 200S * 200S;
--! BINARY_ARITHMETIC_OVERFLOW
SELECT 65536 * 32768;
--! ARITHMETIC_OVERFLOW
SELECT -2147483647 - 2;
--! ARITHMETIC_OVERFLOW
SELECT 4611686018427387904 * 2;
--! ARITHMETIC_OVERFLOW
SELECT abs(-32768S);
--! ARITHMETIC_OVERFLOW
SELECT -(-2147483648);
--! ARITHMETIC_OVERFLOW
SELECT -9223372036854775808 DIV -1;
--! ARITHMETIC_OVERFLOW

-- case: a zero divisor raises unless the dividend is NULL
SELECT 5 / 0;
--! DIVIDE_BY_ZERO
SELECT 5.5 DIV 0;
--! DIVIDE_BY_ZERO
SELECT 5D % -0D;
--! REMAINDER_BY_ZERO
SELECT pmod(5, 0);
--! REMAINDER_BY_ZERO
SELECT CAST(NULL AS INT) / 0, CAST(NULL AS INT) % 0;
--: double, int
--> NULL | NULL

-- case: floating point
SELECT 0.1F + 0.2F, 0.1F + 1, 1F / 3F, 5.5D % 2, pmod(-5.5D, 2), 1e308 * 10, -(0D), abs(-(0D)), 1.5 + 1F, -0D;
--: float, double, double, double, double, double, double, double, double, double
--> 0.3 | 1.1000000014901161 | 0.3333333333333333 | 1.5 | 0.5 | Infinity | -0.0 | 0.0 | 2.5 | -0.0

-- case: strings and NULL as operands
SELECT '6' * 7, '6' * 7.0, '7' DIV 2, -'2', +'2', NULL + NULL, NULL * 1.5, NULL DIV NULL;
--: bigint, double, bigint, double, double, double, decimal(5,2), bigint
--> 42 | 42.0 | 3 | -2.0 | 2.0 | NULL | NULL | NULL
SELECT '1.5' + 1;
--! CAST_INVALID_INPUT
SELECT '1.5' / 2;
--! CAST_INVALID_INPUT
SELECT '1' + '2';
--! DATATYPE_MISMATCH
SELECT true + 1;
--! DATATYPE_MISMATCH
SELECT 5D DIV 2;
--! DATATYPE_MISMATCH

-- case: try_ forms give NULL for their own errors only
SELECT try_add(2147483647, 1), try_subtract(-128Y, 1Y), try_multiply(4611686018427387904, 2), try_divide(1, 0), try_divide(1.5, 0), try_mod(1, 0), try_add('x', 1), try_add(1, 2), try_add(99999999999999999999999999999999999999, 1);
--: int, tinyint, bigint, double, decimal(7,6), int, bigint, int, decimal(38,0)
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | 3 | NULL
SELECT try_add(1, 1 DIV 0);
--! DIVIDE_BY_ZERO

-- case: with ANSI mode off, integers wrap and a zero divisor gives NULL
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT 100Y + 100Y, 65536 * 32768, 4611686018427387904 * 2, abs(-2147483648), -9223372036854775808 DIV -1, 1 / 0, 1 % 0, 1.5 DIV 0, '1' + '2', 1F + 1, 99999999999999999999999999999999999999 + 1, round(127Y, -1);
--: tinyint, int, bigint, int, bigint, double, int, bigint, double, float, decimal(38,0), tinyint
--> -56 | -2147483648 | -9223372036854775808 | -2147483648 | -9223372036854775808 | NULL | NULL | NULL | 3.0 | 2.0 | NULL | -126
