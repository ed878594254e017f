import { nodesIn } from "../../syntax/walk.js";
import { namesAssignedBy, namesReadIn, partsOf, type Rule, statementsWithin, type Warning } from "../outline.js";

/** A variable that only takes a column of FETCH, INTO or CALL is needed all the same. */
export const unusedDeclarations: Rule = ({ syntax: block }) => {
  if (block.kind !== "block") return [];
  const inside = statementsWithin(block.body);
  const receivers = inside.filter(({ kind }) => kind !== "setVariables").flatMap(namesAssignedBy);
  const used = new Set([...namesReadIn(block.body), ...receivers]);
  const opened = new Set(inside.flatMap((inner) => (inner.kind === "open" ? partsOf(inner.cursor) : [])));
  const namesAnything = nodesIn(block.body).some((node) => node.kind === "reference" && node.name.kind === "computed");
  return block.body.flatMap((inner): Warning[] => {
    if (inner.kind === "declareCursor" && !opened.has(inner.name.text.toLowerCase())) {
      return [
        { code: "UNUSED_CURSOR", span: inner.name.span, message: `The cursor \`${inner.name.text}\` is never opened.` },
      ];
    }
    if (inner.kind !== "declareVariable" || namesAnything) return [];
    return inner.names.flatMap((name) =>
      name.kind === "parts" && !used.has(partsOf(name)[0])
        ? { code: "UNUSED_VARIABLE", span: name.span, message: `The variable \`${name.parts[0]}\` is never read.` }
        : [],
    );
  });
};
