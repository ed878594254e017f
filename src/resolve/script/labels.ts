import {
  condition,
  END_LABEL_WITHOUT_BEGIN_LABEL,
  INVALID_LABEL_USAGE,
  LABEL_OR_FOR_VARIABLE_ALREADY_EXISTS,
  LABEL_OR_FOR_VARIABLE_NAME_FORBIDDEN,
  LABELS_MISMATCH,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { didYouMean } from "../../text/suggest.js";
import type { Label, Statement } from "../../typed/script.js";
import type { JumpTarget, Nesting } from "./nesting.js";

interface Labelled {
  readonly label: Syntax.Identifier | undefined;
  readonly endLabel: Syntax.Identifier | undefined;
}

export const keyOf = ({ text }: Syntax.Identifier): string => text.toLowerCase();

export const labelFor = ({ label }: Labelled, otherwise: string): Label =>
  label ? { name: label.text, written: true } : { name: otherwise };

export function enterLabelled(nesting: Nesting, { label, endLabel }: Labelled, target: JumpTarget): Nesting {
  if (endLabel && !label) throw condition(END_LABEL_WITHOUT_BEGIN_LABEL, { endLabel: endLabel.text }).at(endLabel.span);
  if (endLabel && label && keyOf(label) !== keyOf(endLabel)) {
    throw condition(LABELS_MISMATCH, { beginLabel: label.text, endLabel: endLabel.text }).at(endLabel.span);
  }
  return claimName(nesting, label, target);
}

export function claimName(nesting: Nesting, name: Syntax.Identifier | undefined, target?: JumpTarget): Nesting {
  if (!name) return nesting;
  const identifier = `\`${name.text}\``;
  if (/^(builtin$|session$|sys)/.test(keyOf(name)))
    throw condition(LABEL_OR_FOR_VARIABLE_NAME_FORBIDDEN, { identifier }).at(name.span);
  if (nesting.labels.has(keyOf(name)))
    throw condition(LABEL_OR_FOR_VARIABLE_ALREADY_EXISTS, { identifier }).at(name.span);
  return { ...nesting, labels: new Map(nesting.labels).set(keyOf(name), target) };
}

export function resolveJump({ kind, label }: Syntax.Jump, { labels }: Nesting): Statement {
  const target = labels.get(keyOf(label));
  const jump = target?.[kind];
  if (jump) return jump;
  const [detail, subcondition] = target
    ? [`ITERATE needs a loop, and \`${label.text}\` labels a block.`, "ITERATE_IN_COMPOUND"]
    : [
        `No enclosing statement has the label \`${label.text}\`.${didYouMean(
          label.text,
          [...labels.keys()].filter((key) => labels.get(key)),
        )}`,
        "DOES_NOT_EXIST",
      ];
  throw condition(INVALID_LABEL_USAGE, { detail }, subcondition).at(label.span);
}
