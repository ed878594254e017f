-- case: sums and means keep their types
SELECT sum(i), avg(i), sum(d), avg(d), sum(f), sum(s), sum(NULL), count(i), count(i, s), count(*), count_if(i > 1)
FROM VALUES (1, 1.25, 1.5F, '1'), (2, 2.50, 2F, NULL), (NULL, 0.01, NULL, '2.5') t(i, d, f, s);
--: bigint, double, decimal(13,2), decimal(7,6), double, double, double, bigint, bigint, bigint, bigint
--> 3 | 1.5 | 3.76 | 1.253333 | 3.5 | 3.5 | NULL | 2 | 1 | 3 | 1
SELECT sum(p), avg(p), sum(y), avg(y) FROM VALUES (INTERVAL 2 DAY, INTERVAL 1 YEAR), (INTERVAL 1 DAY, INTERVAL 2 YEAR) t(p, y);
--: interval day, interval day to second, interval year, interval year to month
--> INTERVAL '3' DAY | INTERVAL '1 12:00:00' DAY TO SECOND | INTERVAL '3' YEAR | INTERVAL '1-6' YEAR TO MONTH
SELECT sum(DISTINCT x), avg(DISTINCT x), count(DISTINCT x, y), sum(x) FILTER (WHERE y = 'b') FROM VALUES (1, 'a'), (1, 'b'), (4, 'b'), (4, 'b') t(x, y);
--: bigint, double, bigint, bigint
--> 5 | 2.5 | 3 | 9
SELECT sum(x) FROM VALUES (9007199254740991), (2), (9007199254740991) t(x);
--: bigint
--> 18014398509481984

-- case: a sum overflows on the way
SELECT sum(x) FROM VALUES (9223372036854775807), (1), (-5) t(x);
--! ARITHMETIC_OVERFLOW
SELECT sum(x) FROM VALUES (99999999999999999999999999999999999999BD), (1) t(x);
--! ARITHMETIC_OVERFLOW
SELECT avg(x) FROM VALUES (99999999999999999999999999999999999BD), (1) t(x);
--! NUMERIC_VALUE_OUT_OF_RANGE
SELECT sum(x) FROM VALUES (INTERVAL '2147483647' MONTH), (INTERVAL 1 MONTH) t(x);
--! INTERVAL_ARITHMETIC_OVERFLOW
SELECT try_sum(x), try_avg(y), try_sum(z) FROM VALUES (9223372036854775807, 99999999999999999999999999999999999BD, INTERVAL '106751991' DAY), (1, 1, INTERVAL 1 DAY) t(x, y, z);
--: bigint, decimal(38,4), interval day
--> NULL | NULL | NULL
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT sum(x), sum(y), avg(y) FROM VALUES (9223372036854775807, 99999999999999999999999999999999999999BD), (1, 1) t(x, y);
--: bigint, decimal(38,0), decimal(38,4)
--> -9223372036854775808 | NULL | NULL

-- case: no rows
SELECT count(id), sum(id), avg(id), max(id), collect_list(id), collect_set(id), listagg(id), approx_count_distinct(id), mode(id), median(id), percentile(id, array(0.5)), histogram_numeric(id, 2), max_by(id, id, 2), bit_and(id), stddev(id), corr(id, id), first(id) FROM range(0);
--: bigint, bigint, double, bigint, array<bigint>, array<bigint>, string, bigint, bigint, double, array<double>, array<struct<x:bigint,y:double>>, array<bigint>, bigint, double, double, bigint
--> 0 | NULL | NULL | NULL | [] | [] | NULL | 0 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL

-- case: extremes
SELECT min(x), max(x), max(array(x)), bool_and(x > 0), bool_or(x IS NULL) FROM VALUES (1D), (double('NaN')), (NULL), (double('-inf')) t(x);
--: double, double, array<double>, boolean, boolean
--> -Infinity | NaN | [NaN] | false | true
SELECT max_by(s, i), min_by(s, i), max_by(s, i, 2), min_by(i, s, 5), first(i), first(i) IGNORE NULLS, last(s), last(s, true) FROM VALUES (NULL, 'z'), (1, 'a'), (3, 'b'), (2, NULL) t(i, s);
--: string, string, array<string>, array<int>, int, int, string, string
--> b | a | [b, null] | [1, 3, null] | NULL | 1 | NULL | b
SELECT max(map(1, 2));
--! DATATYPE_MISMATCH
SELECT max_by(1, 1, 0);
--! DATATYPE_MISMATCH

-- case: collections
SELECT collect_list(x), sort_array(collect_list(x) RESPECT NULLS), collect_set(x), collect_union(array(x, 7)), array_agg(DISTINCT x % 1) FROM VALUES (3), (NULL), (1), (3) t(x);
--: array<int>, array<int>, array<int>, array<int>, array<int>
--> [3, 1, 3] | [null, 1, 3, 3] | [1, 3] | [1, 3, 7] | [0]
SELECT collect_set(x) FROM VALUES (double('NaN')), (double('NaN')), (0D), (-0.0D) t(x);
--: array<double>
--> [0.0, NaN]
SELECT listagg(s), listagg(s, ', ') WITHIN GROUP (ORDER BY i DESC NULLS FIRST), hex(listagg(binary(s), X'00')) FROM VALUES (1, 'a'), (NULL, 'c'), (2, 'b'), (5, NULL) t(i, s);
--: string, string, string
--> acb | c, b, a | 6100630062
SELECT listagg(DISTINCT s, '-') WITHIN GROUP (ORDER BY s DESC) FROM VALUES ('a'), ('b'), ('a') t(s);
--: string
--> b-a
SELECT listagg(DISTINCT s) WITHIN GROUP (ORDER BY i) FROM VALUES (1, 'a') t(i, s);
--! INVALID_WITHIN_GROUP_EXPRESSION
SELECT listagg(s, s) FROM VALUES ('a') t(s);
--! DATATYPE_MISMATCH

-- case: statistics
SELECT round(stddev(x), 9), round(var_pop(x), 9), round(skewness(x), 9), round(kurtosis(x), 9), round(corr(y, x), 9), round(covar_samp(y, x), 9) FROM VALUES (1, 2), (4, 3), (9, 11), (2, NULL) t(x, y);
--: double, double, double, double, double, double
--> 3.559026084 | 9.5 | 0.768417258 | -1.0 | 0.961409423 | 19.166666667
SELECT regr_count(y, x), regr_avgx(y, x), round(regr_slope(y, x), 9), round(regr_intercept(y, x), 9), round(regr_r2(y, x), 9), round(regr_sxx(y, x), 9), round(regr_syy(y, x), 9) FROM VALUES (1.0, 2), (4, 3), (9, 11), (2, NULL) t(x, y);
--: bigint, decimal(15,5), double, double, double, double, double
--> 3 | 4.66667 | 1.173469388 | -0.142857143 | 0.924308079 | 32.666666667 | 48.666666667
SELECT stddev(1), var_pop(1), skewness(1), corr(1, id), regr_r2(1, id), regr_r2(id, 1), regr_slope(id, 1) FROM range(2);
--: double, double, double, double, double, double, double
--> 0.0 | 0.0 | NULL | NULL | 1.0 | NULL | NULL

-- case: percentiles and modes
SELECT median(x), percentile(x, array(0, 0.25, 1)), percentile(x, 0.5, n), percentile_disc(0.5) WITHIN GROUP (ORDER BY x DESC), percentile_cont(0.25) WITHIN GROUP (ORDER BY x DESC) FROM VALUES (1, 5), (2, 0), (4, 1), (8, 1) t(x, n);
--: double, array<double>, double, double, double
--> 3.0 | [1.0, 1.75, 8.0] | 1.0 | 4.0 | 5.0
SELECT median(x) FROM VALUES (INTERVAL 1 DAY), (INTERVAL 2 DAY) t(x);
--: interval day to second
--> INTERVAL '1 12:00:00' DAY TO SECOND
SELECT mode(x, true), mode() WITHIN GROUP (ORDER BY x DESC) FROM VALUES (5), (2), (5), (2), (9), (NULL), (NULL), (NULL) t(x);
--: int, int
--> 2 | 5
SELECT percentile(1, 1.5);
--! DATATYPE_MISMATCH
SELECT percentile(1, 0.5, -1);
--! NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION
SELECT percentile_cont(0.5);
--! INVALID_WITHIN_GROUP_EXPRESSION

-- case: estimates are Spark's
SELECT approx_percentile(id, array(0.001, 0.1, 0.25, 0.5, 0.99), 10), approx_percentile(id, 0.25, 100), approx_percentile(id, 0.25) FROM range(0, 1000, 1, 1);
--: array<bigint>, bigint, bigint
--> [0, 0, 155, 412, 999] | 250 | 249
SELECT approx_percentile(id, array(0.1, 0.5), 100) FROM range(0, 120000, 1, 1);
--: array<bigint>
--> [12037, 59184]
SELECT approx_count_distinct(id % 10), approx_count_distinct(id % 100), approx_count_distinct(string(id % 300)), approx_count_distinct(id, 0.01) FROM range(1000);
--: bigint, bigint, bigint, bigint
--> 10 | 103 | 296 | 996
SELECT histogram_numeric(x, 2) FROM VALUES (1), (2), (3), (4), (5), (6), (7), (8), (9) t(x);
--: array<struct<x:int,y:double>>
--> [{2, 3.0}, {6, 6.0}]
SELECT approx_top_k(x, 2) FROM VALUES ('a'), ('b'), ('b'), ('c'), ('c'), ('c') t(x);
--: array<struct<item:string,count:bigint>>
--> [{c, 3}, {b, 2}]

-- case: bits and vectors
SELECT bit_and(x), bit_or(x), bit_xor(x), bit_or(tinyint(x % 100)) FROM VALUES (-9223372036854775801), (15), (NULL) t(x);
--: bigint, bigint, bigint, tinyint
--> 7 | -9223372036854775793 | -9223372036854775800 | -1
SELECT substr(hex(bitmap_construct_agg(x)), 1, 6), substr(hex(bitmap_and_agg(X'0FF0')), 1, 6) FROM VALUES (1), (10) t(x);
--: string, string
--> 020400 | 0FF000
SELECT vector_sum(x), vector_avg(x) FROM VALUES (array(1F, 2F)), (NULL), (array(3F, NULL)), (array(0.5F, 5F)) t(x);
--: array<float>, array<float>
--> [1.5, 7.0] | [0.75, 3.5]

-- case: groups of equal values
SELECT x, count(*) FROM VALUES (-0.0D), (0D), (double('NaN')), (double('NaN')), (NULL) t(x) GROUP BY x;
--: double, bigint
--> 0.0 | 2
--> NaN | 2
--> NULL | 1
SELECT x, y, count(*) FROM VALUES (array(1), X'01'), (array(1), X'01'), (array(1, NULL), X'01') t(x, y) GROUP BY x, y;
--: array<int>, binary, bigint
--> [1] | "\u0001" | 2
--> [1, null] | "\u0001" | 1
