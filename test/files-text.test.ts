import { gzipSync } from "node:zlib";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { createSession } from "../src/index.js";
import { assertRefused, linesOf } from "./support/files.js";

const test = suite("reading CSV and JSON");

async function loaded(contents, options = {}, definition = "") {
  const session = createSession();
  if (definition) await session.sql(`CREATE TABLE t (${definition})`);
  await session.load("t", Buffer.from(contents), options);
  return linesOf(session, "SELECT * FROM t");
}

const CLEAN = 'id,name,amount,day\n1,Zoë €,1234.5,2024-03-01\n2,"two\nlines",-7.25,2024-12-25\n3,,,2023-01-13\n';
const COLUMNS = "id INT, name STRING, amount DOUBLE, day DATE";
const EXPECTED = [
  "id int, name string, amount double, day date",
  "1 | Zoë € | 1234.5 | 2024-03-01",
  "2 | two\nlines | -7.25 | 2024-12-25",
  "3 | NULL | NULL | 2023-01-13",
];

const SEMICOLONS = CLEAN.replaceAll(",", ";");
const dated = (spelling) => CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, spelling);
const windows1252 = (text) => Buffer.from(text.replace("€", "\x80"), "latin1");

const SAVED = {
  clean: CLEAN,
  "a byte-order mark": `\ufeff${CLEAN}`,
  "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
  "UTF-16, big-endian and unmarked": Buffer.from(CLEAN, "utf16le").swap16(),
  gzip: gzipSync(CLEAN),
  semicolons: SEMICOLONS,
  tabs: CLEAN.replaceAll(",", "\t"),
  "a space after each comma": CLEAN.replaceAll(",", ", "),
  "a space after each comma, but for those before a quote": CLEAN.replace(/,(?!")/g, ", "),
  "decimal commas": SEMICOLONS.replace("1234.5", "1.234,5").replace("7.25", "7,25"),
  "commas between thousands": CLEAN.replace("1234.5", '"1,234.5"'),
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  CR: CLEAN.replaceAll("\n", "\r"),
  "mixed line ends": CLEAN.replace("01\n", "01\r\n"),
  "no last line end": CLEAN.trimEnd(),
  "blank rows": `\n${CLEAN.replace("\n3", "\n\n  \n3")},,,\n\n`,
  "a title": `Orders of 2024\n\n${CLEAN}`,
  "a title from a spreadsheet": `Orders;;;\nMade by;Ann;;\n${SEMICOLONS}`,
  "a line that names the delimiter": `sep=;\n${SEMICOLONS}`,
  "trailing delimiters": CLEAN.replace(/(day|\d)\n/g, "$1,\n"),
  "the day first": dated("$3/$2/$1"),
  "the month first": dated("$2/$3/$1"),
  "dates with points": dated("$3.$2.$1"),
  "dates with slashes": dated("$1/$2/$3"),
  "months by name": CLEAN.replace("2024-03-01", "1 Mar 2024").replace("2024-12-25", '"December 25, 2024"'),
};

for (const [way, contents] of Object.entries(SAVED)) {
  test(`a file saved with ${way} gives the same rows`, async () => {
    assert.equal(await loaded(contents), EXPECTED);
    assert.equal(await loaded(contents, {}, COLUMNS), EXPECTED);
  });
}

test("a header matches in any case and order", async () => {
  const lines = await loaded("NAME , Id\nx,1\n", {}, "id BIGINT, name STRING, other INT");
  assert.equal(lines, ["id bigint, name string, other int", "1 | x | NULL"]);
});

const AMBIGUOUS = [
  [windows1252(CLEAN), /line 2.*option encoding/, { encoding: "windows-1252" }, EXPECTED[1]],
  ["a,day\nx,01/02/2024\n", /line 2, column 2 \(day\).*dateFormat/, { dateFormat: "d/M/yyyy" }, "x | 2024-02-01"],
  ["at\n1/2/2024 3:04\n", /timestampFormat/, { timestampFormat: "M/d/yyyy H:mm" }, "2024-01-02 03:04:00"],
  ["a;n\nx;1.234\n", /decimalSeparator/, { decimalSeparator: "," }, "x | 1234.0"],
  ["a;n\nx;1,234\n", /decimalSeparator/, { decimalSeparator: "," }, "x | 1.234"],
  ['a,n\nx,"1,2"\n', /schemaHints/, { schemaHints: "n STRING" }, "x | 1,2"],
  ["a,n\nx,1\nTotal,1\n", /line 3.*totals.*comment/, { comment: "Total" }, "x | 1"],
  ["a,b\nx,y\nz,w\n\np,q,r\n", /line 5.*skipRows/, { skipRows: 0, mode: "dropmalformed" }, "x | y"],
  ["1,x\n2,y\n", /option header/, { header: false }, "1 | x"],
  ["People\nfirst,last\nAnn,Lee\n", /line 2.*skipRows to 1/, { skipRows: 1 }, "Ann | Lee"],
];

for (const [contents, message, options, firstRow] of AMBIGUOUS) {
  test(`what is ambiguous names the option that settles it: ${JSON.stringify(options)}`, async () => {
    await assertRefused(loaded(contents), "AMBIGUOUS_FILE_CONTENT", message);
    assert.is((await loaded(contents, options))[1], firstRow);
  });
}

test("no digit is lost", async () => {
  const text =
    "zip,id,huge,mixed,phone,cents\n00123,9007199254740993123,99999999999999999999,1234567890123456789,+4712,99999999999999.99\n7,1,1,0.5,1,1\n";
  assert.equal((await loaded(text)).slice(0, 2), [
    "zip string, id bigint, huge decimal(38,0), mixed decimal(38,2), phone string, cents decimal(38,2)",
    "00123 | 9007199254740993123 | 99999999999999999999 | 1234567890123456789.00 | +4712 | 99999999999999.99",
  ]);
});

test("a value far down has its say in the type, and in the order of day and month", async () => {
  const lines = await loaded(`a,b,c,d,e\n${"1,1,,01/02/2024,é\n".repeat(20_000)}007,0.5,true,01/13/2024,"x\ny"\n`);
  assert.equal(lines.slice(0, 2), [
    "a string, b double, c boolean, d date, e string",
    "1 | 1.0 | NULL | 2024-01-02 | é",
  ]);
  assert.is(lines.length, 20_002);
});

test("quoted line breaks and CRLF survive the cuts between pieces", async () => {
  const rows = Array.from({ length: 9000 }, (_, at) => [at, `é${"x".repeat(at % 23)}\n"${at}`]);
  const text = ["n,s", ...rows.map(([n, s]) => `${n},"${s.replace('"', '""')}"`)].join("\n").replaceAll("\n", "\r\n");
  for (const bytes of [text, Buffer.from(text, "utf16le")])
    assert.equal(
      (await loaded(bytes)).slice(1),
      rows.map((row) => row.join(" | ")),
    );
});

test("Spark's backslashes before quotes are recognised", async () => {
  assert.equal((await loaded('a,b\n"say \\"hi\\", c:\\\\",x\\y\n'))[1], 'say "hi", c:\\ | x\\y');
});

test("times may have a zone, or AM and PM", async () => {
  const lines = await loaded("at\n2024-03-01T10:20:30.123456+01:00\n1 Mar 2024 12:05 AM\n2024-03-02\n");
  assert.equal(lines, ["at timestamp", "2024-03-01 09:20:30.123456", "2024-03-01 00:05:00", "2024-03-02 00:00:00"]);
});

const BAD_ROWS = [
  ['n,s\n1,"a\nb"\n\nx,c\n', /line 5, column 1 \(n\): 'x' is not a valid INT/],
  ["n,s\n1,a\n2\n3,c\n", /line 3, column 2 \(s\): This row has 1 field,/],
  ["n,s\n1,a\n2,b,c\n3,c\n", /line 3, column 3: This row has 3 fields/],
  ['n,s\n1,a\n2,"b\n3,c\n', /line 3, column 2: The quote/],
  ['n,s\n1,a\n2,"b"c\n', /line 3, column 2: Text follows/],
  ["n,s\n1,a\n,b\n", /line 3, column 1 \(n\): The column is NOT NULL/],
  ["n,s\n1,toolong\n", /line 2, column 2 \(s\).*VARCHAR\(3\)/],
  [`n,s\n${"1,a\n".repeat(40_000)}1.5,b\n`, /line 40002, column 1/],
  ['{"n": 1}\n{"s": "a", "n": "x"}\n', /line 2, column 12 \(n\)/],
  ['{"n": 1}\n{"n": 2,}\n', /line 2, column 9: This is not valid JSON/],
  ['[{"n": 1},\n 2]', /line 2, column 2: A row must be/],
  ['[{"n": 1}', /ends in the middle/],
];

test("a bad row is reported with its place, and nothing is loaded", async () => {
  const session = createSession();
  await session.sql("CREATE TABLE t (n INT NOT NULL, s VARCHAR(3)); INSERT INTO t VALUES (0, 'old')");
  for (const [text, message] of BAD_ROWS) {
    const error = await assertRefused(session.load("t", new File([text], "in.txt")), "MALFORMED_FILE_RECORD", message);
    assert.is(error.messageArguments.file, "in.txt");
  }
  assert.equal((await session.sql("SELECT * FROM t")).rows, [{ n: 0, s: "old" }]);
});

test("the option mode lets bad rows through, or drops them", async () => {
  const text = "n,s\n1,a\nx,b\n3\n4,d\n";
  assert.equal((await loaded(text, { mode: "dropmalformed" }, "n INT, s STRING")).slice(1), ["1 | a", "4 | d"]);
  assert.equal((await loaded(text, { mode: "permissive" }, "n INT, s STRING")).slice(2, 4), ["NULL | b", "3 | NULL"]);
});

test("a column that the table lacks is refused unless it is to be ignored", async () => {
  await assertRefused(
    loaded("id,nmae\n1,x\n", {}, "id INT, name STRING"),
    "INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_COLUMNS",
    /Did you mean `name`/,
  );
  assert.is((await loaded("id,nmae\n1,x\n", { ignoreExtraColumns: true }, "id INT, name STRING"))[1], "1 | NULL");
});

test("JSON may be lines, an array or indented, and keeps its digits", async () => {
  const records = [
    '{"id": 9007199254740993123, "tags": ["a"], "at": {"x": 1}}',
    '{"ID": 2,\n "at": {"x": 0.5, "y": null}, "zip": "007"}',
  ];
  for (const text of [records.join("\r\n\r\n"), `\ufeff[\n${records.join(",\n")}\n]`]) {
    assert.equal(await loaded(text), [
      "at struct<x:double,y:string>, id bigint, tags array<string>, zip string",
      "{1.0, null} | 9007199254740993123 | [a] | NULL",
      "{0.5, null} | 2 | NULL | 007",
    ]);
  }
});

test("JSON follows the types of the table", async () => {
  const text = '{"d": "2024-03-01", "m": {"1": 0.10}, "v": {"a": [1]}, "b": "AP8="}';
  const [, row] = await loaded(text, {}, "d DATE, m MAP<INT, DECIMAL(5,2)>, v VARIANT, b BINARY");
  assert.match(row, /^2024-03-01 \| \{1 -> 0.10\} \| \{"a":\[1\]\}/);
});

test("what is no data file, or no option, is refused", async () => {
  await assertRefused(loaded(""), "UNABLE_TO_INFER_SCHEMA");
  await assertRefused(loaded("PK\x03\x04…"), "FAILED_READ_FILE", /Excel/);
  await assertRefused(loaded(gzipSync(CLEAN).subarray(0, 40)), "FAILED_READ_FILE", /gzip/);
  await assertRefused(loaded(CLEAN, { delimitr: ";" }), "INVALID_FILE_OPTION", /Did you mean `delimiter`/);
  await assertRefused(loaded(CLEAN, { header: "yes" }), "INVALID_FILE_OPTION", /true or false/);
});

test("memoryLimit holds for what is loaded, and for what gzip unpacks to", async () => {
  const session = createSession({ memoryLimit: 1_500_000 });
  await assertRefused(session.load("t", gzipSync("a\n".repeat(2_000_000))), "LIMIT_EXCEEDED", /unpacked/);
  await assertRefused(session.load("t", Buffer.from(`a\n${"1\n".repeat(900_000)}`)), "LIMIT_EXCEEDED", /memoryLimit/);
  await assertRefused(session.sql("SELECT * FROM t"), "TABLE_OR_VIEW_NOT_FOUND");
});

test.run();
