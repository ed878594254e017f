-- case: keys
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT upper(kind) AS k, count(*) FROM pet GROUP BY k ORDER BY 1;
--: string, bigint
--> CAT | 2
--> DOG | 2
--> EEL | 1
SELECT id % 2, sum(weight) FROM pet GROUP BY 1 ORDER BY id % 2 DESC;
--: int, bigint
--> 1 | 25
--> 0 | 6
SELECT kind, id > 1 AS late, count(*) FROM pet GROUP BY ALL ORDER BY ALL;
--: string, boolean, bigint
--> cat | false | 1
--> cat | true | 1
--> dog | true | 2
--> eel | true | 1
SELECT (id + 1) * 2L, 1 + id FROM pet GROUP BY id + 1 ORDER BY 1 LIMIT 2;
--: bigint, int
--> 4 | 2
--> 6 | 3
SELECT kind || '-' || home || '!' FROM pet WHERE id = 1 GROUP BY kind || '-' || home;
--: string
--> cat-10!
SELECT id + 1 AS id FROM pet GROUP BY id + 1 HAVING id + 1 > 5;
--: int
--> 6
SELECT id + 1 AS id FROM pet GROUP BY id + 1 HAVING id > 5;
--: int
--> 6
SELECT kind, sum(weight) AS weight FROM pet GROUP BY kind HAVING weight > 5 AND max(weight) < 10;
--: string, bigint
--> cat | 10
SELECT kind FROM pet GROUP BY kind ORDER BY max(weight) DESC;
--: string
--> dog
--> cat
--> eel
SELECT count(DISTINCT kind), count(*) FILTER (WHERE weight > 3), sum(DISTINCT home) FILTER (WHERE id < 4) FROM pet;
--: bigint, bigint, bigint
--> 3 | 3 | 30
SELECT count(*) FROM pet WHERE false GROUP BY 'constant';
--: bigint
--> (no rows)
SELECT 1 FROM pet HAVING count(*) > 4;
--: int
--> 1
SELECT id FROM pet GROUP BY kind;
--! MISSING_AGGREGATION
SELECT id, count(*) FROM pet;
--! MISSING_GROUP_BY
SELECT id + count(*) FROM pet GROUP BY ALL;
--! UNRESOLVED_ALL_IN_GROUP_BY
SELECT kind FROM pet GROUP BY kind HAVING id > 1;
--! UNRESOLVED_COLUMN
SELECT count(*) FROM pet GROUP BY 1;
--! GROUP_BY_POS_AGGREGATE
SELECT kind FROM pet GROUP BY 2;
--! GROUP_BY_POS_OUT_OF_RANGE
SELECT kind FROM pet GROUP BY max(id);
--! GROUP_BY_AGGREGATE
SELECT max(count(*)) FROM pet;
--! NESTED_AGGREGATE_FUNCTION
SELECT id FROM pet WHERE count(*) > 1;
--! INVALID_WHERE_CONDITION
SELECT count(*) FILTER (WHERE id) FROM pet;
--! INVALID_AGGREGATE_FILTER

-- case: grouping sets
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT kind, home, count(*), grouping(kind), grouping_id() FROM pet WHERE id < 5 GROUP BY ROLLUP (kind, home) ORDER BY 5, 1, 2;
--: string, int, bigint, tinyint, bigint
--> cat | 10 | 2 | 0 | 0
--> dog | 20 | 1 | 0 | 0
--> dog | 30 | 1 | 0 | 0
--> cat | NULL | 2 | 0 | 1
--> dog | NULL | 2 | 0 | 1
--> NULL | NULL | 4 | 1 | 3
SELECT kind, max(kind), count(*) FROM pet GROUP BY CUBE (kind, home) HAVING grouping_id(kind, home) IN (1, 3) ORDER BY kind;
--: string, string, bigint
--> NULL | eel | 5
--> cat | cat | 2
--> dog | dog | 2
--> eel | eel | 1
SELECT kind, count(*) FROM pet WHERE id = 5 GROUP BY GROUPING SETS ((kind), (kind), ()) ORDER BY 1;
--: string, bigint
--> NULL | 1
--> eel | 1
--> eel | 1
SELECT kind, id % 2 AS odd, sum(id) FROM pet WHERE id < 3 GROUP BY kind, ROLLUP (odd) ORDER BY odd;
--: string, int, bigint
--> cat | NULL | 3
--> cat | 0 | 2
--> cat | 1 | 1
SELECT count(*) FROM pet WHERE false GROUP BY GROUPING SETS (());
--: bigint
--> 0
SELECT grouping(kind) FROM pet GROUP BY kind;
--! UNSUPPORTED_GROUPING_EXPRESSION
SELECT grouping(id) FROM pet GROUP BY ROLLUP (kind);
--! GROUPING_COLUMN_MISMATCH
SELECT grouping_id(id, kind) FROM pet GROUP BY ROLLUP (kind, id);
--! GROUPING_ID_COLUMN_MISMATCH

-- case: PIVOT and UNPIVOT
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT * FROM (SELECT kind, home, weight FROM pet) PIVOT (sum(weight) FOR kind IN ('cat', 'dog' AS hound)) ORDER BY home;
--: int, bigint, bigint
--> NULL | NULL | NULL
--> 10 | 10 | NULL
--> 20 | NULL | 20
--> 30 | NULL | NULL
SELECT * FROM (SELECT kind, home, id FROM pet) PIVOT (count(id) AS n, max(id) + 1 AS next FOR home IN (10, 20)) ORDER BY kind;
--: string, bigint, int, bigint, int
--> cat | 2 | 3 | NULL | NULL
--> dog | NULL | NULL | 1 | 4
--> eel | NULL | NULL | NULL | NULL
SELECT * FROM (SELECT kind, home, id FROM pet) PIVOT (min(id) FOR (kind, home) IN (('cat', 10), ('dog', 30)));
--: int, int
--> 1 | 4
SELECT * FROM pet PIVOT (sum(id) FOR kind IN (kind));
--! NON_LITERAL_PIVOT_VALUES
SELECT id, what, amount FROM pet UNPIVOT (amount FOR what IN (weight, home AS address)) WHERE id > 3 ORDER BY 1;
--: int, string, int
--> 4 | address | 30
--> 5 | weight | 1
SELECT u.* FROM pet UNPIVOT INCLUDE NULLS ((a, b) FOR what IN ((id, weight), (id, home) AS other)) u WHERE a = 5 ORDER BY what;
--: string, string, int, int
--> eel | id_weight | 5 | 1
--> eel | other | 5 | NULL
SELECT * FROM pet UNPIVOT (v FOR k IN (id, kind));
--! UNPIVOT_VALUE_DATA_TYPE_MISMATCH

-- case: a group is found inside a larger expression
CREATE TEMP VIEW one AS VALUES (2, 3, 'x') AS o(a, b, c);
SELECT a > 1 AND b > 1 AND true FROM one GROUP BY a > 1, a > 1 AND b > 1;
--: boolean
--> true
SELECT concat(concat(c, a), '!') FROM one GROUP BY concat(c, a);
--: string
--> x2!
SELECT a FROM one GROUP BY CAST(a AS BIGINT);
--! MISSING_AGGREGATION
SELECT grouping(a), a FROM one GROUP BY ALL;
--! UNSUPPORTED_GROUPING_EXPRESSION

-- case: a key of GROUP BY is found however it is written
SELECT 1 < a, count(*) FROM VALUES (1), (2), (3) t(a) GROUP BY a > 1 ORDER BY 1;
--: boolean, bigint
--> false | 1
--> true | 2
SELECT c + (b + a), b * a FROM VALUES (1, 2, 3) t(a, b, c) GROUP BY a + b + c, a * b;
--: int, int
--> 6 | 2
SELECT b + a FROM VALUES (1.5D, 2D) t(a, b) GROUP BY a + b;
--: double
--> 3.5
SELECT b + a FROM VALUES (1.5, 2.25) t(a, b) GROUP BY a + b;
--: decimal(4,2)
--> 3.75
SELECT b = a, b <=> a, b <> a, NOT a > b FROM VALUES (1, 2) t(a, b) GROUP BY a = b, a <=> b, a <> b, a <= b;
--: boolean, boolean, boolean, boolean
--> false | false | true | true
SELECT q AND p, q OR p FROM VALUES (true, false) t(p, q) GROUP BY p AND q, p OR q;
--: boolean, boolean
--> false | true
SELECT a IN (2, 1), b & a, b | a, b ^ a FROM VALUES (1, 2) t(a, b) GROUP BY a IN (1, 2), a & b, a | b, a ^ b;
--: boolean, int, int, int
--> true | 0 | 3 | 3
SELECT transform(a, y -> y + 1) FROM VALUES (array(1)) t(a) GROUP BY transform(a, x -> x + 1);
--: array<int>
--> [2]
SELECT b - a FROM VALUES (1, 2) t(a, b) GROUP BY a - b;
--! MISSING_AGGREGATION
SELECT a + b FROM VALUES (1, 2, 3) t(a, b, c) GROUP BY a + b + c;
--! MISSING_AGGREGATION
