import type { Writer } from "../../../runtime/tables/writer.js";
import { prepareInvocation } from "../../interpret/expression.js";
import { Layout } from "../../interpret/layout.js";
import type * as Syntax from "../../syntax/index.js";
import { CONTEXT, data } from "../../typed/build.js";
import type { Operation } from "../../typed/operation.js";
import type { Statement } from "../../typed/script.js";
import type { StatementEnvironment } from "../binding/statement-environment.js";
import { perform } from "../binding/statements.js";
import { resolveOperations } from "../statement/index.js";
import { resolveSet, resolveSetFromQuery } from "./assignment.js";
import { resolveExecuteImmediate } from "./dynamic.js";
import { resolveCall, resolveCreateProcedure } from "./procedures.js";
import { rehearse } from "./rehearse.js";
import { resolveDeclareSessionVariable, resolveDropVariable } from "./session-variables.js";

/** Resolves a statement that holds no other and is bound as a whole. */
export function resolveSimpleStatement(syntax: Syntax.Statement, environment: StatementEnvironment): Statement[] {
  switch (syntax.kind) {
    case "setVariables":
      return resolveSet(syntax, environment);
    case "setFromQuery":
      return resolveSetFromQuery(syntax, environment);
    case "executeImmediate":
      return resolveExecuteImmediate(syntax, environment);
    case "call":
      return resolveCall(syntax, environment);
    case "createProcedure":
      return resolveCreateProcedure(syntax, environment);
    case "declareVariable":
      return resolveDeclareSessionVariable(syntax, environment);
    case "dropVariable":
      return resolveDropVariable(syntax, environment);
    case "createWidget":
      return [perform("createWidget", CONTEXT, data(syntax.name), data(syntax.default))];
    case "removeWidget":
      return [perform("removeWidget", CONTEXT, data(syntax.name))];
    default:
      if (!DECIDED_BY_TABLES.has(syntax.kind) && !isAboutProcedures(syntax)) environment.assumeEmbedded();
      return resolveOperations(syntax, environment).map((operation) => run(operation, environment));
  }
}

/** On a remote session, looking up a table is what sends these to Spark. Any other command goes there as such. */
const DECIDED_BY_TABLES = new Set(["query", "insert", "multiInsert", "update", "delete", "merge"]);

/** Procedures are ours on any session. */
const isAboutProcedures = (syntax: Syntax.Statement): boolean =>
  syntax.kind === "show" ? syntax.what === "procedures" : "object" in syntax && syntax.object === "procedure";

function run(operation: Operation, environment: StatementEnvironment): Statement {
  if (operation.kind !== "query" && operation.defines) {
    rehearse(environment, (context) => {
      const layout = new Layout();
      const invoke = prepareInvocation(operation.kind === "write" ? operation.writer : operation.invocation, layout);
      const outcome = invoke({ context, slots: new Array(layout.size).fill(null) });
      if (operation.kind === "write") (outcome as Writer).finish();
    });
  }
  return { kind: "run", operation, reports: operation.kind !== "write" || !environment.inScript };
}
