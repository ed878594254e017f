import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { createSession } from "sqlpsm";
import { compile } from "sqlpsm/compiler";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { failureOf } from "./support/errors.ts";
import { importJavaScript, importModule } from "./support/modules.mjs";

const schema = "CREATE TABLE hives (honey INT)";
const HARVEST = `BEGIN
  DECLARE jars INT DEFAULT 0;
  WHILE jars < 3 DO
    -- One more.
    SET jars = jars + 1;
  END WHILE;
  SELECT sum(honey) DIV (jars - 3) AS each
  FROM hives;
END`;

/** The lines of the JavaScript that map to a line of the SQL. */
function codeFor(line, { javascript, map }) {
  const numbers = new Set();
  eachMapping(new TraceMap(map), (mapping) => mapping.originalLine === line && numbers.add(mapping.generatedLine));
  return [...numbers].map((number) => javascript.split("\n")[number - 1].trim());
}

test("each statement's code maps to its line, and nothing that runs on import does", async () => {
  const module = await compile(HARVEST, { file: "harvest.sql", schema });
  assert.equal(JSON.parse(module.map).sources, ["harvest.sql"]);
  assert.match(codeFor(5, module).join("\n"), /^at = "5:5";\njars = .*$/);
  const query = codeFor(7, module).join("\n");
  assert.match(query, "context.catalog.table(");
  assert.not.match(query, /const (late|guard|columns|stamp)|function\* script/);
});

test("each cell of a Jupyter notebook is a source", async () => {
  const cells = ["SELECT 1", "\nSELECT 2"].map((source) => ({ cell_type: "code", source: [`%sql\n${source}`] }));
  const module = await compile(JSON.stringify({ cells }), { file: "book.ipynb" });
  const { sources, sourcesContent } = JSON.parse(module.map);
  assert.equal(sources, ["book.ipynb/cell-1.sql", "book.ipynb/cell-2.sql"]);
  assert.is(sourcesContent[1].split("\n")[2], "SELECT 2");
  assert.match(codeFor(3, module).join("\n"), "[2]");
});

test("the stack of an error starts at its statement", async () => {
  const session = createSession();
  await session.sql(`${schema}; INSERT INTO hives VALUES (9)`);
  const { default: harvest } = await importModule(HARVEST, { file: "sql/harvest.sql", schema });
  const { stack, message } = await failureOf(harvest(session));
  assert.equal(stack.split("\n").slice(0, 2), [`SqlError: ${message}`, "    at sql/harvest.sql:7:3"]);
});

test("a module reads from its types, through its script and queries, to its data", async () => {
  const { typescript } = await compile(HARVEST, { schema });
  const landmarks = [
    "export type ScriptRow",
    "function* script",
    "// One more.",
    "// Line 7: SELECT sum",
    "const late7",
    "export default",
  ];
  const positions = landmarks.map((landmark) => typescript.indexOf(landmark));
  assert.ok(
    positions.every((position, at) => position > (positions[at - 1] ?? 0)),
    String(positions),
  );
});

test("a string that looks like code keeps its lines", async () => {
  const text = `""''\n}\nfunction`;
  const { javascript } = await compile(`SELECT CAST(X'${Buffer.from(text).toString("hex")}' AS STRING) AS text`);
  assert.equal((await (await importJavaScript(javascript)).default(createSession())).rows, [{ text }]);
});

test("a comment silences the word that a statement is late-bound", async () => {
  const { diagnostics } = await compile("-- sqlpsm-ignore LATE_BOUND\nSELECT :a;\nSELECT :b");
  assert.equal(
    diagnostics.map(({ code, place }) => [code, place.line]),
    [["LATE_BOUND", 3]],
  );
});

test.run();
