import { mayRaise } from "../../typed/may-raise.js";
import type { Block, ForEach, If, Jump, Label, Loop, Statement } from "../../typed/script.js";
import { Body } from "../body.js";
import { emitFailedTest, emitTest } from "../expression.js";
import { stringLiteral } from "../literals.js";
import { takeRiskOf } from "./places.js";
import type { Setting } from "./setting.js";
import { tupleType, typeVariable } from "./simple.js";
import { isTight, writeStrips } from "./tight-loop.js";

/** Writes statements that stand nowhere until they are placed. */
export function draft(list: readonly Statement[], setting: Setting): Body {
  const body = new Body(setting.emission.unit);
  setting.emission.statements(list, { ...setting, body });
  return body;
}

export function emitIf(statement: If, setting: Setting): void {
  const { body, routine } = setting;
  takeRiskOf([statement.condition], setting);
  const inverted = statement.body.length === 0;
  const test = (inverted ? emitFailedTest : emitTest)(statement.condition, body);
  const { at } = routine;
  const [first, second] = (inverted ? [statement.otherwise, []] : [statement.body, statement.otherwise]).map((arm) => {
    routine.at = at;
    return draft(arm, setting);
  });
  routine.at = undefined;
  const last = statement.body.at(-1)?.kind;
  const jumpsAway = last === "raise" && !(setting.recovery && setting.isLast);
  writeIf(body, test, first, jumpsAway ? undefined : second);
  if (jumpsAway) body.section(second);
}

export function writeIf(body: Body, test: string, first: Body, second?: Body): void {
  const only = second?.isEmpty !== false && first.hasAtMost(1) ? first.lines()[0] : undefined;
  if (only !== undefined && /^(break|continue|return|throw)\b/.test(only)) {
    body.line(`if (${test}) ${only}`);
    return;
  }
  body.line(`if (${test}) {`);
  body.indented(first);
  const chained = second && asElseIf(second);
  if (chained) {
    for (const line of chained) body.line(line);
    return;
  }
  if (second && !second.isEmpty) {
    body.line("} else {");
    body.indented(second);
  }
  body.line("}");
}

const LONGEST_CHAINED = 60;

/** The lines of `} else if … }`, where the statements are just one short `if`. */
function asElseIf(statements: Body): string[] | undefined {
  if (!statements.hasAtMost(LONGEST_CHAINED)) return undefined;
  const lines = statements.lines();
  const [head, ...rest] = lines.slice(lines.findIndex((line) => !line.startsWith("//")));
  const isOneIf = /^if \(.*\{$/.test(head ?? "") && rest.slice(0, -1).every((line) => /^( |\} else)/.test(line));
  return isOneIf && rest.at(-1) === "}" ? [`} else ${head}`, ...rest] : undefined;
}

/** Gives the statements under a label, and `name: ` if any of them jumps to it by name. */
export function underLabel(
  label: Label,
  list: readonly Statement[],
  setting: Setting,
): { prefix: string; inner: Body } {
  const { routine } = setting;
  routine.labels.set(label, undefined);
  const inner = draft(list, { ...setting, isLast: false });
  const name = routine.labels.get(label);
  if (name !== undefined) routine.at = undefined;
  return { prefix: name === undefined ? "" : `${name}: `, inner };
}

export function emitBlock({ label, body: list }: Block, setting: Setting): void {
  const { prefix, inner } = underLabel(label, list, setting);
  if (prefix === "") setting.body.section(inner);
  else setting.body.block(prefix.trimEnd(), (block) => block.section(inner));
}

export function emitLoop({ label, body: list }: Loop, setting: Setting): void {
  if (isTight(list, setting)) {
    emitTightLoop(label, list, setting);
    return;
  }
  const test = leadingTest(label, list, setting);
  writeLoop(`while (${test ?? "true"})`, label, test === undefined ? list : list.slice(1), setting);
}

function emitTightLoop(label: Label, list: readonly Statement[], setting: Setting): void {
  setting.routine.at = undefined;
  const { prefix, inner } = underLabel(label, list, { ...setting, loop: undefined, strip: label });
  setting.routine.at = undefined;
  setting.body.block(`${prefix}while (true)`, (body) => writeStrips(list, inner, { ...setting, body }));
}

/** The condition of a WHILE can stand in the loop's head if it needs no statement, not even one to set `at`. */
function leadingTest(label: Label, [first]: readonly Statement[], { emission }: Setting): string | undefined {
  const [check, more] = first?.kind === "step" && !first.resumes ? first.body : [];
  if (more || check?.kind !== "if" || check.body.length > 0 || mayRaise(check.condition)) return undefined;
  const [exit] = check.otherwise;
  if (exit?.kind !== "leave" || exit.label !== label) return undefined;
  const setup = new Body(emission.unit);
  const test = emitTest(check.condition, setup);
  return setup.isEmpty ? test : undefined;
}

export function emitForEach({ label, rows, variables, body: list }: ForEach, setting: Setting): void {
  const { unit } = setting.emission;
  for (const variable of variables) typeVariable(variable, unit);
  const keyword = variables.some((variable) => setting.emission.assignments.has(variable)) ? "let" : "const";
  const names = variables.map((variable) => unit.nameOf(variable)).join(", ");
  const source = unit.nameOf(rows);
  writeLoop(
    `for (${keyword} [${names}] of ${source}${unit.typed ? ` as ${tupleType(variables, unit)}[]` : ""})`,
    label,
    list,
    setting,
  );
}

function writeLoop(head: string, label: Label, list: readonly Statement[], setting: Setting): void {
  setting.routine.at = undefined;
  const { prefix, inner } = underLabel(label, list, { ...setting, loop: label });
  setting.routine.at = undefined;
  setting.body.block(prefix + head, (loop) => {
    loop.line("if (--context.fuel < 0) yield;");
    loop.section(inner);
  });
}

export function emitJump(jump: Jump, { body, routine, loop, strip, emission }: Setting): void {
  const { kind, label } = jump;
  const keyword = kind === "leave" ? "break" : "continue";
  if (!routine.labels.has(label)) {
    const order = stringLiteral(`${kind} ${label.name}`);
    routine.escapes.set(order, jump);
    body.line(`return ${order};`);
  } else if ((label === loop && !label.written) || (label === strip && kind === "iterate")) {
    body.line(`${keyword};`);
  } else {
    const name = routine.labels.get(label) ?? emission.unit.fresh(label.name);
    routine.labels.set(label, name);
    body.line(`${keyword} ${name};`);
  }
}
