import { condition, INVALID_PARAMETER_VALUE, type Span } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { SqlLexer } from "../generated/SqlLexer.js";
import type * as Tree from "../generated/SqlParser.js";
import { spanOfToken, textOf } from "../tokens.js";
import {
  type Builder,
  expressionsOf,
  invalidSyntax,
  joinSpans,
  optional,
  present,
  spanOf,
  syntaxError,
} from "./builder.js";
import { simpleName } from "./names.js";

/** The words that a function may have between its arguments, in place of commas. */
const WORDED_FORMS: ReadonlyMap<string, readonly string[]> = new Map([
  ["extract", ["FROM"]],
  ["overlay", ["PLACING FROM", "PLACING FROM FOR"]],
  ["position", ["IN"]],
  ["substr", ["FROM", "FROM FOR", "FOR"]],
  ["substring", ["FROM", "FROM FOR", "FOR"]],
  ["trim", ["FROM"]],
]);

const FUNCTIONS_WITH_UNIT: ReadonlyMap<string, string> = new Map([
  ["timestampadd", "timestampadd"],
  ["dateadd", "timestampadd"],
  ["date_add", "timestampadd"],
  ["timestampdiff", "timestampdiff"],
  ["datediff", "timestampdiff"],
  ["date_diff", "timestampdiff"],
  ["timediff", "timestampdiff"],
]);

const UNITS = [
  "YEAR",
  "QUARTER",
  "MONTH",
  "WEEK",
  "DAY",
  "DAYOFYEAR",
  "HOUR",
  "MINUTE",
  "SECOND",
  "MILLISECOND",
  "MICROSECOND",
];

const plainName = (name: string, span: Span): Syntax.PlainName => ({ kind: "parts", parts: [name], span });

const soleWord = (name: Syntax.Name): string | undefined =>
  name.kind === "parts" && name.parts.length === 1 ? name.parts[0] : undefined;

const wordIn = (expression: Syntax.Expression): string | undefined =>
  expression.kind === "reference" ? soleWord(expression.name) : undefined;

export function buildArgument(node: Tree.ArgumentContext, builder: Builder): Syntax.Argument {
  const value = builder.expression(node.expression());
  if (node.children.length === 1) return { value };
  const [name, alias] = [node.simpleName(), node.name()];
  return {
    value,
    ...(name && { name: simpleName(name).text }),
    ...(alias && { alias: builder.identifier(alias).text }),
  };
}

/** Only `struct` and rows name their values. */
export function refuseAliases(nodes: readonly Tree.ArgumentContext[]): void {
  const [extra] = nodes.flatMap((node) => node.AS()?.symbol ?? node.name()?.start ?? []);
  if (extra) throw syntaxError(`Expected \`,\` or \`)\`, but found \`${textOf(extra)}\`.`, spanOfToken(extra));
}

export function buildCall(name: Syntax.Name, node: Tree.CallContext, builder: Builder): Syntax.Call {
  const call: Syntax.Call = {
    kind: "call",
    name,
    arguments: node.argument().map((argument) => buildArgument(argument, builder)),
    ...modifiersOf(node, builder),
    span: joinSpans(name.span, spanOf(node)),
  };
  const word = soleWord(name)?.toLowerCase() ?? "";
  if (word !== "struct") refuseAliases(node.argument());
  if (node.wordedArgument().length > 0) return withWordedArguments(call, word, node, builder);
  return word === "position" ? splitPosition(call) : withUnit(call, word);
}

function modifiersOf(node: Tree.CallContext, builder: Builder): Partial<Syntax.Call> {
  const [order, filter, window] = [node.sortKeys(), node.expression(), node.window()];
  return {
    ...(node.DISTINCT() && { distinct: true }),
    ...(order && { withinGroup: buildSortKeys(order, builder) }),
    ...(filter && { filter: builder.expression(filter) }),
    ...(node._nulls && { nulls: node._nulls.type === SqlLexer.IGNORE ? "ignore" : "respect" }),
    ...(window && { over: buildWindow(window, builder) }),
  };
}

function withWordedArguments(call: Syntax.Call, word: string, node: Tree.CallContext, builder: Builder): Syntax.Call {
  const worded = node.wordedArgument();
  const form = worded.map((argument) => argument.start?.text?.toUpperCase()).join(" ");
  const leading = form === "FOR" ? 2 : 1;
  if (call.arguments.length !== leading || !WORDED_FORMS.get(word)?.includes(form)) {
    throw syntaxError(`Expected \`,\` or \`)\`, but found ${form.split(" ")[0]}.`, spanOf(worded[0]));
  }
  const rest = worded.map((argument) => ({ value: builder.expression(argument.value()) }));
  if (word !== "extract") return { ...call, arguments: [...call.arguments, ...rest] };
  const { value } = call.arguments[0];
  const field = value.kind === "string" ? value.value : !node.argument(0)?.getText().includes("(") && wordIn(value);
  if (typeof field !== "string") throw syntaxError("EXTRACT takes the name of a field, such as YEAR.", value.span);
  return { ...call, arguments: [{ value: { kind: "string", value: field, span: value.span } }, ...rest] };
}

/** `position(a IN (b))` has been read as one argument. */
function splitPosition(call: Syntax.Call): Syntax.Call {
  const value = call.arguments.length === 1 ? call.arguments[0].value : undefined;
  if (value?.kind === "inSubquery") {
    return {
      ...call,
      arguments: [{ value: value.operand }, { value: { kind: "subquery", query: value.query, span: value.span } }],
    };
  }
  if (value?.kind !== "operator" || value.operator !== "in" || value.operands.length !== 2) return call;
  return { ...call, arguments: value.operands.map((operand) => ({ value: operand })) };
}

function withUnit(call: Syntax.Call, word: string): Syntax.Call {
  const target = FUNCTIONS_WITH_UNIT.get(word);
  if (!target || call.arguments.length !== 3) return call;
  const [{ value: first }, ...rest] = call.arguments;
  if (first.kind === "string") {
    const detail = `The unit of ${word} is one of ${UNITS.join(", ")}, written without quotes.`;
    throw condition(INVALID_PARAMETER_VALUE, { detail }, "DATETIME_UNIT").at(first.span);
  }
  const unit = wordIn(first)?.toUpperCase();
  if (!unit || !UNITS.includes(unit)) return call;
  const literal: Syntax.Expression = { kind: "string", value: unit, span: first.span };
  return { ...call, name: plainName(target, call.name.span), arguments: [{ value: literal }, ...rest] };
}

export function buildTrim(node: Tree.TrimContext, builder: Builder): Syntax.Call {
  const span = spanOf(node);
  const name = (node.LEADING() && "ltrim") ?? (node.TRAILING() && "rtrim") ?? "trim";
  const operands = node.value().map((operand) => ({ value: builder.expression(operand) }));
  return { kind: "call", name: plainName(name, span), arguments: operands, span };
}

export function buildSortKeys(node: Tree.SortKeysContext | null | undefined, builder: Builder): Syntax.SortKey[] {
  return (node?.sortKey() ?? []).map((key) => ({
    expression: builder.expression(key.expression()),
    direction: (key.ASC() && "ascending") ?? (key.DESC() && "descending") ?? undefined,
    nulls: (key.FIRST() && "first") ?? (key.LAST() && "last") ?? undefined,
  }));
}

export function buildWindow(node: Tree.WindowContext, builder: Builder): Syntax.Window {
  return {
    name: optional(node.name(), (name) => builder.identifier(name)),
    partitionBy: expressionsOf(node.expressions(), builder),
    orderBy: buildSortKeys(node.sortKeys(), builder),
    frame: optional(node.frame(), (frame) => buildFrame(frame, builder)),
    span: spanOf(node),
  };
}

function buildFrame(node: Tree.FrameContext, builder: Builder): Syntax.Frame {
  const [start, end] = node.frameBound().map((bound) => buildFrameBound(bound, builder));
  return { unit: node.ROWS() ? "rows" : "range", start, end: end ?? { kind: "current" } };
}

function buildFrameBound(node: Tree.FrameBoundContext, builder: Builder): Syntax.FrameBound {
  if (node.CURRENT()) return { kind: "current" };
  const offset = node.UNBOUNDED() ? undefined : builder.expression(present(node.expression()));
  if (offset?.kind === "reference" || offset?.kind === "call") {
    throw invalidSyntax("INVALID_WINDOW_FRAME_BOUND", "The bound of a window frame must be a literal.", offset.span);
  }
  return { kind: node.PRECEDING() ? "preceding" : "following", offset };
}
