import { readdirSync, readFileSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import { tableFromArrays, tableToIPC } from "@uwdata/flechette";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { readRuns } from "../src/files/parquet/runs.js";
import { createSession } from "../src/index.js";
import { assertRefused, linesOf, scratchFolder } from "./support/files.js";

const test = suite("Parquet, Arrow and writing");
const folder = scratchFolder(test);

async function duckdb(sql) {
  const instance = await DuckDBInstance.create(":memory:", { threads: "1" });
  const connection = await instance.connect();
  const rows = (await connection.runAndReadAll(sql)).getRowsJson();
  connection.closeSync();
  instance.closeSync();
  return rows;
}

async function loaded(source, options = {}, query = "SELECT * FROM t") {
  const session = createSession();
  await session.load("t", source, options);
  return linesOf(session, query);
}

const EVERY_TYPE = `SELECT * FROM VALUES (
  1Y, 2S, 3, 9223372036854775807L, 1.5F, 2.5D, -12.34, 123456789012.345678, -12345678901234567890.123456789, 'é',
  X'00FF', true, DATE'2024-02-29', TIMESTAMP'1969-12-31 23:59:59.999999', TIMESTAMP_NTZ'2024-01-01 01:02:03.456789',
  array(array(1, NULL), NULL, array()), map(2, 'b', 1, NULL), named_struct('x', 1, 'y', array(named_struct('z', 'q'), NULL)),
  INTERVAL '1-2' YEAR TO MONTH, INTERVAL '1 02:03:04.5' DAY TO SECOND, parse_json('{"a":[1,2.50,"x",null],"b":12345678901234567890}')
), (${Array(21).fill("NULL")})`;

// Spark 4.3 wrote EVERY_TYPE to it: INT96 timestamps, a shredded VARIANT, and Zstandard.
const BY_SPARK = "test/files/written-by-spark.parquet";

test("Spark's Parquet gives the values and types that were written", async () => {
  assert.equal(await loaded(BY_SPARK), await linesOf(createSession(), EVERY_TYPE));
});

for (const name of ["t.parquet", "t.csv", "t.tsv.gz", "t.jsonl", "t.json"]) {
  test(`every type comes back from ${name}, in another time zone`, async () => {
    const [writer, reader] = [createSession({ timeZone: "Asia/Kolkata" }), createSession()];
    const query = `SELECT 1 AS id, * FROM (${EVERY_TYPE})`;
    await writer.save(await writer.sql(query), folder.at(name));
    await reader.sql(`CREATE TABLE t USING parquet AS ${query} LIMIT 0`);
    await reader.load("t", folder.at(name));
    await reader.sql("SET TIME ZONE 'Asia/Kolkata'");
    assert.equal(await linesOf(reader, "SELECT * FROM t"), await linesOf(writer, query));
  });
}

test("DuckDB reads our Parquet with equal values", async () => {
  const session = createSession();
  await session.sql(`CREATE VIEW v AS ${EVERY_TYPE}`);
  await session.save("v", folder.at("t.parquet"));
  const rows = await duckdb(
    `SET TimeZone = 'UTC'; SELECT COLUMNS(* EXCLUDE col21)::VARCHAR, if(col21 IS NULL, NULL, col21::JSON) FROM '${folder.at("t.parquet")}'`,
  );
  assert.equal(rows[0], [
    ...["1", "2", "3", "9223372036854775807", "1.5", "2.5", "-12.34", "123456789012.345678"],
    ...["-12345678901234567890.123456789", "é", "\\x00\\xFF", "true", "2024-02-29", "1969-12-31 23:59:59.999999+00"],
    ...["2024-01-01 01:02:03.456789", "[[1, NULL], NULL, []]", "{2=b, 1=NULL}", "{'x': 1, 'y': [{'z': q}, NULL]}"],
    ...["14", "93784500000", '{"a":[1,2.5,"x",null],"b":12345678901234567890}'],
  ]);
  assert.equal(rows[1], Array(21).fill(null));
});

test("many pages and row groups pass to DuckDB and back", async () => {
  const session = createSession();
  await session.sql(`CREATE TABLE t AS SELECT id, nullif(id % 7, 0) AS few, 'é' || id AS text, id / 8 AS ratio,
    CAST(id AS DECIMAL(30, 2)) * -1 AS amount, if(id % 5 = 0, NULL, array_repeat(id, CAST(id % 3 AS INT))) AS list FROM range(110000)`);
  await session.save("t", folder.at("ours.parquet"));
  await duckdb(`COPY (FROM '${folder.at("ours.parquet")}') TO '${folder.at("theirs.parquet")}' (ROW_GROUP_SIZE 30000)`);
  await session.load("u", folder.at("theirs.parquet"));
  const digest = (table) => linesOf(session, `SELECT count(*), sum(hash(*)) FROM ${table}`);
  assert.equal(await digest("u"), await digest("t"));
});

test("the usual codecs and both versions of pages are read", async () => {
  const ways = ["uncompressed", "snappy", "gzip", "zstd", "brotli", "lz4_raw", "snappy, PARQUET_VERSION V2"];
  const query = "SELECT i, 'n' || i AS s, i / 2 AS d, nullif(i % 3, 0) AS few FROM range(1000) t(i)";
  await duckdb(
    ways.map((way, at) => `COPY (${query}) TO '${folder.at(`${at}.parquet`)}' (COMPRESSION ${way})`).join(";"),
  );
  for (const at of ways.keys()) {
    const [, row] = await loaded(folder.at(`${at}.parquet`), {}, "SELECT sum(i), max(s), sum(d), count(few) FROM t");
    assert.is(row, "499500 | n999 | 249750.0 | 666", ways[at]);
  }
});

test("types that Spark lacks become the nearest that hold their values", async () => {
  await duckdb(`COPY (SELECT 255::UTINYINT a, 4294967295::UINTEGER b, 18446744073709551615::UBIGINT c,
    '2024-01-01 00:00:00.123456789'::TIMESTAMP_NS d, '2024-01-01 00:00:00.123'::TIMESTAMP_MS e,
    '00112233-4455-6677-8899-aabbccddeeff'::UUID f) TO '${folder.at("t.parquet")}'`);
  assert.equal(await loaded(folder.at("t.parquet")), [
    "a smallint, b bigint, c decimal(20,0), d timestamp_ntz, e timestamp_ntz, f string",
    "255 | 4294967295 | 18446744073709551615 | 2024-01-01 00:00:00.123456 | 2024-01-01 00:00:00.123 | 00112233-4455-6677-8899-aabbccddeeff",
  ]);
});

test("files with different columns are merged, and a value that does not fit names its row", async () => {
  await duckdb(`COPY (SELECT 1 AS n) TO '${folder.at("a.parquet")}';
    COPY (SELECT 'x' AS s, unnest([2, 5000000000]) AS N) TO '${folder.at("b.parquet")}'`);
  assert.equal(await loaded(folder.path), ["n bigint, s string", "1 | NULL", "2 | x", "5000000000 | x"]);
  await assertRefused(loaded(folder.path, { schema: "n INT" }), "MALFORMED_FILE_RECORD", /b.parquet, row 2, column 2/);
});

test("a damaged Parquet file gives a condition", async () => {
  const bytes = readFileSync(BY_SPARK);
  await assertRefused(loaded(bytes.subarray(0, 4000)), "FAILED_READ_FILE", /Parquet/);
  await assertRefused(loaded(Buffer.from(bytes).fill(0, 40, 900)), "FAILED_READ_FILE", /Parquet/);
});

test("a run of levels with a wild length is refused, and does not hang", () => {
  assert.throws(() => readRuns(Uint8Array.of(0xff, 0xff, 0xff, 0xff, 0x0f, 1), 1, 100), /cut short/);
  assert.equal([...readRuns(Uint8Array.of(4, 5, 3, 0b10001000, 0b11000110, 0b11111010), 3, 7)], [5, 5, 0, 1, 2, 3, 4]);
});

test("Arrow is read as a stream and as a file", async () => {
  const table = tableFromArrays({ id: BigInt64Array.of(9007199254740993n, 2n), name: ["x", null] });
  for (const format of ["stream", "file"])
    assert.equal(await loaded(tableToIPC(table, { format })), [
      "id bigint, name string",
      "9007199254740993 | x",
      "2 | NULL",
    ]);
});

test("in CSV a string that starts like a formula stays text", async () => {
  const session = createSession();
  const result = await session.sql("SELECT '=1+1' AS `@a`, '-x' AS b, -1 AS c, 'y;=2' AS d, '' AS e, NULL AS f");
  await session.save(result, folder.at("t.csv"));
  assert.is(readFileSync(folder.at("t.csv"), "utf8"), `'@a,b,c,d,e,f\n'=1+1,'-x,-1,"y;=2","",\n`);
  await session.save(result, folder.at("t.csv"), { rawCsv: true });
  assert.is(readFileSync(folder.at("t.csv"), "utf8"), `@a,b,c,d,e,f\n=1+1,-x,-1,"y;=2","",\n`);
});

test("a write that fails or is aborted leaves the old file, and nothing else", async () => {
  const session = createSession();
  const file = folder.write("t.parquet", "old");
  await assertRefused(session.save(await session.sql("SELECT make_interval(1)"), file), "NOT_IMPLEMENTED");
  const stop = new AbortController();
  const result = await session.sql("SELECT id FROM range(200000)");
  const saving = session.save(result, file, { format: "csv", signal: stop.signal }).catch((reason) => reason);
  const abortOnceBegun = () =>
    readdirSync(folder.path).length > 1 ? stop.abort("stop") : setImmediate(abortOnceBegun);
  abortOnceBegun();
  assert.is(await saving, "stop");
  assert.equal([readdirSync(folder.path), readFileSync(file, "utf8")], [["t.parquet"], "old"]);
  await assertRefused(session.save(result, folder.at("missing/t.csv")), "FAILED_WRITE_FILE");
  await assertRefused(session.save(result, folder.at("t.xlsx")), "INVALID_FILE_OPTION", /must end in/);
});

test.run();
