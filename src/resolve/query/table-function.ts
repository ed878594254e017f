import {
  type Condition,
  condition,
  NAMED_PARAMETERS_NOT_SUPPORTED,
  NON_FOLDABLE_ARGUMENT,
  NOT_A_TABLE_FUNCTION,
  NOT_IMPLEMENTED,
  NUM_TABLE_VALUE_ALIASES_MISMATCH,
  PARSE_SYNTAX_ERROR,
  ROUTINE_NOT_FOUND,
  UNEXPECTED_INPUT_TYPE,
  UNRESOLVABLE_TABLE_VALUED_FUNCTION,
  UNSUPPORTED_GENERATOR,
} from "../../../runtime/errors/index.js";
import { checkRangeArgument } from "../../../runtime/operators/arguments.js";
import { BIGINT } from "../../../runtime/values/types.js";
import type { Long } from "../../../runtime/values/value.js";
import { wrongCount } from "../../functions/arguments.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { call, data, literal, ONE_ROW } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { coerce, implicitTarget } from "../../types/coercion.js";
import { sqlName } from "../../types/rules.js";
import { resolveArguments } from "../expression/arguments.js";
import { resolveGenerator } from "../expression/call.js";
import { isSameForAllRows } from "../expression/clauses.js";
import { builtinNameOf, findFunction, proposeFunction } from "../expression/routine-name.js";
import type { Site } from "../expression/site.js";
import { callTableFunction } from "../expression/sql-function.js";
import { readFiles } from "../files/source.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { generate, generatedColumns } from "./generate.js";
import { type Source, sourceOf, withAlias } from "./source.js";
import { unnest } from "./unnest.js";

export function resolveTableFunction(node: syntax.TableFunction, resolver: Resolver): Source {
  if (builtinNameOf(resolver.name(node.name)) === "unnest") {
    const arrays = node.arguments.map((argument) => resolver.expression(scalarArgument(argument).value));
    return withAlias(unnest(arrays, node.ordinality === true, resolver.environment), node.alias);
  }
  if (node.ordinality) throw condition(PARSE_SYNTAX_ERROR, { detail: "Only unnest takes WITH ORDINALITY." });
  if (builtinNameOf(resolver.name(node.name)) === "read_files")
    return readFiles(node.arguments.map(scalarArgument), node.alias, resolver);
  const source = callInFrom(
    { kind: "call", name: node.name, arguments: node.arguments.map(scalarArgument), span: node.span },
    resolver,
  );
  const { alias } = node;
  const width = source.scope.attributes.length;
  if (alias?.columns && alias.columns.length !== width) {
    const counts = { columns: String(width), aliases: String(alias.columns.length) };
    throw condition(NUM_TABLE_VALUE_ALIASES_MISMATCH, counts).at(alias.span);
  }
  return alias ? withAlias(source, alias) : source;
}

function scalarArgument({ name, value }: syntax.TableFunctionArgument): syntax.Argument {
  if (value.kind !== "tableArgument") return { name, value };
  throw condition(NOT_IMPLEMENTED, { feature: "a TABLE as the argument of a function" }).at(value.span);
}

function callInFrom(node: syntax.Call, resolver: Resolver): Source {
  const site: Site = { resolver, clause: "expression", scope: Scope.EMPTY };
  const name = resolver.name(node.name);
  if (builtinNameOf(name) === "range") return resolveRange(node.arguments, resolver);
  const generator = resolveGenerator(node, site);
  if (generator) return sourceOf(generate(ONE_ROW, generator, generatedColumns(generator)));
  const called = findFunction(name, resolver.environment);
  if (called === undefined) throw condition(UNRESOLVABLE_TABLE_VALUED_FUNCTION, { name: quoteName(name) });
  if (called.kind === "builtin") throw condition(NOT_A_TABLE_FUNCTION, { functionName: quoteName(name) });
  return callTableFunction(called, resolveArguments(node.arguments, site), resolver);
}

const RANGE_PARAMETERS = ["start", "end", "step", "number of partitions"];

function resolveRange(written: readonly syntax.Argument[], resolver: Resolver): Source {
  resolver.environment.preferSpark();
  if (written.some(({ name }) => name)) throw condition(NAMED_PARAMETERS_NOT_SUPPORTED, { functionName: "range" });
  if (written.length < 1 || written.length > RANGE_PARAMETERS.length)
    throw wrongCount("range", "1 to 4", written.length);
  const values = written.map(({ value }) => resolver.expression(value));
  const [start, end, step = literal(1, BIGINT)] = (values.length === 1 ? [literal(0, BIGINT), ...values] : values).map(
    (value, index) => rangeArgument(value, RANGE_PARAMETERS[index], resolver.environment.ansi),
  );
  return sourceOf({ kind: "range", column: { name: "id", type: BIGINT }, start, end, step });
}

function rangeArgument(given: Expression, name: string, ansi: boolean): Expression {
  if (implicitTarget(given.type, BIGINT, ansi) === undefined) {
    const detail = `The ${name} of range must be BIGINT, and this is ${sqlName(given.type)}.`;
    throw condition(UNEXPECTED_INPUT_TYPE, { detail });
  }
  if (!isSameForAllRows(given)) throw condition(NON_FOLDABLE_ARGUMENT, { paramName: name, funcName: "range" });
  const value = coerce(given, BIGINT, ansi);
  if (value.kind === "literal") return literal(checkRangeArgument(value.value as Long | null, name), BIGINT);
  return call("checkRangeArgument", [value, data(name)], BIGINT, "absorb");
}

export function lateralView({ plan, scope }: Source, view: syntax.LateralView, resolver: Resolver): Source {
  const written = view.arguments.map((value) => ({ value }));
  const node: syntax.Call = { kind: "call", name: view.generator, arguments: written, span: view.generator.span };
  const generator = resolveGenerator(node, { resolver, scope, clause: "expression" });
  if (generator === undefined) throw noGenerator(resolver.name(view.generator), resolver).at(node.span);
  const columns = generatedColumns(generator, view.columns.length > 0 ? view.columns : undefined);
  return {
    plan: generate(plan, { ...generator, outer: generator.outer || view.outer }, columns),
    scope: scope.join(Scope.of(columns, [view.tableName])),
  };
}

function noGenerator(name: readonly string[], { environment }: Resolver): Condition {
  if (findFunction(name, environment) === undefined) {
    return condition(ROUTINE_NOT_FOUND, { routineName: quoteName(name), proposal: proposeFunction(name, environment) });
  }
  const detail = `LATERAL VIEW needs a generator such as explode, and ${quoteName(name)} is none.`;
  return condition(UNSUPPORTED_GENERATOR, { detail }, "NOT_GENERATOR");
}
