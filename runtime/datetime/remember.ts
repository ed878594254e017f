const CAPACITY = 256;

/** Keeps what `compute` gives for the texts seen lately. What it raises is not kept. */
export function remembering<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = compute(text);
    if (results.size >= CAPACITY) results.clear();
    if (text.length <= CAPACITY) results.set(text, result);
    return result;
  };
}
