-- case: outside the domain
SELECT ln(0), log10(-1), log2(8), log1p(-1), log(1, 1), log(0, 2), sqrt(-1), acos(2), acosh(0), atanh(1), cot(0), pow(0, -1), pow(1, double('NaN')), pow(-8, 1 / 3), exp(1000), atan2(-(0D), -1), factorial(20), factorial(21), factorial(-1);
--: double, double, double, double, double, double, double, double, double, double, double, double, double, double, double, double, bigint, bigint, bigint
--> NULL | NULL | 3.0 | NULL | NaN | NULL | NaN | NaN | NaN | Infinity | Infinity | Infinity | NaN | NaN | Infinity | 3.141592653589793 | 2432902008176640000 | NULL | NULL
SELECT rint(0.5), rint(1.5), rint(-2.5), rint(-0.2), sign(-3), sign(double('NaN')), sign(INTERVAL -2 DAYS), degrees(pi()), radians(90), hypot(3, 4), cbrt(-27), sqrt('16');
--: double, double, double, double, double, double, double, double, double, double, double, double
--> 0.0 | 2.0 | -2.0 | -0.0 | -1.0 | NaN | -1.0 | 180.0 | 1.5707963267948966 | 5.0 | -3.0 | 4.0

-- case: width_bucket
SELECT width_bucket(5, 0, 10, 4), width_bucket(10, 0, 10, 4), width_bucket(-1, 0, 10, 4), width_bucket(1, 10, 0, 4), width_bucket(0, 10, 0, 4), width_bucket(1, 1, 1, 4), width_bucket(1, 0, 2, 0), width_bucket(1, 0, double('Infinity'), 2), width_bucket(INTERVAL 3 MONTHS, INTERVAL 0 YEARS, INTERVAL 1 YEAR, 4);
--: bigint, bigint, bigint, bigint, bigint, bigint, bigint, bigint, bigint
--> 3 | 5 | 0 | 4 | 5 | NULL | NULL | NULL | 2
SELECT width_bucket(1, INTERVAL 0 YEARS, INTERVAL 1 YEAR, 4);
--! DATATYPE_MISMATCH

-- case: bases
SELECT bin(-2), bin(0), hex(-1), hex(2.9), hex('é'), hex(x''), hex(unhex('abc')), unhex('g'), hex(X'1');
--: string, string, string, string, string, string, string, binary, string
--> 1111111111111111111111111111111111111111111111111111111111111110 | 0 | FFFFFFFFFFFFFFFF | 2 | C3A9 | "" | 0ABC | NULL | 01
SELECT conv('ff', 16, 2), conv('-1', 10, 16), conv('-1', 10, -16), conv('12z3', 10, 10), conv('z', 10, 10), conv('', 10, 2), conv(' 7 ', 8, 2), conv('1', 1, 2), conv('1', -10, 2), conv('ffffffffffffffff', 16, -10), conv('-ffffffffffffffff', 16, 10), conv('-0', 10, -10);
--: string, string, string, string, string, string, string, string, string, string, string, string
--> 11111111 | FFFFFFFFFFFFFFFF | -1 | 12 | 0 | NULL | 111 | NULL | NULL | -1 | 18446744073709551615 | -0
SELECT conv('10000000000000000', 16, 10);
--! ARITHMETIC_OVERFLOW

-- case: bits
SELECT 12Y & 10S, 12 | 3L, -1L ^ 4294967296, -9007199254740991 & -2, 9007199254740993 & 255, ~9007199254740991, ~5Y, '6' & 3;
--: smallint, bigint, bigint, bigint, bigint, bigint, tinyint, bigint
--> 8 | 15 | -4294967297 | -9007199254740992 | 1 | -9007199254740992 | -6 | 2
SELECT 1 << 31, 1 << 32, 1L << 63, 1L << 64, 3L << -1, 1Y << 8, -8 >> 1, -7L >> 1, -1L >> 63, -8 >>> 28, -8 >>> 0, -8L >>> 1, -8L >>> 0, 1L << 31, 1.9 << 1;
--: int, int, bigint, bigint, bigint, int, int, bigint, bigint, int, int, bigint, bigint, bigint, int
--> -2147483648 | 1 | -9223372036854775808 | 1 | -9223372036854775808 | 256 | -4 | -4 | -1 | 15 | -8 | 9223372036854775804 | -8 | 2147483648 | 2
SELECT bit_count(-1Y), bit_count(-1), bit_count(-1L), bit_count(true), bit_get(-2L, 63), bit_get(5Y, 1), bitmap_bucket_number(32769), bitmap_bucket_number(0), bitmap_bit_position(32768), bitmap_bit_position(-32769), bitmap_count(x'F001');
--: int, int, int, int, tinyint, tinyint, bigint, bigint, bigint, bigint, bigint
--> 64 | 64 | 64 | 1 | 1 | 0 | 2 | 0 | 32767 | 1 | 5
SELECT bit_get(1Y, 8);
--! INVALID_PARAMETER_VALUE
SELECT 1.0 & 1;
--! DATATYPE_MISMATCH

-- case: a seed gives Spark's numbers, in each call and each statement
SELECT round(rand(7), 9), round(rand(7), 9), round(randn(7), 9), round(rand(NULL), 9), uniform(0, 100, 7), randstr(6, 7);
--: double, double, double, double, int, string
--> 0.281881215 | 0.281881215 | -1.773755556 | 0.760495376 | 28 | 6Ogz59
SELECT round(rand(7), 9), round(randn(-7L), 9), monotonically_increasing_id() FROM range(0, 3, 1, 1);
--: double, double, bigint
--> 0.281881215 | 0.461972652 | 0
--> 0.45998819 | -1.050326912 | 1
--> 0.769097167 | -0.955938814 | 2
SELECT typeof(uniform(1Y, 9S)), typeof(uniform(1F, 9)), typeof(uniform(1.0, 9.00)), typeof(uniform(1.0, 9)), typeof(uniform(1, 9.0)), typeof(uniform(1.0, 9D)), typeof(uniform(NULL, 1));
--: string, string, string, string, string, string, string
--> smallint | float | decimal(3,2) | decimal(2,1) | decimal(2,1) | double | double
SELECT rand() BETWEEN 0 AND 1, uuid() RLIKE '^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$';
--: boolean, boolean
--> true | true
SELECT rand(id) FROM range(1);
--! SEED_EXPRESSION_IS_UNFOLDABLE

-- case: calls are checked
SELECT sqrt(1, 2);
--! WRONG_NUM_ARGS
SELECT sqrt(value => 4);
--! NAMED_PARAMETERS_NOT_SUPPORTED
SELECT sqrt(DISTINCT 4);
--! INVALID_SQL_SYNTAX
SELECT sqrt(x -> x);
--! INVALID_LAMBDA_FUNCTION_CALL
SELECT sqrt(true);
--! DATATYPE_MISMATCH
SELECT assert_true(1 > 2, 'out of order');
--! USER_RAISED_EXCEPTION
