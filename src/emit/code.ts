/** How tightly a piece of JavaScript binds. */
export const Precedence = {
  /** Also `?:`, arrows, `yield` and, since it reads badly anywhere else, `as`. */
  assignment: 0,
  /** JavaScript refuses to mix `??` with `||` or `&&`, so it lies below both. */
  coalesce: 1,
  or: 2,
  and: 3,
  equality: 4,
  relational: 5,
  additive: 6,
  multiplicative: 7,
  unary: 8,
  primary: 9,
} as const;

/** A JavaScript expression, which gets parentheses only where it needs them. */
export interface Code {
  readonly text: string;
  readonly precedence: number;
  /** How deeply it nests. */
  readonly depth: number;
  /** For a test, its opposite, if that has a plainer form than `!(…)`. */
  readonly opposite?: () => Code;
  /** For `a && b`, its parts. */
  readonly conjuncts?: readonly Code[];
  /** A test without effects, whose outcome stays the same. Once it has passed, it need not be made again. */
  readonly steady?: boolean;
}

const OPERATORS = {
  "===": Precedence.equality,
  "!==": Precedence.equality,
  "<": Precedence.relational,
  "<=": Precedence.relational,
  ">": Precedence.relational,
  ">=": Precedence.relational,
  "+": Precedence.additive,
  "-": Precedence.additive,
  "*": Precedence.multiplicative,
  "/": Precedence.multiplicative,
} as const;

/** A longer list of arguments or conditions gets a line for each. */
const WIDEST_LIST = 100;

const OPPOSITES = { "===": "!==", "!==": "===", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

export type BinaryOperator = keyof typeof OPERATORS;
export type Relation = keyof typeof OPPOSITES;

export const atom = (text: string): Code => ({ text, precedence: Precedence.primary, depth: 0 });

export const NULL_CODE = atom("null");
export const TRUE_CODE: Code = { ...atom("true"), opposite: () => FALSE_CODE };
export const FALSE_CODE: Code = { ...atom("false"), opposite: () => TRUE_CODE };

export function compose(text: string, precedence: number, parts: readonly Code[]): Code {
  return { text, precedence, depth: 1 + parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) };
}

/** The text of `code`, for a place that takes `precedence` or tighter. */
export const within = (code: Code, precedence: number): string =>
  code.precedence < precedence ? `(${code.text})` : code.text;

export function binary(left: Code, operator: BinaryOperator, right: Code): Code {
  const precedence = OPERATORS[operator];
  // A comparison of comparisons needs its parentheses to be read, if not to be parsed.
  const compares = precedence <= Precedence.relational;
  const first = within(left, compares ? Precedence.additive : precedence);
  const second = within(right, compares ? Precedence.additive : precedence + 1);
  return compose(`${first} ${operator} ${second}`, precedence, [left, right]);
}

/** A comparison of operands that are never NaN, so that its opposite is a comparison too. */
export function relation(left: Code, operator: Relation, right: Code): Code {
  return { ...binary(left, operator, right), opposite: () => relation(left, OPPOSITES[operator], right) };
}

export const isNullCode = (code: Code): Code => relation(code, "===", NULL_CODE);

export function not(test: Code): Code {
  if (test.opposite) return test.opposite();
  return { ...compose(`!${within(test, Precedence.unary)}`, Precedence.unary, [test]), opposite: () => test };
}

/** Hides a constant test from TypeScript, which does not narrow types in code that it knows to be unreachable. */
export function undecided(test: Code): Code {
  return test === TRUE_CODE || test === FALSE_CODE ? atom(`Boolean(${test.text})`) : test;
}

export function steadyTest(test: Code): Code {
  return { ...test, conjuncts: undefined, steady: true, opposite: () => steadyTest(not(test)) };
}

export function allOf(tests: readonly Code[]): Code {
  const passed = new Set<string>();
  const isNew = ({ steady, text }: Code): boolean => !steady || passed.size < passed.add(text).size;
  const conjuncts = tests.flatMap((test) => test.conjuncts ?? test).filter(isNew);
  const all = junction(conjuncts, "&&");
  return conjuncts.includes(all) || all === TRUE_CODE ? all : { ...all, conjuncts };
}

export const anyOf = (tests: readonly Code[]): Code => junction(tests, "||");

function junction(tests: readonly Code[], operator: "&&" | "||"): Code {
  const [neutral, decisive] = operator === "&&" ? [TRUE_CODE, FALSE_CODE] : [FALSE_CODE, TRUE_CODE];
  const kept = tests.slice(0, tests.indexOf(decisive) + 1 || undefined).filter((test) => test !== neutral);
  if (kept.length <= 1) return kept[0] ?? neutral;
  const precedence = operator === "&&" ? Precedence.and : Precedence.or;
  const parts = kept
    .map(undecided)
    .map((test) => (test.precedence === precedence ? test.text : within(test, Precedence.equality)));
  const opposite = (): Code => (operator === "&&" ? anyOf : allOf)(kept.map(not));
  return { ...compose(parts.join(` ${operator} `), precedence, kept), opposite };
}

export function conditional(test: Code, then: Code, otherwise: Code): Code {
  if (test === TRUE_CODE) return then;
  if (test === FALSE_CODE) return otherwise;
  const text = `${within(test, Precedence.coalesce)} ? ${within(then, Precedence.coalesce)} : ${otherwise.text}`;
  return compose(text, Precedence.assignment, [test, then, otherwise]);
}

export function firstPresent(candidates: readonly Code[]): Code {
  if (candidates.length === 1) return candidates[0];
  const parts = candidates.map((candidate) => within(candidate, Precedence.equality));
  return compose(parts.join(" ?? "), Precedence.coalesce, candidates);
}

export function commaList(items: readonly Code[]): string {
  // TypeScript would read `a < b, c > (d)` as a call with type arguments.
  const misleads = items.some(({ text }) => text.includes(" > ("));
  const texts = items.map((item) => (misleads ? within(item, Precedence.additive) : item.text));
  const flat = texts.join(", ");
  return flat.length > WIDEST_LIST && items.length > 1 ? onLines(texts, ",", ",") : flat;
}

/** The text for the parentheses of an `if`. */
export function conditionText(test: Code): string {
  const { text, conjuncts } = undecided(test);
  if (text.length <= WIDEST_LIST || !conjuncts) return text;
  return onLines(
    conjuncts.map((part) => within(undecided(part), Precedence.equality)),
    " &&",
    "",
  );
}

const onLines = (texts: readonly string[], separator: string, ending: string): string =>
  `${`\n${texts.join(`${separator}\n`)}`.replaceAll("\n", "\n  ")}${ending}\n`;

export const callCode = (callee: string, operands: readonly Code[]): Code =>
  compose(`${callee}(${commaList(operands)})`, Precedence.primary, operands);

export const arrayCode = (items: readonly Code[]): Code => compose(`[${commaList(items)}]`, Precedence.primary, items);

export const elementCode = (array: Code, index: string | number): Code =>
  compose(`${within(array, Precedence.primary)}[${index}]`, Precedence.primary, [array]);
