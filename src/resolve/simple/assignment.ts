import {
  ASSIGNMENT_ARITY_MISMATCH,
  condition,
  DEFAULT_PLACEMENT_INVALID,
  DUPLICATE_ASSIGNMENTS,
  UNRESOLVED_VARIABLE,
  within,
} from "../../../runtime/errors/index.js";
import { arrayType, type DataType, structType, withoutLimits } from "../../../runtime/values/types.js";
import { parseExpression } from "../../parse/index.js";
import type * as Syntax from "../../syntax/index.js";
import { nodesIn } from "../../syntax/walk.js";
import { didYouMean } from "../../text/suggest.js";
import { CONTEXT, call, data, field, intLiteral, literal, read } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import type { Statement } from "../../typed/script.js";
import { canCast, cast, enforceLimits } from "../../types/cast.js";
import { type Local, localOf, scopesBefore } from "../binding/locals.js";
import { type StatementEnvironment, sessionQualifierLength } from "../binding/statement-environment.js";
import { assign, declare, perform } from "../binding/statements.js";
import { Resolver } from "../resolver.js";

/** A local or session variable that is assigned. */
export interface Target {
  readonly name: string;
  readonly type: DataType;
  readonly default?: string;
  readonly local?: Local;
}

export function resolveTarget(name: readonly string[], environment: StatementEnvironment): Target {
  const match = environment.local(name);
  if (match?.length === name.length) return { ...match.local, local: match.local };
  const key = name[name.length - 1].toLowerCase();
  const definition = sessionQualifierLength(name) === name.length - 1 && environment.sessionVariable(key);
  if (definition) return { ...definition, name: key };
  const proposal = didYouMean(key, environment.knownNames("variable"));
  throw condition(UNRESOLVED_VARIABLE, { variableName: `\`${name.join(".")}\``, proposal });
}

function resolveTargets(names: readonly Syntax.Name[], environment: StatementEnvironment): Target[] {
  const resolver = new Resolver(environment);
  return distinct(names.map((name) => within(name.span, () => resolveTarget(resolver.name(name), environment))));
}

function distinct(targets: Target[]): Target[] {
  const seen = new Set<Local | string>();
  for (const { local, name } of targets) {
    if (seen.has(local ?? name)) throw condition(DUPLICATE_ASSIGNMENTS, { nameList: `\`${name}\`` });
    seen.add(local ?? name);
  }
  return targets;
}

/** Variables take their values by an explicit ANSI cast, whatever the session's mode. */
export function castForAssignment(value: Expression, type: DataType): Expression {
  return enforceLimits(cast(value, withoutLimits(type), "ansi"), type);
}

/** Assigns all of the values or, if one of them fails, none. */
export function assignTargets(targets: readonly Target[], given: readonly Expression[]): Statement[] {
  const values = given.map((value, index) => castForAssignment(value, targets[index].type));
  const write = ({ name }: Target, value: Expression): Statement =>
    perform("setSessionVariable", CONTEXT, data(name), value);
  if (targets.length === 1 && !targets[0].local) return [write(targets[0], values[0])];
  const variables = targets.map(({ name, local }, index) => local?.variable ?? { name, type: values[index].type });
  const staged = targets.flatMap((target, index) => (target.local ? [] : { target, variable: variables[index] }));
  return [
    ...staged.map(({ variable }) => declare(variable)),
    { kind: "assign", targets: variables, values },
    ...staged.map(({ target, variable }) => write(target, read(variable))),
  ];
}

export function resolveSet({ assignments }: Syntax.SetVariables, environment: StatementEnvironment): Statement[] {
  const targets = resolveTargets(
    assignments.map(({ target }) => target),
    environment,
  );
  const earlier: Local[] = [];
  const setup: Statement[] = [];
  const values = assignments.map(({ value, span }, index) =>
    within(value?.span ?? span, () => {
      const target = targets[index];
      let resolved = value ? resolveBeside(earlier, value, environment) : defaultOf(target, environment);
      if (value && value.kind !== "reference" && mentions(assignments.slice(index + 1), target.name)) {
        const alias = localOf(target.name, resolved.type);
        earlier.push(alias);
        setup.push(declare(alias.variable), assign(alias.variable, resolved));
        resolved = read(alias.variable);
      }
      return cast(resolved, withoutLimits(target.type), "ansi");
    }),
  );
  return [...setup, ...assignTargets(targets, values)];
}

/**
 * Spark evaluates the values as one select list, in which a computed value is an alias named after its target. So
 * `SET i = i + 1, t = i` gives `t` the new `i`, although `SET a = b, b = a` swaps.
 */
function resolveBeside(
  earlier: readonly Local[],
  value: Syntax.Expression,
  environment: StatementEnvironment,
): Expression {
  refuseNestedDefault(value);
  const scopes = [...environment.position.scopes, { members: [...earlier] }];
  return new Resolver(environment.elsewhere({ scopes })).expression(value);
}

function mentions(later: Syntax.SetVariables["assignments"], name: string): boolean {
  const values = later.map(({ value }) => value);
  const nodes = nodesIn(values, ({ kind }) => kind !== "subquery" && kind !== "exists");
  return nodes.some((node) => node.kind === "parts" && node.parts[0].toLowerCase() === name);
}

export function isDefaultKeyword(node: Syntax.Expression | Syntax.Name | Syntax.Statement): boolean {
  return (
    node.kind === "reference" &&
    node.name.kind === "parts" &&
    node.name.parts.join(".").toLowerCase() === "default" &&
    node.span.end - node.span.start === "default".length
  );
}

function refuseNestedDefault(value: Syntax.Expression | undefined): void {
  const misplaced = nodesIn(value, (node) => node.kind !== "subquery").find(isDefaultKeyword);
  if (!misplaced) return;
  throw condition(DEFAULT_PLACEMENT_INVALID, { detail: "DEFAULT must be the whole value." }).at(misplaced.span);
}

/** A default is evaluated again, with the names that it saw where it was declared. */
function defaultOf({ default: text, local, type }: Target, environment: StatementEnvironment): Expression {
  if (text === undefined) return literal(null, withoutLimits(type));
  const scopes = local && scopesBefore(environment.position.scopes, local);
  const home = scopes
    ? environment.elsewhere({ source: { text }, scopes, build: undefined })
    : environment.stored(text, undefined);
  return new Resolver(home).expression(parseExpression(text));
}

export function resolveSetFromQuery(syntax: Syntax.SetFromQuery, environment: StatementEnvironment): Statement[] {
  const targets = resolveTargets(syntax.targets, environment);
  // The word DEFAULT in the query stands for the default of a lone target.
  const wantsDefault = targets.length === 1 && nodesIn(syntax.query).some(isDefaultKeyword);
  const initial = wantsDefault ? [defaultOf(targets[0], environment)] : [];
  const members = initial.map(({ type }) => localOf("default", type));
  const scopes = [{ members }, ...environment.position.scopes];
  const plan = new Resolver(environment.elsewhere({ scopes })).query(syntax.query);
  const rows = rowsVariable(plan);
  const row = { name: "row", type: rowTypeOf(plan) };
  return [
    ...members.flatMap(({ variable }) => [declare(variable), assign(variable, initial[0])]),
    declare(rows),
    { kind: "collect", target: rows, plan: { kind: "limit", input: plan, count: intLiteral(2) } },
    declare(row),
    assign(row, call("singleRow", [read(rows)], row.type, "introduce")),
    ...assignTargets(targets, fieldsFor(targets, read(row))),
  ];
}

const rowTypeOf = (plan: Plan): DataType => structType(outputOf(plan).map(({ name, type }) => ({ name, type })));
export const rowsVariable = (plan: Plan): Variable => ({ name: "rows", type: arrayType(rowTypeOf(plan)) });

/** Assigns the fields of a struct, for INTO and GET DIAGNOSTICS. */
export function assignRow(
  names: readonly (readonly string[])[],
  row: Expression,
  environment: StatementEnvironment,
  fetch = false,
): Statement[] {
  const targets = distinct(names.map((name) => resolveTarget(name, environment)));
  if (!fetch) return assignTargets(targets, fieldsFor(targets, row));
  const [{ type }] = targets;
  const fillsStruct = targets.length === 1 && type.kind === "struct" && widthOf(row) > 1;
  if (fillsStruct) requireArity(type.fields.length, widthOf(row));
  const values = fillsStruct ? [row] : fieldsFor(targets, row);
  return assignTargets(
    targets,
    values.map((value, index) => castUnchecked(value, withoutLimits(targets[index].type))),
  );
}

/** FETCH does not check types: where no ANSI cast exists, it makes the lenient one, which gives NULL. */
function castUnchecked(value: Expression, type: DataType): Expression {
  return canCast(value.type, type, "ansi") ? value : cast(value, type, "legacy");
}

const widthOf = ({ type }: Expression): number => (type.kind === "struct" ? type.fields.length : 0);

function fieldsFor(targets: readonly Target[], row: Expression): Expression[] {
  requireArity(targets.length, widthOf(row));
  return targets.map((_, index) => (row.kind === "construct" ? row.elements[index] : field(row, index)));
}

function requireArity(targets: number, values: number): void {
  if (targets !== values) throw condition(ASSIGNMENT_ARITY_MISMATCH, { numTarget: `${targets}`, numExpr: `${values}` });
}
