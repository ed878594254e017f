import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Place } from "../../runtime/errors/index.js";
import type { Source } from "../../runtime/script/binder.js";
import { commentText } from "../emit/literals.js";
import type { SourceFile } from "../sources/index.js";
import type { Documentation } from "./documentation.js";

const MARK = /^ *\/\/# (\d+)$/;

export const mapComment = (map: string): string =>
  `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}\n`;

interface OpenMark {
  readonly indentation: number;
  readonly place: Place;
}

/**
 * Collects the marks that the emitter leaves before the code of each statement. They become a source map, and the
 * comments that say which SQL a piece of code is for.
 */
export class Marks {
  private readonly places: Place[] = [];
  private readonly commented = new Set<string>();

  constructor(private readonly documentation: Documentation) {}

  readonly mark = (place: Place): string => `//# ${this.places.push(place) - 1}`;

  /** Gives the code without its marks. Each line belongs to the latest mark that is not indented deeper. */
  extract(
    marked: string,
    { file = "script.sql", text }: SourceFile,
    sources: readonly Source[],
  ): { code: string; map: string } {
    const map = new GenMapping();
    const cells = sources.flatMap((source) =>
      source.start && isInJupyter(source.start) ? { ...source, start: source.start } : [],
    );
    for (const cell of cells) setSourceContent(map, sourceOf(cell.start, file), cell.text);
    if (cells.length === 0) setSourceContent(map, file, text);
    const lines: string[] = [];
    const open: OpenMark[] = [];
    const all = marked.split("\n");
    for (const [at, line] of all.entries()) {
      const indentation = line.search(/\S/);
      // A mark at the top level lasts for one function. Constants have none, or a breakpoint would stop the import.
      while (open.length > 0 && indentation < open[open.length - 1].indentation) open.pop();
      const place = this.places[Number(MARK.exec(line)?.[1])];
      if (place) {
        if (indentation === 0 && !all[at + 1].startsWith("function")) continue;
        open.push({ indentation, place });
        lines.push(...this.commentsFor(place, indentation));
        continue;
      }
      lines.push(line);
      const owner = open.at(-1);
      if (!owner) continue;
      const generated = { line: lines.length, column: indentation };
      addMapping(map, { generated, source: sourceOf(owner.place, file), original: originalOf(owner) });
    }
    return { code: lines.join("\n"), map: JSON.stringify(toEncodedMap(map)) };
  }

  private commentsFor(place: Place, indentation: number): string[] {
    const key = JSON.stringify([place, indentation === 0]);
    if (this.commented.has(key)) return [];
    this.commented.add(key);
    const { documentation } = this;
    if (indentation === 0) return [`// ${commentText(`Line ${place.line}: ${documentation.summary(place)}`)}`];
    const prose = documentation.statement(place);
    if (prose === undefined || prose === documentation.script) return [];
    return prose.split("\n").map((line) => `${" ".repeat(indentation)}// ${commentText(line)}`.trimEnd());
  }
}

const isInJupyter = ({ file = "" }: Place): boolean => /\.ipynb$/i.test(file);

/** A Jupyter notebook is JSON, and its lines count within a cell, so each cell is a source of its own. */
const sourceOf = (place: Place, usual: string): string =>
  isInJupyter(place) ? `${place.file}/cell-${place.cell}.sql` : (place.file ?? usual);

/**
 * A debugger puts a line's breakpoint on all the code for the line's first mapped column. The functions of a query are
 * mapped one column further, so that it stops once, at the statement.
 */
const originalOf = ({ place, indentation }: OpenMark): { line: number; column: number } => ({
  line: place.line,
  column: place.column - (indentation === 0 ? 0 : 1),
});
