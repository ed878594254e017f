import { javascript } from "@codemirror/lang-javascript";
import { SQLDialect, sql } from "@codemirror/lang-sql";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, Prec, type Text } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import type { Diagnostic } from "../../../src/compiler/diagnostics.js";
import type { Module } from "./compile.worker.js";

const SPARK = SQLDialect.define({
  keywords: `all alter and as asc atomic begin between by call case cast close condition continue create cursor declare
    default delete desc diagnostics distinct div do drop else elseif end except execute exists exit fetch for found from
    full function get group handler having if immediate in inner inout insert intersect into invoker is iterate join
    language leave left like limit loop matched merge not on open or order out over partition procedure qualify recursive
    repeat replace resignal return returns right security select set signal sql sqlexception sqlstate table temporary
    then union until update using values view when where while with`.replace(/\s+/g, " "),
  types:
    "array bigint binary boolean date decimal double float int interval map smallint string struct timestamp tinyint",
  backslashEscapes: true,
  doubleQuotedStrings: true,
  identifierQuotes: "`",
});

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: tags.typeName, color: "var(--type)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--number)" },
  { tag: tags.function(tags.variableName), color: "var(--function)" },
  { tag: tags.comment, color: "var(--faint)" },
]);

const shared = (label: string) => [
  minimalSetup,
  lineNumbers(),
  syntaxHighlighting(COLOURS),
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
];

export interface ScriptEvents {
  edited(): void;
  moved(): void;
  run(): void;
}

export class ScriptEditor {
  private readonly view: EditorView;

  constructor(parent: Element, events: ScriptEvents) {
    const run = (): boolean => {
      events.run();
      return true;
    };
    const extensions = [
      shared("Script"),
      sql({ dialect: SPARK }),
      lintGutter(),
      highlightActiveLine(),
      EditorView.lineWrapping,
      Prec.high(keymap.of([{ key: "Mod-Enter", run }])),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) events.edited();
        else if (selectionSet) events.moved();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert }, selection: { anchor: 0 } });
  }

  /** Where the cursor is. */
  get line(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  goTo(place: Diagnostic["place"]): void {
    this.view.dispatch({ selection: { anchor: offsetOf(place, this.view.state.doc) }, scrollIntoView: true });
    this.view.focus();
  }

  show(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.view;
    const marks = diagnostics.map(({ severity, code, message, note, place, end }): Mark => {
      const [from, to] = [offsetOf(place, state.doc), offsetOf(end, state.doc)];
      return { from, to, severity, source: code, message: note ? `${message}\n${note}` : message };
    });
    this.view.dispatch(setDiagnostics(state, marks));
  }
}

function offsetOf({ line, column }: Diagnostic["place"], text: Text): number {
  const { from, to } = text.line(Math.min(line, text.lines));
  return Math.min(from + column - 1, to);
}

const LINKED = Decoration.line({ class: "linked" });

export class ModuleViewer {
  private readonly view: EditorView;
  private readonly links = new Compartment();
  private origins: Module["origins"] = new Map();

  constructor(parent: Element) {
    const extensions = [
      shared("Compiled module"),
      javascript({ typescript: true }),
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      this.links.of([]),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  show({ code, origins }: Module): void {
    this.origins = origins;
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: code } });
  }

  /** Marks the code of the statement that starts on a line of the script, or last before it. */
  follow(line: number): void {
    const start = [...this.origins.values()].reduce((best, other) => (other <= line && other > best ? other : best), 0);
    const { doc } = this.view.state;
    const offsets = [...this.origins].filter(([, origin]) => origin === start).map(([at]) => doc.line(at).from);
    const decorations = Decoration.set(offsets.map((offset) => LINKED.range(offset)));
    this.view.dispatch({ effects: this.links.reconfigure(EditorView.decorations.of(decorations)) });
    // CodeMirror's own scrolling would move the page too, which on a phone takes the editor out of sight.
    const { scrollDOM } = this.view;
    const [first = 1] = this.origins.keys();
    const { top } = this.view.lineBlockAt(offsets[0] ?? doc.line(first).from);
    scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }
}
