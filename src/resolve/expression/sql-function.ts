import type { FunctionDefinition, RoutineParameter } from "../../../runtime/catalog/definitions.js";
import {
  condition,
  INVALID_LAMBDA_FUNCTION_CALL,
  NOT_A_SCALAR_FUNCTION,
  NOT_A_TABLE_FUNCTION,
  NUM_COLUMNS_MISMATCH,
} from "../../../runtime/errors/index.js";
import { type DataType, withoutLimits } from "../../../runtime/values/types.js";
import type { GivenArgument } from "../../functions/apply.js";
import { parseExpression, parseQuery } from "../../parse/index.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { bind, letIn, ONE_ROW, project, reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { type Binding, columnsOf, type Plan } from "../../typed/plan.js";
import { type Substitution, substitute, substituteInPlan, substitutionOf } from "../../typed/rewrite.js";
import { coerce } from "../../types/coercion.js";
import { type Source, sourceOf } from "../query/source.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { expressionInZone, planInZone } from "../stored-zone.js";
import { matchArguments } from "./routine-arguments.js";
import { resolveAt, type Site } from "./site.js";
import { resolveSubquery } from "./subquery.js";

/** A SQL function is inlined: its stored text is resolved afresh at each call. */
export function callScalarFunction(
  definition: FunctionDefinition,
  given: readonly GivenArgument[],
  resolver: Resolver,
): Expression {
  const { returns, body, name } = definition;
  if (returns.kind !== "scalar") throw condition(NOT_A_SCALAR_FUNCTION, { functionName: quoteName([name]) });
  const { parameters, plain, computed } = bindArguments(definition, given, resolver);
  const result = resolver.enclosure.stored.expand(definition, body.text, resolver, (inside) => {
    const node = body.kind === "query" ? parseQuery(body.text) : parseExpression(body.text);
    return convert(resolveFunctionBody(node, parameters, inside), returns.type, inside);
  });
  return computed.reduceRight(letIn, substitute(expressionInZone(result, definition.timeZone), plain));
}

export function callTableFunction(
  definition: FunctionDefinition,
  given: readonly GivenArgument[],
  resolver: Resolver,
): Source {
  const { returns, body, name } = definition;
  if (returns.kind !== "table") throw condition(NOT_A_TABLE_FUNCTION, { functionName: quoteName([name]) });
  const { parameters, plain, computed } = bindArguments(definition, given, resolver);
  const { plan, results } = resolver.enclosure.stored.expand(definition, body.text, resolver, (inside) => {
    const { plan, scope } = inside.enclosedBy({ parameters }).source(parseQuery(body.text));
    const { visible } = scope;
    if (visible.length !== returns.columns.length) {
      const detail = `${quoteName([name])} returns ${returns.columns.length} columns, but its query now gives ${visible.length}.`;
      throw condition(NUM_COLUMNS_MISMATCH, { detail });
    }
    const results = returns.columns.map((result, index) =>
      bind(result.name, convert(reference(visible[index].column), result.type, inside)),
    );
    return { plan, results };
  });
  const right = substituteInPlan(planInZone(plan, definition.timeZone), plain);
  const rows: Plan =
    computed.length === 0
      ? right
      : { kind: "join", type: "inner", lateral: true, keys: [], left: project(ONE_ROW, computed), right };
  return sourceOf(project(rows, results), [name]);
}

/** What follows RETURN in a scalar function. */
export function resolveFunctionBody(
  body: syntax.Expression | syntax.Query,
  parameters: Scope,
  resolver: Resolver,
): Expression {
  const site: Site = { resolver, clause: "RETURN", scope: parameters };
  if (!isQuery(body)) return resolveAt(site, body);
  const lone = loneItemOf(body);
  return lone ? resolveAt(site, lone) : resolveSubquery({ kind: "subquery", query: body }, site);
}

const QUERY_KINDS: ReadonlySet<string> = new Set(["select", "values", "setOperation", "organized", "with", "pipeline"]);
const isQuery = (node: syntax.Expression | syntax.Query): node is syntax.Query => QUERY_KINDS.has(node.kind);

/** `RETURN SELECT x + 1` is no subquery, so one within it still sees the parameters. */
function loneItemOf(query: syntax.Query): syntax.Expression | undefined {
  if (query.kind !== "select" || query.items.length !== 1) return undefined;
  return query.from || query.where || query.groupBy || query.having || query.qualify
    ? undefined
    : query.items[0].expression;
}

const convert = (value: Expression, type: DataType, { environment }: Resolver): Expression =>
  coerce(value, withoutLimits(type), environment.ansi);

interface BoundArguments {
  readonly parameters: Scope;
  /** Arguments that cost nothing to repeat, and so take the place of their parameters. */
  readonly plain: Substitution;
  readonly computed: readonly Binding[];
}

function bindArguments(
  definition: FunctionDefinition,
  given: readonly GivenArgument[],
  resolver: Resolver,
): BoundArguments {
  const routineName = quoteName([definition.name]);
  const values = given.map((argument) => {
    if ("value" in argument) return { name: argument.parameterName, value: argument.value };
    const detail = `${routineName} takes no lambda.`;
    throw condition(INVALID_LAMBDA_FUNCTION_CALL, { detail }, "NON_HIGHER_ORDER_FUNCTION");
  });
  const bindings = matchArguments(routineName, definition.parameters, values).map((argument, index) => {
    const parameter = definition.parameters[index];
    const value = argument?.value ?? defaultOf(parameter, definition, resolver);
    return bind(parameter.name, convert(value, parameter.type, resolver));
  });
  const isPlain = ({ value }: Binding): boolean => ["literal", "column", "variable"].includes(value.kind);
  return {
    parameters: Scope.of(columnsOf(bindings), [definition.name]),
    plain: substitutionOf(bindings.filter(isPlain)),
    computed: bindings.filter((binding) => !isPlain(binding)),
  };
}

function defaultOf(parameter: RoutineParameter, definition: FunctionDefinition, resolver: Resolver): Expression {
  const text = parameter.default ?? "NULL";
  return resolver.enclosure.stored.expand(definition, text, resolver, (inside) =>
    inside.expression(parseExpression(text)),
  );
}
