import type { Place } from "../../../runtime/errors/index.js";
import type { Expression } from "../../typed/expression.js";
import { mayRaise } from "../../typed/may-raise.js";
import { Body } from "../body.js";
import { dataLiteral, stringLiteral } from "../literals.js";
import type { Setting } from "./setting.js";

// Conditions carry no stack. Instead each function keeps the place of its running statement in `at`, which costs one
// move of a constant, and its catch clause hands that to the condition.

function spell({ line, column, cell, file }: Place, usual: string | undefined): string {
  const rest = file !== usual && file !== undefined ? `:${cell ?? ""}:${file}` : cell === undefined ? "" : `:${cell}`;
  return stringLiteral(`${line}:${column}${rest}`);
}

export function setPlace({ emission, body, routine, place }: Setting): void {
  const at = place && spell(place, emission.file);
  routine.raises ||= place !== undefined || routine.isAction;
  if (at === undefined) return;
  if (at !== routine.at) body.line(`${emission.names.at} = ${at};`);
  routine.at = at;
}

/** Comes before code that may raise. */
export function takeRisk(setting: Setting): void {
  setting.risk.errors = true;
  setPlace(setting);
}

export function takeRiskOf(expressions: readonly Expression[], setting: Setting): void {
  if (expressions.some(mayRaise)) takeRisk(setting);
}

export function located(raised: string, { emission: { unit, file, names }, routine }: Setting): string {
  routine.raises = true;
  const fileCode = file === undefined ? "undefined" : unit.constant("file", dataLiteral(file));
  return `${unit.runtime("locate")}(${raised}, ${fileCode}, ${names.at})`;
}

/** Writes the whole body of a routine. What leaves it gets its place, and then passes through `wrap`. */
export function writeLocating(
  setting: Setting,
  fill: (inner: Setting) => void,
  wrap?: (raised: string) => string,
): void {
  const { emission, body, routine } = setting;
  const draft = new Body(emission.unit);
  fill({ ...setting, body: draft });
  if (!routine.raises) {
    body.section(draft);
    return;
  }
  const { at, caught } = emission.names;
  const raised = located(caught, setting);
  body.line(`let ${at} = "";`);
  body.block("try", (inner) => inner.section(draft), `} catch (${caught}) {`);
  body.indented().line(`throw ${wrap ? wrap(raised) : raised};`);
  body.line("}");
}
