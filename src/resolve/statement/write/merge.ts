import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import {
  Condition,
  condition,
  DELTA_DUPLICATE_COLUMNS_ON_INSERT,
  DELTA_MERGE_UNRESOLVED_EXPRESSION,
  UNRESOLVED_COLUMN,
  within,
} from "../../../../runtime/errors/index.js";
import type { MergeAction, MergeTarget } from "../../../../runtime/tables/merge-writer.js";
import { INT } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import {
  and,
  bind,
  choose,
  compare,
  intLiteral,
  isNull,
  literal,
  not,
  passThrough,
  project,
  reference,
  TRUE,
} from "../../../typed/build.js";
import type { Column, Expression } from "../../../typed/expression.js";
import type { Write } from "../../../typed/operation.js";
import { type Join, outputOf, type Plan } from "../../../typed/plan.js";
import type { Resolver } from "../../resolver.js";
import type { Scope } from "../../scope.js";
import { positionOf, repeatedName, sameName } from "../support.js";
import { refuseAppendOnly, requireDelta, tableNamed } from "../targets.js";
import { type Assignment, assignedCells, targetPath, unqualified } from "./assignments.js";
import { insertedRow, updatedRow } from "./rows.js";
import { evolvedTable, evolves, insertion, scanTarget, type TargetRows, writeTarget } from "./writers.js";

type When = Syntax.MergeClause["when"];

interface Sides {
  /** With the columns that schema evolution adds. */
  readonly table: TableDefinition;
  readonly target: TargetRows;
  readonly source: { readonly plan: Plan; readonly scope: Scope };
  readonly evolving: boolean;
  readonly resolver: Resolver;
}

interface Clause {
  readonly when: When;
  readonly condition: Expression;
  readonly action: MergeAction;
  readonly cells: Expression;
}

const NOTHING = literal(null, INT);

const VISIBILITY: Readonly<Record<When, string>> = {
  matched: "",
  notMatched: " WHEN NOT MATCHED sees only the source's columns.",
  notMatchedBySource: " WHEN NOT MATCHED BY SOURCE sees only the target's columns.",
};

/** A join of source and target, in which each row picks the first clause that fits it and computes that clause's cells. */
export function resolveMerge(syntax: Syntax.Merge, outer: Resolver): Write {
  const existing = tableNamed(syntax.table, "MERGE", outer);
  requireDelta(existing, "MERGE");
  if (syntax.clauses.some(({ when }) => when !== "notMatched")) refuseAppendOnly(existing);
  return outer.withTableExpressions(syntax.with, (resolver) => {
    const target = scanTarget(existing, syntax.alias, resolver);
    const source = resolver.relation(syntax.source);
    const evolving = evolves(syntax, resolver.environment);
    const table = evolving
      ? evolvedTable(existing, assignedSourceColumns(syntax, source.scope, target, existing))
      : existing;
    const sides = { table, target, source, evolving, resolver };
    const on = seeing("matched", sides, (scope) => resolver.condition(syntax.on, scope));
    const clauses = syntax.clauses.map((clause) => within(clause.span, () => resolveClause(clause, sides)));
    const matched = syntax.clauses.filter(({ when }) => when === "matched");
    const written: MergeTarget = {
      ...writeTarget(table, resolver.environment),
      actions: clauses.map(({ action }) => action),
      allowsRepeats: matched.every(({ action, condition }) => action.kind === "delete" && !condition),
    };
    return insertion(mergedRows(on, clauses, sides), "mergeWriter", written, table, existing);
  });
}

function mergedRows(on: Expression, clauses: readonly Clause[], { source, target }: Sides): Plan {
  const type = joinTypeFor(new Set(clauses.map(({ when }) => when)));
  const present = bind("in_source", TRUE);
  const keepsTarget = type === "right" || type === "full";
  const left = keepsTarget ? project(source.plan, [...outputOf(source.plan).map(passThrough), present]) : source.plan;
  const joined: Plan = { kind: "join", type, left, right: target.plan, keys: [], condition: on };
  const rowId = type === "anti" ? NOTHING : reference(target.rowId);
  const sourceTests = keepsTarget ? [not(isNull(reference(present.column)))] : [];
  const tests: Record<When, Expression[]> = {
    matched: [not(isNull(rowId)), ...sourceTests],
    notMatched: [isNull(rowId)],
    notMatchedBySource: [isNull(reference(present.column))],
  };
  const branches = clauses.map(({ when, condition }, index) => ({
    when: and(condition === TRUE ? tests[when] : [...tests[when], condition]),
    result: intLiteral(index),
  }));
  const chosen = bind("clause", { kind: "case", type: INT, branches, otherwise: NOTHING });
  const cells = clauses.map(({ action, cells }, index) =>
    bind(
      action.kind,
      choose(compare("=", reference(chosen.column), intLiteral(index)), cells, literal(null, cells.type)),
    ),
  );
  const decided = project(joined, [...outputOf(joined).map(passThrough), chosen]);
  return project(decided, [bind("row_id", rowId), passThrough(chosen.column), ...cells]);
}

function joinTypeFor(kinds: ReadonlySet<When>): Join["type"] {
  if (kinds.has("notMatchedBySource")) return kinds.has("notMatched") ? "full" : "right";
  if (!kinds.has("notMatched")) return "inner";
  return kinds.has("matched") ? "left" : "anti";
}

/** Resolves a part of a clause in the scope of the sides that it has a row of. */
function seeing<Result>(when: When, { source, target }: Sides, resolve: (scope: Scope) => Result): Result {
  try {
    return resolve(
      when === "matched" ? target.scope.join(source.scope) : when === "notMatched" ? source.scope : target.scope,
    );
  } catch (raised) {
    if (!(raised instanceof Condition) || raised.definition !== UNRESOLVED_COLUMN) throw raised;
    throw condition(DELTA_MERGE_UNRESOLVED_EXPRESSION, { detail: raised.message + VISIBILITY[when] }).at(raised.span);
  }
}

function resolveClause({ when, condition, action }: Syntax.MergeClause, sides: Sides): Clause {
  const { table, target, evolving, resolver } = sides;
  const head = {
    when,
    condition: condition ? seeing(when, sides, (scope) => resolver.condition(condition, scope)) : TRUE,
  };
  if (action.kind === "delete") return { ...head, action: { kind: "delete" }, cells: NOTHING };
  const assignments =
    "assignments" in action
      ? action.assignments.map((assignment) => ({
          path: seeing("matched", sides, () =>
            targetPath(assignment.target, target.scope.visible[0].qualifier, table.columns),
          ),
          value: seeing(when, sides, (scope) => resolver.expression(assignment.value, scope)),
        }))
      : assignmentsByName(action.except, sides);
  if (when === "notMatched") {
    refuseRepeatedTargets(assignments, table);
    const row = insertedRow(table, assignedCells(assignments, table.columns, [], evolving), resolver.environment);
    return { ...head, action: { kind: "insert" }, cells: row.value };
  }
  const row = updatedRow(
    table,
    assignedCells(assignments, table.columns, target.columns, evolving),
    target.columns,
    resolver.environment,
  );
  return { ...head, action: { kind: "update", positions: row.positions }, cells: row.value };
}

function refuseRepeatedTargets(assignments: readonly Assignment[], { columns }: TableDefinition): void {
  const columnName = repeatedName(assignments.flatMap(({ path }) => (path.length > 1 ? [] : columns[path[0]].name)));
  if (columnName) throw condition(DELTA_DUPLICATE_COLUMNS_ON_INSERT, { columnName });
}

const isExcepted = (name: string, except: readonly Syntax.PlainName[]): boolean =>
  except.some(({ parts }) => sameName(parts[parts.length - 1], name));

/** `UPDATE SET *` and `INSERT *` */
function assignmentsByName(except: readonly Syntax.PlainName[], { table, source, evolving }: Sides): Assignment[] {
  const offered = source.scope.visible;
  return table.columns.flatMap(({ name }, position) => {
    const index = positionOf(offered, name);
    if (isExcepted(name, except) || (index < 0 && evolving)) return [];
    if (index >= 0) return { path: [position], value: reference(offered[index].column) };
    const detail = `* needs every column of ${table.key}, and the source has no ${name}.`;
    throw condition(DELTA_MERGE_UNRESOLVED_EXPRESSION, { detail });
  });
}

/** The source's columns that a clause writes under their own names, which are all that schema evolution may add. */
function assignedSourceColumns(
  { clauses }: Syntax.Merge,
  source: Scope,
  target: TargetRows,
  table: TableDefinition,
): Column[] {
  const { qualifier } = target.scope.visible[0];
  const writes = ({ action }: Syntax.MergeClause, name: string): boolean =>
    "assignments" in action
      ? action.assignments.some((assignment) =>
          sameName(unqualified(assignment.target, qualifier, table.columns)[0], name),
        )
      : "except" in action && !isExcepted(name, action.except);
  return source.visible
    .filter(({ name }) => clauses.some((clause) => writes(clause, name)))
    .map(({ name, column }) => ({ name, type: column.type }));
}
