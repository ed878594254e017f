import { condition, INVALID_HOST_VALUE } from "../errors/index.js";
import { type Frame, frameOf } from "../script/frame.js";
import { structType } from "../values/types.js";
import { fromHost, inferType } from "./infer.js";

/** Values for `:name` markers, or an array of them for `?` markers. */
export type Parameters = object;

/** Positional parameters have the empty name. A named one that is `undefined` counts as not given. */
export function parametersFrame(params: Parameters = {}): Frame {
  if (typeof params !== "object" || params === null) {
    throw condition(INVALID_HOST_VALUE, { detail: "The parameters must be an object or an array." });
  }
  const entries: [string, unknown][] = Array.isArray(params)
    ? Array.from(params, (value) => ["", value])
    : Object.entries(params).filter(([, value]) => value !== undefined);
  const fields = entries.map(([name, value], at) => ({
    name,
    type: inferType(value, `The parameter ${name || at + 1}`),
  }));
  return frameOf(
    structType(fields),
    entries.map(([, value], at) => fromHost(value, fields[at].type)),
  );
}
