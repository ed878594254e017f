import type { DataType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";

/** One way in which the values of a column may be written, such as dates with the day first. */
export interface Spelling {
  readonly type: DataType;
  /** NULL for text that is not written in this way. */
  read(text: string): Value;
  /** It is chosen only on the evidence of a value that matches. */
  readonly evidence?: RegExp;
  readonly rival?: Rival;
}

/** Another way to read the same text. A column that both can read, with different results, is ambiguous. */
export interface Rival {
  judge(text: string): "same" | "different" | "impossible";
  /** Follows the value in a message, and names the option that settles it. */
  readonly advice: string;
}

export function rivalry<Result>(
  own: (text: string) => Result | null,
  other: (text: string) => Result | null,
  advice: string,
): Rival {
  const judge: Rival["judge"] = (text) => {
    const reading = other(text);
    return reading === null ? "impossible" : reading === own(text) ? "same" : "different";
  };
  return { judge, advice };
}
