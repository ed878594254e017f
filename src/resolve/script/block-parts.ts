import {
  type Condition,
  condition,
  INVALID_CURSOR_DECLARATION,
  INVALID_ERROR_CONDITION_DECLARATION,
  INVALID_HANDLER_DECLARATION,
  INVALID_VARIABLE_DECLARATION,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";

export type Declaration =
  Syntax.DeclareVariable | Syntax.DeclareCondition | Syntax.DeclareCursor | Syntax.DeclareHandler;

const SECTIONS: Partial<Record<Syntax.Statement["kind"], number>> = {
  declareVariable: 0,
  declareCondition: 0,
  declareCursor: 1,
  declareHandler: 2,
};

export const isDeclaration = (syntax: Syntax.Statement): syntax is Declaration => syntax.kind in SECTIONS;

/** A block has its variables and conditions first, then its cursors, then its handlers, then its statements. */
export function checkOrder(body: readonly Syntax.Statement[]): void {
  let reached = 0;
  for (const syntax of body) {
    const section = SECTIONS[syntax.kind] ?? 3;
    if (section < reached && isDeclaration(syntax)) throw misplaced(syntax, true);
    reached = section;
  }
}

export function misplaced({ kind, span }: Declaration, inBlock: boolean): Condition {
  const first = (what: string): { detail: string } => ({
    detail: `Declare ${what} at the start of a BEGIN ... END block, before its cursors and handlers.`,
  });
  switch (kind) {
    case "declareVariable":
      return condition(
        INVALID_VARIABLE_DECLARATION,
        first("variables"),
        inBlock ? "ONLY_AT_BEGINNING" : "NOT_ALLOWED_IN_SCOPE",
      ).at(span);
    case "declareCondition":
      return condition(
        INVALID_ERROR_CONDITION_DECLARATION,
        first("conditions"),
        "NOT_AT_START_OF_COMPOUND_STATEMENT",
      ).at(span);
    case "declareCursor":
      return condition(INVALID_CURSOR_DECLARATION, {}, "WRONG_PLACE_OF_DECLARATION").at(span);
    case "declareHandler": {
      const detail =
        "Declare handlers in a BEGIN ... END block, after its other declarations and before its statements.";
      return condition(INVALID_HANDLER_DECLARATION, { detail }, "WRONG_PLACE_OF_DECLARATION").at(span);
    }
  }
}
