import { checkLimit, type Limit } from "../../limits.js";
import { type ParsedRegex, type RegexNode, type Repetition, widthOf } from "./syntax.js";

const PROGRAM_SIZE: Limit = { on: "the size of a regular expression, with its counts written out", maximum: 200_000 };

/** What the matcher runs, from the first to past the last. Jumps are relative, so that code can be copied. */
export type Instruction =
  | { readonly kind: "character"; readonly expression: RegExp; readonly ascii: Uint8Array }
  | { readonly kind: "anchor"; readonly expression: RegExp }
  | { readonly kind: "jump"; readonly by: number }
  /** Goes on by `first`, and if that fails, by `second`. */
  | { readonly kind: "fork"; readonly first: number; readonly second: number }
  | { readonly kind: "save"; readonly register: number }
  /** Ends a group: only now does it get the start that was saved in `opening`. */
  | { readonly kind: "close"; readonly group: number; readonly opening: number }
  /** Leaves a loop whose pass, begun at the position in `register`, consumed nothing. */
  | { readonly kind: "leaveIfStuck"; readonly register: number }
  | { readonly kind: "backReference"; readonly group: number; readonly ignoresCase: boolean }
  | { readonly kind: "atomic"; readonly code: Code }
  | { readonly kind: "lookahead"; readonly code: Code; readonly negated: boolean }
  | { readonly kind: "lookbehind"; readonly code: Code; readonly negated: boolean; readonly reach: number };

export type Code = readonly Instruction[];

export interface Program {
  readonly code: Code;
  /** Group n starts at register 2n and ends at the next. The others are scratch. */
  readonly registerCount: number;
  readonly groupCount: number;
  readonly hasBackReferences: boolean;
}

/** Gives all instructions one shape in memory, without which reading their fields would take most of the time. */
function uniform(code: Code): Code {
  return code.map((instruction) => Object.assign(blankInstruction(), instruction));
}

const blankInstruction = (): object => ({
  kind: "",
  expression: null,
  ascii: null,
  by: 0,
  first: 0,
  second: 0,
  register: 0,
  group: 0,
  opening: 0,
  ignoresCase: false,
  code: null,
  negated: false,
  reach: null,
});

export function compileProgram({ root, groupCount }: ParsedRegex): Program {
  const characters = new Map<string, Instruction>();
  let registerCount = 2 * (groupCount + 1);
  let hasBackReferences = false;
  let size = 0;

  function character(source: string): Instruction {
    const known = characters.get(source);
    if (known) return known;
    const expression = new RegExp(source, "uy");
    const ascii = new Uint8Array(128).map((_, code) => Number(String.fromCharCode(code).search(expression) === 0));
    characters.set(source, { kind: "character", expression, ascii });
    return character(source);
  }

  function choice(options: readonly Code[]): Code {
    let remaining = options.reduce((sum, option) => sum + option.length + 2, -2);
    return options.flatMap((option, index): Code => {
      if (index === options.length - 1) return option;
      remaining -= option.length + 2;
      return [{ kind: "fork", first: 1, second: option.length + 2 }, ...option, { kind: "jump", by: remaining + 1 }];
    });
  }

  function repetition({ body, minimum, maximum, lazy }: Repetition): Code {
    const once = compile(body);
    const isEndless = !Number.isFinite(maximum);
    size += (once.length + 1) * (isEndless ? minimum : Math.max(0, maximum - 1));
    checkLimit(PROGRAM_SIZE, size);
    const fork = (exit: number): Instruction => ({ kind: "fork", first: lazy ? exit : 1, second: lazy ? 1 : exit });
    const required = Array.from({ length: minimum }, () => once).flat();
    if (!isEndless) {
      const length = maximum - minimum;
      return required.concat(
        Array.from({ length }, (_, done) => [fork((length - done) * (once.length + 1)), ...once]).flat(),
      );
    }
    const register = registerCount++;
    const pass: Code =
      widthOf(body)[0] > 0 ? once : [{ kind: "save", register }, ...once, { kind: "leaveIfStuck", register }];
    return [...required, fork(pass.length + 2), ...pass, { kind: "jump", by: -pass.length - 1 }];
  }

  function compile(node: RegexNode): Code {
    checkLimit(PROGRAM_SIZE, ++size);
    switch (node.kind) {
      case "character":
        return [character(node.source)];
      case "anchor":
        return [{ kind: "anchor", expression: new RegExp(node.source, "uy") }];
      case "sequence":
        return node.items.flatMap(compile);
      case "choice":
        return choice(node.items.map(compile));
      case "repetition":
        return repetition(node);
      case "capture": {
        const opening = registerCount++;
        return [
          { kind: "save", register: opening },
          ...compile(node.body),
          { kind: "close", group: node.group, opening },
        ];
      }
      case "backReference":
        hasBackReferences = true;
        return [node];
      case "atomic":
        return [{ kind: "atomic", code: uniform(compile(node.body)) }];
      case "lookaround": {
        const shared = { code: uniform(compile(node.body)), negated: node.negated };
        return [
          node.behind
            ? { kind: "lookbehind", ...shared, reach: widthOf(node.body)[1] }
            : { kind: "lookahead", ...shared },
        ];
      }
    }
  }

  const code = uniform(compile({ kind: "capture", group: 0, body: root }));
  return { code, registerCount, groupCount, hasBackReferences };
}
