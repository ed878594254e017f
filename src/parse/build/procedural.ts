import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import {
  type Builder,
  invalidSyntax,
  namesOf,
  optional,
  spanOf,
  spanOfTerminal,
  storedExpression,
  storedQuery,
  syntaxError,
  unknownAlternative,
} from "./builder.js";
import { buildArgument, refuseAliases } from "./calls.js";
import { stringOf } from "./literals.js";
import { buildSelectItems } from "./select.js";
import { buildType } from "./types.js";

const CONDITION_ITEMS = [
  "CONDITION_IDENTIFIER",
  "RETURNED_SQLSTATE",
  "MESSAGE_TEXT",
  "MESSAGE_ARGUMENTS",
  "LINE_NUMBER",
] as const;
const STATEMENT_ITEMS = ["ROW_COUNT", "TRANSACTION_ACTIVE"] as const;
const WIDGET_KINDS = ["TEXT", "DROPDOWN", "COMBOBOX", "MULTISELECT"];

export function buildProcedural(node: Tree.ProceduralContext, builder: Builder): Syntax.Statement {
  const span = spanOf(node);
  if (node instanceof Tree.DeclareVariableContext) return buildDeclaration(node, builder);
  if (node instanceof Tree.DropVariableContext) {
    return { kind: "dropVariable", name: builder.name(node.qualifiedName()), ifExists: node.ifExists() !== null, span };
  }
  if (node instanceof Tree.DeclareCursorContext) {
    const body = builder.numberingMarkers(() => storedQuery(node.query(), builder));
    return { kind: "declareCursor", name: builder.identifier(node.constantName()), body, span };
  }
  if (node instanceof Tree.OpenCursorContext) {
    return {
      kind: "open",
      cursor: builder.plainName(node.qualifiedName()),
      using: buildUsing(node.selectItems(), builder),
      span,
    };
  }
  if (node instanceof Tree.FetchCursorContext) {
    return {
      kind: "fetch",
      cursor: builder.plainName(node.qualifiedName()),
      into: namesOf(node.qualifiedNames(), builder),
      span,
    };
  }
  if (node instanceof Tree.CloseCursorContext)
    return { kind: "close", cursor: builder.plainName(node.qualifiedName()), span };
  if (node instanceof Tree.GetDiagnosticsContext) return buildDiagnostics(node, builder);
  if (node instanceof Tree.ExecuteImmediateContext) {
    const text = builder.expression(node.expression());
    const into = namesOf(node.qualifiedNames(), builder);
    return { kind: "executeImmediate", text, into, using: buildUsing(node.selectItems(), builder), span };
  }
  if (node instanceof Tree.CallProcedureContext) {
    refuseAliases(node.argument());
    const given = node.argument().map((argument) => buildArgument(argument, builder));
    return { kind: "call", name: builder.name(node.qualifiedName()), arguments: given, span };
  }
  if (node instanceof Tree.RemoveWidgetContext)
    return { kind: "removeWidget", name: builder.identifier(node.name()).text, span };
  return node instanceof Tree.CreateWidgetContext ? buildWidget(node, builder) : unknownAlternative(node);
}

function buildDeclaration(node: Tree.DeclareVariableContext, builder: Builder): Syntax.DeclareVariable {
  const span = spanOf(node);
  const type = optional(node.dataType(), (written) => buildType(written, builder));
  const initial = optional(node.expression(), (written) => storedExpression(written, builder));
  if (!type && !initial)
    throw invalidSyntax("VARIABLE_TYPE_OR_DEFAULT_REQUIRED", "A variable needs a type, a default or both.", span);
  const names = namesOf(node.qualifiedNames(), builder);
  return { kind: "declareVariable", replace: node.REPLACE() !== null, names, type, default: initial, span };
}

function buildUsing(node: Tree.SelectItemsContext | null, builder: Builder): Syntax.SelectItem[] {
  const items = buildSelectItems(node, builder);
  const sole = items.length === 1 && items[0].alias === undefined ? items[0].expression : undefined;
  if (sole?.kind !== "row") return items;
  return sole.fields.map(({ value, alias }) => ({
    expression: value,
    ...(alias !== undefined && { alias }),
    span: value.span,
  }));
}

function buildDiagnostics(node: Tree.GetDiagnosticsContext, builder: Builder): Syntax.GetDiagnostics {
  const number = node.NUMBER();
  if (number && number.getText() !== "1") throw syntaxError("Only CONDITION 1 can be read.", spanOfTerminal(number));
  const known: readonly Syntax.DiagnosticsItem[] = number ? CONDITION_ITEMS : STATEMENT_ITEMS;
  const assignments = node.diagnosticsItem().map((assignment) => {
    const word = assignment.word();
    const item = known.find((name) => name === word.getText().toUpperCase());
    const hint = number ? "" : " The other items need GET DIAGNOSTICS CONDITION 1.";
    if (!item) throw syntaxError(`Expected one of ${known.join(", ")}.${hint}`, spanOf(word));
    return { target: builder.name(assignment.qualifiedName()), item };
  });
  return { kind: "getDiagnostics", ofCondition: number !== null, assignments, span: spanOf(node) };
}

function buildWidget(node: Tree.CreateWidgetContext, builder: Builder): Syntax.CreateWidget {
  if (!WIDGET_KINDS.includes(node.word().getText().toUpperCase())) {
    throw syntaxError(`Expected one of ${WIDGET_KINDS.join(", ")}.`, spanOf(node.word()));
  }
  return {
    kind: "createWidget",
    name: builder.identifier(node.name()).text,
    default: stringOf(node.quoted()),
    choices: optional(node.query(), (query) => builder.query(query)),
    span: spanOf(node),
  };
}
