/** A sentence, with a leading space, that offers the candidate nearest to a misspelled name; or "" if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const best = nearestName(name, candidates, Math.min(3, Math.ceil(name.length / 3)));
  return best === undefined ? "" : ` Did you mean ${quoteName([best])}?`;
}

export function nearestName(name: string, candidates: Iterable<string>, mostEdits: number): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bound = mostEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bound || candidate.length > LONGEST_COMPARED) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < bound && distance < wanted.length) [best, bound] = [candidate, distance];
  }
  return best;
}

const LONGEST_COMPARED = 256;

/** A name as messages show it: `t.a`. */
export const quoteName = (parts: readonly string[]): string => `\`${parts.join(".")}\``;

/** Swapping two neighbours counts as one edit, like an insertion, a deletion or a replacement. */
function editDistance(from: string, to: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let place = 1; place <= to.length; place++) {
      const replaced = previous[place - 1] + (from[row - 1] === to[place - 1] ? 0 : 1);
      const swaps = row > 1 && place > 1 && from[row - 1] === to[place - 2] && from[row - 2] === to[place - 1];
      const swapped = swaps ? earlier[place - 2] + 1 : replaced;
      current.push(Math.min(replaced, swapped, previous[place] + 1, current[place - 1] + 1));
    }
    [earlier, previous] = [previous, current];
  }
  return previous[to.length];
}
