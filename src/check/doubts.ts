import type { Finding } from "../resolve/binding/position.js";
import type * as Syntax from "../syntax/index.js";
import { nodesIn } from "../syntax/walk.js";
import { type Entry, partsOf } from "./outline.js";

const DEFINING = /\b(CREATE|ALTER|DROP|DECLARE|USE|REPLACE)\s|spark\.sql\.|ansi_mode/i;

/** The names whose definitions a statement changes. */
function namesDefinedBy(syntax: Syntax.Statement): readonly Syntax.Name[] {
  if (syntax.kind === "declareVariable") return syntax.names;
  if ("schemaEvolution" in syntax && syntax.schemaEvolution) return [syntax.table];
  const defines = /^(create(?!Widget)|drop|alter|use)/.test(syntax.kind);
  return defines && "name" in syntax && typeof syntax.name === "object" && "kind" in syntax.name ? [syntax.name] : [];
}

/** What a check cannot know about the catalog. It keeps quiet about whatever rests on that. */
export class Doubts {
  /** Their definitions depend on the run. */
  private readonly unknown = new Set<string>();
  /** A procedure makes them, so they may exist where they seem not to. */
  private readonly possible = new Set<string>();
  /** Something with a computed name is made, or a statement that may have made something does not parse. */
  anythingMayExist = false;

  constructor(private readonly hasSchema: boolean) {}

  /** `unresolved` says whether a statement failed to resolve, or was put off until it runs. */
  learn(entries: readonly Entry[], unresolved: (syntax: Syntax.Statement) => boolean): void {
    for (const { syntax, around } of entries) {
      if (syntax.kind === "declareVariable" && around.length > 0) continue;
      const conditional = around.some(({ kind }) => kind !== "block" && kind !== "createProcedure");
      for (const name of namesDefinedBy(syntax)) {
        const last = partsOf(name).at(-1);
        if (last === undefined || (syntax.kind === "use" && conditional)) this.anythingMayExist = true;
        else if (conditional || unresolved(syntax)) this.unknown.add(last);
        else if (around.some(({ kind }) => kind === "createProcedure")) this.possible.add(last);
      }
    }
    if (entries.some(({ syntax }) => syntax.kind === "executeImmediate")) this.learnFromStrings(entries);
  }

  private learnFromStrings(entries: readonly Entry[]): void {
    const outermost = entries.filter(({ around }) => around.length === 0).map(({ syntax }) => syntax);
    const texts = nodesIn(outermost).flatMap((node) =>
      node.kind === "string" && DEFINING.test(node.value) ? node.value : [],
    );
    this.anythingMayExist ||= texts.length > 0;
    for (const text of texts) for (const word of text.toLowerCase().split(/\W+/)) this.unknown.add(word);
  }

  cloud(finding: Finding): boolean {
    if (finding.kind !== "raises") return false;
    return (finding.assumptions ?? []).some(({ about, name = [], answer }) => {
      const last = name.at(-1)?.toLowerCase() ?? "";
      if (this.unknown.has(last)) return true;
      if (answer !== "absent" || about === "variable" || about === "setting" || !isAboutAbsence(finding)) return false;
      const isBeyondFiles = !this.hasSchema && (about === "relation" || name.length > 1);
      return isBeyondFiles || this.anythingMayExist || this.possible.has(last);
    });
  }
}

export const isAboutAbsence = (finding: Finding): boolean =>
  finding.kind === "raises" &&
  /^(TABLE_OR_VIEW_NOT_FOUND|ROUTINE_NOT_FOUND|UNRESOLVED_ROUTINE|UNRESOLVABLE_TABLE_VALUED)/.test(finding.raised.name);
