import {
  condition,
  DUPLICATE_VARIABLE_NAME_INSIDE_DECLARE,
  INVALID_DEFAULT_VALUE,
  INVALID_SQL_SYNTAX,
  UNRESOLVED_VARIABLE,
} from "../../../runtime/errors/index.js";
import { declareSessionVariables, dropSessionVariable } from "../../../runtime/script/session-variables.js";
import { VOID, withoutLimits } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { nodesIn } from "../../syntax/walk.js";
import { CONTEXT, data, literal } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { type StatementEnvironment, sessionQualifierLength } from "../binding/statement-environment.js";
import { perform } from "../binding/statements.js";
import { Resolver } from "../resolver.js";
import { castForAssignment } from "./assignment.js";
import { rehearse } from "./rehearse.js";

export function refuseSubqueryInDefault(syntax: Syntax.Expression): void {
  const subquery = nodesIn(syntax).find(
    ({ kind }) => kind === "subquery" || kind === "exists" || kind === "inSubquery",
  );
  if (!subquery) return;
  const detail = "A DEFAULT cannot hold a subquery. Assign its value with SET instead.";
  throw condition(INVALID_DEFAULT_VALUE, { detail }, "SUBQUERY_EXPRESSION").at(subquery.span);
}

export function resolveDefault(syntax: Syntax.Expression, environment: StatementEnvironment): Expression {
  refuseSubqueryInDefault(syntax);
  return new Resolver(environment).expression(syntax);
}

/** The rules that local and session declarations share. `names` are in lower case. */
export function checkDeclaration(syntax: Syntax.DeclareVariable, names: readonly string[]): void {
  if (!syntax.type && !syntax.default) {
    const detail = "A variable needs a type, a DEFAULT, or both.";
    throw condition(INVALID_SQL_SYNTAX, { detail }, "VARIABLE_TYPE_OR_DEFAULT_REQUIRED").at(syntax.span);
  }
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated === undefined) return;
  throw condition(DUPLICATE_VARIABLE_NAME_INSIDE_DECLARE, { variableName: `\`${repeated}\`` }).at(syntax.span);
}

function sessionName(syntax: Syntax.Name, environment: StatementEnvironment): string {
  const name = new Resolver(environment).name(syntax);
  if (sessionQualifierLength(name) === name.length - 1) return name[name.length - 1].toLowerCase();
  const proposal = " A session variable can be qualified only with `session` or `system.session`.";
  throw condition(UNRESOLVED_VARIABLE, { variableName: `\`${name.join(".")}\``, proposal }).at(syntax.span);
}

export function resolveDeclareSessionVariable(
  syntax: Syntax.DeclareVariable,
  environment: StatementEnvironment,
): Statement[] {
  const names = syntax.names.map((name) => sessionName(name, environment));
  checkDeclaration(syntax, names);
  const initial = syntax.default ? resolveDefault(syntax.default.expression, environment) : literal(null, VOID);
  const type = syntax.type ?? withoutLimits(initial.type);
  const definitions = names.map((name) => ({ name, type, default: syntax.default?.text }));
  const value = castForAssignment(initial, type);
  rehearse(environment, (context) => declareSessionVariables(context, definitions, syntax.replace, null));
  return [perform("declareSessionVariables", CONTEXT, data(definitions), data(syntax.replace), value)];
}

export function resolveDropVariable(syntax: Syntax.DropVariable, environment: StatementEnvironment): Statement[] {
  const name = sessionName(syntax.name, environment);
  rehearse(environment, (context) => dropSessionVariable(context, name, syntax.ifExists));
  return [perform("dropSessionVariable", CONTEXT, data(name), data(syntax.ifExists))];
}
