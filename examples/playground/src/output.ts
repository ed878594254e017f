import type { Mode, Report, Table } from "./run.worker.js";

/** Strings become text nodes, so nothing that a script gives is ever read as HTML. */
function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const duration = (milliseconds: number): string =>
  `${milliseconds.toLocaleString("en", { maximumFractionDigits: milliseconds < 100 ? 1 : 0 })} ms`;

export function renderReport({ tables, tableCount, failure }: Report, goToFailure: () => void): HTMLElement[] {
  const parts = tables.map(renderTable);
  if (tableCount > tables.length)
    parts.unshift(note(`The last ${tables.length} of ${counted(tableCount, "result set")}`));
  if (!failure) return parts.length > 0 ? parts : [note("The script gave no result set.")];
  const heading = element("strong", "", `${failure.condition} (${failure.sqlState})`);
  const link = element("button", "link", `line ${failure.place?.line}`);
  link.onclick = goToFailure;
  const box = element("p", "failure", heading, " ", failure.place ? link : "", element("span", "", failure.message));
  box.role = "alert";
  return [box, ...parts];
}

const note = (text: string): HTMLElement => element("p", "note", text);

function renderTable({ columns, rows, rowCount }: Table): HTMLElement {
  const alignments = columns.map(({ type }) => (/^(\w*int$|decimal|double|float)/.test(type) ? "number" : ""));
  const head = columns.map(({ name, type }, at) => element("th", alignments[at], name, element("small", "", type)));
  const cell = (text: string | null, at: number): HTMLElement =>
    element("td", alignments[at], text ?? element("span", "null", "NULL"));
  const body = rows.map((row) => element("tr", "", ...row.map(cell)));
  const table = element("table", "", element("thead", "", element("tr", "", ...head)), element("tbody", "", ...body));
  const cut = rowCount > rows.length ? note(`The first ${rows.length} of ${counted(rowCount, "row")}`) : "";
  return element("div", "table", table, rowCount === 0 ? note("No rows") : cut);
}

const LANES = { compile: "Compiled", interpret: "Interpreted" };

export function renderRace(best: Readonly<Record<Mode, number>>, rounds: number, agree: boolean): HTMLElement {
  const [quickest, slowest] = [best.compile, best.interpret].sort((left, right) => left - right);
  const lanes = (["compile", "interpret"] as const).flatMap((mode) => {
    const bar = element("span", `lane ${mode}`);
    bar.style.width = `${(100 * best[mode]) / (slowest || 1)}%`;
    return [
      element("span", "", LANES[mode]),
      element("span", "", bar),
      element("span", "number", duration(best[mode])),
    ];
  });
  // A browser's clock ticks in tenths of a millisecond.
  const ratio = (Math.max(slowest, 0.1) / Math.max(quickest, 0.1)).toFixed(1);
  const verdict = best.compile <= best.interpret ? " as fast when compiled" : " as fast when interpreted";
  return element(
    "figure",
    "race",
    element("figcaption", "", element("strong", "", `${ratio}×`), verdict),
    element("div", "lanes", ...lanes),
    note(`Best of ${rounds}, with parsing and compiling. ${agree ? "Both gave the same rows." : "Their rows differ."}`),
  );
}
