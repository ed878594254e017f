import { check } from "sqlpsm/compiler";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkFiles } from "../dist/src/check/index.js";

const SCHEMA = "CREATE TABLE orders (id INT, region STRING)";
const procedure = (head, body) => `CREATE PROCEDURE ${head} LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN\n${body}\nEND`;
const summary = (diagnostics) => diagnostics.map(({ place, code }) => `${place.line} ${code.split(".")[0]}`);

/** A line that ends in `--^ CODE` must get that finding, and no other line any. */
function finds(name, sql, schema = SCHEMA) {
  test(name, async () => {
    const expected = sql.split("\n").flatMap(
      (line, at) =>
        line
          .match(/--\^ (.*)/)?.[1]
          .split(" ")
          .map((code) => `${at + 1} ${code}`) ?? [],
    );
    assert.equal(summary(await check(sql, { schema })), expected);
  });
}

finds(
  "every error, also where no run reaches",
  procedure(
    "tidy(wanted STRING)",
    `DECLARE total INT;
     IF total IS NOT NULL THEN
       SELECT regoin FROM orders; --^ UNRESOLVED_COLUMN
       DELETE FROM order_lines; --^ TABLE_OR_VIEW_NOT_FOUND
       SET totl = 1; --^ UNRESOLVED_VARIABLE
       SET total = array(1); --^ DATATYPE_MISMATCH
       SELECT uper(wanted); --^ UNRESOLVED_ROUTINE
       SELECT upper(wanted, 2); --^ WRONG_NUM_ARGS
       CALL tidy(); --^ WRONG_NUM_ARGS
       CALL untidy(); --^ ROUTINE_NOT_FOUND
       INSERT INTO orders (id) VALUES (1, 2); --^ INSERT_COLUMN_ARITY_MISMATCH
       CREATE TEMP VIEW mine AS SELECT * FROM orders WHERE region = wanted; --^ LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION
       SELECT * FROM mine;
       ITERATE nowhere; --^ INVALID_LABEL_USAGE
     END IF;`,
  ),
);

finds(
  "several syntax errors in one block, and the names around them",
  `BEGIN
     SELECT id FROM orders WHERE id =; --^ PARSE_SYNTAX_ERROR
     IF true THEN UPDATE orders SET = 1; END IF; --^ PARSE_SYNTAX_ERROR
     SELECT idd FROM orders; --^ UNRESOLVED_COLUMN
   END`,
);

finds(
  "names in a statement whose parameter has no type",
  "SELECT * FROM orders WHERE id = :id AND regio = 'n' --^ UNRESOLVED_COLUMN",
);

finds(
  "nothing about tables that it cannot know",
  `CREATE TEMP VIEW recent AS SELECT * FROM sales.orders;
   SELECT anything, sales.tax(1) FROM recent;
   CREATE TABLE lake.bronze.known (a INT);
   SELECT b FROM lake.bronze.known; --^ UNRESOLVED_COLUMN`,
  "",
);

finds(
  "nothing about what a run decides",
  `BEGIN
     IF rand() > 0.5 THEN CREATE TEMP VIEW either AS SELECT 1 AS a; ELSE CREATE TEMP VIEW either AS SELECT 1 AS b; END IF;
     EXECUTE IMMEDIATE 'CREATE TABLE made_' || 'late (c INT)';
     SELECT b FROM either;
     SELECT c FROM made_late;
   END`,
);

finds(
  "warnings",
  procedure(
    "risky(id INT, name STRING)",
    `DECLARE spare INT; --^ UNUSED_VARIABLE
     DECLARE n, seen INT DEFAULT 0;
     DECLARE text STRING DEFAULT 'SELECT * FROM ' || name;
     DECLARE idle CURSOR FOR SELECT 1; --^ UNUSED_CURSOR
     DECLARE busy CURSOR FOR SELECT 1;
     DELETE FROM orders WHERE orders.id = id; --^ HIDDEN_VARIABLE
     SELECT * FROM orders WHERE region = NULL; --^ COMPARISON_WITH_NULL
     EXECUTE IMMEDIATE text; --^ CONCATENATED_PARAMETER
     EXECUTE IMMEDIATE 'SELECT ' || 'IDENTIFIER(?)' USING name;
     OPEN busy;
     WHILE n < 3 DO --^ ENDLESS_LOOP
       FETCH busy INTO seen; --^ FETCH_WITHOUT_HANDLER
     END WHILE;
     once: LOOP
       LEAVE once;
       SELECT 'never'; --^ UNREACHABLE_CODE
     END LOOP;
     LOOP SELECT 1; END LOOP; --^ ENDLESS_LOOP`,
  ),
);

finds(
  "where Spark departs from its documentation",
  `BEGIN
     DECLARE size INT DEFAULT 3;
     DECLARE bad_math CONDITION FOR SQLSTATE '22012';
     DECLARE EXIT HANDLER FOR SQLEXCEPTION SELECT 1; --^ SPARK_DIFFERS
     DECLARE EXIT HANDLER FOR bad_math SELECT 2; --^ SPARK_DIFFERS
     SELECT * FROM range(size); --^ SPARK_DIFFERS
     retry: WHILE size > 0 DO
       BEGIN
         DECLARE EXIT HANDLER FOR CAST_OVERFLOW BEGIN --^ SPARK_DIFFERS
           LEAVE retry; --^ SPARK_DIFFERS
         END;
         SET size = size - 1;
       END;
     END WHILE;
   END`,
);

finds(
  "a comment silences one finding",
  `-- sqlpsm-ignore UNRESOLVED_COLUMN
   SELECT added_next_week FROM orders;
   SELECT 1 = NULL; -- sqlpsm-ignore COMPARISON_WITH_NULL
   SELECT 2 = NULL; -- sqlpsm-ignore UNUSED_VARIABLE --^ COMPARISON_WITH_NULL`,
);

test("suggests the name that was meant", async () => {
  assert.match((await check("SELECT regoin FROM orders", { schema: SCHEMA }))[0].message, /Did you mean .*region/);
});

test("one file's tables and procedures are known in the others, in any order", () => {
  const files = [
    { file: "job.sql", text: "CALL archive(1);\nCALL archive(1, 2);\nSELECT nme FROM people" },
    { file: "archive.sql", text: procedure("archive(id INT)", "DELETE FROM people WHERE age > id;") },
    { file: "tables.sql", text: "CREATE TABLE people (name STRING, age INT)" },
  ];
  assert.equal(summary(checkFiles(files, [])), ["2 WRONG_NUM_ARGS", "3 UNRESOLVED_COLUMN"]);
});

test.run();
