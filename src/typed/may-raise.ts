import type { Expression, RuntimeName } from "./expression.js";
import { contains } from "./traverse-expression.js";

/** The commonest calls that cannot fail. Any other is taken to be able to. */
const HARMLESS: ReadonlySet<RuntimeName> = new Set([
  "addDouble",
  "affectedRows",
  "clearRowCount",
  "closeIfOpenedSince",
  "condition",
  "conditionArguments",
  "conditionIdentifier",
  "conditionLine",
  "conditionMessage",
  "conditionState",
  "frameOf",
  "hasRowType",
  "holds",
  "invalidCast",
  "multiplyDouble",
  "primitiveToString",
  "remainderInt",
  "rowAsFrame",
  "signalDeclared",
  "signalState",
  "signalSystem",
  "startClock",
  "statementTime",
  "subtractDouble",
  "transactionActive",
] as const);

export const isHarmless = (implementation: RuntimeName): boolean => HARMLESS.has(implementation);

export const mayRaise = (expression: Expression): boolean =>
  contains(
    expression,
    (part) => part.kind === "subquery" || (part.kind === "call" && !isHarmless(part.implementation)),
  );
