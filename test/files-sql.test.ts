import { symlinkSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { createSession } from "../src/index.js";
import { assertRefused, linesOf, scratchFolder } from "./support/files.js";

for (const mode of ["compile", "interpret"] as const) {
  const test = suite(`files in SQL, ${mode}`);
  const folder = scratchFolder(test);

  /** In the SQL, `~` stands for the one folder that the session may read. */
  function open() {
    const session = createSession({ mode, readableFolders: [folder.at("in")] });
    const lines = (text, params = undefined) => linesOf(session, text.replaceAll("~", folder.at("in")), params);
    return { lines, rows: async (text, params = undefined) => (await lines(text, params)).slice(1) };
  }

  test("read_files takes options, a schema and a computed path", async () => {
    const { lines } = open();
    const file = folder.write("in/a.csv", "id;Name\n1;x\n");
    assert.equal(await lines("SELECT f.* FROM read_files(:file) f", { file }), ["id int, Name string", "1 | x"]);
    assert.equal(await lines("SELECT * FROM read_files('~/' || 'a.csv', schema => 'name STRING, n INT')"), [
      "name string, n int",
      "x | NULL",
    ]);
    assert.equal(
      (await lines("SELECT * FROM read_files('~', format => 'csv', header => false, sep => ';')"))[1],
      "id | Name",
    );
    await assertRefused(lines("SELECT * FROM read_files('~/b.csv')"), "PATH_NOT_FOUND");
    await assertRefused(lines("SELECT * FROM read_files('~', format => 'avro')"), "NOT_IMPLEMENTED");
  });

  test("a path in backticks has Spark's defaults", async () => {
    const { lines } = open();
    folder.write("in/a.csv", "b,a\n1,x\n");
    folder.write("in/a.json", '{"b": 1, "a": "x"}');
    assert.equal(await lines("SELECT * FROM csv.`~/a.csv`"), ["_c0 string, _c1 string", "b | a", "1 | x"]);
    assert.equal(await lines("SELECT * FROM csv.`~/a.csv` WITH (header = true)"), ["b string, a string", "1 | x"]);
    assert.equal(await lines("SELECT * FROM json.`~/a.json`"), ["a string, b bigint", "x | 1"]);
  });

  test("folders give partition columns, and globs choose files", async () => {
    const { lines, rows } = open();
    folder.write("in/year=2025/city=a%2Fb/1.csv", "n\n1\n");
    folder.write("in/year=2026/city=__HIVE_DEFAULT_PARTITION__/2.csv", "n,more\n2.5,x\n");
    for (const skipped of ["_SUCCESS", ".1.csv.crc"]) folder.write(`in/${skipped}`, "junk");
    assert.equal(await lines("SELECT * FROM read_files('~')"), [
      "n double, more string, year int, city string",
      "1.0 | NULL | 2025 | a/b",
      "2.5 | x | 2026 | NULL",
    ]);
    assert.equal(await rows("SELECT *, _metadata.file_name FROM read_files('~/year=202[5]/*/*.{csv,tsv}')"), [
      "1 | 2025 | a/b | 1.csv",
    ]);
    assert.equal(await rows("SELECT n FROM read_files('~/**/2.csv')"), ["2.5"]);
    assert.equal(await rows("SELECT n FROM read_files('~', pathGlobFilter => '1*')"), ["1"]);
  });

  test("a query, a view, a procedure and a table all see the file as it is now", async () => {
    const { rows } = open();
    folder.write("in/a.csv", "n\n1\n");
    await rows(`CREATE VIEW v AS SELECT * FROM read_files('~/a.csv');
      CREATE TEMPORARY VIEW w (n INT) USING csv OPTIONS (path '~/a.csv', header true);
      CREATE TABLE t USING csv OPTIONS (header true, inferSchema true) LOCATION '~';
      CREATE PROCEDURE p() LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN
        FOR r AS SELECT n FROM read_files('~', schema => 'n INT') DO SELECT r.n; END FOR;
      END`);
    for (const n of ["1", "2"]) {
      folder.write("in/a.csv", `n\n${n}\n`);
      for (const query of ["FROM read_files('~/a.csv')", "FROM v", "FROM w", "SELECT t.n FROM t", "CALL p()"])
        assert.equal(await rows(query), [n], query);
    }
  });

  test("a table at a LOCATION goes by position, and its files are never changed", async () => {
    const { rows } = open();
    folder.write("in/t/a.csv", "b,a\n1,2\n");
    await rows(`CREATE TABLE t (x INT, y INT) USING csv OPTIONS (header true) LOCATION '~/t';
      CREATE TABLE swapped (a INT, b INT) USING csv OPTIONS (header true) LOCATION '~/t';
      CREATE TABLE fresh (x INT) USING parquet LOCATION '~/none'; CREATE TABLE far (x INT) USING parquet LOCATION 's3://b/k'`);
    assert.equal(await rows("FROM t"), ["1 | 2"]);
    await assertRefused(rows("FROM swapped"), "AMBIGUOUS_FILE_CONTENT", /enforceSchema/);
    await assertRefused(rows("INSERT INTO t VALUES (3, 4)"), "NOT_IMPLEMENTED");
    for (const name of ["fresh", "far"])
      assert.equal(await rows(`INSERT INTO ${name} VALUES (5); FROM ${name}`), ["5"]);
  });

  test("COPY INTO takes each file once, under the rules of the table", async () => {
    const { rows } = open();
    await rows(
      "CREATE TABLE t (id BIGINT GENERATED ALWAYS AS IDENTITY, n INT, s STRING DEFAULT 'none'); ALTER TABLE t ADD CONSTRAINT positive CHECK (n > 0)",
    );
    const copy = "COPY INTO t FROM '~' FILEFORMAT = CSV FORMAT_OPTIONS ('header' = 'true')";
    folder.write("in/a.csv", "N\n1\n2\n");
    assert.equal([await rows(copy), await rows(copy)], [["2 | 2 | 0"], ["0 | 0 | 0"]]);
    folder.write("in/b.csv", "n\n-3\n");
    await assertRefused(rows(copy), "DELTA_VIOLATE_CONSTRAINT_WITH_VALUES");
    folder.write("in/b.csv", "n\n3\n");
    await assertRefused(rows(`BEGIN ATOMIC ${copy}; SELECT 1 / 0; END`), "DIVIDE_BY_ZERO");
    assert.equal(await rows(`ALTER TABLE t ADD COLUMN later INT; ${copy}`), ["1 | 1 | 0"]);
    assert.equal(await rows("SELECT id, n, s FROM t"), ["1 | 1 | none", "2 | 2 | none", "3 | 3 | none"]);
    assert.equal(await rows(`${copy} COPY_OPTIONS ('force' = 'true')`), ["3 | 3 | 0"]);
  });

  test("COPY INTO chooses files and columns", async () => {
    const { rows } = open();
    folder.write("in/a.csv", "x,1\n");
    folder.write("in/b.csv", "y,2\n");
    folder.write("in/c.json", '{"n": 3, "extra": true}');
    await rows(`CREATE TABLE t (n INT, s STRING);
      COPY INTO t (s, n) FROM '~' FILEFORMAT = CSV FILES = ('a.csv');
      COPY INTO t FROM (SELECT 10 * INT(_c1) AS n, _metadata.file_name AS s FROM '~') FILEFORMAT = CSV PATTERN = '*.csv';
      COPY INTO t FROM '~/c.json' FILEFORMAT = JSON COPY_OPTIONS ('mergeSchema' = 'true')`);
    assert.equal(await rows("FROM t"), ["1 | x | NULL", "20 | b.csv | NULL", "3 | NULL | true"]);
  });

  test("a handler catches a missing file", async () => {
    const script = `BEGIN DECLARE EXIT HANDLER FOR PATH_NOT_FOUND SELECT 'none'; SELECT * FROM read_files('~/x.csv'); END`;
    assert.equal(await open().rows(script), ["none"]);
  });

  test("SQL reads nothing outside the folders that it was given", async () => {
    const { rows } = open();
    const outside = folder.write("inner/a.csv", "n\n1\n");
    folder.write("in/a.csv", "n\n2\n");
    symlinkSync(folder.at("inner"), folder.at("in/link"), "junction");
    const paths = [
      outside,
      `file://${outside}`,
      "~/../inner/a.csv",
      "~/../missing",
      "~/link/a.csv",
      "~/*/a.csv",
      "~",
      "~*/a.csv",
    ];
    for (const path of paths)
      await assertRefused(rows(`FROM read_files('${path}')`), "FILE_ACCESS_DENIED", /readableFolders/);
    await assertRefused(
      rows("CREATE TABLE t (n INT); COPY INTO t FROM '~' FILEFORMAT = CSV FILES = ('../inner/a.csv')"),
      "FILE_ACCESS_DENIED",
    );
    await assertRefused(createSession().sql(`FROM csv.\`${outside}\``), "FILE_ACCESS_DENIED");
    assert.equal(await rows("FROM read_files('~/a.csv')"), ["2"]);
  });

  test.run();
}
