import { checkLimit, type Limit } from "../../limits.js";

const COMPARISONS: Limit = { on: "the pairs of characters that one call compares", maximum: 1_000_000_000 };

function codesOfBoth(left: string, right: string): [Int32Array, Int32Array] {
  checkLimit(COMPARISONS, (left.length + 100) * (right.length + 100));
  const codesOf = (text: string): Int32Array => Int32Array.from(text, (character) => character.codePointAt(0) ?? 0);
  return [codesOf(left), codesOf(right)];
}

/** It is -1 beyond the threshold. */
export function editDistance(left: string, right: string, threshold = Number.POSITIVE_INFINITY): number {
  const [across, down] = codesOfBoth(left, right);
  const costs = across.map((_, column) => column + 1);
  for (let row = 0; row < down.length; row++) {
    let diagonal = row;
    let before = row + 1;
    for (let column = 0; column < across.length; column++) {
      const above = costs[column];
      before = Math.min(above + 1, before + 1, diagonal + (across[column] === down[row] ? 0 : 1));
      costs[column] = before;
      diagonal = above;
    }
  }
  const distance = costs.at(-1) ?? down.length;
  return distance <= threshold ? distance : -1;
}

export function jaroWinklerSimilarity(left: string, right: string): number {
  if (left === right) return 1;
  const [shorter, longer] = codesOfBoth(left, right).sort((first, second) => first.length - second.length);
  const reach = Math.max(0, (longer.length >> 1) - 1);
  const taken = new Uint8Array(longer.length);
  const matched = shorter.filter((code, index) => {
    for (let at = Math.max(0, index - reach); at <= index + reach && at < longer.length; at++) {
      if (taken[at] || longer[at] !== code) continue;
      taken[at] = 1;
      return true;
    }
    return false;
  });
  const count = matched.length;
  if (count === 0) return 0;
  const misplaced = longer.filter((_, at) => taken[at]).filter((code, index) => code !== matched[index]).length;
  const jaro = (count / shorter.length + count / longer.length + (count - misplaced / 2) / count) / 3;
  let prefix = 0;
  while (prefix < Math.min(4, shorter.length) && shorter[prefix] === longer[prefix]) prefix++;
  return jaro + 0.1 * prefix * (1 - jaro);
}

/** The digit of each letter from A to Z. A vowel, 0, parts two equal digits; H and W, 7, do not. */
const SOUNDS = "01230127022455012623017202";

function soundAt(text: string, index: number): string | undefined {
  const code = text.charCodeAt(index);
  return code < 128 ? SOUNDS[(code & ~32) - 65] : undefined;
}

export function soundex(text: string): string {
  let last = soundAt(text, 0);
  if (last === undefined) return text;
  let code = text[0].toUpperCase();
  for (let index = 1; index < text.length && code.length < 4; index++) {
    const sound = soundAt(text, index) ?? "0";
    if (sound === "7") continue;
    if (sound !== "0" && sound !== last) code += sound;
    last = sound;
  }
  return code.padEnd(4, "0");
}

export function passesLuhnCheck(text: string): boolean {
  if (!/^\d+$/.test(text)) return false;
  let sum = 0;
  for (let index = 0; index < text.length; index++) {
    const value = (text.charCodeAt(index) - 48) * ((text.length - index) % 2 === 0 ? 2 : 1);
    sum += value > 9 ? value - 9 : value;
  }
  return sum % 10 === 0;
}
