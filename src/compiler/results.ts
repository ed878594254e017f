import type { Field } from "../../runtime/values/types.js";
import { nullableOutputOf } from "../typed/nullability.js";
import { outputOf } from "../typed/plan.js";
import type { Statement } from "../typed/script.js";
import { statementsIn } from "../typed/traverse-script.js";

export interface ResultColumn extends Field {
  readonly nullable: boolean;
}

/** The columns of a result set, or `undefined` where they are known only at run time. */
export type Shape = readonly ResultColumn[] | undefined;

interface Ending {
  readonly shapes: readonly Shape[];
  /** Whenever it runs to its end it has given a result set, so that none before it can be the last. */
  readonly certain: boolean;
}

const NOTHING: Ending = { shapes: [], certain: false };

/** The result sets that may be the last of a run in which every guard holds. */
export const lastShapes = (body: readonly Statement[]): readonly Shape[] => endingOf(body).shapes;

function endingOf(list: readonly Statement[]): Ending {
  const shapes: Shape[] = [];
  let certain = false;
  for (const statement of list.toReversed()) {
    const jumps = jumpsOut(statement);
    if (certain && !jumps) continue;
    const ending = endingOfStatement(statement);
    shapes.push(...ending.shapes);
    certain = ending.certain && !jumps;
  }
  return { shapes, certain };
}

function jumpsOut(statement: Statement): boolean {
  const inside = statementsIn([statement]);
  const own = new Set(inside.flatMap((inner) => ("label" in inner && "body" in inner ? inner.label : [])));
  return inside.some((inner) => (inner.kind === "leave" || inner.kind === "iterate") && !own.has(inner.label));
}

function endingOfStatement(statement: Statement): Ending {
  switch (statement.kind) {
    case "run": {
      const { operation, reports } = statement;
      if (operation.kind !== "query")
        return reports && !operation.defines ? { shapes: [undefined], certain: false } : NOTHING;
      const nullable = nullableOutputOf(operation.plan);
      return {
        shapes: [outputOf(operation.plan).map(({ name, type }, at) => ({ name, type, nullable: nullable[at] }))],
        certain: true,
      };
    }
    case "delegate":
      return statement.reports ? { shapes: [undefined], certain: false } : NOTHING;
    case "if":
      return statement.isGuard ? endingOf(statement.body) : either([statement.body, statement.otherwise]);
    case "protect":
      // A handler can cut the body short anywhere, so each of its statements may be the last.
      return either([...statement.body.map((inner) => [inner]), ...statement.handlers.map(({ action }) => action), []]);
    case "loop":
    case "forEach":
      return either([statement.body, []]);
    default:
      return "body" in statement ? endingOf(statement.body) : NOTHING;
  }
}

function either(lists: readonly (readonly Statement[])[]): Ending {
  const endings = lists.map(endingOf);
  return { shapes: endings.flatMap(({ shapes }) => shapes), certain: endings.every(({ certain }) => certain) };
}
