import { Condition, condition, INVALID_ESCAPE_CHAR } from "../../../runtime/errors/index.js";
import { type LikeSegment, parseLikePattern } from "../../../runtime/functions/strings/like.js";
import { foldCase } from "../../../runtime/values/collation.js";
import { arrayType, BOOLEAN, type DataType, INT, mapType, STRING } from "../../../runtime/values/types.js";
import { call, compare, data, prepared, retype, stringLiteral } from "../../typed/build.js";
import type { Expression, NullRule, RuntimeName } from "../../typed/expression.js";
import { mismatch } from "../../types/rules.js";
import { withCheckedKeys } from "../collections/map-keys.js";
import type { CallSite, FunctionDeclaration, ValueParameter } from "../declaration.js";
import { integer, literalText, onlyText, optional, patternIgnoresCase, requireConstant, text } from "./parameters.js";
import { requireSplittable } from "./searching.js";

function escapeOf(operand: Expression | undefined, site: CallSite): string {
  const character = operand ? site.constant(operand) : "\\";
  if (typeof character !== "string" || character.length !== 1) throw condition(INVALID_ESCAPE_CHAR, {});
  return character;
}

/** A faulty pattern is left to raise when it is reached. */
function segmentsOf(pattern: string, escapeCharacter: string): LikeSegment[] | undefined {
  try {
    return parseLikePattern(pattern, escapeCharacter);
  } catch (raised) {
    if (raised instanceof Condition) return undefined;
    throw raised;
  }
}

/**
 *   s LIKE 'a'   →   s = 'a'           s LIKE 'a%'    →   startswith(s, 'a')
 *   s LIKE '%a'  →   endswith(s, 'a')  s LIKE '%a%'   →   contains(s, 'a')
 */
function matchSegments(source: Expression, segments: readonly LikeSegment[]): Expression {
  const shape = segments.map((segment) => (segment.length > 1 ? "_" : segment[0] && "a")).join("%");
  const part = stringLiteral(segments.flat().join(""));
  if (shape === "a") return compare("=", source, part);
  const simple = ({ "a%": "startsWithString", "%a": "endsWithString", "%a%": "containsString" } as const)[shape];
  return simple ? call(simple, [source, part], BOOLEAN) : call("matchesLike", [source, data(segments)], BOOLEAN);
}

function like([given, pattern, escapeOperand]: readonly Expression[], site: CallSite): Expression {
  const escapeCharacter = escapeOf(escapeOperand, site);
  const ignoresCase = patternIgnoresCase(given.type, site) || site.name === "ilike";
  const folded = (operand: Expression): Expression =>
    ignoresCase ? call("foldCase", [operand], STRING) : retype(operand, STRING);
  const written = literalText(pattern);
  const segments =
    written === undefined ? undefined : segmentsOf(ignoresCase ? foldCase(written) : written, escapeCharacter);
  if (segments) return matchSegments(folded(given), segments);
  return call(
    "matchesLikePattern",
    [folded(given), folded(pattern), prepared("likeParser", data(escapeCharacter))],
    BOOLEAN,
  );
}

/** Under UTF8_LCASE a regular expression ignores case. */
function underCollation(pattern: Expression, site: CallSite): Expression {
  return patternIgnoresCase(pattern.type, site) ? call("ignoringCase", [pattern], pattern.type) : pattern;
}

function regexFunction(
  names: readonly string[],
  implementation: RuntimeName,
  returns: (text: DataType) => DataType,
  options: readonly ValueParameter[] = [],
  nulls: NullRule = "propagate",
): FunctionDeclaration {
  return {
    names,
    parameters: [text("str"), text("regexp"), ...options],
    build: ([source, pattern, ...rest], site) =>
      call(implementation, [source, underCollation(pattern, site), ...rest], returns(source.type), nulls),
  };
}

function replace([source, pattern, ...rest]: readonly Expression[], site: CallSite): Expression {
  const position = rest[1] && requireConstant(rest[1], "position", site);
  if (typeof position === "number" && position < 1) {
    throw mismatch(`The position of regexp_replace must be 1 or more, not ${position}.`, "VALUE_OUT_OF_RANGE");
  }
  return call("regexpReplace", [source, underCollation(pattern, site), ...rest], STRING);
}

/** Most delimiters, such as `,` or `\|`, are plain text, and need no engine for regular expressions. */
function split([source, pattern, ...limit]: readonly Expression[], site: CallSite): Expression {
  const written = literalText(pattern) ?? "";
  const isPlain = /^(?:[^$()*+.?[\\^{|]|\\\W){1,100}$/.test(written) && !patternIgnoresCase(pattern.type, site);
  const type = arrayType(source.type);
  if (!isPlain || limit.length > 0) return call("regexpSplit", [source, underCollation(pattern, site), ...limit], type);
  return call("splitString", [source, stringLiteral(written.replace(/\\(.)/gs, "$1"))], type);
}

function splitIntoMap([source, ...delimiters]: readonly Expression[], site: CallSite): Expression {
  requireSplittable(source.type);
  const patterns = delimiters.map((delimiter) => underCollation(delimiter, site));
  return withCheckedKeys(call("splitIntoEntries", [source, ...patterns], mapType(source.type, source.type)), site);
}

const GROUP = [optional(integer("idx"))];

export const patterns: readonly FunctionDeclaration[] = [
  { names: ["like"], parameters: [text("str"), text("pattern"), optional(text("escape"))], build: like },
  { names: ["ilike"], parameters: [text("str"), text("pattern"), optional(text("escape"))], build: like },
  regexFunction(["rlike", "regexp", "regexp_like"], "regexpLike", () => BOOLEAN),
  regexFunction(["regexp_extract"], "regexpExtract", () => STRING, GROUP),
  regexFunction(["regexp_extract_all"], "regexpExtractAll", arrayType, GROUP),
  regexFunction(["regexp_count"], "regexpCount", () => INT),
  regexFunction(["regexp_substr"], "regexpSubstring", () => STRING, [], "introduce"),
  regexFunction(["regexp_instr"], "regexpPosition", () => INT, GROUP),
  { names: ["split"], parameters: [text("str"), text("regex"), optional(integer("limit"))], build: split },
  {
    names: ["regexp_replace"],
    parameters: [text("str"), text("regexp"), text("rep"), optional(integer("position"))],
    build: replace,
  },
  {
    names: ["str_to_map"],
    parameters: [
      onlyText("text"),
      { ...onlyText("pairDelim"), default: stringLiteral(",") },
      { ...onlyText("keyValueDelim"), default: stringLiteral(":") },
    ],
    build: splitIntoMap,
  },
];
