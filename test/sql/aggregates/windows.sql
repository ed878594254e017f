-- case: ranks
SELECT x, row_number() OVER w, rank() OVER w, dense_rank() OVER w, percent_rank() OVER w, cume_dist() OVER w, ntile(3) OVER w, ntile(9) OVER w FROM VALUES (5), (NULL), (5), (7), (1) t(x) WINDOW w AS (ORDER BY x);
--: int, int, int, int, double, double, int, int
--> NULL | 1 | 1 | 1 | 0.0 | 0.2 | 1 | 1
--> 1 | 2 | 2 | 2 | 0.25 | 0.4 | 1 | 2
--> 5 | 3 | 3 | 3 | 0.5 | 0.8 | 2 | 3
--> 5 | 4 | 3 | 3 | 0.5 | 0.8 | 2 | 4
--> 7 | 5 | 5 | 4 | 1.0 | 1.0 | 3 | 5

-- case: offsets
SELECT i, lag(x) OVER w, lead(x, 2, -1) OVER w, lag(x) IGNORE NULLS OVER w, lead(x, 1, i) IGNORE NULLS OVER w, lag(x, 0) OVER w, lag(x, -1) OVER w, nth_value(x, 2) OVER w, nth_value(x, 2) IGNORE NULLS OVER w, counter_diff(x) OVER w
FROM VALUES (1, 10), (2, NULL), (3, 30), (4, 5), (5, NULL) t(i, x) WINDOW w AS (ORDER BY i) ORDER BY i;
--: int, int, int, int, int, int, int, int, int, int
--> 1 | NULL | 30 | NULL | 30 | 10 | NULL | NULL | NULL | NULL
--> 2 | 10 | 5 | 10 | 30 | NULL | 30 | NULL | NULL | NULL
--> 3 | NULL | NULL | 10 | 5 | 30 | 5 | NULL | 30 | 20
--> 4 | 30 | -1 | 30 | 4 | 5 | NULL | NULL | 30 | NULL
--> 5 | 5 | -1 | 5 | 5 | NULL | NULL | NULL | 30 | NULL
SELECT ntile(0) OVER (ORDER BY id) FROM range(1);
--! DATATYPE_MISMATCH

-- case: frames
SELECT x, collect_list(x) OVER (ORDER BY x ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING), collect_list(x) OVER (ORDER BY x DESC RANGE BETWEEN 1 PRECEDING AND 2 FOLLOWING), count(*) OVER (ORDER BY x RANGE BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING), sum(x) OVER (ORDER BY x), last(x) OVER (ORDER BY x ROWS BETWEEN 1 FOLLOWING AND 9 FOLLOWING)
FROM VALUES (1), (2), (4), (NULL), (7) t(x) ORDER BY x;
--: int, array<int>, array<int>, bigint, bigint, int
--> NULL | [] | [] | 5 | NULL | 7
--> 1 | [] | [2, 1] | 3 | 1 | 7
--> 2 | [1] | [2, 1] | 2 | 3 | 7
--> 4 | [1, 2] | [4, 2] | 1 | 7 | 7
--> 7 | [2, 4] | [7] | 0 | 14 | NULL

-- case: wide sliding frames
SELECT sum(s), sum(m), sum(c), sum(f), sum(b), round(sum(v), 3), round(sum(k), 6), round(sum(r), 6) FROM (
  SELECT sum(x) OVER w s, min(x) OVER w m, count(x) OVER w c, first(x) OVER w f, bit_xor(x) OVER w b, variance(x) OVER w v, kurtosis(x) OVER w k, corr(x, id) OVER w r
  FROM (SELECT id, nullif(id * 37 % 101, 5) x FROM range(700)) WINDOW w AS (PARTITION BY id % 2 ORDER BY id ROWS BETWEEN 40 PRECEDING AND 9 FOLLOWING));
--: bigint, bigint, bigint, bigint, bigint, double, double, double
--> 1660898 | 792 | 32940 | 32390 | 41002 | 599892.817 | -835.080287 | 7.616244

-- case: sorting many rows by each kind of key
CREATE TEMP VIEW t AS SELECT id, nullif(id * 7919 % 1009, 3) - 500 n FROM range(3000);
SELECT sum(id * a), sum(id * b), sum(id * c), sum(id * d), sum(id * e) FROM (
  SELECT id, row_number() OVER (ORDER BY n DESC NULLS FIRST, id) a, rank() OVER (ORDER BY CASE n WHEN 7 THEN double('NaN') WHEN 8 THEN -0.0D ELSE n / 7 END DESC) b,
    rank() OVER (ORDER BY string(n) NULLS LAST) c, rank() OVER (ORDER BY n * 1000000000000) d, rank() OVER (ORDER BY n * 10000000000000000 DESC, array(id % 2)) e FROM t);
--: bigint, bigint, bigint, bigint, bigint
--> 6752037697 | 6747223844 | 6750246976 | 6743324587 | 6750743895
SELECT id, n FROM (SELECT id, id * 7919 % 1009 n FROM range(20000)) ORDER BY n DESC, id LIMIT 3 OFFSET 19;
--: bigint, bigint
--> 19936 | 1008
--> 521 | 1007
--> 1530 | 1007
