import { CURSOR_OUTSIDE_SCRIPT, condition, UNSUPPORTED_FEATURE } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { CONTEXT } from "../../typed/build.js";
import type { Statement } from "../../typed/script.js";
import { bindAhead, raiseAgain } from "../binding/ahead.js";
import { tolerate } from "../binding/position.js";
import { perform, step } from "../binding/statements.js";
import { checkHeader } from "../simple/procedures.js";
import { resolveBlock } from "./block.js";
import { isDeclaration, misplaced } from "./block-parts.js";
import { resolveCase, resolveIf, resolveLoop, resolveRepeat } from "./control.js";
import { resolveCursorStatement } from "./cursors.js";
import { resolveFor } from "./for.js";
import { resolveJump } from "./labels.js";
import type { Nesting } from "./nesting.js";
import { resolveGetDiagnostics, resolveResignal, resolveSignal } from "./signals.js";

export function resolveStatements(list: readonly Syntax.Statement[], nesting: Nesting): Statement[] {
  const resolve = (syntax: Syntax.Statement): Statement => {
    if (syntax.kind === "block") return resolveBlock(syntax, nesting);
    if (syntax.kind === "leave" || syntax.kind === "iterate") return resolveJump(syntax, nesting);
    return step(nesting, syntax.span, withRowCount(syntax, resolveStatement(syntax, nesting), nesting));
  };
  return list.flatMap((syntax) => tolerate(nesting, syntax.span, [], () => [resolve(syntax)]));
}

function resolveStatement(syntax: Syntax.Statement, nesting: Nesting): readonly Statement[] {
  if (nesting.inScript && isDeclaration(syntax)) throw misplaced(syntax, false);
  switch (syntax.kind) {
    case "if":
      return resolveIf(syntax, nesting);
    case "case":
      return resolveCase(syntax, nesting);
    case "while":
    case "loop":
      return resolveLoop(syntax, nesting);
    case "repeat":
      return resolveRepeat(syntax, nesting);
    case "for":
      return resolveFor(syntax, nesting);
    case "declareCursor":
    case "open":
    case "fetch":
    case "close":
      if (!nesting.inScript || syntax.kind === "declareCursor")
        throw condition(CURSOR_OUTSIDE_SCRIPT, {}).at(syntax.span);
      return resolveCursorStatement(syntax, nesting);
    case "signal":
      return resolveSignal(syntax, nesting);
    case "resignal":
      return resolveResignal(syntax, nesting);
    case "getDiagnostics":
      return resolveGetDiagnostics(syntax, nesting);
    default:
      return resolveWhole(syntax, nesting);
  }
}

function resolveWhole(syntax: Syntax.Statement, nesting: Nesting): readonly Statement[] {
  if (syntax.kind === "dropVariable" && nesting.inScript) {
    const detail = "A block cannot drop a session variable, other than through EXECUTE IMMEDIATE.";
    return [raiseAgain(condition(UNSUPPORTED_FEATURE, { detail }, "SQL_SCRIPTING_DROP_TEMPORARY_VARIABLE"))];
  }
  if (syntax.kind === "createProcedure") checkHeader(syntax);
  return bindAhead(nesting, { form: { kind: "statement", inScript: nesting.inScript }, syntax, span: syntax.span });
}

const KEEPS_ROW_COUNT = new Set(["getDiagnostics", "if", "case", "while", "repeat", "loop", "for"]);

/** ROW_COUNT is that of the statement just before: any other clears it, and so does a CALL that wrote rows itself. */
function withRowCount(
  syntax: Syntax.Statement,
  statements: readonly Statement[],
  nesting: Nesting,
): readonly Statement[] {
  if (!nesting.countsRows || KEEPS_ROW_COUNT.has(syntax.kind)) return statements;
  const clear = perform("clearRowCount", CONTEXT);
  return syntax.kind === "call" ? [...statements, clear] : [clear, ...statements];
}

/** The kinds that only this file resolves. All others can be bound as a whole, as a late statement is. */
export const isScripting = ({ kind }: Syntax.Statement): boolean =>
  ["block", "declareCursor", "open", "fetch", "close", "getDiagnostics"].includes(kind);
