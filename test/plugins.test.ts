import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import esbuildPlugin from "sqlpsm/esbuild";
import rollupPlugin from "sqlpsm/rollup";
import vitePlugin from "sqlpsm/vite";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as vite from "vite";

import { createProject, until } from "./support/project.ts";

const failureOf = (call) =>
  call.then(
    () => assert.unreachable("It should have failed."),
    (reason) => reason,
  );
const schemaWith = (columns) => `CREATE TABLE jars (${columns});\nINSERT INTO jars (grams) VALUES (250), (500);`;
const SHARE = `BEGIN
  DECLARE jam, guests BIGINT DEFAULT :guests;
  SET jam = (SELECT sum(grams) FROM jars);
  SET jam = jam DIV guests;
  SELECT jam, jars.* FROM jars LIMIT 1;
END`;
const MISPLACED = "-- Blåbær\nSELECT 'blåbær' FROM WHERE x y z";
const FILES = {
  "schema/jars.sql": schemaWith("grams INT"),
  "share.sql": SHARE,
  "main.js": `import { createSession } from "sqlpsm/runtime";
    import fill from "./schema/jars.sql";
    import share from "./share.sql";
    const session = createSession();
    fill(session).then(() => share(session, { guests: Number(process.argv[2]) })).then(({ rows }) => console.log(String(rows[0].jam)));`,
};

/** The watchers leave it out, to be quick. */
const RUNTIME = "sqlpsm/internal";

/** Each gives the warnings of a build to out/main.js, and a watcher that tells of each build's outcome. */
const BUNDLERS = {
  esbuild: {
    settings: ({ path }, options) => ({
      entryPoints: [path("main.js")],
      outdir: path("out"),
      bundle: true,
      format: "esm",
      sourcemap: true,
      logLevel: "silent",
      plugins: [esbuildPlugin(options)],
    }),
    build: async (settings) => (await esbuild.build(settings)).warnings.map(({ text }) => text),
    async watch(settings, ended) {
      const listener = { name: "listener", setup: (build) => build.onEnd(({ errors }) => ended(errors.length === 0)) };
      const context = await esbuild.context({
        ...settings,
        external: [RUNTIME],
        plugins: [...settings.plugins, listener],
      });
      await context.watch();
      return () => context.dispose();
    },
  },
  rollup: {
    settings: ({ path }, options) => ({
      input: path("main.js"),
      output: { dir: path("out"), sourcemap: true },
      plugins: [nodeResolve(), rollupPlugin(options)],
    }),
    async build(settings) {
      const logs = [];
      await (await rollup.rollup({ ...settings, onLog: (_, log) => logs.push(log.message) })).write(settings.output);
      return logs;
    },
    watch: (settings, ended) => follow(rollup.watch({ ...settings, external: RUNTIME }), ended),
  },
  vite: {
    settings: ({ root, path }, options) => ({
      root,
      logLevel: "silent",
      build: { outDir: "out", sourcemap: true, lib: { entry: path("main.js"), formats: ["es"], fileName: "main" } },
      plugins: [vitePlugin(options)],
    }),
    async build(settings) {
      const logs = [];
      const rollupOptions = { logLevel: "info", onLog: (_, log) => logs.push(log.message) };
      await vite.build({ ...settings, build: { ...settings.build, rollupOptions } });
      return logs;
    },
    watch: async (settings, ended) =>
      follow(
        await vite.build({
          ...settings,
          build: { ...settings.build, watch: {}, rollupOptions: { external: RUNTIME } },
        }),
        ended,
      ),
  },
};

function follow(watcher, ended) {
  watcher.on("event", ({ code }) => {
    if (code === "BUNDLE_END" || code === "ERROR") ended(code === "BUNDLE_END");
  });
  return () => watcher.close();
}

const node = ({ root }, ...words) => spawnSync(process.execPath, words, { cwd: root, encoding: "utf8" });

for (const [name, { settings, build, watch }] of Object.entries(BUNDLERS)) {
  test(`${name} builds a module that runs with no parser, with its declarations and its map`, async () => {
    const project = createProject(FILES);
    assert.equal(await build(settings(project, { schema: project.path("schema") })), []);
    assert.is(node(project, "out/main.js", "3").stdout, "250\n");
    assert.match(project.read("share.d.sql.ts"), "grams: number | null");
    assert.match(node(project, "--enable-source-maps", "out/main.js", "0").stderr, /\n +at .*share\.sql:4:3\n/);

    const lines = project.read("out/main.js").split("\n");
    const line = lines.findIndex((text) => text.includes('"4:3"'));
    const map = new TraceMap(project.read("out/main.js.map"));
    const original = originalPositionFor(map, { line: line + 1, column: lines[line].indexOf('"4:3"') });
    assert.equal([original.source, original.line], ["../share.sql", 4]);
    assert.is(map.sourcesContent[map.sources.indexOf("../share.sql")], SHARE);
  });

  test(`${name} hears of errors with their place, and of what stays late-bound`, async () => {
    const project = createProject({ "main.js": 'export { default } from "./a.sql";', "a.sql": MISPLACED });
    const failure = await failureOf(build(settings(project, {})));
    const { location, loc, frame } = failure.errors?.[0] ?? failure;
    assert.match(failure.message, "PARSE_SYNTAX_ERROR");
    assert.equal([(location ?? loc).line, (location ?? loc).column], [2, location ? 31 : 29]);
    assert.match(location?.lineText ?? frame, "SELECT 'blåbær' FROM");

    project.write("a.sql", "SELECT * FROM absent;\nEXECUTE IMMEDIATE 'SELECT 1'");
    const logs = (await build(settings(project, {}))).join("\n");
    assert.match(logs, "TABLE_OR_VIEW_NOT_FOUND");
    assert.match(logs, "because it is EXECUTE IMMEDIATE");
  });

  test(`${name} rebuilds when the script or its schema changes, also after a failure`, async () => {
    const project = createProject({ ...FILES, "main.js": 'export { default } from "./share.sql";' });
    project.write("schema/jars.sql", "CREATE TABEL");
    let succeeded: boolean | undefined;
    const stop = await watch(settings(project, { schema: project.path("schema") }), (outcome) => {
      succeeded = outcome;
    });
    const built = (text) => () =>
      succeeded && existsSync(project.path("out/main.js")) && project.read("out/main.js").includes(text);
    try {
      await until(() => succeeded === false);
      await until(built("flavour"), () => project.write("schema/jars.sql", schemaWith("grams INT, flavour STRING")));
      await until(built("shelf"), () => project.write("schema/more.sql", "ALTER TABLE jars ADD COLUMN shelf INT"));
      await until(built("spoons"), () => project.write("share.sql", "SELECT 2 AS spoons"));
    } finally {
      await stop();
    }
  });
}

test("Vite's server follows the schema, and leaves ?raw alone", async () => {
  const project = createProject({ ...FILES, "schema/jars.sql": "CREATE TABEL" });
  const server = await vite.createServer({
    root: project.root,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false },
    plugins: [vitePlugin({ schema: project.path("schema/jars.sql") })],
  });
  const serves = (text) => async () =>
    (await server.ssrLoadModule("/share.sql").catch(() => {})) &&
    (await server.transformRequest("/share.sql", { ssr: true })).code.includes(text);
  try {
    assert.match((await failureOf(server.transformRequest("/share.sql", { ssr: true }))).frame, "CREATE TABEL");
    await until(serves("flavour"), () => project.write("schema/jars.sql", schemaWith("grams INT, flavour STRING")));
    await until(serves("shelf"), () => project.write("schema/jars.sql", schemaWith("grams INT, shelf INT")));
    assert.is((await server.ssrLoadModule("/share.sql?raw")).default, SHARE);
  } finally {
    await server.close();
  }
});

test("include and exclude choose the files, and declarations are written only when they change", async () => {
  const project = createProject({
    "main.js":
      'export { default as a } from "./a.psm"; export { default as b } from "./raw/b.sql"; export { default as c } from "./c.sql";',
    "a.psm": "SELECT 1 AS one",
    "raw/b.sql": "no SQL at all",
    "c.sql": "SELECT 3",
    "c.d.sql.ts": "// My own.",
  });
  const options = { include: ["**/*.psm", /\.sql$/], exclude: "**/raw/**" };
  const build = () => esbuild.build({ ...BUNDLERS.esbuild.settings(project, options), loader: { ".sql": "text" } });
  await build();
  const written = statSync(project.path("a.d.psm.ts")).mtimeMs;
  await build();
  assert.is(statSync(project.path("a.d.psm.ts")).mtimeMs, written);
  assert.is(project.read("c.d.sql.ts"), "// My own.");
  assert.match(project.read("out/main.js"), '"no SQL at all"');

  const failure = await failureOf(esbuild.build(BUNDLERS.esbuild.settings(project, { schema: "nowhere.sql" })));
  assert.match(failure.message, "The schema nowhere.sql does not exist");
});

const REGISTERED = ["--import", "sqlpsm/register"];
const withSchema = ({ root }) => ({ cwd: root, encoding: "utf8", env: { ...process.env, SQLPSM_SCHEMA: "schema" } });

test("sqlpsm/register imports scripts with no bundler", () => {
  const project = createProject(FILES);
  assert.is(execFileSync(process.execPath, [...REGISTERED, "main.js", "3"], withSchema(project)), "250\n");
  project.write("share.sql", MISPLACED);
  const { stderr, status } = spawnSync(process.execPath, [...REGISTERED, "main.js"], withSchema(project));
  assert.is(status, 1);
  assert.match(stderr, /share\.sql:2:30: error: .*\n +2 \| SELECT/);
});

test("node --watch restarts on a change to the schema", async () => {
  const main = 'import "./share.sql"; console.log("imported");';
  const project = createProject({ ...FILES, "main.js": main, "schema/jars.sql": "CREATE TABEL" });
  const watcher = spawn(process.execPath, ["--watch", ...REGISTERED, "main.js"], withSchema(project));
  let output = "";
  watcher.stdout.on("data", (chunk) => (output += chunk));
  try {
    await until(() => output.includes("Failed"));
    project.write("schema/jars.sql", schemaWith("grams INT"));
    await until(() => output.includes("imported"));
  } finally {
    watcher.kill();
  }
});

test.run();
