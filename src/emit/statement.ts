import type { Body } from "./body.js";
import { Frame, Hoists } from "./frame.js";
import { produce } from "./query/plan.js";
import { test, value } from "./scalar/index.js";
import { Scope, type Statement } from "./scope.js";

/** Starts the code of a SQL statement at the end of `body`, which is part of a generator function with a `context`. */
export function openStatement(body: Body): Scope {
  const frame = new Frame();
  const caches = { body: body.section(), frame };
  const localName = body.unit.localNames();
  const statement: Statement = { hoists: new Hoists(), localName, sharedRows: new Map(), caches, value, test, produce };
  return new Scope(statement, body, { frame, repeats: false, caches, inLambda: false, copies: 1 });
}
