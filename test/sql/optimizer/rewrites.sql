-- case: what is not needed does not raise
SELECT CASE WHEN id > 5 THEN 1 / 0 ELSE 1 END, 1 / id + NULL, 1 / id > 1 AND false FROM range(1);
--: double, double, boolean
--> 1.0 | NULL | false
SELECT a, count(*) FROM (SELECT 1 a, 1 / id b FROM range(3)) GROUP BY a;
--: int, bigint
--> 1 | 3
SELECT CASE WHEN id > 0 THEN share END FROM (SELECT id, 1 / id share FROM range(2));
--: double
--> NULL
--> 1.0
SELECT 1 / 0 FROM range(1) LIMIT 0;
--: double
--> (no rows)
SELECT id FROM (SELECT id, 4 / id share FROM range(3) WHERE id <> 0) WHERE share > 2;
--: bigint
--> 1
SELECT try_add(share, 1) FROM (SELECT 1 / id share FROM range(1));
--! DIVIDE_BY_ZERO

-- case: a key is protected by the conditions before it
CREATE TABLE t (id INT);
INSERT INTO t VALUES (1), (2);
SELECT parts FROM VALUES (0), (2) o(parts) WHERE EXISTS (SELECT 1 FROM t WHERE parts <> 0 AND id = 4 DIV parts);
--> 2

-- case: a limit stops its input
SELECT id FROM range(0, 100000000000, 1, 1) WHERE id % 2 = 1 LIMIT 2;
--: bigint
--> 1
--> 3
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n LIMIT 3;
--: int
--> 1
--> 2
--> 3

-- case: correlated subqueries over empty groups and NULLs
CREATE TEMP VIEW o AS SELECT * FROM VALUES (1, 1), (1, 2), (2, NULL), (3, 5), (NULL, 1) t(k, x);
CREATE TEMP VIEW i AS SELECT * FROM VALUES (1, 1), (1, 4), (2, NULL), (NULL, 9) t(k, x);
SELECT k, x, (SELECT count(*) + 1 FROM i WHERE i.k = o.k), (SELECT max(x) FROM i WHERE i.k <=> o.k) FROM o;
--: int, int, bigint, int
--> 1 | 1 | 3 | 4
--> 1 | 2 | 3 | 4
--> 2 | NULL | 2 | NULL
--> 3 | 5 | 1 | NULL
--> NULL | 1 | 1 | 9
SELECT * FROM o WHERE x NOT IN (SELECT x FROM i WHERE i.k = o.k);
--: int, int
--> 1 | 2
--> 3 | 5
--> NULL | 1
SELECT * FROM o WHERE k = 3 OR x IN (SELECT x FROM i WHERE i.k <= o.k);
--: int, int
--> 1 | 1
--> 3 | 5
SELECT * FROM o WHERE (k, x) NOT IN (SELECT k, x FROM i);
--: int, int
--> 1 | 2
--> 3 | 5
SELECT * FROM o LEFT JOIN LATERAL (SELECT x FROM i WHERE i.k = o.k ORDER BY x DESC LIMIT 1);
--: int, int, int
--> 1 | 1 | 4
--> 1 | 2 | 4
--> 2 | NULL | NULL
--> 3 | 5 | NULL
--> NULL | 1 | NULL
SELECT (SELECT x FROM i WHERE i.k = o.k) FROM o;
--! SCALAR_SUBQUERY_TOO_MANY_ROWS

-- case: conditions on outer joins
CREATE TEMP VIEW l AS SELECT * FROM VALUES (1), (2), (NULL) t(a);
CREATE TEMP VIEW r AS SELECT * FROM VALUES (2), (3), (NULL) t(b);
SELECT * FROM l FULL JOIN r ON a = b WHERE a > 0;
--: int, int
--> 1 | NULL
--> 2 | 2
SELECT * FROM l FULL JOIN r ON a = b AND b = 2 WHERE b IS NULL;
--: int, int
--> NULL | NULL
--> NULL | NULL
--> 1 | NULL
SELECT * FROM l LEFT JOIN r ON a = b AND a = 1 WHERE coalesce(b, 0) = 0;
--: int, int
--> 1 | NULL
--> 2 | NULL
--> NULL | NULL
SELECT * FROM l, r WHERE (a = b AND a = 2) OR (a = 1 AND b = 3);
--: int, int
--> 2 | 2
--> 1 | 3

-- case: a subquery is remembered by a column that was renamed
SELECT k, (SELECT count(*) FROM range(20) WHERE id < k) FROM (SELECT id AS k FROM range(2));
--> 0 | 0
--> 1 | 1

-- case: a recursion that widens without end
SET spark.sql.cteRecursionRowLimit = 500;
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n, range(2)) SELECT count(*) FROM n;
--! RECURSION_ROW_LIMIT_EXCEEDED

-- case: an aggregate that nothing reads still reads its input
SELECT 1 FROM range(2) WHERE 1 / id = 1 HAVING true;
--! DIVIDE_BY_ZERO

-- case: correlated set operations
SELECT id, (SELECT count(*) FROM (SELECT n FROM VALUES (1), (1), (2), (NULL) t(n) WHERE n IS NULL OR n <= id EXCEPT SELECT 2)), (SELECT count(*) FROM (SELECT * FROM VALUES (1), (1), (NULL) INTERSECT SELECT n FROM VALUES (1), (NULL) t(n) WHERE n IS NULL OR n <= id)) FROM range(3);
--> 0 | 1 | 1
--> 1 | 2 | 2
--> 2 | 2 | 2

-- case: a count follows the table, and a repeated value of an IN finds its rows once
CREATE TABLE queue AS SELECT id % 500 AS id FROM range(1000);
BEGIN
  DECLARE passes INT DEFAULT 0;
  WHILE (SELECT count(*) FROM queue) > 990 DO
    DELETE FROM queue WHERE id IN (SELECT passes UNION ALL SELECT passes UNION ALL SELECT NULL);
    SET passes = passes + 1;
  END WHILE;
  SELECT passes, count(*) FROM queue WHERE id IN (SELECT * FROM VALUES (7), (7), (2));
END;
--> 5 | 2
