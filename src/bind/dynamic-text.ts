import {
  ALL_PARAMETERS_MUST_BE_NAMED,
  CALL_IN_EXECUTE_IMMEDIATE,
  condition,
  INVALID_STATEMENT_FOR_EXECUTE_INTO,
  PARSE_EMPTY_STATEMENT,
  PARSE_SYNTAX_ERROR,
  SQL_SCRIPT_IN_EXECUTE_IMMEDIATE,
} from "../../runtime/errors/index.js";
import type { SiteForm } from "../../runtime/script/binder.js";
import { type Frame, fieldsOf } from "../../runtime/script/frame.js";
import { type ParseOptions, parseStatements } from "../parse/index.js";
import { markerKeys } from "../resolve/binding/outermost.js";
import type * as Syntax from "../syntax/index.js";
import { PreparedSite } from "./prepared-site.js";

/** The text of an EXECUTE IMMEDIATE. It sees no local variable, and has no place of its own. */
export class DynamicText {
  readonly syntax: Syntax.Statement;
  private readonly hasNamedMarkers: boolean;
  private alone: PreparedSite | undefined;
  private inBlock: PreparedSite | undefined;
  private rows: PreparedSite | undefined;

  constructor(
    private readonly text: string,
    options?: ParseOptions,
  ) {
    const [syntax, second] = parseStatements(text, options);
    if (!syntax) throw condition(PARSE_EMPTY_STATEMENT, {});
    if (second)
      throw condition(PARSE_SYNTAX_ERROR, { detail: "EXECUTE IMMEDIATE runs one statement, and this text has more." });
    if (syntax.kind === "block") throw condition(SQL_SCRIPT_IN_EXECUTE_IMMEDIATE, {});
    if (syntax.kind === "call") throw condition(CALL_IN_EXECUTE_IMMEDIATE, {});
    this.syntax = syntax;
    this.hasNamedMarkers = typeof markerKeys(syntax)[0] === "string";
  }

  check(parameters: Frame): this {
    if (this.hasNamedMarkers && fieldsOf(parameters).some(({ name }) => name === ""))
      throw condition(ALL_PARAMETERS_MUST_BE_NAMED, {});
    return this;
  }

  asStatement(inScript: boolean): PreparedSite {
    const make = (): PreparedSite => this.prepare({ kind: "statement", inScript }, this.syntax);
    if (inScript) this.inBlock ??= make();
    else this.alone ??= make();
    return (inScript ? this.inBlock : this.alone) as PreparedSite;
  }

  asRows(): PreparedSite {
    if (this.syntax.kind !== "query")
      throw condition(INVALID_STATEMENT_FOR_EXECUTE_INTO, { sqlString: `"${this.text}"` });
    this.rows ??= this.prepare({ kind: "rows" }, this.syntax.query);
    return this.rows;
  }

  private prepare(form: SiteForm, syntax: Syntax.Statement | Syntax.Query): PreparedSite {
    return new PreparedSite({ text: this.text, form, hasMarkers: true }, syntax);
  }
}
