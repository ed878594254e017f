import {
  CREATE_TABLE_COLUMN_DESCRIPTOR_DUPLICATE,
  condition,
  IDENTITY_COLUMNS_ILLEGAL_STEP,
  type Span,
} from "../../../runtime/errors/index.js";
import type { Field } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, optional, present, spanOf, storedExpression, syntaxError, wordOf, wordsOf } from "./builder.js";
import { isNegated } from "./expressions.js";
import { optionalString, wholeNumber } from "./literals.js";
import { buildType } from "./types.js";

export interface TableElements {
  readonly columns: Syntax.ColumnDefinition[];
  readonly constraints: Syntax.Constraint[];
}

export function buildTableElements(nodes: readonly Tree.TableElementContext[], builder: Builder): TableElements {
  const elements: TableElements = { columns: [], constraints: [] };
  for (const node of nodes) {
    const column = node.column();
    if (!column) {
      elements.constraints.push(buildConstraint(present(node.constraint()), undefined, builder));
      continue;
    }
    const { parts } = builder.plainName(column.qualifiedName());
    const name = parts[parts.length - 1];
    elements.columns.push({ ...buildColumn(name, column, builder), parent: parts.slice(0, -1) });
    for (const option of column.getRuleContexts(Tree.ConstraintOptionContext)) {
      elements.constraints.push(buildConstraint(option.constraint(), name, builder));
    }
  }
  return elements;
}

export const plainColumn = (field: Field, comment: string | undefined, span: Span): Syntax.ColumnDefinition => ({
  ...field,
  parent: [],
  notNull: false,
  default: undefined,
  generated: undefined,
  identity: undefined,
  comment,
  position: undefined,
  span,
});

export function buildColumn(
  name: string,
  node: Tree.ColumnContext | Tree.RoutineParameterContext,
  builder: Builder,
): Syntax.ColumnDefinition {
  const only = <Option extends Tree.ColumnOptionContext>(
    kind: new (base: Tree.ColumnOptionContext) => Option,
  ): Option | undefined => {
    const [first, second] = node.columnOption().filter((option): option is Option => option instanceof kind);
    if (!second) return first;
    const repetition = { columnName: name, optionName: builder.textOf(second) };
    throw condition(CREATE_TABLE_COLUMN_DESCRIPTOR_DUPLICATE, repetition).at(spanOf(second));
  };
  const comment = optionalString(only(Tree.CommentOptionContext)?.quoted());
  return {
    ...plainColumn({ name, type: buildType(node.dataType(), builder) }, comment, spanOf(node)),
    notNull: isNegated(only(Tree.NotNullOptionContext)?.not() ?? null),
    default: optional(only(Tree.DefaultOptionContext), (option) => storedExpression(option.expression(), builder)),
    generated: optional(only(Tree.GeneratedOptionContext), (option) => storedExpression(option.expression(), builder)),
    identity: optional(only(Tree.IdentityColumnOptionContext), buildIdentity),
    position: optional(only(Tree.PositionOptionContext), (option) => buildPosition(option.position(), builder)),
  };
}

function buildIdentity(node: Tree.IdentityColumnOptionContext): Syntax.ColumnDefinition["identity"] {
  const identity = { always: node.ALWAYS() !== null, start: 1n, step: 1n };
  for (const option of node.identityOption()) {
    wholeNumber(option.NUMBER());
    identity[option.START() ? "start" : "step"] = BigInt(option.NUMBER().getText()) * (option.DASH() ? -1n : 1n);
  }
  if (identity.step === 0n) throw condition(IDENTITY_COLUMNS_ILLEGAL_STEP, {}).at(spanOf(node));
  return identity;
}

export function buildPosition(node: Tree.PositionContext, builder: Builder): Syntax.ColumnPosition {
  const column = wordOf(node.name(), builder);
  return column === undefined ? { kind: "first" } : { kind: "after", column };
}

/** `column` is the one that the constraint is written on, if any. */
export function buildConstraint(
  node: Tree.ConstraintContext,
  column: string | undefined,
  builder: Builder,
): Syntax.Constraint {
  const common = { name: wordOf(node.name(), builder), span: spanOf(node) };
  const test = node.expression();
  if (test) return { ...common, kind: "check", condition: storedExpression(test, builder) };
  const columns =
    optional(node.keyColumns(), (key) => wordsOf(key.name(), builder)) ?? optional(column, (name) => [name]);
  if (!columns) throw syntaxError("This key needs a list of columns.", common.span);
  const table = node.qualifiedName();
  if (!table) return { ...common, kind: node.UNIQUE() ? "unique" : "primaryKey", columns };
  return {
    ...common,
    kind: "foreignKey",
    columns,
    table: builder.name(table),
    referenced: wordsOf(node.names()?.name() ?? [], builder),
  };
}
