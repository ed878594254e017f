import { type Condition, condition, INVALID_INLINE_TABLE } from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { reportingAs } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import type { Values } from "../../typed/plan.js";
import { listTypes, tryUnify } from "../../types/coercion.js";
import { widerTypeWithoutStrings } from "../../types/common-type.js";
import { holds, isVolatile } from "../expression/clauses.js";
import { resolveAt } from "../expression/site.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { type Source, sourceOf } from "./source.js";

const invalid = (detail: string, subcondition: string): Condition =>
  condition(INVALID_INLINE_TABLE, { detail }, subcondition);

export function resolveValues({ rows, alias }: syntax.Values, resolver: Resolver): Source {
  const cells = rows.map((row) => row.map((cell) => resolveCell(cell, resolver)));
  const plan = valuesOf(cells, resolver.environment.ansi, alias?.columns);
  return sourceOf(plan, alias ? [alias.name] : []);
}

function resolveCell(cell: syntax.Expression, resolver: Resolver): Expression {
  const value = resolveAt({ resolver, clause: "VALUES", scope: Scope.EMPTY }, cell);
  if (value.kind === "literal" || !(isVolatile(value) || freeColumnsOf(value).size > 0)) return value;
  const detail = "A cell of VALUES must be a constant. Use SELECT for this one.";
  throw invalid(detail, "CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE").at(cell.span);
}

/** Brings each column to one type. */
function valuesOf(
  rows: readonly (readonly Expression[])[],
  ansi: boolean,
  names: readonly string[] = rows[0].map((_, index) => `col${index + 1}`),
): Values {
  const uneven = rows.findIndex((row) => row.length !== names.length);
  if (uneven >= 0) {
    const detail = `Row ${uneven + 1} of VALUES has ${rows[uneven].length} cells instead of ${names.length}.`;
    throw invalid(detail, "NUM_COLUMNS_MISMATCH");
  }
  const columns = names.map((name, index) => {
    const cells = rows.map((row) => row[index]);
    return unifyColumn(name, cells, ansi).map(reportedAsCell);
  });
  return {
    kind: "values",
    output: names.map((name, index) => ({ name, type: columns[index][0].type })),
    rows: rows.map((_, index) => columns.map((cells) => cells[index])),
  };
}

/** Unlike UNION, VALUES never turns a string into another type, nor another type into a string. */
function unifyColumn(name: string, cells: readonly Expression[], ansi: boolean): Expression[] {
  const unified = tryUnify(cells, ansi, widerTypeWithoutStrings);
  if (unified) return unified;
  const detail = `The column ${quoteName([name])} of VALUES mixes ${listTypes(cells)}.`;
  throw invalid(detail, "INCOMPATIBLE_TYPES_IN_INLINE_TABLE");
}

function reportedAsCell(cell: Expression): Expression {
  if (cell.kind === "literal" || !holds(cell, "call")) return cell;
  return reportingAs("cellFailure", cell);
}
