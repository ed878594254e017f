-- case: USING and NATURAL
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT * FROM pet JOIN house USING (home) ORDER BY id;
--: int, int, string, int, string
--> 10 | 1 | cat | 4 | north
--> 10 | 2 | cat | 6 | north
--> 20 | 3 | dog | 20 | south
SELECT home, pet.home, house.home, id FROM pet FULL JOIN house USING (home) ORDER BY id, home;
--: int, int, int, int
--> 40 | NULL | 40 | NULL
--> 10 | 10 | 10 | 1
--> 10 | 10 | 10 | 2
--> 20 | 20 | 20 | 3
--> 30 | 30 | NULL | 4
--> NULL | NULL | NULL | 5
SELECT home, p.home FROM pet p NATURAL RIGHT JOIN house ORDER BY home;
--: int, int
--> 10 | 10
--> 10 | 10
--> 20 | 20
--> 40 | NULL
SELECT h.*, id FROM pet NATURAL LEFT JOIN house h WHERE id > 2 ORDER BY h.home, id;
--: int, string, int
--> NULL | NULL | 4
--> NULL | NULL | 5
--> 20 | south | 3
SELECT * FROM pet LEFT SEMI JOIN house USING (home) ORDER BY id;
--: int, int, string, int
--> 10 | 1 | cat | 4
--> 10 | 2 | cat | 6
--> 20 | 3 | dog | 20
SELECT id FROM pet p LEFT ANTI JOIN house h ON p.home = h.home ORDER BY id;
--: int
--> 4
--> 5
SELECT side FROM pet p LEFT SEMI JOIN house h ON p.home = h.home;
--! UNRESOLVED_COLUMN
SELECT house.home FROM (SELECT * FROM pet JOIN house USING (home));
--! UNRESOLVED_COLUMN
SELECT j.home FROM (pet JOIN house USING (home)) j ORDER BY 1;
--: int
--> 10
--> 10
--> 20
SELECT * FROM pet JOIN house USING (side);
--! UNRESOLVED_USING_COLUMN_FOR_JOIN
SELECT 1 FROM pet JOIN house ON id;
--! JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE
SELECT 1 FROM pet JOIN house ON rand() < 0.5;
--! INVALID_NON_DETERMINISTIC_EXPRESSIONS

-- case: lateral joins and generators
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT h.home, heaviest FROM house h, LATERAL (SELECT max(weight) AS heaviest FROM pet WHERE home = h.home) ORDER BY 1;
--: int, int
--> 10 | 6
--> 20 | 20
--> 40 | NULL
SELECT h.home, id FROM house h LEFT JOIN LATERAL (SELECT id FROM pet WHERE home = h.home ORDER BY id DESC LIMIT 1) ORDER BY 1;
--: int, int
--> 10 | 2
--> 20 | 3
--> 40 | NULL
SELECT * FROM house h, (SELECT h.home);
--! UNRESOLVED_COLUMN
SELECT id, n FROM pet, LATERAL explode(sequence(1, id)) e(n) WHERE id < 3 ORDER BY 1, 2;
--: int, int
--> 1 | 1
--> 2 | 1
--> 2 | 2
SELECT id, e.at, e.n FROM pet LATERAL VIEW OUTER posexplode(filter(array(5, 6), x -> x <= weight)) e AS at, n WHERE id < 3 ORDER BY 1, 2;
--: int, int, int
--> 1 | NULL | NULL
--> 2 | 0 | 5
--> 2 | 1 | 6
SELECT explode(map('a', 1)) AS (k, v), v + 1, explode(array(7, 8)) AS n, count(*) OVER () AS rows ORDER BY n;
--: string, int, int, int, bigint
--> a | 1 | 2 | 7 | 2
--> a | 1 | 2 | 8 | 2
SELECT explode(array(min(id), max(id))) AS edge FROM pet ORDER BY edge;
--: int
--> 1
--> 5
SELECT explode(array(1)) + 1;
--! UNSUPPORTED_GENERATOR
SELECT explode(array(1)) AS (a, b);
--! UDTF_ALIAS_NUMBER_MISMATCH
SELECT * FROM range(10, 0, -4) r(n);
--: bigint
--> 10
--> 6
--> 2
SELECT * FROM range(1, 2, 0);
--! FAILED_FUNCTION_CALL
SELECT * FROM abs(1);
--! NOT_A_TABLE_FUNCTION
SELECT * FROM no_such_function(1);
--! UNRESOLVABLE_TABLE_VALUED_FUNCTION
SELECT count(*) FROM pet TABLESAMPLE (2 ROWS);
--: bigint
--> 2
SELECT count(*) FROM pet TABLESAMPLE (100 PERCENT);
--: bigint
--> 5

-- case: UNNEST
SELECT * FROM unnest(array(5, 6), array('x'), CAST(NULL AS ARRAY<INT>)) WITH ORDINALITY ORDER BY ordinality;
--: int, string, int, bigint
--> 5 | x | NULL | 1
--> 6 | NULL | NULL | 2
SELECT n, twice FROM range(1, 3) r(n), LATERAL unnest(array(n * 2)) u(twice) ORDER BY n;
--: bigint, bigint
--> 1 | 2
--> 2 | 4
SELECT * FROM unnest(map(1, 2));
--! DATATYPE_MISMATCH

-- case: NEAREST
CREATE TEMP VIEW town AS VALUES ('a', 1), ('b', 10), ('c', NULL) AS t(name, mile);
CREATE TEMP VIEW well AS VALUES (2), (4), (11), (NULL) AS w(mile);
SELECT name, well.mile FROM town JOIN well EXACT NEAREST BY DISTANCE abs(town.mile - well.mile) ORDER BY name;
--: string, int
--> a | 2
--> b | 11
SELECT name, w.mile FROM town t LEFT JOIN well w APPROX NEAREST 2 BY SIMILARITY t.mile * w.mile ORDER BY 1, 2;
--: string, int
--> a | 4
--> a | 11
--> b | 4
--> b | 11
--> c | NULL
SELECT * FROM town RIGHT JOIN well EXACT NEAREST BY DISTANCE 1;
--! NEAREST_BY_JOIN
SELECT * FROM town JOIN well EXACT NEAREST 0 BY DISTANCE 1;
--! NEAREST_BY_JOIN
SELECT exact.distance FROM town JOIN (SELECT 3 AS distance) exact ON mile = 1;
--: int
--> 3
