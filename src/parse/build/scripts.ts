import type { Span } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, namesOf, optional, present, spanOf, unknownAlternative } from "./builder.js";
import { stringOf } from "./literals.js";

type Labels = Pick<Syntax.Block, "label" | "endLabel">;

export const NO_LABELS: Labels = { label: undefined, endLabel: undefined };

export const labelsOf = (
  node: Tree.ScriptStatementContext | Tree.CreateProcedureContext,
  builder: Builder,
): Labels => ({
  label: optional(node._label, (name) => builder.identifier(name)),
  endLabel: optional(node._endLabel, (name) => builder.identifier(name)),
});

export function buildScriptStatement(node: Tree.ScriptStatementContext, builder: Builder): Syntax.Statement {
  const span = spanOf(node);
  const [statement, control, block, loop] = [node.statement(), node.control(), node.block(), node.loop()];
  if (statement) return builder.statement(statement);
  if (control) return buildControl(control, builder);
  if (block) return { ...buildBlock(block, labelsOf(node, builder), builder), span };
  if (loop) return buildLoop(loop, { ...labelsOf(node, builder), span }, builder);
  return buildAssignments(present(node.variableAssignments()), span, builder);
}

const buildBody = (node: Tree.BodyContext | null, builder: Builder): Syntax.Statement[] =>
  node?.scriptStatement().map((statement) => builder.scriptStatement(statement)) ?? [];

export function buildBlock(node: Tree.BlockContext, labels: Labels, builder: Builder): Syntax.Block {
  const atomic = node.ATOMIC() !== null && node.NOT() === null;
  return { kind: "block", ...labels, atomic, body: buildBody(node.body(), builder), span: spanOf(node) };
}

function buildLoop(node: Tree.LoopContext, frame: Labels & Syntax.Located, builder: Builder): Syntax.Statement {
  const loop = { ...frame, body: buildBody(node.getRuleContext(0, Tree.BodyContext), builder) };
  if (node instanceof Tree.WhileLoopContext)
    return { kind: "while", ...loop, condition: builder.expression(node.expression()) };
  if (node instanceof Tree.RepeatLoopContext)
    return { kind: "repeat", ...loop, until: builder.expression(node.expression()) };
  if (!(node instanceof Tree.ForLoopContext)) return { kind: "loop", ...loop };
  return {
    kind: "for",
    ...loop,
    row: optional(node.constantName(), (name) => builder.identifier(name)),
    query: builder.query(node.query()),
  };
}

function buildControl(node: Tree.ControlContext, builder: Builder): Syntax.Statement {
  const span = spanOf(node);
  if (node instanceof Tree.IfStatementContext) return { kind: "if", ...branchesOf(node, builder), span };
  if (node instanceof Tree.CaseStatementContext) {
    const operand = optional(node.expression(), (written) => builder.expression(written));
    return { kind: "case", operand, ...branchesOf(node, builder), span };
  }
  if (node instanceof Tree.JumpContext)
    return { kind: node.LEAVE() ? "leave" : "iterate", label: builder.identifier(node.name()), span };
  if (node instanceof Tree.DeclareHandlerContext) {
    const conditions = node.conditionValue().map((value) => buildConditionValue(value, builder));
    const action = builder.scriptStatement(node.scriptStatement());
    return { kind: "declareHandler", type: node.EXIT() ? "exit" : "continue", conditions, action, span };
  }
  if (node instanceof Tree.DeclareConditionContext) {
    const state = optional(node.sqlState(), (written) => stringOf(written.quoted()));
    const parts = node.constantName().map((part) => builder.identifier(part));
    const name = { kind: "parts", parts: parts.map(({ text }) => text), span: parts[0].span } as const;
    return { kind: "declareCondition", name, state, span };
  }
  if (node instanceof Tree.ResignalContext) return { kind: "resignal", span };
  if (!(node instanceof Tree.SignalContext)) return unknownAlternative(node);
  const value = optional(node.expression(), (written) => builder.expression(written));
  const [messageText, messageArguments] = node.MESSAGE_TEXT() ? [value, undefined] : [undefined, value];
  return { kind: "signal", condition: stateOrName(node, builder), messageText, messageArguments, span };
}

function branchesOf(
  node: Tree.IfStatementContext | Tree.CaseStatementContext,
  builder: Builder,
): Pick<Syntax.If, "branches" | "otherwise"> {
  const branches = node.branch().map((branch) => ({
    when: builder.expression(branch.expression()),
    body: buildBody(branch.body(), builder),
    span: spanOf(branch),
  }));
  return { branches, otherwise: optional(node.body(), (body) => buildBody(body, builder)) };
}

function buildConditionValue(node: Tree.ConditionValueContext, builder: Builder): Syntax.ConditionValue {
  if (node.SQLEXCEPTION()) return { kind: "exception", span: spanOf(node) };
  return node.FOUND() ? { kind: "notFound", span: spanOf(node) } : stateOrName(node, builder);
}

function stateOrName(
  node: Tree.ConditionValueContext | Tree.SignalContext,
  builder: Builder,
): Syntax.Signal["condition"] {
  const state = node.sqlState();
  if (state) return { kind: "state", state: stringOf(state.quoted()), span: spanOf(state) };
  const { parts, span } = builder.plainName(present(node.qualifiedName()));
  return { kind: "named", parts, span };
}

export function buildAssignments(
  node: Tree.VariableAssignmentsContext,
  span: Span,
  builder: Builder,
): Syntax.Statement {
  const query = node.parenthesizedQuery();
  if (query)
    return {
      kind: "setFromQuery",
      targets: namesOf(node.qualifiedNames(), builder),
      query: builder.query(query),
      span,
    };
  const assignments = node.variableAssignment().map((assignment) => {
    const value = assignment.expression();
    const isDefault = value.start === value.stop && value.start?.type === Tree.SqlParser.DEFAULT;
    return {
      target: builder.name(assignment.qualifiedName()),
      value: isDefault ? undefined : builder.expression(value),
      span: spanOf(assignment),
    };
  });
  return { kind: "setVariables", assignments, span };
}
