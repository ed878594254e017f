import { test } from "uvu";
import * as assert from "uvu/assert";
import { typeName } from "../runtime/values/types.js";
import {
  isFinished,
  parseExpression,
  parseName,
  parseQuery,
  parseRecovering,
  parseSchema,
  parseScriptStatement,
  parseStatements,
} from "../src/parse/index.js";

/** An expression or query in prefix form. */
function shape(node) {
  switch (node.kind) {
    case "operator":
    case "setOperation":
      return `(${node.operator}${node.all ? "-all" : ""} ${node.operands.map(shape).join(" ")})`;
    case "reference":
      return node.name.kind === "parts" ? node.name.parts.join("/") : `[${shape(node.name.expression)}]`;
    case "call":
      return `${node.name.parts.join("/")}(${node.arguments.map(({ value }) => shape(value)).join(" ")})`;
    case "number":
      return node.text;
    case "string":
    case "boolean":
      return JSON.stringify(node.value);
    case "marker":
      return `:${node.key}`;
    case "cast":
      return `(${node.safe ? "try" : "cast"} ${shape(node.operand)} ${typeName(node.type)})`;
    case "jsonPath":
      return `(path ${shape(node.operand)} ${node.path})`;
    case "lambda":
      return `(lambda ${node.parameters.map(({ text }) => text)} ${shape(node.body)})`;
    case "select":
      return `{${node.items.map(({ expression, alias }) => shape(expression) + (alias ? ` as ${alias}` : ""))}}`;
    case "subquery":
      return shape(node.query);
    default:
      return node.kind;
  }
}

function failure(text) {
  try {
    parseStatements(text);
  } catch (raised) {
    return raised;
  }
  assert.unreachable(`${text} parses`);
}

const repeated = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

test("operators bind as in Spark", () => {
  const cases = {
    "a + b * c - d": "(- (+ a (* b c)) d)",
    "a OR b AND NOT c = 1 OR d": "(or a (and b (not (= c 1))) d)",
    "a BETWEEN 1 AND 2 AND b": "(and (between a 1 2) b)",
    "a || b || c + d": "(+ (|| a b c) d)",
    "a | b ^ c & d >>> 1 > 2": "(> (| a (^ b (& c (>>> d 1)))) 2)",
    "1 -2 - -x": "(- (- 1 2) (negative x))",
    "sales.2026_q1 + .5e1": "(+ sales/2026_q1 .5e1)",
    "a IN ((SELECT 1))": "(in a {1})",
    "INTERVAL :n DAYS": "(cast :n interval day)",
    "-2147483648": "-2147483648",
    "a IS DISTINCT FROM b": "(not (<=> a b))",
    "a IS NOT TRUE": "(not (<=> a true))",
    "a NOT LIKE ALL ('x', 'y')": '(and (not (like a "x")) (not (like a "y")))',
    "doc:a.b[0]::INT + :n": "(+ (cast (path doc a.b[0]) int) :n)",
    "?::INT + a?::INT + ?": "(+ (+ (cast :0 int) (try a int)) :1)",
    "a::MAP<INT, ARRAY<INT>> = b": "(= (cast a map<int,array<int>>) b)",
    "f((a, b, c, d, e) -> a + e)": "f((lambda a,b,c,d,e (+ a e)))",
  };
  for (const [text, expected] of Object.entries(cases)) assert.is(shape(parseExpression(text)), expected);
});

test("special call syntax becomes plain calls", () => {
  const cases = {
    "extract(year FROM d)": 'extract("year" d)',
    "trim(LEADING 'x' FROM s)": 'ltrim("x" s)',
    "trim(TRAILING FROM s)": "rtrim(s)",
    "substring(s FROM 2 FOR 3)": "substring(s 2 3)",
    "position('a' IN (s))": 'position("a" s)',
    "overlay(s PLACING r FROM 1)": "overlay(s r 1)",
    "dateadd(day, 1, d)": 'timestampadd("DAY" 1 d)',
    "datediff(day, start)": "datediff(day start)",
  };
  for (const [text, expected] of Object.entries(cases)) assert.is(shape(parseExpression(text)), expected);
});

test("strings are decoded", () => {
  assert.is(parseExpression(String.raw`'it''s' "\n\u00e9\101\%" r'\n'`).value, "it's\néA\\%\\n");
});

test("keywords serve as names", () => {
  assert.is(
    shape(parseQuery("SELECT from, end, case, 1 limit, order FROM values")),
    "{from,end,case,1 as limit,order}",
  );
  const { body } = parseScriptStatement("loop: BEGIN DECLARE while INT; SET while = end + 1; END loop");
  assert.equal(
    body.map(({ kind }) => kind),
    ["declareVariable", "setVariables"],
  );
  assert.is(parseStatements("CREATE TABLE t (check INT, references INT, unique INT)")[0].columns.length, 3);
  assert.is(parseQuery("SELECT a FROM t WHERE (a)").from.alias, undefined);
});

test("parentheses hold a query or an expression, however deep the difference lies", () => {
  const inner = "(SELECT a + b + c + d FROM t)";
  assert.is(parseExpression(`((${inner}) + 1)`).kind, "operator");
  assert.is(parseExpression(`((${inner}) UNION ${inner})`).query.kind, "setOperation");
  assert.is(parseQuery(`SELECT 1 FROM (${inner} x JOIN u)`).from.kind, "join");
  assert.is(parseStatements(`CREATE FUNCTION f() RETURN ${inner} * 2`)[0].body.kind, "expression");
});

test("INTERSECT binds tighter, and runs of one set operator are flat", () => {
  const query = parseQuery("SELECT 1 UNION ALL SELECT 2 INTERSECT SELECT 3 UNION ALL SELECT 4 MINUS SELECT 5");
  assert.is(shape(query), "(except (union-all {1} (intersect {2} {3}) {4}) {5})");
});

test("IDENTIFIER is folded where its text is known", () => {
  assert.is(shape(parseExpression("IDENTIFIER('t.`a b`').c")), "t/a b/c");
  assert.is(shape(parseExpression("IDENTIFIER(:table '.c')")), '[(|| :table ".c")]');
  const [{ query }] = parseStatements("SELECT 1 AS IDENTIFIER(:name)", { parameterText: () => "given" });
  assert.is(query.items[0].alias, "given");
  assert.equal(parseName("a.`b``c`"), ["a", "b`c"]);
});

test("a schema is a type or a list of fields", () => {
  assert.is(typeName(parseSchema("date DATE, b: ARRAY<DEC(5)>")), "struct<date:date,b:array<decimal(5,0)>>");
  assert.is(typeName(parseSchema("INTERVAL HOUR TO SECOND")), "interval hour to second");
});

test("statements end where the grammar says, and spans count UTF-16 units", () => {
  const statements = ["SELECT '😀;' /* ; /* ; */ */, 2", "BEGIN SELECT 1; END", "SET a.b = c d"];
  const text = `${statements.join("; -- ;\n")};;`;
  assert.equal(
    parseStatements(text).map(({ span }) => text.slice(span.start, span.end)),
    statements,
  );
});

test("a syntax error names its likely cause, at the place of the mistake", () => {
  const cases = {
    "BEGIN\n  DECLARE x INT▶\n  SET x = 1;\nEND": "A `;` is missing here, before SET.",
    "SELECT 1 FROM t▶\nSELECT 2": "A `;` is missing here, before SELECT.",
    "BEGIN SELECT 1▶ END": "A `;` is missing here, before END.",
    "BEGIN SELECT 1; ▶END IF; END": "This END IF has no IF.",
    "BEGIN WHILE a DO\nSELECT 1;\n▶END LOOP; END": "Expected END WHILE, to close the WHILE 2 lines above.",
    "BEGIN IF a THEN SELECT 1; ELSE IF b THEN SELECT 2; END IF; ▶END": "ELSEIF does not.",
    "▶BEGIN SELECT 1;": "This BEGIN is never closed.",
    "SELECT ▶'open": "This string is never closed.",
    "SELECT 1 ▶/* open /* */": "This comment is never closed.",
    "SELECT ▶(1 + 2;": "This parenthesis is never closed.",
    "BEGIN SET ▶VAR x = 1; END": "Inside a block, write SET without VAR.",
    "BEGIN ▶x = 1; END": "An assignment begins with SET.",
    "BEGIN SELECT 1;▶; END": "Expected a statement, but found `;`.",
    "▶WHILE a DO SELECT 1; END WHILE": "WHILE can stand only inside BEGIN",
    "SELECT * ▶FORM t": "Did you mean FROM?",
    "SELECT a▶, FROM s.t": "Remove the comma before FROM.",
    "SELECT a FROM t ORDER ▶a": "Expected BY after ORDER",
    "SELECT ▶“a”": "typographic quote",
    "INSERT INTO t ▶VALUE (1)": "Expected VALUES or a query",
    "BEGIN IF a ▶SELECT 1; END IF; END": "Expected THEN, but found `SELECT`.",
    "SELECT f(a ▶b)": "Expected `,` or `)`, but found `b`.",
    "SELECT 1 FROM ▶my-catalog.s.t": "Put the name my-catalog in backticks",
    "BEGIN ▶CREATE OR REFRESH STREAMING TABLE t; END": "does not support streaming tables",
    "SELECT * FROM ▶JSON_TABLE('[]', '$' COLUMNS (a INT PATH '$'))": "does not support JSON_TABLE",
    "SELECT 1 +▶": "Expected an expression, but found the end of the text.",
  };
  for (const [marked, expected] of Object.entries(cases)) {
    const { message, span } = failure(marked.replace("▶", ""));
    assert.match(message, expected);
    assert.is(span.start, marked.indexOf("▶"), marked);
  }
});

test("after an error, parsing goes on at the next outermost statement", () => {
  const { statements, errors } = parseRecovering(
    "SELECT (; BEGIN SET = 1; IF a THEN SELECT 1; END IF; END; USE a; DROP",
  );
  assert.equal([statements.map(({ kind }) => kind), errors.length], [["use"], 3]);
});

test("a prompt knows when to wait for more", () => {
  for (const text of ["SELECT 1", "BEGIN SELECT 1;", "BEGIN SELCT 1;", "SELECT ';", "/* ;"])
    assert.not(isFinished(text), text);
  for (const text of ["SELECT 1; -- done", "SELCT;", "BEGIN SELCT 1; END;", "SELECT begin;"])
    assert.ok(isFinished(text), text);
});

test("long lists and chains need no deep stack", () => {
  assert.is(parseExpression(`a IN (${repeated(10_000, String, ",")})`).operands.length, 10_001);
  assert.is(parseExpression(repeated(2000, (index) => `a = ${index}`, " AND ")).operands.length, 2000);
  assert.is(parseExpression(repeated(5000, String, " + ")).operator, "+");
  assert.is(parseQuery(repeated(1000, (index) => `SELECT ${index}`, " UNION ALL ")).operands.length, 1000);
});

test("deep nesting and endless chains meet a stated limit", () => {
  const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
  assert.is(parseExpression(nested("(", "1", ")", 300)).text, "1");
  const texts = [
    `SELECT ${nested("(", "1", ")", 50_000)}`,
    `SELECT ${nested("NOT ", "a", "", 50_000)}`,
    `SELECT ${nested("~ ", "1", "", 50_000)}`,
    `SELECT 1::${nested("ARRAY<", "INT", ">", 5000)}`,
    `SELECT ${repeated(6000, String, " + ")}`,
    nested("(", "SELECT 1", ")", 5000),
    nested("BEGIN ", "", "END; ", 5000),
    nested("EXPLAIN ", "SELECT 1", "", 5000),
  ];
  for (const text of texts) assert.is(failure(text).name, "LIMIT_EXCEEDED");
});

test.run();
