import type { Place } from "../../runtime/errors/index.js";
import type { Field } from "../../runtime/values/types.js";
import { findPresentVariables } from "../optimize/script/find-present-variables.js";
import type { Column } from "../typed/expression.js";
import { mayBeNull } from "../typed/nullability.js";
import { outputOf, type Plan } from "../typed/plan.js";
import type { Script, Statement } from "../typed/script.js";
import { inputsOf } from "../typed/traverse-plan.js";
import { bodiesOf, mapBodies, mapParts, statementsIn } from "../typed/traverse-script.js";
import { presenceOf, withPresentSubqueries } from "./present-columns.js";

export interface ResultColumn extends Field {
  readonly nullable: boolean;
  /** The COMMENT of the table column that it comes straight from. */
  readonly comment: string | undefined;
}

export interface Shape {
  /** Of the query. */
  readonly place: Place | undefined;
  /** `undefined` where they are known only at run time. */
  readonly columns: readonly ResultColumn[] | undefined;
}

/** What a run in which every guard holds may give. */
export interface Outcome {
  /** The result sets that may be the last. */
  readonly shapes: readonly Shape[];
  readonly nullableOutputs: readonly boolean[];
}

interface Ending {
  readonly shapes: readonly Shape[];
  /** Whenever it runs to its end it has given a result set, so that none before it can be the last. */
  readonly certain: boolean;
}

const NOTHING: Ending = { shapes: [], certain: false };
const UNKNOWN: Ending = { shapes: [{ place: undefined, columns: undefined }], certain: false };

/** `unset` has the positions of the inputs that start as NULL: a procedure's OUT parameters. */
export function outcomeOf(script: Script, unset: readonly number[] = []): Outcome {
  const declarations = unset.map((at): Statement => ({ kind: "declare", variable: script.inputs[at] }));
  const { body, outputs } = findPresentVariables({ ...script, body: [...declarations, ...asBuilt(script.body)] });
  return { shapes: endingOf(body, undefined).shapes, nullableOutputs: outputs.map((value) => mayBeNull(value)) };
}

/** Drops the late form of each guarded statement, which might assign or return anything. */
function asBuilt(list: readonly Statement[]): Statement[] {
  return list.flatMap((statement) =>
    statement.kind === "if" && statement.isGuard
      ? asBuilt(statement.body)
      : mapBodies(mapParts(statement, { expression: withPresentSubqueries, plan: (plan) => plan }), asBuilt),
  );
}

function endingOf(list: readonly Statement[], place: Place | undefined): Ending {
  const shapes: Shape[] = [];
  let certain = false;
  for (const statement of list.toReversed()) {
    const jumps = jumpsOut(statement);
    if (certain && !jumps) continue;
    const ending = endingOfStatement(statement, place);
    shapes.unshift(...ending.shapes);
    certain = ending.certain && !jumps;
  }
  return { shapes, certain };
}

function jumpsOut(statement: Statement): boolean {
  const inside = statementsIn([statement]);
  const own = new Set(inside.flatMap((inner) => ("label" in inner && "body" in inner ? inner.label : [])));
  return inside.some((inner) => (inner.kind === "leave" || inner.kind === "iterate") && !own.has(inner.label));
}

function endingOfStatement(statement: Statement, place: Place | undefined): Ending {
  switch (statement.kind) {
    case "run": {
      const { operation, reports } = statement;
      if (operation.kind !== "query") return reports && !operation.defines ? UNKNOWN : NOTHING;
      return { shapes: [{ place, columns: resultColumnsOf(operation.plan) }], certain: true };
    }
    case "delegate":
      return statement.reports ? UNKNOWN : NOTHING;
    case "raise":
      return { shapes: [], certain: true };
    case "step":
      return endingOf(statement.body, statement.place ?? place);
    case "if":
      return either([statement.body, statement.otherwise]);
    case "protect":
      // A handler can cut the body short anywhere, so each result set in it may be the last.
      return { shapes: everyShapeIn(statement, place), certain: false };
    case "loop":
    case "forEach":
      return either([statement.body, []]);
    default:
      return "body" in statement ? endingOf(statement.body, place) : NOTHING;
  }
}

function everyShapeIn(statement: Statement, outer: Place | undefined): Shape[] {
  const place = statement.kind === "step" ? (statement.place ?? outer) : outer;
  if (!("body" in statement)) return [...endingOfStatement(statement, place).shapes];
  return bodiesOf(statement).flatMap((body) => body.flatMap((inner) => everyShapeIn(inner, place)));
}

function either(lists: readonly (readonly Statement[])[]): Ending {
  const endings = lists.map((list) => endingOf(list, undefined));
  return { shapes: endings.flatMap(({ shapes }) => shapes), certain: endings.every(({ certain }) => certain) };
}

function resultColumnsOf(plan: Plan): ResultColumn[] {
  const present = presenceOf(plan);
  return outputOf(plan).map((column, at) => ({
    name: column.name,
    type: column.type,
    nullable: !present[at],
    comment: commentOn(column, plan),
  }));
}

function commentOn(column: Column, plan: Plan): string | undefined {
  if (plan.kind === "scan") {
    const read = plan.columns.find((binding) => binding.column === column);
    return read && plan.table.columns[read.value].metadata?.comment;
  }
  const bindings = plan.kind === "project" ? plan.bindings : plan.kind === "aggregate" ? plan.groups : [];
  const value = bindings.find((binding) => binding.column === column)?.value;
  const origin = value?.kind === "column" ? value.column : column;
  return inputsOf(plan)
    .map((input) => commentOn(origin, input))
    .find((comment) => comment !== undefined);
}
