import type { Expression, Variable } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { visitExpression } from "../../typed/traverse-plan.js";
import { ownExpressionsOf, statementsIn, targetsOf } from "../../typed/traverse-script.js";
import type { Body } from "../body.js";
import type { Emission, Setting } from "./setting.js";

// V8 boxes whatever a generator may restore on resuming, which makes a loop of arithmetic up to three times slower. So
// a loop that has no other reason to yield runs in strips and yields between them, and each strip starts by telling V8
// that its variables are numbers.

const NEVER_YIELDS = new Set(["declare", "assign", "if", "block", "leave", "iterate", "step", "protect", "raise"]);
const PASSES_BETWEEN_TURNS = 1024;

export const isTight = (list: readonly Statement[], { recovery }: Setting): boolean =>
  !recovery && statementsIn(list).every(({ kind }) => NEVER_YIELDS.has(kind));

/** Fills the endless loop around the strips. `pass` is the code of `list`. */
export function writeStrips(list: readonly Statement[], pass: Body, { body, emission }: Setting): void {
  const { passes } = emission.names;
  const operands = operandsIn(list);
  for (const variable of takenInBy(list, emission).filter((taken) => operands.has(taken))) {
    const name = emission.unit.nameOf(variable);
    const type = emission.unit.typeOfVariable(variable);
    if (type === "Long") body.line(`${name} = ${emission.unit.runtime("unboxLong")}(${name});`);
    if (type === "number")
      body.line(/^(float|double)$/.test(variable.type.kind) ? `${name} = +${name};` : `${name} |= 0;`);
  }
  body.block(`for (let ${passes} = 0; ${passes} < ${PASSES_BETWEEN_TURNS}; ${passes}++)`, (strip) =>
    strip.section(pass),
  );
  body.line("yield;");
}

/** The variables that a pass computes with. One that is only compared or copied is faster left in its box. */
function operandsIn(list: readonly Statement[]): Set<Variable> {
  const found = new Set<Variable>();
  const note = (part: Expression): void => {
    if (part.kind !== "call") return;
    for (const operand of part.arguments) if (operand.kind === "variable") found.add(operand.variable);
  };
  for (const part of statementsIn(list).flatMap(ownExpressionsOf)) visitExpression(part, { expression: note });
  return found;
}

/** The variables that a pass reads before it assigns them, apart from constants. */
function takenInBy(list: readonly Statement[], { assignments }: Emission): Variable[] {
  const statements = statementsIn(list);
  const seen = new Set<Variable>();
  const carried: Variable[] = [];
  for (const statement of statements) {
    const read = (part: Expression): void => {
      if (part.kind !== "variable" || seen.has(part.variable)) return;
      seen.add(part.variable);
      if (assignments.has(part.variable)) carried.push(part.variable);
    };
    for (const expression of ownExpressionsOf(statement)) visitExpression(expression, { expression: read });
    for (const target of statement.kind === "declare" ? [statement.variable] : targetsOf(statement)) seen.add(target);
  }
  return carried;
}
