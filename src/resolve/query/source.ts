import { ASSIGNMENT_ARITY_MISMATCH, condition } from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { ONE_ROW, passThrough, project, reference } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { type Binding, outputOf, type Plan } from "../../typed/plan.js";
import { type Attribute, Scope } from "../scope.js";

/**
 * Rows, and the names of their columns. The scope alone says what the SQL sees, so renaming, reordering and hiding
 * columns leave the plan as it is.
 */
export interface Source {
  readonly plan: Plan;
  readonly scope: Scope;
}

export const NO_FROM: Source = { plan: ONE_ROW, scope: Scope.EMPTY };

export const sourceOf = (plan: Plan, qualifier: readonly string[] = []): Source => ({
  plan,
  scope: Scope.of(outputOf(plan), qualifier),
});

/** A plan that gives just the visible columns, in order and under their names. */
export function planOf(source: Source): Plan {
  return planOfValues(
    source,
    source.scope.visible.map(({ column }) => reference(column)),
  );
}

/** As `planOf`, with each column replaced by the value at its position. */
export function planOfValues({ plan, scope }: Source, values: readonly Expression[]): Plan {
  const { visible } = scope;
  const output = outputOf(plan);
  const isInPlace = (value: Expression, index: number): boolean =>
    value.kind === "column" &&
    value.column === output[index] &&
    value.type === value.column.type &&
    value.column.name === visible[index].name;
  if (output.length === values.length && values.every(isInPlace)) return plan;
  return project(
    plan,
    values.map((value, index) => bindAs(visible[index].name, value)),
  );
}

/** A new column for a value. One that only copies another is still known as CHAR(n). */
export function bindAs(name: string, value: Expression): Binding {
  const declared = value.kind === "column" && value.type === value.column.type ? value.column.declared : undefined;
  return { column: declared ? { name, type: value.type, declared } : { name, type: value.type }, value };
}

/** Adds columns to those that a plan has. */
export function extend(plan: Plan, bindings: readonly Binding[]): Plan {
  return bindings.length === 0 ? plan : project(plan, [...outputOf(plan).map(passThrough), ...bindings]);
}

/** The same names for other columns, by position. */
export function rebind(attributes: readonly Attribute[], columns: readonly Column[]): Scope {
  const latestNames = new Map<Column, string>();
  const rebound = attributes.map(({ name, qualifier, column, repeated }, index) => {
    const again = latestNames.get(column) === name;
    latestNames.set(column, name);
    return { name, qualifier, column: columns[index], repeated: repeated || again };
  });
  return new Scope(rebound);
}

/** Hides the qualifiers and the hidden columns of a source behind a name, or behind none. */
export function withAlias(
  source: Source,
  alias: (Omit<syntax.TableAlias, "name"> & { name?: string }) | undefined,
): Source {
  const { visible } = source.scope;
  const qualifier = alias?.name === undefined ? [] : [alias.name];
  const names = alias?.columns;
  if (names && names.length !== visible.length) {
    const counts = { numTarget: String(names.length), numExpr: String(visible.length) };
    throw condition(ASSIGNMENT_ARITY_MISMATCH, counts).at(alias.span);
  }
  const attributes = visible.map((attribute, index) =>
    names ? { name: names[index], qualifier, column: attribute.column } : { ...attribute, qualifier },
  );
  return { plan: source.plan, scope: new Scope(attributes) };
}
