import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodeSource } from "../src/sources/decode.js";
import { readScript } from "../src/sources/index.js";

const SEPARATOR = "\n\n-- COMMAND ----------\n\n";
const exported = (...cells) => `-- Databricks notebook source\n${cells.join(SEPARATOR)}`;
const read = (text, options?) => readScript({ file: "job.sql", text }, options);
const sqlOf = (text, options?) => read(text, options).parts.map(({ source }) => source.text.trim());
const withMessage = (pattern) => (raised) => pattern.test(raised.message) && raised.place !== undefined;

test("UTF-8 and UTF-16 give the same text, with or without a byte-order mark", () => {
  const text = "SELECT 'å😀'";
  for (const marked of [text, `\ufeff${text}`]) {
    for (const bytes of [
      Buffer.from(marked),
      Buffer.from(marked, "utf16le"),
      Buffer.from(marked, "utf16le").swap16(),
    ]) {
      assert.is(decodeSource(bytes, "a.sql"), text);
    }
  }
});

test("a code page is refused at its first odd byte", () => {
  const bytes = Buffer.from("-- ok\nSELECT 'å'", "latin1");
  assert.throws(
    () => decodeSource(bytes, "a.sql"),
    ({ place, message }) => place.line === 2 && place.column === 9 && /UTF-8/.test(message),
  );
});

test("an exported notebook gives its SQL cells, and one warning for the other languages", () => {
  const text = exported(
    "-- MAGIC %md\n-- MAGIC # Title",
    "-- DBTITLE 1,Load\nSELECT 1",
    "-- MAGIC %python\n-- MAGIC print(1)",
    "%sql SELECT 2",
    "-- only a comment",
    "-- MAGIC %sh ls",
  );
  for (const saved of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`]) {
    assert.equal(sqlOf(saved), ["SELECT 1", "SELECT 2"]);
    assert.equal(
      read(saved).notices.map(({ message }) => message),
      ["Cells 3, 6 are skipped: only SQL runs, not %python, %sh."],
    );
  }
});

test("MAGIC lines keep their columns, and strings their values", () => {
  const text = "# Databricks notebook source\nx = 1\n# COMMAND ----------\n# MAGIC %sql\n# MAGIC SELECT 'a\n# MAGIC b'";
  const [{ source }] = read(text).parts;
  assert.equal(source.start, { file: "job.sql", line: 4, column: 1, cell: 2 });
  assert.equal(source.text.split("\n").slice(1), ["        SELECT 'a", "b'"]);
});

test("a Jupyter file runs its code cells, also bare SQL under a Python label", () => {
  const cells = [
    { cell_type: "markdown", source: "SELECT 0" },
    { cell_type: "code", source: ["SELECT\n", "1"] },
    { cell_type: "code", source: "%sql\nFROM t" },
    { cell_type: "code", source: "select = 3" },
  ];
  const text = JSON.stringify({
    cells,
    metadata: { "application/vnd.databricks.v1+notebook": { language: "python" } },
  });
  assert.equal(sqlOf(text), ["SELECT\n1", "FROM t"]);
  assert.equal(
    read(text).parts.map(({ source }) => source.start.cell),
    [2, 3],
  );
  assert.throws(() => read('{"cells": 1'), withMessage(/not valid JSON/));
});

test("placeholders take parameters, then widgets and settings", () => {
  const text = `CREATE WIDGET TEXT a DEFAULT 'w'; SET my.b = 2; SELECT '\${a}', \${my.b}, '\\\${a}' -- \${none}`;
  assert.match(sqlOf(text)[0], `SELECT 'w', 2, '\\\${a}' -- \${none}`);
  assert.match(sqlOf(text, { parameters: { a: "$&" } })[0], "SELECT '$&', 2");
  assert.equal(
    read(`SELECT '\${constructor}'`).notices.map(({ code }) => code),
    ["UNFILLED_PLACEHOLDER"],
  );
});

test("%run reads a neighbour in place, with its arguments", () => {
  const files = { "./setup": `SELECT '\${who}'`, "./loop": "%run ./loop" };
  const neighbour = (path) => files[path] && { file: path, text: files[path] };
  const text = exported('-- MAGIC %run ./setup $who="a b"', "SELECT 2");
  assert.equal(sqlOf(text, { neighbour }), ["SELECT 'a b'", "SELECT 2"]);
  assert.throws(() => read("%run ./loop", { neighbour }), withMessage(/would never end/));
  assert.throws(() => read("%run ./none", { neighbour }), withMessage(/no notebook at/));
});

test.run();
