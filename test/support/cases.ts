/**
 * Reads a file of SQL cases. Each case gets a fresh session.
 *
 *   -- case: NAME        starts a case
 *   --: int, string      the column types of the statements above (optional)
 *   --> 1 | a            a row, as CAST(cell AS STRING); a cell in "quotes" is JSON, and NULL is null
 *   --> (no rows)        an empty result, or none
 *   --! DIVIDE_BY_ZERO   the condition that they raise
 *   -- params: {"n": 1}  their parameters
 *
 * Rows are compared in order only where the SQL says ORDER BY.
 */
export function readCases(text) {
  return text
    .split(/^-- case: */m)
    .slice(1)
    .map((block) => {
      const [name, ...lines] = block.split("\n");
      return { name, steps: readSteps(name, lines) };
    });
}

function readSteps(name, lines) {
  const steps = [];
  for (const line of lines.filter((line) => line.trim() !== "")) {
    const [, mark, rest] = line.match(/^--([:>!]| params:) ?(.*)$/) ?? [];
    if (steps.length === 0 || (isChecked(steps.at(-1)) && mark !== ">")) steps.push({ sql: "" });
    const step = steps.at(-1);
    if (mark === undefined) step.sql += `${line}\n`;
    else if (mark === ":") step.types = rest;
    else if (mark === "!") step.condition = rest;
    else if (mark !== ">") step.params = JSON.parse(rest);
    else step.rows = rest === "(no rows)" ? [] : [...(step.rows ?? []), rest];
  }
  if (steps.length === 0 || !steps.every(isChecked)) throw new Error(`The case "${name}" ends without an answer.`);
  return steps;
}

const isChecked = (step) => step.rows !== undefined || step.condition !== undefined;

/** A row as a case file writes it. */
export function writeRow(cells) {
  const needsQuotes = (cell) => /^$|^NULL$|^["\s]|\s$| \| |[\p{C}\p{Zl}\p{Zp}]/u.test(cell);
  return cells.map((cell) => (cell === null ? "NULL" : needsQuotes(cell) ? JSON.stringify(cell) : cell)).join(" | ");
}
