-- case: frames
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT id, sum(id) OVER (PARTITION BY kind), sum(id) OVER (ORDER BY home), sum(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 2 FOLLOWING) FROM pet ORDER BY id;
--: int, bigint, bigint, bigint
--> 1 | 3 | 8 | 6
--> 2 | 3 | 8 | 10
--> 3 | 7 | 11 | 14
--> 4 | 7 | 15 | 12
--> 5 | 5 | 5 | 9
SELECT id, count(*) OVER (ORDER BY weight DESC RANGE BETWEEN 3 PRECEDING AND CURRENT ROW) FROM pet ORDER BY id;
--: int, bigint
--> 1 | 2
--> 2 | 1
--> 3 | 1
--> 4 | 1
--> 5 | 2
SELECT id, count(*) OVER (ORDER BY DATE'2026-01-01' + home RANGE INTERVAL 10 DAYS PRECEDING) FROM pet ORDER BY id;
--: int, bigint
--> 1 | 2
--> 2 | 2
--> 3 | 3
--> 4 | 2
--> 5 | 1
SELECT kind, sum(sum(id)) OVER w, rank() OVER w FROM pet GROUP BY kind WINDOW w AS (ORDER BY count(*), kind) ORDER BY kind;
--: string, bigint, int
--> cat | 8 | 2
--> dog | 15 | 3
--> eel | 5 | 1
SELECT id, max(rank() OVER (ORDER BY kind)) OVER (), count(*) FILTER (WHERE id > 1) OVER (ORDER BY id) FROM pet ORDER BY id;
--: int, int, bigint
--> 1 | 5 | 0
--> 2 | 5 | 1
--> 3 | 5 | 2
--> 4 | 5 | 3
--> 5 | 5 | 4
SELECT id FROM pet QUALIFY row_number() OVER (PARTITION BY kind ORDER BY weight DESC) = 1 ORDER BY id;
--: int
--> 2
--> 3
--> 5
SELECT kind, rank() OVER (ORDER BY sum(id)) AS place FROM pet GROUP BY kind QUALIFY place = 3;
--: string, int
--> dog | 3
SELECT id FROM pet QUALIFY id = 1;
--! QUALIFY_REQUIRES_WINDOW_FUNCTION
SELECT rank() FROM pet;
--! WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE
SELECT rank() OVER () FROM pet;
--! WINDOW_FUNCTION_FRAME_NOT_ORDERED
SELECT sum(id) OVER nowhere FROM pet;
--! MISSING_WINDOW_SPECIFICATION
SELECT abs(id) OVER () FROM pet;
--! UNSUPPORTED_EXPR_FOR_WINDOW
SELECT id FROM pet WHERE rank() OVER (ORDER BY id) = 1;
--! WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE
SELECT sum(id) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND 1 FOLLOWING) FROM pet;
--! DATATYPE_MISMATCH
SELECT sum(id) OVER (ORDER BY kind RANGE 1 PRECEDING) FROM pet;
--! DATATYPE_MISMATCH
SELECT median(id) OVER (ORDER BY id) FROM pet;
--! INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC
