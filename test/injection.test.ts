import { createSession } from "sqlpsm";
import { compile } from "sqlpsm/compiler";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Draws } from "./support/draws.ts";
import { importJavaScript } from "./support/modules.mjs";

const PAYLOAD = "globalThis.reached = true";

// biome-ignore format: grouped by what each would break out of
const PIECES = [
  '"', "'", "`", "\\", "\\u0022", "$" + "{", "}", "];", ");", "*/", "/*", "//", "</script>", "<!--", "-->",
  "\n", "\u2028", "\u2029", "\u202e", "\0", "\ud83d", "😀", " ", ":", "$&", "$'",
  "__proto__", "constructor", "yield", "context", "arguments", "at", "default", "addInt",
  "//# 0", "// functions", "//# sourceMappingURL=x", "@ts-nocheck", `;${PAYLOAD};`, `+(${PAYLOAD})+`,
];

const quoted = (name) => `\`${name.replaceAll("`", "``")}\``;
const literal = (text) => `'${text.replace(/[\\']/g, "\\$&")}'`;

/** Puts a different text in each place from which text reaches generated code. */
function hostileScript(text) {
  const [table, column, variable, label, cursor, field, alias, value, procedure, parameter, comment] = Array.from(
    { length: 11 },
    (_, at) => `${text()}${at}`,
  );
  const sql = `-- ${comment.replace(/\n/g, "")}.
    CREATE TEMP VIEW ${quoted(table)}(${quoted(column)}) AS VALUES (${literal(value)});
    CREATE PROCEDURE ${quoted(procedure)}(INOUT ${quoted(parameter)} STRING COMMENT ${literal(comment)})
    LANGUAGE SQL SQL SECURITY INVOKER COMMENT ${literal(comment)} AS BEGIN
      SET ${quoted(parameter)} = ${quoted(parameter)} || ${literal(value)};
    END;
    BEGIN
      DECLARE ${quoted(variable)} STRING;
      DECLARE ${quoted(cursor)} CURSOR FOR SELECT ${quoted(column)} FROM ${quoted(table)} WHERE ${quoted(column)} IN (${literal(value)}, '');
      DECLARE CONTINUE HANDLER FOR NOT FOUND SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = ${literal(comment)};
      ${quoted(label)}: LOOP
        BEGIN
          DECLARE CONTINUE HANDLER FOR DIVIDE_BY_ZERO LEAVE ${quoted(label)};
          OPEN ${quoted(cursor)};
          FETCH ${quoted(cursor)} INTO ${quoted(variable)};
          CALL ${quoted(procedure)}(${quoted(variable)});
          SELECT 1 / 0;
        END;
      END LOOP;
      SELECT named_struct(${literal(field)}, ${quoted(variable)}) AS ${quoted(alias)};
    END`;
  return { sql, expected: JSON.stringify([{ [alias]: { [field]: value + value } }]) };
}

test("whatever its names, strings, comments and file name hold, a module only computes its answer", async () => {
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 30); seed++) {
    const draws = new Draws(seed);
    const text = () => Array.from({ length: 1 + draws.below(5) }, () => draws.pick(...PIECES)).join("");
    const { sql, expected } = hostileScript(text);
    const file = text();
    const built = await importJavaScript((await compile(sql, { file })).javascript);
    for (const result of [await built.default(createSession()), await createSession().sql(sql, {}, { file })]) {
      assert.is(JSON.stringify(result.rows), expected, `seed ${seed}`);
    }
    assert.is(globalThis.reached, undefined, `seed ${seed}`);
  }
});

test.run();
