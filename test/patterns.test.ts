import { createSession, SqlError } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "./support/seeded-text.ts";

const REGEX = [
  ..."aab😀.()()[]{}|*+?^$-,1\\",
  "(?:",
  "(?=",
  "(?<!",
  "(?>",
  "(?i)",
  "(?x)",
  "&&",
  "{2}",
  "\\1",
  "\\p{L}",
];
const TEXT = [..."aab1 \n😀"];

/** A query on `:pattern` and `:text`, and the tokens that each is made of. */
const LANGUAGES = {
  "regular expressions": ["SELECT regexp_extract_all(:text, :pattern, 0), split(:text, :pattern)", REGEX, TEXT],
  replacements: ["SELECT regexp_replace(:text, '(?<n>a)(b)?', :pattern)", [..."$$\\{}n0129"], TEXT],
  "LIKE patterns": ["SELECT :text LIKE :pattern", [..."%%_ab\\😀"], TEXT],
  "to_number formats": ["SELECT to_number(:text, :pattern)", [..."9990,.$SGDx", "MI", "PR"], [..."1230,.$-<> "]],
  "to_char formats": ["SELECT to_char(-length(:text) * 12.5, :pattern)", [..."9990,.$SGDx", "MI", "PR"], TEXT],
  "format_number patterns": ["SELECT format_number(length(:text) / 7, :pattern)", [..."##00,.;'E%¤-a"], TEXT],
  "format_string formats": ["SELECT format_string(:pattern, 1.5D, 7, :text)", [..."%%%sdfegxcb-0,(+#.12$<"], TEXT],
  URLs: ["SELECT parse_url(:pattern, 'HOST'), url_decode(:pattern)", [..."a.:/?#@[]%1", "http://", "%e9"], TEXT],
};

for (const [name, [sql, patternTokens, textTokens]] of Object.entries(LANGUAGES)) {
  test(`random ${name} give a result or a SqlError`, async () => {
    const session = createSession({ mode: "interpret" });
    const draw = seeded(11);
    let results = 0;
    for (let round = 0; round < 200; round++) {
      const params = { pattern: draw(patternTokens, 7), text: draw(textTokens, 5) };
      const outcome = await session.sql(sql, params).catch((error) => error);
      if (outcome instanceof Error) assert.instance(outcome, SqlError, `${JSON.stringify(params)}: ${outcome.stack}`);
      else results++;
    }
    assert.ok(results > 0, "no input was valid");
  });
}

test("both engines for regular expressions find the same matches", async () => {
  const session = createSession({ mode: "interpret" });
  const draw = seeded(23);
  const pieces = ["a", "b*", "(a|ab)", "[^a]+?", ".?", "\\b", "(?=b)", "(?<!a)", "(?:ab){1,2}", "$", "😀+"];
  for (let round = 0; round < 300; round++) {
    const params = { pattern: draw(pieces, 4), text: draw(TEXT, 10) };
    // JavaScript has no atomic groups, so one that is empty forces our own engine.
    const sql = "SELECT regexp_replace(:text, :pattern, '<$0>'), regexp_replace(:text, :pattern || '(?>)', '<$0>')";
    const [[native, counted]] = (await session.sql(sql, params)).toStrings();
    assert.is(counted, native, JSON.stringify(params));
  }
});

test("LIKE agrees with the regular expression that it stands for", async () => {
  const session = createSession({ mode: "interpret" });
  const draw = seeded(5);
  for (let round = 0; round < 500; round++) {
    const [pattern, text] = [draw([..."%%_ab😀"], 5), draw([..."ab😀"], 4)];
    const expected = new RegExp(`^${pattern.replaceAll("%", ".*").replaceAll("_", ".")}$`, "su").test(text);
    const { rows } = await session.sql("SELECT :text LIKE :pattern AS matches", { pattern, text });
    assert.is(rows[0].matches, expected, `${text} LIKE ${pattern}`);
  }
});

test.run();
