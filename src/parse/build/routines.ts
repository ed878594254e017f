import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import {
  type Builder,
  invalidSyntax,
  optional,
  spanOf,
  storedExpression,
  storedQuery,
  syntaxError,
  wordOf,
} from "./builder.js";
import { buildColumn, plainColumn } from "./columns.js";
import { optionalString } from "./literals.js";
import { buildBlock, labelsOf } from "./scripts.js";
import { buildField, buildType } from "./types.js";

type Routine = Omit<Syntax.CreateProcedure, "kind" | "body">;

function buildParameter(node: Tree.RoutineParameterContext, builder: Builder): Syntax.RoutineParameter {
  const column = buildColumn(builder.identifier(node.name()).text, node, builder);
  const { name, type, notNull, comment, span } = column;
  if (column.generated || column.identity) {
    throw invalidSyntax("CREATE_FUNC_WITH_GENERATED_COLUMNS_AS_PARAMETERS", "A parameter cannot be generated.", span);
  }
  if (node.getRuleContext(0, Tree.ConstraintOptionContext)) {
    throw invalidSyntax("CREATE_FUNC_WITH_COLUMN_CONSTRAINTS", "A parameter cannot have a constraint.", span);
  }
  const mode = (node.OUT() && "out") ?? (node.INOUT() && "inout") ?? "in";
  return { name, mode, type, notNull, default: column.default, comment, span };
}

function buildRoutine(node: Tree.CreateFunctionContext | Tree.CreateProcedureContext, builder: Builder): Routine {
  const span = spanOf(node);
  const [replace, ifNotExists] = [node.orReplace() !== null, node.ifNotExists() !== null];
  if (replace && ifNotExists) {
    throw invalidSyntax(
      "CREATE_ROUTINE_WITH_IF_NOT_EXISTS_AND_REPLACE",
      "Write either OR REPLACE or IF NOT EXISTS.",
      span,
    );
  }
  const find = <Value>(read: (trait: Tree.CharacteristicContext) => Value | null | undefined): Value | undefined =>
    node
      .characteristic()
      .map(read)
      .find((value) => value !== null && value !== undefined) ?? undefined;
  return {
    name: builder.name(node.qualifiedName()),
    replace,
    ifNotExists,
    parameters: (node.parameters()?.routineParameter() ?? []).map((parameter) => buildParameter(parameter, builder)),
    comment: find((trait) => optionalString(trait.quoted())),
    collation: find((trait) => wordOf(trait.name(), builder)),
    language: find((trait) => trait.word()?.getText().toLowerCase()),
    security: find((trait) => (trait.INVOKER() && "invoker") ?? (trait.DEFINER() && "definer")),
    deterministic: find((trait) => trait.DETERMINISTIC() && !trait.NOT()),
    dataAccess: find(dataAccessOf),
    span,
  };
}

const dataAccessOf = (trait: Tree.CharacteristicContext): Routine["dataAccess"] | null =>
  (trait.NO() && "none") ??
  (trait.CONTAINS() && "contains") ??
  (trait.READS() && "reads") ??
  (trait.MODIFIES() && "modifies");

export function buildProcedure(node: Tree.CreateProcedureContext, builder: Builder): Syntax.CreateProcedure {
  return {
    kind: "createProcedure",
    ...buildRoutine(node, builder),
    body: buildBlock(node.block(), labelsOf(node, builder), builder),
  };
}

export function buildFunction(node: Tree.CreateFunctionContext, builder: Builder): Syntax.CreateFunction {
  const routine = buildRoutine(node, builder);
  const output = routine.parameters.find(({ mode }) => mode !== "in");
  if (output) throw syntaxError("Only a procedure has OUT and INOUT parameters.", output.span);
  const temporary = node.TEMPORARY() !== null;
  return {
    kind: "createFunction",
    ...routine,
    temporary,
    returns: returnsOf(node, builder),
    body: bodyOf(node.functionBody(), builder),
  };
}

function returnsOf(node: Tree.CreateFunctionContext, builder: Builder): Syntax.CreateFunction["returns"] {
  if (!node.TABLE())
    return optional(node.dataType(), (type) => ({ kind: "scalar", type: buildType(type, builder) }) as const);
  const columns = node.field().map((field) => ({
    ...plainColumn(buildField(field, builder), optionalString(field.quoted()), spanOf(field)),
    notNull: field.NULL() !== null,
  }));
  return { kind: "table", columns: columns.length > 0 ? columns : undefined };
}

function bodyOf(node: Tree.FunctionBodyContext, builder: Builder): Syntax.CreateFunction["body"] {
  const [query, expression] = [node.query(), node.expression()];
  if (query) return { kind: "query", ...storedQuery(query, builder) };
  if (expression) return { kind: "expression", ...storedExpression(expression, builder) };
  return { kind: "foreign", text: node.DOLLAR_TEXT()?.getText().slice(2, -2) ?? optionalString(node.quoted(0)) ?? "" };
}
