const MAXIMUM_ENTRIES = 1024;
const MAXIMUM_CHARACTERS = 100_000;

/** Keeps what `compute` gave for recent texts, such as parsed patterns. When it is full, it forgets them all. */
export function remembering<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  let characters = 0;
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    if (results.size >= MAXIMUM_ENTRIES || characters > MAXIMUM_CHARACTERS) {
      results.clear();
      characters = 0;
    }
    const result = compute(text);
    results.set(text, result);
    characters += text.length;
    return result;
  };
}
