// Each function gives one JavaScript expression, and may first add to `body` the statements that it needs.

import type { Write } from "../../typed/operation.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import type { Body } from "../body.js";
import { type Computation, defineFunction, hasLoops } from "../computation.js";
import { invocation } from "../scalar/call.js";
import type { Scope } from "../scope.js";
import { openStatement } from "../statement.js";
import { collection, rowOf } from "./collect.js";

/** Gives a `Row[]`. */
export function emitRows(plan: Plan, body: Body): string {
  const scope = openStatement(body);
  return run(collection(plan, scope), scope);
}

/** Gives what the writer's `finish` returns. */
export function emitWrite({ writer, source }: Write, body: Body): string {
  const write = (scope: Scope): string => {
    const name = scope.constant("writer", invocation(writer, scope));
    scope.produce(source, (row) => row.line(`${name}.add(${rowOf(outputOf(source), row)});`));
    return `${name}.finish()`;
  };
  const type = `${body.unit.runtimeType("ResultSet")} | undefined`;
  return run({ verb: "writeFrom", noun: "counts", plan: source, type, write }, openStatement(body));
}

function run(computation: Computation, scope: Scope): string {
  return hasLoops(computation.plan) ? defineFunction(computation, scope)(scope) : computation.write(scope);
}
