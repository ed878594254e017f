// `npm run test:browser`. With SCREENSHOTS=FOLDER it also saves pictures of the page there.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { generatedPositionFor, LEAST_UPPER_BOUND, TraceMap } from "@jridgewell/trace-mapping";
import { chromium } from "playwright-core";
import sqlpsm from "sqlpsm/vite";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build, createServer, preview } from "vite";
import { createProject } from "./support/project.ts";

const executablePath = [
  process.env.CHROMIUM ?? "",
  ...["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  ),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  chromium.executablePath(),
].find((path) => existsSync(path));

if (!executablePath) {
  console.log("Skipped the browser tests: no Chromium was found. Install one, or set CHROMIUM to its path.");
  process.exit(0);
}

const LOOPBACK = { host: "127.0.0.1", port: 0 };
const site = { root: "examples/playground", logLevel: "error", build: { outDir: createProject({}).path("site") } };
await build(site);
const server = await preview({ ...site, preview: LOOPBACK });
const browser = await chromium.launch({ executablePath });
const faults = [];

async function open(url, options) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(url);
  return page;
}

const page = await open(server.resolvedUrls.local[0], {
  viewport: { width: 1360, height: 850 },
  deviceScaleFactor: 1.5,
});
const until = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const capture = (name, options) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), ...options });

async function run(sql) {
  await page.locator("#editor .cm-content").fill(sql);
  await page.click("#run");
}

test.after.each(() => assert.equal(faults.splice(0), []));
test.after(() => Promise.all([browser.close(), server.close()]));

test("the first example runs, shows its code, and races the interpreter", async () => {
  await until("#results td", "35655");
  await until("#findings", "No mistakes");
  await page.locator("#editor .cm-line", { hasText: "ELSE SET n" }).click();
  await until("#module .linked", "multiplyLong");
  await page.click("#race");
  await until("#chart", "Both gave the same rows");
  await until("#status", "Ran in");
  assert.is(await page.locator(".lane").count(), 2);
  await capture("playground");
});

test("the page fits a phone", async () => {
  const wide = page.viewportSize();
  await page.setViewportSize({ width: 375, height: 740 });
  assert.is(await page.evaluate("document.documentElement.scrollWidth"), 375);
  await capture("phone", { fullPage: true });
  await page.setViewportSize(wide);
});

test("each example runs", async () => {
  for (const [label, cell] of [
    ["Join and group", "Tromsø"],
    ["Handlers", "CAST_INVALID_INPUT"],
    ["A procedure", "4000"],
  ]) {
    await page.selectOption("#example", { label });
    await until("#results td", cell);
  }
});

test("mistakes show in place", async () => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.selectOption("#example", { label: "Find the mistakes" });
  await until("#findings", "1 error, 3 warnings");
  await until(".failure", "DIVIDE_BY_ZERO (22012) line 11");
  await page.locator(".cm-lintRange-error", { hasText: "amuont" }).hover();
  await until(".cm-tooltip", "amount");
  await capture("mistakes");
});

test("cells, names and messages are text", async () => {
  const markup = "<img src=x><b>bold</b>";
  await run(`SELECT '${markup}' AS \`${markup}\`; SELECT raise_error('${markup}')`);
  await until(".failure", markup);
  await until("#results td", markup);
  await until("#results th", markup);
  assert.is(await page.locator("#results img, #results b").count(), 0);
});

test("an endless script can be stopped, and the next one runs", async () => {
  await run("BEGIN DECLARE n INT DEFAULT 0; LOOP SET n = 1 - n; END LOOP; END");
  await until("#status", "Running");
  await page.click("#stop");
  await until("#status", "Stopped");
  await run("SELECT 6 * 7");
  await until("#results td", "42");
});

test("under Vite's server, a breakpoint on a line of SQL stops there and shows its variables", async () => {
  const { root } = createProject({
    "index.html": '<script type="module" src="/main.js"></script>',
    "main.js": `import { createSession } from "sqlpsm/runtime"; import run from "./double.sql";
      globalThis.start = async () => (await run(createSession())).rows;`,
    "double.sql": "BEGIN\n  DECLARE n INT DEFAULT 20;\n  SET n = n + 1;\n  SET n = n * 2;\n  SELECT n;\nEND",
  });
  const vite = await createServer({ root, logLevel: "error", server: LOOPBACK, plugins: [sqlpsm()] });
  try {
    const tab = await open((await vite.listen()).resolvedUrls.local[0]);
    await tab.waitForFunction("globalThis.start");
    const debug = await tab.context().newCDPSession(tab);
    const scripts = [];
    debug.on("Debugger.scriptParsed", (script) => scripts.push(script));
    await debug.send("Debugger.enable");
    const { scriptId, sourceMapURL } = scripts.find(({ url }) => url.includes("double.sql"));
    const map = new TraceMap(Buffer.from(sourceMapURL.split(",")[1], "base64").toString());
    assert.equal(map.sources, ["double.sql"]);
    const { line, column } = generatedPositionFor(map, {
      source: "double.sql",
      line: 4,
      column: 0,
      bias: LEAST_UPPER_BOUND,
    });
    await debug.send("Debugger.setBreakpoint", { location: { scriptId, lineNumber: line - 1, columnNumber: column } });

    const paused = new Promise((resolve) => debug.once("Debugger.paused", resolve));
    const rows = tab.evaluate("start()");
    const [{ callFrameId }] = (await paused).callFrames;
    assert.is((await debug.send("Debugger.evaluateOnCallFrame", { callFrameId, expression: "n" })).result.value, 21);
    await debug.send("Debugger.disable");
    assert.equal(await rows, [{ n: 42 }]);
  } finally {
    await vite.close();
  }
});

test.run();
