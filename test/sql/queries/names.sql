-- case: columns, fields and aliases
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT p.id, s.x, p.s.y.z, m.k FROM (SELECT 1 AS id, named_struct('x', 2, 'y', named_struct('z', 3)) AS s, map('k', 4) AS m) p;
--: int, int, int, int
--> 1 | 2 | 3 | 4
SELECT p.x FROM (SELECT named_struct('x', 'field') AS p, 'column' AS x) p;
--: string
--> column
SELECT weight * 2 AS twice, twice + 1 AS more, more * twice AS most FROM pet WHERE id = 1;
--: int, int, int
--> 8 | 9 | 72
SELECT id + 100 AS weight, weight FROM pet WHERE id = 1;
--: int, int
--> 101 | 4
SELECT sum(weight) AS total, total / count(*) AS share, rank() OVER (ORDER BY kind) AS place, place * total FROM pet GROUP BY kind ORDER BY place;
--: bigint, double, int, bigint
--> 10 | 5.0 | 1 | 10
--> 20 | 10.0 | 2 | 40
--> 1 | 1.0 | 3 | 3
SELECT 1 AS x, 2 AS x, x;
--! AMBIGUOUS_LATERAL_COLUMN_ALIAS
SELECT home FROM pet, house;
--! AMBIGUOUS_REFERENCE
SELECT id FROM (SELECT id, id FROM pet) WHERE id = 2;
--: int
--> 2
SELECT wieght FROM pet;
--! UNRESOLVED_COLUMN
SELECT pet.id FROM pet p;
--! UNRESOLVED_COLUMN
SELECT `count(1)`, `(max(id) + 1)`, weight FROM (SELECT count(*), max(id) + 1, CAST(weight AS STRING) FROM pet WHERE id = 3 GROUP BY weight);
--: bigint, int, string
--> 1 | 4 | 20
SELECT IDENTIFIER('p.' || 'id'), IDENTIFIER('ab' || 's')(-2) FROM IDENTIFIER('pe' || 't') p WHERE id = 5;
--: int, int
--> 5 | 2
SELECT IDENTIFIER(CAST(NULL AS STRING));
--! NOT_A_CONSTANT_STRING
SELECT transform(array(1, 2), id -> transform(array(10), x -> x + id + weight)) FROM pet WHERE id = 5;
--: array<array<int>>
--> [[12], [13]]
SELECT transform(array(1), (x, X) -> x);
--! INVALID_LAMBDA_FUNCTION_CALL
SELECT builtin.abs(-1), system.builtin.abs(-2);
--: int, int
--> 1 | 2
SELECT upperr('a');
--! UNRESOLVED_ROUTINE

-- case: stars
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
SELECT * EXCEPT (kind, pet.home) FROM pet WHERE id = 1;
--: int, int
--> 1 | 4
SELECT s.*, * EXCEPT (s.b.c) FROM (SELECT named_struct('a', 1, 'b', named_struct('c', 2, 'd', 3)) AS s);
--: int, struct<c:int,d:int>, struct<a:int,b:struct<d:int>>
--> 1 | {2, 3} | {1, {3}}
SELECT struct(*), concat_ws('/', h.*), 'north' IN (side, side) FROM house h WHERE home = 10;
--: struct<home:int,side:string>, string, boolean
--> {10, north} | 10/north | true
SELECT * EXCEPT (id, id) FROM pet;
--! EXCEPT_OVERLAPPING_COLUMNS
SELECT * EXCEPT (id.x) FROM pet;
--! INVALID_EXTRACT_BASE_FIELD_TYPE
SELECT nobody.* FROM pet;
--! CANNOT_RESOLVE_STAR_EXPAND
SELECT count(pet.*) FROM pet;
--! INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT
SELECT count(DISTINCT *) FROM house;
--: bigint
--> 3
SELECT 1 + * FROM pet;
--! INVALID_USAGE_OF_STAR_OR_REGEX

-- case: CHAR columns ignore their padding
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
CREATE TABLE code (short CHAR(3), long CHAR(6), free STRING) USING parquet;
INSERT INTO code VALUES ('ab', 'ab', 'ab');
SELECT short = 'ab', short = 'ab      ', short = long, short = free, short IN ('x', 'ab'), short < 'ab', short LIKE 'ab', short BETWEEN 'ab' AND 'ab' FROM code;
--: boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> true | true | true | false | true | false | false | false
SELECT c = 'ab', c = lower('AB'), CASE c WHEN 'ab' THEN 1 END FROM (SELECT short AS c FROM code);
--: boolean, boolean, int
--> true | true | 1
SELECT count(*) FROM (SELECT short AS c FROM code) JOIN (SELECT long AS c FROM code) USING (c);
--: bigint
--> 1

-- case: names from parameters
EXECUTE IMMEDIATE 'SELECT x.n FROM (SELECT 7 AS IDENTIFIER(:c)) AS IDENTIFIER(:t)' USING 'n' AS c, 'x' AS t;
--: int
--> 7
EXECUTE IMMEDIATE 'SELECT x.n FROM (SELECT 7 AS IDENTIFIER(:c)) AS IDENTIFIER(:t)' USING 'm' AS c, 'x' AS t;
--! UNRESOLVED_COLUMN

-- case: only a written alias hides a variable
DECLARE total = 'variable';
SELECT 'total', CAST(total AS STRING), total, session.total, total || '!';
--: string, string, string, string, string
--> total | variable | variable | variable | variable!
SELECT 'alias' AS total, total;
--: string, string
--> alias | alias
SELECT 5 AS col, explode(array(1)), col;
--: int, int, int
--> 5 | 1 | 5
SELECT explode(pair) AS n, explode(array(array(1, 2))) AS pair ORDER BY n;
--: int, array<int>
--> 1 | [1, 2]
--> 2 | [1, 2]
CREATE TEMPORARY FUNCTION kind_of(current_date INT) RETURNS STRING RETURN typeof(current_date);
SELECT kind_of(1);
--: string
--> date

-- case: fields are matched by position where only their names differ
SELECT named_struct('a', 1) AS s UNION ALL SELECT named_struct('b', 2) ORDER BY s.a;
--: struct<a:int>
--> {1}
--> {2}
SELECT s IN (SELECT named_struct('b', 1)) FROM (SELECT named_struct('a', 1) AS s);
--: boolean
--> true
SELECT named_struct('a', 1) UNION ALL SELECT named_struct('b', 2L);
--! INCOMPATIBLE_COLUMN_TYPE

-- case: what ORDER BY can reach of an aggregation
CREATE TEMP VIEW sale AS VALUES (1, 10), (1, 20), (2, 5) AS s(shop, amount);
SELECT shop, sum(amount) FROM sale GROUP BY shop HAVING sum(amount) > 1 ORDER BY max(amount);
--: int, bigint
--> 2 | 5
--> 1 | 30
SELECT shop, sum(amount) FROM sale GROUP BY shop HAVING max(amount) > 1 ORDER BY sum(amount);
--! UNRESOLVED_COLUMN
SELECT shop, rank() OVER (ORDER BY shop) FROM sale GROUP BY shop ORDER BY count(*);
--! UNSUPPORTED_EXPR_FOR_OPERATOR
SELECT shop FROM sale ORDER BY grouping_id();
--! UNSUPPORTED_GROUPING_EXPRESSION
SELECT shop, count(*), rank() OVER (ORDER BY shop) FROM sale GROUP BY shop QUALIFY count(*) > 1;
--! QUALIFY_AGGREGATE_NOT_ALLOWED
