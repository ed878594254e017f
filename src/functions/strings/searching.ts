import { condition, INDETERMINATE_COLLATION } from "../../../runtime/errors/index.js";
import { arrayType, BOOLEAN, type DataType, INT, STRING } from "../../../runtime/values/types.js";
import { call, choose, data, exported, intLiteral, isNull, prepared, share, stringLiteral } from "../../typed/build.js";
import type { Expression, RuntimeName, Static } from "../../typed/expression.js";
import { collationsIn, INDETERMINATE } from "../../types/collation.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import {
  asStrings,
  collationKeyOf,
  collationOf,
  integer,
  isBinary,
  literalText,
  type NamedCollation,
  optional,
  searchableCollationOf,
  text,
  textOrBytes,
} from "./parameters.js";

const searchUnder = (collation: NamedCollation | undefined): Static =>
  collation ? prepared("collatedSearch", data(collation.name)) : exported("searchExactly");

const trimmedUnder = (collation: NamedCollation | undefined, operand: Expression): Expression =>
  collation?.ignoresTrailingSpaces ? call("trimTrailingSpaces", [operand], operand.type) : operand;

function partTest(name: string, plain: RuntimeName, collated: RuntimeName): FunctionDeclaration {
  const build = (operands: readonly Expression[], site: CallSite): Expression => {
    if (operands.every(isBinary)) {
      return call(
        plain,
        operands.map((operand) => call("bytesAsText", [operand], STRING)),
        BOOLEAN,
      );
    }
    const strings = asStrings(operands, site);
    const collation = searchableCollationOf(strings[0].type, site);
    if (!collation) return call(plain, strings, BOOLEAN);
    return call(
      collated,
      [searchUnder(collation), ...strings.map((operand) => trimmedUnder(collation, operand))],
      BOOLEAN,
    );
  };
  return { names: [name], parameters: [textOrBytes("left"), textOrBytes("right")], build };
}

function findPosition([source, part, ...options]: readonly Expression[], site: CallSite): Expression {
  const collation = searchableCollationOf(source.type, site);
  if (!collation && options.length === 0) return call("locateString", [source, part], INT);
  return call("locateBy", [searchUnder(collation), source, trimmedUnder(collation, part), ...options], INT);
}

/** Unlike `instr`, this never searches backwards, and gives 0 for a NULL start. */
function locate([part, source, start]: readonly Expression[], site: CallSite): Expression {
  if (start === undefined) return findPosition([source, part], site);
  const isPlain = !collationOf(source.type);
  return share(start, (from) => {
    const position = isPlain
      ? call("locateString", [source, part, from], INT)
      : findPosition([source, part, site.apply("greatest", from, intLiteral(0))], site);
    return choose(isNull(from), intLiteral(0), position);
  });
}

function split(source: Expression, delimiter: Expression, collation: NamedCollation | undefined): Expression {
  const type = arrayType(source.type);
  return collation
    ? call("splitBy", [searchUnder(collation), source, delimiter], type)
    : call("splitString", [source, delimiter], type);
}

function replace([source, part, replacement = stringLiteral("")]: readonly Expression[], site: CallSite): Expression {
  const collation = searchableCollationOf(source.type, site);
  if (!collation) return call("replaceString", [source, part, replacement], STRING);
  return call("joinStrings", [split(source, part, collation), replacement], STRING);
}

/** Where a string is split, Spark reports an indeterminate collation under another name than elsewhere. */
export function requireSplittable(type: DataType): void {
  if (collationsIn(type).includes(INDETERMINATE)) throw condition(INDETERMINATE_COLLATION, {});
}

function splitPart([source, delimiter, position]: readonly Expression[], site: CallSite): Expression {
  requireSplittable(source.type);
  const collation = searchableCollationOf(source.type, site);
  return call("pickPart", [split(source, trimmedUnder(collation, delimiter), collation), position], STRING);
}

function substringIndex([source, delimiter, count]: readonly Expression[], site: CallSite): Expression {
  const collation = searchableCollationOf(source.type, site);
  return call("substringIndexBy", [searchUnder(collation), source, trimmedUnder(collation, delimiter), count], STRING);
}

function translate(operands: readonly Expression[], site: CallSite): Expression {
  const name = searchableCollationOf(operands[0].type, site)?.name.replace("_RTRIM", "");
  const keys = name ? [collationKeyOf(name)] : [];
  const [from, to] = operands.slice(1).map(literalText);
  if (from === undefined || to === undefined) return call("translateString", [...operands, ...keys], STRING);
  return call("mapCharacters", [operands[0], prepared("translationOf", data(from), data(to), ...keys)], STRING);
}

function findInSet(operands: readonly Expression[]): Expression {
  const name = collationOf(operands[0].type)?.name;
  return call("findInSet", name ? [...operands, collationKeyOf(name)] : operands, INT);
}

export const searching: readonly FunctionDeclaration[] = [
  partTest("contains", "containsString", "containsBy"),
  partTest("startswith", "startsWithString", "startsWithBy"),
  partTest("endswith", "endsWithString", "endsWithBy"),
  {
    names: ["instr"],
    parameters: [text("str"), text("substr"), optional(integer("start")), optional(integer("occurrence"))],
    build: findPosition,
  },
  {
    names: ["locate", "position", "charindex"],
    parameters: [text("substr"), text("str"), optional(integer("pos"))],
    build: locate,
  },
  { names: ["replace"], parameters: [text("str"), text("search"), optional(text("replace"))], build: replace },
  { names: ["split_part"], parameters: [text("str"), text("delimiter"), integer("partNum")], build: splitPart },
  { names: ["substring_index"], parameters: [text("str"), text("delim"), integer("count")], build: substringIndex },
  { names: ["translate"], parameters: [text("input"), text("from"), text("to")], build: translate },
  { names: ["find_in_set"], parameters: [text("str"), text("str_array")], build: findInSet },
];
