import { createSession, SqlError } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "./support/seeded-text.ts";

const ROUNDS = Number(process.env.ROUNDS ?? 300);

const PATTERN = [..."GyMLdDEFQgahHKkmsSzOXxZ[]'-: ", "yyyy", "MM", "MMM", "dd", "VV", "XXX", "zzzz", "''", "😀"];
const MOMENT = [..."0129-+:. TZ", "2024", "12", "31", "999999999999", "Feb", "PM", "BC", "UTC", "+01:00", "Asia/Tokyo"];
const INTERVAL = [..."019-+:. '", "interval ", " day", " seconds", " year", " to month", "2147483648", "9".repeat(20)];
const PATH = [..."$$..[]*'\"`ab01", ".a", "[0]", "[*]", "['b']", "[99999999]", "__proto__"];
const JSON_TEXT = [..."{}[]:,\"'\\ 01-.e", '"a"', '{"a":', '"b":[', "null", "true", "1e999", "\\u12", "NaN", "😀"];

/** Runs each expression on random `:a` and `:b`, and wants answers from some and nothing but a SqlError from the rest. */
function fuzz(name, first, second, expressions) {
  test(`${name} give a result or a SqlError`, async () => {
    const text = seeded(2024);
    const session = createSession({ mode: "interpret", timeZone: "America/Sao_Paulo" });
    let answers = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const params = { a: text(first, 6), b: text(second, 5) };
      for (const expression of expressions) {
        const outcome = await session.sql(`SELECT ${expression}`, params).catch((error) => error);
        if (outcome instanceof SqlError) continue;
        assert.not.instance(outcome, Error, `${expression} on ${JSON.stringify(params)}: ${outcome.stack}`);
        if (outcome.toStrings()[0][0] !== null) answers++;
      }
    }
    assert.ok(answers > 0);
  });
}

fuzz("datetime patterns", MOMENT, PATTERN, [
  "to_timestamp(:a, :b)",
  "date_format(TIMESTAMP'-290000-01-01', :b)",
  "to_timestamp(date_format(TIMESTAMP'2018-11-04 01:02:03.4', :b), :b)",
  "array(try_cast(:a AS DATE), try_cast(:a AS TIMESTAMP), try_cast(:a AS TIMESTAMP_NTZ))",
  "from_utc_timestamp(DATE'2024-01-01', :a)",
]);

fuzz("intervals", INTERVAL, INTERVAL, [
  "cast(:a AS INTERVAL) * 1e9",
  "struct(try_cast(:a AS INTERVAL YEAR TO MONTH), try_cast(:b AS INTERVAL MONTH), try_cast(:a AS INTERVAL HOUR TO SECOND))",
  "TIMESTAMP'2024-01-01' + cast(:b AS INTERVAL SECOND)",
]);

fuzz("JSON texts and paths", JSON_TEXT, PATH, [
  `get_json_object('{"a":[{"b":1},[2]]}', '$' || :b)`,
  `variant_get(parse_json('{"a":[{"b":1},[2]]}'), '$' || :b, 'int')`,
  `variant_insert(parse_json('{"a":[]}'), '$' || :b, 1) IS NULL`,
  "struct(get_json_object(:a, '$'), from_json(:a, 'a DECIMAL(5,2), b ARRAY<DATE>'), try_cast(try_parse_json(:a) AS INT))",
  "to_csv(from_csv(:a, 'a STRING, b DOUBLE'))",
]);

test("the calendar agrees with JavaScript's, before the year 1 and after 9999", async () => {
  const { rows } = await createSession().sql(`
    SELECT unix_date(d) AS days, year(d) AS y, month(d) AS m, day(d) AS n, dayofweek(d) AS w,
      make_date(year(d), month(d), day(d)) = d AS same
    FROM (SELECT date_from_unix_date(id) AS d FROM range(-1000000, 3500000, 367))`);
  for (const { days, ...fields } of rows) {
    const date = new Date(days * 86_400_000);
    const [y, m, n, w] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCDay() + 1];
    assert.equal(fields, { y, m, n, w, same: true });
  }
});

test.run();
