import type { Expression, Variable } from "./expression.js";
import type { Operation } from "./operation.js";
import type { Plan } from "./plan.js";
import type { Statement } from "./script.js";
import { gather, mapInvocation, type Rewrite } from "./traverse-expression.js";

type Body = readonly Statement[];

/** Rebuilds a statement around its rewritten lists of statements. A procedure's body is a script apart. */
export function mapBodies(statement: Statement, rewrite: (body: Body) => Body): Statement {
  switch (statement.kind) {
    case "if":
      return { ...statement, body: rewrite(statement.body), otherwise: rewrite(statement.otherwise) };
    case "protect": {
      const handlers = statement.handlers.map((handler) => ({ ...handler, action: rewrite(handler.action) }));
      return { ...statement, handlers, body: rewrite(statement.body) };
    }
    default:
      return "body" in statement ? { ...statement, body: rewrite(statement.body) } : statement;
  }
}

export interface Parts {
  readonly expression: Rewrite;
  readonly plan: (plan: Plan) => Plan;
}

/** Rebuilds a statement around its own rewritten expressions and plans. */
export function mapParts(statement: Statement, { expression, plan }: Parts): Statement {
  switch (statement.kind) {
    case "declare":
      return { ...statement, value: statement.value && expression(statement.value) };
    case "assign":
      return { ...statement, values: statement.values.map((value) => expression(value)) };
    case "collect":
      return { ...statement, plan: plan(statement.plan) };
    case "run":
      return { ...statement, operation: mapOperation(statement.operation, { expression, plan }) };
    case "delegate":
      return { ...statement, invocation: mapInvocation(statement.invocation, expression) };
    case "raise":
    case "if":
      return { ...statement, condition: expression(statement.condition) };
    default:
      return statement;
  }
}

function mapOperation(operation: Operation, { expression, plan }: Parts): Operation {
  switch (operation.kind) {
    case "query":
      return { ...operation, plan: plan(operation.plan) };
    case "write":
      return { ...operation, writer: mapInvocation(operation.writer, expression), source: plan(operation.source) };
    case "command":
      return { ...operation, invocation: mapInvocation(operation.invocation, expression) };
  }
}

export const bodiesOf = (statement: Statement): Body[] => gather(statement, mapBodies);

export const mapOwnExpressions = (statement: Statement, expression: Rewrite): Statement =>
  mapParts(statement, { expression, plan: (plan) => plan });

export const ownExpressionsOf = (statement: Statement): Expression[] => gather(statement, mapOwnExpressions);

/** Every statement of a list, at any depth, each before those inside it. */
export function statementsIn(body: Body, found: Statement[] = []): Statement[] {
  for (const statement of body) {
    found.push(statement);
    for (const inner of bodiesOf(statement)) statementsIn(inner, found);
  }
  return found;
}

/** The variables that a statement itself assigns. */
export function targetsOf(statement: Statement): readonly Variable[] {
  if ("targets" in statement) return statement.targets;
  return "target" in statement ? [statement.target] : [];
}
