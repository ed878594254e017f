import { checkLimit, SOURCE_LENGTH } from "../../runtime/limits.js";
import { regionsOf, withoutComments } from "./regions.js";

/** A `${name}` within quotes that nothing gives a value. Outside quotes, the parser reports one. */
export interface Unfilled {
  readonly name: string;
  readonly offset: number;
}

const PLACEHOLDER = /(?<!\\)\$\{(?:(?:hivevar|hiveconf|sparkconf|spark):)?([\w.-]+)\}/g;
const WIDGET =
  /^create\s+widget\s+\w+\s+`?([\w.-]+)`?\s+default\s+(?:'((?:[^'\\]|\\.){0,4096})'|"((?:[^"\\]|\\.){0,4096})")/i;
const SETTING = /^set\s+(?:hivevar:)?([\w.-]+)\s*=(.*)$/is;

/** Pastes values into `${name}`, before parsing. It remembers the widgets and settings of the texts that it has seen. */
export class Placeholders {
  private readonly defaults = new Map<string, string>();

  /** Given values win over a widget's default and over `SET name = value`. */
  fill(text: string, given: Readonly<Record<string, string>>): { text: string; unfilled: Unfilled[] } {
    const unfilled: Unfilled[] = [];
    let filled = "";
    let statement = "";
    const paste = (piece: string, inQuotes: boolean): void => {
      let grown = 0;
      const pasted = piece.replace(PLACEHOLDER, (written, name: string, offset: number) => {
        const value = Object.hasOwn(given, name) ? given[name] : this.defaults.get(name);
        const start = filled.length + offset + grown;
        if (value === undefined && inQuotes) unfilled.push({ name, offset: start });
        grown += (value ?? written).length - written.length;
        checkLimit(SOURCE_LENGTH, start);
        return value ?? written;
      });
      filled += pasted;
      statement += pasted;
    };
    for (const { kind, start, end } of regionsOf(text)) {
      const region = text.slice(start, end);
      if (kind === "comment") filled += region;
      else if (kind === "quoted") paste(region, true);
      else {
        for (const piece of region.split(/(?<=;)/)) {
          paste(piece, false);
          if (!piece.endsWith(";")) continue;
          this.learn(statement.slice(0, -1).trim());
          statement = "";
        }
      }
    }
    this.learn(statement.trim());
    return { text: filled, unfilled };
  }

  private learn(statement: string): void {
    const widget = WIDGET.exec(statement);
    if (widget) this.defaults.set(widget[1], (widget[2] ?? widget[3]).replace(/\\(.)/g, "$1"));
    const setting = SETTING.exec(statement);
    if (setting) this.defaults.set(setting[1], setting[2].trim());
  }
}

export const hasStatements = (text: string): boolean => /[^\s;]/.test(withoutComments(text, regionsOf(text)));
