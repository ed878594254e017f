-- case: correlation
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT home, (SELECT count(*) FROM pet WHERE home = h.home) FROM house h ORDER BY 1;
--: int, bigint
--> 10 | 2
--> 20 | 1
--> 40 | 0
SELECT id FROM pet p WHERE NOT EXISTS (SELECT * FROM house WHERE home = p.home) ORDER BY 1;
--: int
--> 4
--> 5
SELECT home FROM house WHERE home NOT IN (SELECT home FROM pet);
--: int
--> (no rows)
SELECT id FROM pet WHERE (home, 'north') IN (SELECT * FROM house) ORDER BY 1;
--: int
--> 1
--> 2
SELECT id, home IN (SELECT home FROM house), home NOT IN (SELECT home FROM house) FROM pet ORDER BY 1;
--: int, boolean, boolean
--> 1 | true | false
--> 2 | true | false
--> 3 | true | false
--> 4 | false | true
--> 5 | false | false
SELECT home, home IN (SELECT home FROM pet), home NOT IN (SELECT home FROM pet) FROM house ORDER BY 1;
--: int, boolean, boolean
--> 10 | true | false
--> 20 | true | false
--> 40 | false | false
SELECT id FROM pet WHERE (home IN (SELECT home FROM house)) IS NULL;
--: int
--> (no rows)
SELECT id FROM pet WHERE NOT (id = 1 OR home IN (SELECT home FROM house)) ORDER BY 1;
--: int
--> 4
SELECT id FROM pet WHERE id IN (SELECT 2.0);
--: int
--> 2
SELECT kind FROM pet p GROUP BY kind HAVING EXISTS (SELECT 1 FROM house WHERE home = max(p.weight));
--: string
--> dog
SELECT id FROM pet p WHERE EXISTS (SELECT 1 FROM house WHERE home = max(p.weight));
--! INVALID_WHERE_CONDITION
SELECT (SELECT (SELECT p.id)) FROM pet p;
--! UNRESOLVED_COLUMN
SELECT (SELECT id, kind FROM pet);
--! INVALID_SUBQUERY_EXPRESSION
SELECT (SELECT id FROM pet);
--! SCALAR_SUBQUERY_TOO_MANY_ROWS
SELECT 1 WHERE (1, 2) IN (SELECT id FROM pet);
--! DATATYPE_MISMATCH

-- case: table expressions
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
WITH light AS (SELECT id FROM pet WHERE weight < 5), pair (a, b) AS (SELECT * FROM light x, light y) SELECT * FROM pair ORDER BY a, b;
--: int, int
--> 1 | 1
--> 1 | 5
--> 5 | 1
--> 5 | 5
WITH pet AS (SELECT max(id) AS id FROM pet) SELECT id, (WITH pet AS (SELECT 0) SELECT * FROM pet) FROM pet;
--: int, int
--> 5 | 0
WITH draw AS (SELECT rand() AS r) SELECT count(DISTINCT r) FROM (SELECT r FROM draw UNION ALL SELECT r FROM draw);
--: bigint
--> 1
WITH unused AS (SELECT nothing) SELECT 1;
--! UNRESOLVED_COLUMN
WITH w (a, b) AS (SELECT 1) SELECT * FROM w;
--! ASSIGNMENT_ARITY_MISMATCH
WITH RECURSIVE halves (n) AS (SELECT 20L UNION ALL SELECT n DIV 2 FROM halves WHERE n > 1) SELECT * FROM halves ORDER BY n;
--: bigint
--> 1
--> 2
--> 5
--> 10
--> 20
WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up) SELECT (SELECT sum(n) FROM (FROM up LIMIT 4)), (SELECT max(n) FROM (FROM up LIMIT 2));
--: bigint, int
--> 10 | 2
WITH RECURSIVE up (n) MAX RECURSION LEVEL 3 AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < 9) SELECT * FROM up;
--! RECURSION_LEVEL_LIMIT_EXCEEDED
WITH RECURSIVE up (n) AS (SELECT n FROM up UNION ALL SELECT 1) SELECT * FROM up;
--! INVALID_RECURSIVE_CTE
WITH RECURSIVE up (n) AS (SELECT 1 UNION SELECT n FROM up) SELECT * FROM up;
--! UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE
WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT max(n) FROM up) SELECT * FROM up;
--! INVALID_RECURSIVE_REFERENCE
WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1L FROM up WHERE n < 3) SELECT * FROM up;
--! CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE

-- case: set operations, VALUES and LIMIT
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT home FROM pet UNION SELECT 1.5 UNION ALL SELECT home FROM house ORDER BY home;
--: decimal(11,1)
--> NULL
--> 1.5
--> 10.0
--> 10.0
--> 20.0
--> 20.0
--> 30.0
--> 40.0
SELECT home FROM pet EXCEPT ALL SELECT home FROM house ORDER BY 1;
--: int
--> NULL
--> 10
--> 30
SELECT home, home FROM pet INTERSECT SELECT home, 10 FROM house;
--: int, int
--> 10 | 10
SELECT id, id FROM pet WHERE id = 1 UNION ALL SELECT 2, 3 ORDER BY 2;
--: int, int
--> 1 | 1
--> 2 | 3
SELECT id FROM pet UNION SELECT 1, 2;
--! NUM_COLUMNS_MISMATCH
SELECT id FROM pet UNION SELECT array(1);
--! INCOMPATIBLE_COLUMN_TYPE
SELECT DISTINCT map(1, 2);
--! UNSUPPORTED_FEATURE
SELECT DISTINCT kind FROM pet ORDER BY pet.kind DESC LIMIT 1 + 1 OFFSET 1;
--: string
--> dog
--> cat
SELECT DISTINCT kind FROM pet ORDER BY id;
--! UNRESOLVED_COLUMN
SELECT kind FROM pet ORDER BY weight DESC NULLS FIRST, 1 LIMIT 2;
--: string
--> dog
--> dog
SELECT id FROM pet LIMIT 1 - 2;
--! INVALID_LIMIT_LIKE_EXPRESSION
SELECT id FROM pet LIMIT id;
--! INVALID_LIMIT_LIKE_EXPRESSION
SELECT id FROM pet ORDER BY 2;
--! ORDER_BY_POS_OUT_OF_RANGE
VALUES (1, NULL), (2.5, 'x');
--: decimal(11,1), string
--> 1.0 | NULL
--> 2.5 | x
VALUES (1), ('x');
--! INVALID_INLINE_TABLE
VALUES (1), (1, 2);
--! INVALID_INLINE_TABLE
VALUES (1 DIV 0);
--! INVALID_INLINE_TABLE
