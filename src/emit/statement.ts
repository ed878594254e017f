import type { Body } from "./body.js";
import { Frame, Hoists } from "./frame.js";
import { Names } from "./names.js";
import { produce } from "./query/plan.js";
import { test, value } from "./scalar/index.js";
import { Scope, type Statement } from "./scope.js";

/** Starts the code of a SQL statement at the end of `body`, which is part of a generator function with a `context`. */
export function openStatement(body: Body): Scope {
  const frame = new Frame(body.unit.names);
  const caches = { body: body.section(), frame };
  const names = new Names(body.unit.names);
  const statement: Statement = { hoists: new Hoists(), names, sharedRows: new Map(), caches, value, test, produce };
  return new Scope(statement, body, { frame, repeats: false, caches, inLambda: false, copies: 1 });
}
