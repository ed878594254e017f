import { parseDate } from "../../runtime/datetime/parse.js";
import { type Frame, frameOf } from "../../runtime/script/frame.js";
import { DATE, type DataType, decimalType, INT, STRING, structType } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import type * as Syntax from "../syntax/index.js";
import { markersIn, type Node, nodesIn } from "../syntax/walk.js";
import { Recent } from "./recent.js";

interface Literal {
  readonly start: number;
  readonly end: number;
  readonly type: DataType;
  readonly value: Value;
}

/** What is known of all the texts that differ only in their literals. */
interface Family {
  /** For each literal, whether a marker can stand in for it. */
  readonly movable: readonly boolean[];
  readonly argumentsType: DataType;
}

/** Comments and quoted names, which are skipped; then a date, a string, or a number with the sign of an operand. */
const TOKENS =
  /--.*|`[^`]*`|"[^"]*"|(\bdate\s*)?'((?:[^']|'')*)'|(?:(?<=[=<>(,]\s?)-|(?<![\w.]))(\d+)(?:\.(\d+))?(?![\w.])/gi;
/** These would need the real lexer. */
const UNUSUAL = /\\|\/\*|\0/;

/**
 * Lets dynamic statements that differ only in their literals share one compiled statement.
 *
 *   DELETE FROM t WHERE id = 17   →   DELETE FROM t WHERE id = ?   with 17
 */
export class LiteralSharing {
  private readonly families = new Recent<Family>(256, 200_000);

  /** Gives nothing for the first text of its family, which is compiled as it is and shows what may be moved. */
  generalize(text: string, parse: () => Syntax.Statement): { text: string; parameters: Frame } | undefined {
    if (UNUSUAL.test(text)) return undefined;
    const literals = literalsIn(text);
    const skeleton = replaceLiterals(
      text,
      literals,
      ({ type }) => `\0${type.kind === "decimal" ? `${type.precision}.${type.scale}` : type.kind}\0`,
    );
    const family = this.families.peek(skeleton);
    if (!family) this.families.get(skeleton, () => familyOf(parse(), literals));
    const moved = family ? literals.filter((_, index) => family.movable[index]) : [];
    if (!family || moved.length === 0) return undefined;
    return {
      text: replaceLiterals(text, moved, () => "?"),
      parameters: frameOf(
        family.argumentsType,
        moved.map(({ value }) => value),
      ),
    };
  }
}

function literalsIn(text: string): Literal[] {
  const literals: Literal[] = [];
  for (const match of text.matchAll(TOKENS)) {
    const typed = typedValueOf(match);
    if (typed) literals.push({ start: match.index, end: match.index + match[0].length, ...typed });
  }
  return literals;
}

function typedValueOf([token, date, string, whole, fraction = ""]: RegExpMatchArray):
  | Pick<Literal, "type" | "value">
  | undefined {
  if (string !== undefined) {
    const value = date ? (/^\d{4}-/.test(string) ? parseDate(string) : null) : string;
    return value === null || string.includes("'") ? undefined : { type: date ? DATE : STRING, value };
  }
  if (whole === undefined || whole.length > 9 || fraction.length > 6) return undefined;
  const digits = Number(whole + fraction);
  const type = fraction === "" ? INT : decimalType(Math.max(String(digits).length, fraction.length), fraction.length);
  return { type, value: token.startsWith("-") ? 0 - digits : digits };
}

function replaceLiterals(
  text: string,
  literals: readonly Literal[],
  replacement: (literal: Literal) => string,
): string {
  let [result, from] = ["", 0];
  for (const literal of literals) {
    result += text.slice(from, literal.start) + replacement(literal);
    from = literal.end;
  }
  return result + text.slice(from);
}

function familyOf(statement: Syntax.Statement, literals: readonly Literal[]): Family {
  const spans = new Set(movableOperands(statement).map(({ span }) => `${span.start}-${span.end}`));
  const movable = literals.map(({ start, end }) => spans.has(`${start}-${end}`));
  const fields = literals.filter((_, index) => movable[index]).map(({ type }) => ({ name: "", type }));
  return { movable, argumentsType: structType(fields) };
}

const COMPARING = new Set(["=", "<>", "<", "<=", ">", ">=", "between"]);

const operandsOf = (nodes: readonly Node[], operators: ReadonlySet<string>): Syntax.Expression[] =>
  nodes.flatMap((node) => (node.kind === "operator" && operators.has(node.operator) ? node.operands : []));

/** The places where a literal is only a value: it names no column, is no ordinal, and decides no type. */
function movableOperands(statement: Syntax.Statement): Syntax.Expression[] {
  if (!["query", "insert", "update", "delete", "merge"].includes(statement.kind) || markersIn(statement).length > 0)
    return [];
  const nodes = nodesIn(statement);
  const conditions = nodes.flatMap((node) => ("where" in node && node.where) || []);
  const compared = operandsOf(
    nodesIn(conditions, ({ kind }) => kind === "operator"),
    COMPARING,
  );
  const assigned = statement.kind === "update" ? statement.assignments.map(({ value }) => value) : [];
  const rows =
    statement.kind === "insert"
      ? nodesIn(statement.query).flatMap((node) => ("rows" in node ? (node.rows as Syntax.Expression[][]) : []))
      : [];
  return [
    ...compared,
    ...assigned,
    ...operandsOf(assigned, new Set(["+", "-"])),
    ...(rows.length === 1 ? rows[0] : []),
  ];
}
