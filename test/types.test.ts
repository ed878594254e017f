import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { compile } from "sqlpsm/compiler";
import { createSession } from "sqlpsm/runtime";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readWorkloads } from "../bench/support/workloads.mjs";
import { importModule } from "./support/modules.mjs";
import { createProject } from "./support/project.ts";

const schema = `
  CREATE TABLE birds (id INT NOT NULL, name STRING NOT NULL COMMENT 'As in the field guide.', span DOUBLE);
  CREATE TABLE sightings (bird INT, seen DATE NOT NULL, flock INT NOT NULL, note STRING);`;

const REPORT = `-- The birds seen lately.
-- @param since DATE The first day that counts.
-- @param places ARRAY<STRING> - Such as <b>moor</b>.
BEGIN
  DECLARE least BIGINT DEFAULT :least;
  SELECT name,
    -- Birds, not sightings.
    sum(flock) AS total,
    max(seen) AS latest, -- In local time.
    avg(span) AS span, size(:places) AS places, CAST(1.5 AS DECIMAL(3,1)) AS weight
  FROM birds JOIN sightings ON bird = id WHERE seen >= :since GROUP BY name HAVING total >= least;
END`;

const PROCEDURES = `/**
 * Counts the sightings of a bird.
 * @param wanted Its name.
 */
CREATE PROCEDURE tally(
  wanted STRING,
  OUT found BIGINT COMMENT 'How many there are.',
  OUT latest DATE,
  shy BOOLEAN DEFAULT false -- Whether to count the shy ones.
) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN
  SET found = (SELECT count(*) FROM sightings JOIN birds ON bird = id WHERE name = wanted);
  SET latest = (SELECT max(seen) FROM sightings);
END`;

const USES = `import { createSession } from "sqlpsm/runtime";
import { tally } from "./procedures.sql";
import report from "./report.sql";

const session = createSession();
const given = { since: "2031-05-01", least: 2, places: ["moor"] };
const [row] = (await report(session, given)).rows;
export const total: bigint = row.total;
export const weight: string = row.weight.toFixed(1);
export const plain: Record<string, unknown> = row;
// @ts-expect-error: a misspelt column
row.totl;
// @ts-expect-error: it can be NULL
row.span.toFixed();
// @ts-expect-error: a wrong type
report(session, { ...given, since: 20310501 });
// @ts-expect-error: a misspelt parameter
report(session, { ...given, sinse: "2031-05-01" });
// @ts-expect-error: the parameters are required
report(session);

const { out } = await tally(session, { wanted: "wren" });
export const found: bigint = out.found;
// @ts-expect-error: it can be NULL
export const latest: string = out.latest;
// @ts-expect-error: an OUT parameter is not passed
tally(session, { wanted: "wren", found: 1n });
`;

test("tsc --strict accepts the generated modules and their right uses, and refuses wrong ones", async () => {
  const examples = readdirSync("examples", { recursive: true }).filter((name) => name.endsWith(".sql"));
  const modules = [
    { name: "report", script: REPORT, setup: schema },
    { name: "procedures", script: PROCEDURES, setup: schema },
    ...readWorkloads(),
    ...examples.map((name, at) => ({ name: `example${at}`, script: readFileSync(`examples/${name}`, "utf8") })),
  ];
  const paths = {
    "sqlpsm/runtime": [resolve("runtime/index.ts")],
    "sqlpsm/internal": [resolve("runtime/internal.ts")],
  };
  const compilerOptions = {
    ...{ strict: true, noEmit: true, allowArbitraryExtensions: true, verbatimModuleSyntax: true },
    ...{ module: "nodenext", target: "es2023", paths, types: ["node"], typeRoots: [resolve("node_modules/@types")] },
  };
  const project = createProject({ "uses.ts": USES, "tsconfig.json": JSON.stringify({ compilerOptions }) });
  for (const { name, script, setup } of modules.filter((module) => !module.script.includes("%run"))) {
    const { typescript, declarations } = await compile(script, { file: `${name}.sql`, schema: setup });
    project.write(`${name}.ts`, typescript);
    project.write(`${name}.d.sql.ts`, declarations);
  }
  const tsc = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", project.root], {
    encoding: "utf8",
  });
  assert.equal([tsc.stdout, tsc.status], ["", 0]);
});

test("comments become JSDoc", async () => {
  const documented = async (sql) => {
    const { declarations } = await compile(sql, { schema });
    const pairs = declarations.matchAll(/\/\*\* (.*?)(?: `.*`)? \*\/\n *(?:(?:export |declare |const )*)(\w+)/g);
    return Object.fromEntries(
      Array.from(pairs, ([, prose, name]) => [name, prose]).filter(([, prose]) => prose[0] !== "`"),
    );
  };
  assert.equal(await documented(REPORT), {
    since: "The first day that counts.",
    places: "Such as <b>moor<\\/b>.",
    name: "As in the field guide.",
    total: "Birds, not sightings.",
    latest: "In local time.",
    run: "The birds seen lately.",
  });
  assert.equal(await documented(PROCEDURES), {
    wanted: "Its name.",
    shy: "Whether to count the shy ones.",
    found: "How many there are.",
    tally: "Counts the sightings of a bird.",
  });
});

/** A column whose name starts with `maybe` must be nullable, and no other. */
const NULLABILITY = [
  "SELECT id, span AS maybe, coalesce(span, 0) AS filled, span IS NULL AS absent, try_divide(id, id) AS maybe2 FROM birds",
  "SELECT id, flock AS maybe FROM birds LEFT JOIN sightings ON bird = id",
  "SELECT bird, note AS maybe FROM birds JOIN sightings ON bird = id",
  "SELECT bird, note FROM sightings WHERE bird = 3 AND upper(note) LIKE 'A%'",
  "SELECT bird AS maybe, note FROM sightings WHERE note IS NOT NULL AND (bird > 1 OR flock > 1)",
  "SELECT bird AS maybe FROM sightings WHERE bird <=> flock + bird",
  "SELECT count(*) AS n, sum(flock) AS maybe, collect_list(note) AS notes FROM sightings",
  "SELECT seen, avg(flock) AS mean, min(note) AS maybe, sum(flock) FILTER (WHERE bird = 1) AS maybe2 FROM sightings GROUP BY seen",
  "SELECT seen AS maybe, count(*) AS n FROM sightings GROUP BY ROLLUP (seen)",
  `SELECT rank() OVER w AS place, sum(flock) OVER w AS running, lag(flock) OVER w AS maybe,
     sum(flock) OVER (ORDER BY seen ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING) AS maybe2 FROM sightings WINDOW w AS (ORDER BY seen)`,
  "SELECT (SELECT count(*) FROM birds) AS n, (SELECT id FROM birds) AS maybe",
  "WITH RECURSIVE r(n, m) AS (SELECT 1, 1 UNION ALL SELECT n + 1, nullif(m, 1) FROM r WHERE n < 3) SELECT n, m AS maybe FROM r",
  "BEGIN DECLARE n BIGINT DEFAULT 0; DECLARE maybe INT; SET n = n + (SELECT count(*) FROM birds); SELECT n, maybe; END",
  "BEGIN DECLARE maybe INT; DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END; SET maybe = 1 DIV CAST(:n AS INT); SELECT maybe; END",
];

test("a column is nullable just where it can be NULL", async () => {
  for (const sql of NULLABILITY) {
    const [, row] = (await compile(sql, { schema })).declarations.split("ScriptRow = ");
    const columns = Array.from(row.matchAll(/^ {2}(\w+): (.*);$/gm), ([, name, type]) => [
      name,
      type.endsWith("| null"),
    ]);
    assert.ok(columns.length > 0, sql);
    assert.equal(
      columns,
      columns.map(([name]) => [name, name.startsWith("maybe")]),
      sql,
    );
  }
});

test("the row type has each result set that may come last", async () => {
  const { declarations } = await compile(
    "BEGIN SELECT 0 AS never; IF CAST(:a AS BOOLEAN) THEN SELECT 1 AS one; ELSE SELECT 'two' AS two; END IF; END",
  );
  assert.match(declarations.replace(/\/\*.*\*\/|\s/g, ""), "ScriptRow={one:number;}|{two:string;};");
});

test("a parameter takes what its type promises, inside arrays, maps and structs too", async () => {
  const { default: run } = await importModule(
    "-- @param order STRUCT<days: ARRAY<DATE>, prices: MAP<SMALLINT, DECIMAL(4,2)>, note: VARIANT>\nSELECT :order",
  );
  const order = { days: ["2031-05-01", null], prices: new Map([[7, 1.5]]), note: { gift: true } };
  assert.equal((await run(createSession(), { order })).toStrings(), [
    ['{[2031-05-01, null], {7 -> 1.50}, {"gift":true}}'],
  ]);
});

test.run();
