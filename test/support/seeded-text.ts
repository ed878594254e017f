/** Gives a function that strings together up to `most` random tokens. */
export function seeded(seed) {
  let state = seed;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  return (tokens, most) => Array.from({ length: below(most + 1) }, () => tokens[below(tokens.length)]).join("");
}
