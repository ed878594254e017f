import { checkLimit, MATCHING_STEPS } from "../../limits.js";
import { remembering } from "../../values/remembering.js";
import { raiseMalformedRecord } from "../options.js";
import { readXml } from "../xml/tree.js";
import { parseXpath } from "./parse.js";
import { asBoolean, asNodes, asNumber, asString, type PathValue } from "./values.js";

const evaluatorOf = /* @__PURE__ */ remembering(parseXpath);

function evaluate<Result>(xml: string, path: string, convert: (value: PathValue) => Result): Result | null {
  if (xml === "" || path === "") return null;
  const evaluator = evaluatorOf(path);
  const node = readXml(xml, true) ?? raiseMalformedRecord(xml);
  let steps = 0;
  const spend = (nodes: number): void => {
    steps += nodes;
    checkLimit(MATCHING_STEPS, steps);
  };
  return convert(evaluator({ node, position: 1, size: 1, spend }));
}

export const xpathBoolean = (xml: string, path: string): boolean | null => evaluate(xml, path, asBoolean);
export const xpathNumber = (xml: string, path: string): number | null => evaluate(xml, path, asNumber);
export const xpathString = (xml: string, path: string): string | null => evaluate(xml, path, asString);

/** An element has no text of its own, and gives NULL. */
export const xpathTexts = (xml: string, path: string): (string | null)[] | null =>
  evaluate(xml, path, (value) => asNodes(value).map(({ text }) => text));
