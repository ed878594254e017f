import { namedData } from "../../typed/build.js";
import type { Expression, Invocation, Variable } from "../../typed/expression.js";
import { isHarmless, mayRaise } from "../../typed/may-raise.js";
import { outputOf } from "../../typed/plan.js";
import type { Assign, Collect, Declare, DefineProcedure, Delegate, Fetch, Run } from "../../typed/script.js";
import { contains, isExpression } from "../../typed/traverse-expression.js";
import { atom } from "../code.js";
import { emitInvocation, emitValue, emitValues } from "../expression.js";
import { emitRows, emitWrite } from "../query/index.js";
import { staticCode } from "../scalar/static.js";
import type { Unit } from "../unit.js";
import { takeRisk, takeRiskOf } from "./places.js";
import type { Setting } from "./setting.js";

export type Assignment = Assign | Collect | Delegate | Fetch;

export const constantCode = (hint: string, value: unknown, unit: Unit): string =>
  staticCode(namedData(hint, value), unit).text;

/** Fixes the TypeScript type of a variable, and gives it. */
export function typeVariable(variable: Variable, unit: Unit, neverNull = false): string {
  const type = variable.holds ? unit.runtimeType(variable.holds) : unit.typeOf(variable.type, !neverNull);
  unit.setTypeOfVariable(variable, type);
  return type;
}

export function emitDeclare({ variable, value, neverNull }: Declare, { body, emission }: Setting): void {
  const { unit } = emission;
  const type = typeVariable(variable, unit, neverNull);
  const initial = value ? emitValue(value, body) : "null";
  const keyword = emission.assignments.has(variable) ? "let" : "const";
  // TypeScript would narrow an annotated union to its first value, and miss what a handler's function assigns.
  const isEvident = keyword === "let" && (type === "number" || type === "string");
  const narrows = /^(null|true|false)$/.test(initial);
  const rest = narrows
    ? ` = ${unit.assert(atom(initial), type).text}`
    : `${isEvident ? "" : unit.annotation(type)} = ${initial}`;
  body.line(`${keyword} ${unit.nameOf(variable)}${rest};`);
}

/** With `declaration`, the statement also declares its one target. */
export function emitAssignment(statement: Assignment, setting: Setting, declaration?: Declare): void {
  const { body, emission } = setting;
  const { unit } = emission;
  if (statement.kind === "assign" && statement.targets.length > 1 && canAssignInTurn(statement)) {
    for (const [index, target] of statement.targets.entries()) {
      emitAssignment({ ...statement, targets: [target], values: [statement.values[index]] }, setting);
    }
    return;
  }
  const targets = "targets" in statement ? statement.targets : [statement.target];
  const value = assignedValue(statement, targets, setting);
  const names = targets.map((target) => unit.nameOf(target));
  const isRow = statement.kind === "delegate" || names.length > 1;
  const pattern = isRow ? `[${names.join(", ")}]` : names[0];
  if (names.length === 0) body.line(`${value};`);
  else if (!declaration) body.line(`${pattern} = ${value};`);
  else {
    const keyword = emission.assignments.get(declaration.variable) === 1 ? "const" : "let";
    if (keyword === "const") emission.assignments.delete(declaration.variable);
    body.line(
      `${keyword} ${pattern}${isRow ? "" : unit.annotation(unit.typeOfVariable(declaration.variable))} = ${value};`,
    );
  }
}

/** No later value can tell, by failing or by reading, that the targets before it have been assigned. */
function canAssignInTurn({ targets, values }: Assign): boolean {
  const readsTarget = (part: Expression): boolean => part.kind === "variable" && targets.includes(part.variable);
  return values.slice(1).every((value) => !mayRaise(value) && !contains(value, readsTarget));
}

export function typeForFirstAssignment(statement: Assignment, { variable, neverNull }: Declare, unit: Unit): void {
  if (statement.kind === "collect") unit.setTypeOfVariable(variable, `readonly ${unit.runtimeType("Row")}[]`);
  else typeVariable(variable, unit, neverNull);
}

function assignedValue(statement: Assignment, targets: readonly Variable[], setting: Setting): string {
  const { body, emission } = setting;
  const { unit } = emission;
  switch (statement.kind) {
    case "assign": {
      takeRiskOf(statement.values, setting);
      const values = emitValues(statement.values, body);
      return values.length === 1 ? values[0] : `[${values.join(", ")}]`;
    }
    case "collect":
      takeRisk(setting);
      return emitRows(statement.plan, body);
    case "fetch": {
      takeRisk(setting);
      const cursor = unit.nameOf(statement.cursor);
      return `${unit.runtime("nextRow")}(${cursor}) ?? (yield* ${unit.runtime("nextBatch")}(${cursor}))`;
    }
    case "delegate": {
      takeRisk(setting);
      setting.risk.notFound ||= statement.reports === true;
      const row = `yield* ${emitInvocation(statement.invocation, body)}`;
      return unit.typed && targets.length > 0 ? `(${row}) as ${tupleType(targets, unit)}` : row;
    }
  }
}

export const tupleType = (variables: readonly Variable[], unit: Unit): string =>
  `[${variables.map((variable) => unit.typeOfVariable(variable)).join(", ")}]`;

export function emitRun({ operation, reports }: Run, setting: Setting): void {
  const { body, emission } = setting;
  const { unit } = emission;
  if (operation.kind === "command") takeRiskOfCommand(operation.invocation, setting);
  else takeRisk(setting);
  if (operation.kind === "query") {
    const columns = constantCode(
      "columns",
      outputOf(operation.plan).map(({ name, type }) => ({ name, type })),
      unit,
    );
    const rows = emitRows(operation.plan, body);
    body.line(`yield { ${property("columns", columns)}, ${property("rows", rows)} };`);
    return;
  }
  const outcome = operation.kind === "write" ? emitWrite(operation, body) : emitInvocation(operation.invocation, body);
  body.line(reports ? `yield ${unit.runtime("reported")}(${outcome});` : `${outcome};`);
}

const property = (name: string, code: string): string => (code === name ? name : `${name}: ${code}`);

function takeRiskOfCommand(invocation: Invocation, setting: Setting): void {
  if (isHarmless(invocation.implementation)) takeRiskOf(invocation.arguments.filter(isExpression), setting);
  else takeRisk(setting);
}

export function emitDefineProcedure({ options, script }: DefineProcedure, setting: Setting): void {
  const { unit } = setting.emission;
  const program = setting.emission.procedure(script, options.name[options.name.length - 1]);
  takeRisk(setting);
  setting.body.line(
    `${unit.runtime("createProcedure")}(context, ${constantCode(`${program}Header`, options, unit)}, ${program});`,
  );
}
