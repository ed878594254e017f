-- case: a stored view keeps to the schema and the tables it was made with
CREATE TABLE base AS SELECT 'stored' AS kind;
CREATE VIEW over_base AS SELECT kind FROM base;
CREATE TEMP VIEW early AS SELECT kind FROM base;
CREATE TEMP VIEW base AS SELECT 'temporary' AS kind;
CREATE TEMP VIEW late AS SELECT kind FROM base;
CREATE SCHEMA elsewhere;
USE elsewhere;
SELECT * FROM default.over_base, early, late;
--> stored | stored | temporary

-- case: a stored object cannot refer to a temporary one
CREATE TEMP VIEW fleeting AS SELECT 1 AS n;
DECLARE VARIABLE level INT DEFAULT 1;
CREATE VIEW lasting AS SELECT (SELECT n FROM fleeting) AS n;
--! INVALID_TEMP_OBJ_REFERENCE
CREATE VIEW lasting AS SELECT level;
--! INVALID_TEMP_OBJ_REFERENCE
CREATE FUNCTION lasting() RETURN (SELECT n FROM fleeting);
--! INVALID_TEMP_OBJ_REFERENCE
BEGIN
  DECLARE depth INT DEFAULT 1;
  CREATE TEMP VIEW deep AS SELECT depth;
END;
--! LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION

-- case: a view's columns are checked when it is made
CREATE VIEW v AS SELECT 1 + 1;
--! CREATE_PERMANENT_VIEW_WITHOUT_ALIAS
CREATE VIEW v (a) AS SELECT 1, 2;
--! CREATE_VIEW_COLUMN_ARITY_MISMATCH.TOO_MANY_DATA_COLUMNS
CREATE VIEW v AS SELECT 1 AS a, 2 AS A;
--! COLUMN_ALREADY_EXISTS
CREATE VIEW v (a, b) AS SELECT 1 AS n, 2 AS n;
SELECT b, a FROM v;
--> 2 | 1

-- case: nothing may be defined in terms of itself
CREATE VIEW first AS SELECT 1 AS n;
CREATE VIEW second AS SELECT n FROM first;
ALTER VIEW first AS SELECT n FROM second;
--! RECURSIVE_VIEW
CREATE FUNCTION up(n INT) RETURN n + 1;
CREATE FUNCTION up_twice(n INT) RETURN up(up(n));
CREATE OR REPLACE FUNCTION up(n INT) RETURN up_twice(n);
--! CYCLIC_FUNCTION_REFERENCE
ALTER VIEW first AS SELECT up_twice(1) AS n;
SELECT n FROM second;
--> 3

-- case: a view keeps the values that its markers had
EXECUTE IMMEDIATE 'CREATE TEMP VIEW fixed AS SELECT :day AS day, 5 -:n AS n, :text AS text, :pair.b AS b'
  USING DATE '2026-03-01' AS day, -3 AS n, 'it\'s \\' AS text, named_struct('a', 1, 'b', array(1.5)) AS pair;
SELECT * FROM fixed;
--: date, int, string, array<decimal(2,1)>
--> 2026-03-01 | 8 | it's \ | [1.5]

-- case: a global temporary view lives in global_temp
CREATE GLOBAL TEMPORARY VIEW shared AS SELECT 1 AS n;
SELECT n FROM global_temp.shared;
--> 1
SELECT n FROM shared;
--! TABLE_OR_VIEW_NOT_FOUND
DROP VIEW global_temp.shared;
SHOW VIEWS IN global_temp;
--> (no rows)

-- case: a function is checked when it is made
CREATE TABLE facts (n INT);
CREATE FUNCTION f(a INT, A INT) RETURN 1;
--! DUPLICATE_ROUTINE_PARAMETER_NAMES
CREATE FUNCTION f(a INT DEFAULT 1, b INT) RETURN 1;
--! USER_DEFINED_FUNCTIONS.NOT_A_VALID_DEFAULT_PARAMETER_POSITION
CREATE FUNCTION f(a INT) RETURN sum(a);
--! USER_DEFINED_FUNCTIONS.CANNOT_CONTAIN_COMPLEX_FUNCTIONS
CREATE FUNCTION f() RETURNS TABLE (a INT) RETURN SELECT 1, 2;
--! USER_DEFINED_FUNCTIONS.RETURN_COLUMN_COUNT_MISMATCH
CREATE FUNCTION f() RETURNS BIGINT CONTAINS SQL RETURN (SELECT count(*) FROM facts);
--! INVALID_SQL_FUNCTION_DATA_ACCESS
DROP FUNCTION abs;
--! FORBIDDEN_OPERATION
CREATE TEMP FUNCTION fleeting() RETURN 1;
DROP FUNCTION fleeting;
--! EXPECT_PERSISTENT_FUNCTION_NOT_TEMP

-- case: a view follows a changed table as its schema mode says
CREATE TABLE shifting (n INT);
CREATE VIEW bound WITH SCHEMA BINDING AS SELECT * FROM shifting;
CREATE VIEW casting AS SELECT * FROM shifting;
CREATE VIEW following WITH SCHEMA EVOLUTION AS SELECT * FROM shifting;
CREATE VIEW named (m) WITH SCHEMA EVOLUTION AS SELECT * FROM shifting;
CREATE OR REPLACE TABLE shifting AS SELECT '1' AS n, true AS added;
SELECT * FROM bound;
--! CANNOT_UP_CAST_DATATYPE
SELECT c.*, f.*, m FROM casting c, following f, named;
--: int, string, boolean, string
--> 1 | 1 | true | 1
CREATE TEMP VIEW loose WITH SCHEMA EVOLUTION AS SELECT 1 AS n;
--! UNSUPPORTED_FEATURE

-- case: DEFAULT COLLATION reaches the literals of a definition, and none outside it
CREATE VIEW lenient DEFAULT COLLATION UTF8_LCASE AS SELECT 'a' = 'A' AS same;
CREATE TABLE made DEFAULT COLLATION UTF8_LCASE AS SELECT CAST(true AS STRING) = 'TRUE' AS same;
CREATE FUNCTION is_yes(word STRING) RETURNS BOOLEAN DEFAULT COLLATION UTF8_LCASE RETURN word = 'yes';
SELECT lenient.same, made.same, is_yes('YES'), 'a' = 'A' FROM lenient, made;
--> true | true | true | false
