import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Place } from "../../runtime/errors/index.js";

/** Collects the marks that the emitter leaves before the code of each statement, and turns them into a source map. */
export class Marks {
  private readonly places: Place[] = [];

  readonly mark = (place: Place): string => `//# ${this.places.push(place) - 1}`;

  /** Gives the code without its marks. Each line belongs to the latest mark that is not indented deeper. */
  extract(marked: string, file: string, text: string): { code: string; map: string } {
    const map = new GenMapping();
    setSourceContent(map, file, text);
    const lines: string[] = [];
    const open: { readonly indentation: number; readonly place: Place }[] = [];
    for (const line of marked.split("\n")) {
      const indentation = line.search(/\S/);
      while (open.length > 0 && indentation < open[open.length - 1].indentation) open.pop();
      const index = /^\s*\/\/# (\d+)$/.exec(line)?.[1];
      if (index !== undefined) {
        open.push({ indentation, place: this.places[Number(index)] });
        continue;
      }
      lines.push(line);
      const place = open.at(-1)?.place;
      if (!place) continue;
      const original = { line: place.line, column: place.column - 1 };
      addMapping(map, { generated: { line: lines.length, column: indentation }, source: place.file ?? file, original });
    }
    return { code: lines.join("\n"), map: JSON.stringify(toEncodedMap(map)) };
  }
}
