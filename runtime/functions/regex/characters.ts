// Reads what consumes one code point, and gives it in JavaScript's syntax, without any need for the flag `i`.

import { condition, NOT_IMPLEMENTED } from "../../errors/index.js";
import { namedClass, shorthandClass } from "./properties.js";
import type { RegexScanner } from "./scanner.js";

const CONTROLS: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };
const LAST_CASED_LETTER = 0x1e943;
/** A range wider than this is taken to hold both cases of its letters. */
const WIDEST_FOLDED_RANGE = 2000;

const spell = (code: number): string => `\\u{${code.toString(16)}}`;

/** A class `[…]` that is neither negated nor composed. Such classes merge by joining their insides. */
const isPlain = (source: string): boolean => /^\[(?!\^)/.test(source);

function union(sources: readonly string[]): string {
  const plain = sources.filter(isPlain).map((source) => source.slice(1, -1));
  const all = [...(plain.length > 0 ? [`[${plain.join("")}]`] : []), ...sources.filter((source) => !isPlain(source))];
  // A lookahead never backtracks, so members that overlap do not multiply the ways to match.
  return all.length === 1 ? all[0] : `(?:(?=${all.join("|")})[^])`;
}

const complement = (source: string): string => (isPlain(source) ? `[^${source.slice(1)}` : `(?:(?!${source})[^])`);

function otherCases(scanner: RegexScanner, first: number, last: number): string {
  const foldsAll = (scanner.has("u") || scanner.has("U")) && last - first <= WIDEST_FOLDED_RANGE;
  let others = "";
  for (let code = first; code <= Math.min(last, foldsAll ? LAST_CASED_LETTER : 127); code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      if (other !== character && other.length === character.length) others += other;
    }
  }
  return others;
}

function range(scanner: RegexScanner, first: number, last = first): string {
  const others = scanner.has("i") ? otherCases(scanner, first, last) : "";
  return `[${spell(first)}${last > first ? `-${spell(last)}` : ""}${others}]`;
}

function readEscapedCode(scanner: RegexScanner): number {
  const pair = scanner.takeHere(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)).codePointAt(0) ?? 0;
  const hexadecimal = scanner.takeHere(/x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4})/y);
  if (hexadecimal) {
    const code = Number(`0x${hexadecimal.slice(1).join("")}`);
    if (code > 0x10ffff) throw scanner.invalid("a code point is too big");
    return code;
  }
  const octal = scanner.takeHere(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
  if (octal) return Number(`0o${octal[1]}`);
  const control = scanner.takeHere(/c(.)|[atnfre]/sy);
  if (control) return control[1] ? control[1].charCodeAt(0) ^ 64 : CONTROLS[control[0]];
  if (scanner.takeHere(/N\{/y)) throw condition(NOT_IMPLEMENTED, { feature: "\\N{name} in a regular expression" });
  const literal = scanner.takeHere(/[^a-zA-Z\d]/uy);
  if (!literal) throw scanner.invalid("a backslash starts no known escape");
  return literal[0].codePointAt(0) ?? 0;
}

function readCode(scanner: RegexScanner): number {
  const character = scanner.take(/./suy)?.[0];
  if (character === undefined) throw scanner.invalid("a [ is never closed");
  return character === "\\" ? readEscapedCode(scanner) : (character.codePointAt(0) ?? 0);
}

function propertyClass(scanner: RegexScanner, name: string): string {
  const inside = namedClass(name, scanner.has("U"));
  if (inside === null) throw condition(NOT_IMPLEMENTED, { feature: `the Unicode block \\p{${name}}` });
  if (inside === undefined) throw scanner.invalid(`there is no character property ${name}`);
  if (!scanner.has("i") || !/Lower|Upper|Title|^(Is)?L[lut]$/.test(name)) return inside;
  return inside.includes("\\p") ? "\\p{Cased}" : "a-zA-Z";
}

function readNamedClass(scanner: RegexScanner): string | undefined {
  const match = scanner.take(/\\(?:([dhsvwDHSVW])|([pP])(?:\{([^}]*)\}|(\w)))/y);
  if (!match) return undefined;
  const letter = match[1] ?? match[2];
  const inside = match[1]
    ? shorthandClass(letter.toLowerCase(), scanner.has("U"))
    : propertyClass(scanner, match[3] ?? match[4]);
  return letter < "a" ? `[^${inside}]` : `[${inside}]`;
}

function readMember(scanner: RegexScanner): string {
  if (scanner.take(/\[/y)) return readClass(scanner);
  const named = readNamedClass(scanner);
  if (named) return named;
  const first = readCode(scanner);
  const last = scanner.take(/-(?![[\]])/y) ? readCode(scanner) : first;
  if (last < first) throw scanner.invalid("a range of characters runs backwards");
  return range(scanner, first, last);
}

/** After the `[`. A `]` that comes first is a member. */
function readClass(scanner: RegexScanner): string {
  const negated = scanner.takeHere(/\^/y);
  const operands: string[][] = [[]];
  scanner.nested(() => {
    do {
      if (scanner.take(/&&/y)) operands.push([]);
      else operands[operands.length - 1].push(readMember(scanner));
    } while (!scanner.take(/\]/y));
  });
  const [source, ...filters] = operands.filter((members) => members.length > 0).map(union);
  if (source === undefined) throw scanner.invalid("a class has no members");
  const common = filters.length === 0 ? source : `(?:${filters.map((filter) => `(?=${filter})`).join("")}${source})`;
  return negated ? complement(common) : common;
}

export const lineEndsOf = (scanner: RegexScanner): string => (scanner.has("d") ? "\\n" : "\\n\\r\\x85\\u2028\\u2029");

export function readCharacter(scanner: RegexScanner): string {
  if (scanner.take(/\./y)) return scanner.has("s") ? "[^]" : `[^${lineEndsOf(scanner)}]`;
  if (scanner.take(/\[/y)) return readClass(scanner);
  return readNamedClass(scanner) ?? range(scanner, readCode(scanner));
}
