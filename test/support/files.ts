import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as assert from "uvu/assert";

/** A folder that lasts as long as the suite. */
export function scratchFolder(suite) {
  const folder = { path: "", at: (name) => join(folder.path, name), write };
  function write(name, contents) {
    mkdirSync(dirname(folder.at(name)), { recursive: true });
    writeFileSync(folder.at(name), contents);
    return folder.at(name);
  }
  suite.before.each(() => {
    folder.path = mkdtempSync(join(tmpdir(), "sqlpsm-files-"));
  });
  suite.after.each(() => rmSync(folder.path, { recursive: true }));
  return folder;
}

/** The columns with their types, and then the rows. */
export async function linesOf(session, query, params = undefined) {
  const result = await session.sql(query, params);
  const rows = result.toStrings().map((row) => row.map((cell) => cell ?? "NULL").join(" | "));
  return [result.columns.map(({ name, type }) => `${name} ${type}`).join(", "), ...rows];
}

export async function assertRefused(work, condition, message = /./) {
  const error = await work.then(
    () => assert.unreachable(`${condition} was expected: ${message}`),
    (raised) => raised,
  );
  assert.is(error.condition, condition, error.stack ?? error.message);
  assert.match(error.message, message);
  return error;
}
