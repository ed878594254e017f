-- case: features in combination
CREATE TEMP VIEW t AS SELECT * FROM VALUES (1,'a',10,array(1,2)),(2,'a',NULL,array()),(3,'b',30,NULL),(4,NULL,30,array(3)) t(i,g,v,xs);
SELECT g, sum(v) s, s + 1 u, rank() OVER (ORDER BY sum(v), g) r FROM t GROUP BY ROLLUP(g) QUALIFY r > 1 ORDER BY r;
--: string, bigint, bigint, int
--> NULL | 30 | 31 | 2
--> b | 30 | 31 | 3
--> NULL | 70 | 71 | 4
SELECT i, x, sum(x) OVER (PARTITION BY g ORDER BY i, x) FROM t LATERAL VIEW OUTER explode(xs) e AS x ORDER BY 1, 2;
--: int, int, bigint
--> 1 | 1 | 1
--> 1 | 2 | 3
--> 2 | NULL | 3
--> 3 | NULL | NULL
--> 4 | 3 | 3
SELECT * FROM (SELECT g, v, i % 2 k FROM t) PIVOT (sum(v) FOR k IN (0 e, 1 o)) UNPIVOT INCLUDE NULLS (n FOR w IN (e, o)) ORDER BY ALL;
--: string, string, bigint
--> NULL | e | 30
--> NULL | o | NULL
--> a | e | NULL
--> a | o | 10
--> b | e | NULL
--> b | o | 30
SELECT i, m FROM t, LATERAL (SELECT max(u.v) m FROM t u WHERE u.i < t.i GROUP BY u.g ORDER BY m DESC LIMIT 1) ORDER BY i;
--: int, int
--> 2 | 10
--> 3 | 10
--> 4 | 30
SELECT i, (SELECT count(*) FROM (SELECT v FROM t u WHERE u.i >= t.i EXCEPT ALL SELECT 30)) FROM t ORDER BY i;
--: int, bigint
--> 1 | 3
--> 2 | 2
--> 3 | 1
--> 4 | 0
WITH RECURSIVE r(n, p) AS (SELECT 1, array(1) UNION ALL SELECT i, p || array(i) FROM r JOIN t ON i = n + 1) SELECT n, aggregate(p, 0, (a, b) -> a + b * n) FROM r ORDER BY n;
--: int, int
--> 1 | 1
--> 2 | 6
--> 3 | 18
--> 4 | 40
SELECT * EXCEPT (xs) FROM t NATURAL FULL JOIN (SELECT 9 i, 'a' g, 1 z) ORDER BY i;
--: int, string, int, int
--> 1 | a | 10 | NULL
--> 2 | a | NULL | NULL
--> 3 | b | 30 | NULL
--> 4 | NULL | 30 | NULL
--> 9 | a | NULL | 1
SELECT DISTINCT i > 2 FROM t ORDER BY 2 < i;
--! UNRESOLVED_COLUMN
SELECT explode(collect_set(v)) FROM t WHERE v NOT IN (SELECT v FROM t u WHERE u.i > t.i + 1) GROUP BY g ORDER BY 1;
--: int
--> 10
--> 30
--> 30
SELECT (i > 1 AND v > 1) AND g = 'b' FROM t GROUP BY i > 1 AND v > 1, g ORDER BY 1;
--: boolean
--> NULL
--> false
--> false
--> true
SELECT i + 1 + v FROM t GROUP BY i + 1, v ORDER BY 1;
--: int
--> NULL
--> 12
--> 34
--> 35
SELECT i * 1.5 + v FROM t GROUP BY v + 1.5 * i ORDER BY 1;
--: decimal(14,1)
--> NULL
--> 11.5
--> 34.5
--> 36.0
