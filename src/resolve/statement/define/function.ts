import type { StoredCreation } from "../../../../runtime/catalog/create-stored.js";
import { withDefaultCollation } from "../../../../runtime/catalog/create-table.js";
import type { FunctionDefinition, RoutineParameter } from "../../../../runtime/catalog/definitions.js";
import { catalogKey } from "../../../../runtime/catalog/names.js";
import {
  type Condition,
  CYCLIC_FUNCTION_REFERENCE,
  condition,
  DUPLICATE_ROUTINE_PARAMETER_NAMES,
  DUPLICATE_ROUTINE_RETURNS_COLUMNS,
  INVALID_SQL_FUNCTION_DATA_ACCESS,
  INVALID_SQL_SYNTAX,
  USER_DEFINED_FUNCTIONS,
} from "../../../../runtime/errors/index.js";
import { withoutLimits } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { reference } from "../../../typed/build.js";
import type { Command } from "../../../typed/operation.js";
import { outputOf } from "../../../typed/plan.js";
import { hasSubquery } from "../../../typed/traverse-expression.js";
import { cast } from "../../../types/cast.js";
import { resolveFunctionBody } from "../../expression/sql-function.js";
import type { Resolver } from "../../resolver.js";
import { Scope } from "../../scope.js";
import { definition, raiseNotImplemented, repeatedName } from "../support.js";
import { References } from "./observer.js";
import { collationOf, objectName, storedText } from "./stored-text.js";
import { placeFor, unnamedItem } from "./view.js";

type Body = Exclude<Syntax.CreateFunction["body"], { kind: "foreign" }>;
type Returns = FunctionDefinition["returns"];

const refusal = (detail: string, subcondition: string): Condition =>
  condition(USER_DEFINED_FUNCTIONS, { detail }, subcondition);

export function resolveCreateFunction(syntax: Syntax.CreateFunction, outer: Resolver): Command {
  const { environment } = outer;
  const { body, replace, ifNotExists, temporary } = syntax;
  const name = objectName(syntax.name, temporary, outer);
  if (body.kind === "foreign") raiseNotImplemented("functions written in any language but SQL");
  checkCreationMode(syntax);
  const lifetime = temporary ? "temporary" : "permanent";
  const place = placeFor(name, lifetime, environment);
  const routineName = catalogKey(place);
  const collation = collationOf(syntax);
  const references = new References(environment, collation);
  const { resolver } = references;
  const parameters = defineParameters(syntax.parameters, routineName, resolver);
  const scope = Scope.of(
    parameters.map(({ name, type }) => ({ name, type: withoutLimits(type) })),
    [place.name],
  );
  const returns =
    syntax.returns?.kind === "table"
      ? tableResult(body, syntax.returns.columns, scope, routineName, resolver)
      : scalarResult(body, syntax.returns, scope, resolver);
  references.checkLifetime(routineName, temporary);
  if (replace && references.reaches("function", routineName))
    throw condition(CYCLIC_FUNCTION_REFERENCE, { path: `${routineName} → … → ${routineName}` });
  const readsData = references.all.some((found) => found.kind !== "function" || found.readsData);
  if (readsData && syntax.dataAccess === "contains") throw condition(INVALID_SQL_FUNCTION_DATA_ACCESS, { routineName });
  const creation: StoredCreation<FunctionDefinition> = {
    ...{ name, lifetime, replace, ifNotExists, temporaries: references.temporaries },
    definition: {
      kind: "function",
      parameters,
      returns,
      body: { kind: body.kind, text: storedText(body, environment) },
      ansi: environment.ansi,
      collation,
      readsData: syntax.dataAccess === "reads",
      metadata: { comment: syntax.comment },
    },
  };
  return definition("createFunction", creation);
}

function checkCreationMode({ ifNotExists, replace, temporary }: Syntax.CreateFunction): void {
  if (!ifNotExists || !(replace || temporary)) return;
  const detail = `IF NOT EXISTS does not go with ${replace ? "OR REPLACE" : "a TEMPORARY function"}.`;
  const subcondition = replace
    ? "CREATE_ROUTINE_WITH_IF_NOT_EXISTS_AND_REPLACE"
    : "CREATE_TEMP_FUNC_WITH_IF_NOT_EXISTS";
  throw condition(INVALID_SQL_SYNTAX, { detail }, subcondition);
}

function defineParameters(
  parameters: readonly Syntax.RoutineParameter[],
  routineName: string,
  resolver: Resolver,
): RoutineParameter[] {
  const names = repeatedName(parameters.map(({ name }) => name));
  if (names !== undefined) throw condition(DUPLICATE_ROUTINE_PARAMETER_NAMES, { routineName, names });
  return parameters.map(({ name, type: written, notNull, comment, span, default: stored }, position) => {
    const type = withDefaultCollation(written, resolver.enclosure.collation);
    if (notNull) throw refusal(`The parameter ${name} cannot be NOT NULL.`, "NOT_NULL_ON_FUNCTION_PARAMETERS").at(span);
    const parameter: RoutineParameter = {
      name,
      type,
      mode: "in",
      ...(comment !== undefined && { metadata: { comment } }),
    };
    if (!stored && parameters[position - 1]?.default) {
      const detail = `${name} needs a default, since the parameter before it has one.`;
      throw refusal(detail, "NOT_A_VALID_DEFAULT_PARAMETER_POSITION").at(span);
    }
    if (!stored) return parameter;
    if (hasSubquery(cast(resolver.expression(stored.expression), type, "ansi"))) {
      throw refusal(`The default of ${name} cannot hold a subquery.`, "NOT_A_VALID_DEFAULT_EXPRESSION").at(stored.span);
    }
    return { ...parameter, default: storedText(stored, resolver.environment) };
  });
}

function scalarResult(body: Body, declared: Returns | undefined, scope: Scope, resolver: Resolver): Returns {
  const value = resolveFunctionBody(body.kind === "query" ? body.query : body.expression, scope, resolver);
  if (declared?.kind !== "scalar") return { kind: "scalar", type: value.type };
  cast(value, declared.type, "ansi");
  return { kind: "scalar", type: withDefaultCollation(declared.type, resolver.enclosure.collation) };
}

function tableResult(
  body: Body,
  declared: readonly Syntax.ColumnDefinition[] | undefined,
  scope: Scope,
  routineName: string,
  resolver: Resolver,
): Returns {
  if (body.kind !== "query")
    throw refusal(`${routineName} returns a table, so its body is a query.`, "SQL_TABLE_UDF_BODY_MUST_BE_A_QUERY");
  const output = outputOf(resolver.query(body.query, scope));
  if (declared?.some(({ notNull }) => notNull))
    throw refusal("A returned column cannot be NOT NULL.", "NOT_NULL_ON_FUNCTION_PARAMETERS");
  const columns = (declared ?? output).map(({ name, type }) => ({
    name,
    type: declared ? withDefaultCollation(type, resolver.enclosure.collation) : type,
  }));
  const columnName = repeatedName(columns.map(({ name }) => name));
  if (columnName !== undefined) throw condition(DUPLICATE_ROUTINE_RETURNS_COLUMNS, { routineName, columnName });
  if (columns.length !== output.length) {
    throw refusal(
      `${routineName} declares ${columns.length} columns, but its query gives ${output.length}.`,
      "RETURN_COLUMN_COUNT_MISMATCH",
    );
  }
  if (!declared && unnamedItem(body.query)) {
    throw refusal(
      `Name each column of ${routineName}, in its query or after RETURNS TABLE.`,
      "SQL_TABLE_UDF_MISSING_COLUMN_NAMES",
    );
  }
  for (const [position, column] of output.entries()) cast(reference(column), columns[position].type, "ansi");
  return { kind: "table", columns };
}
