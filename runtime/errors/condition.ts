/** An entry of the catalogue. Its message marks each argument as `{name}`. */
export interface ConditionDefinition<Message extends string = string> {
  readonly name: string;
  readonly state: string;
  readonly message: Message;
}

type ArgumentNames<Message> = Message extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ArgumentNames<Rest>
  : never;

export type MessageArguments = Readonly<Record<string, string>>;

/** A range of a source text, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A position in a `.sql` file. Lines and columns start at 1. */
export interface Place {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** In a notebook, the cell's number, from 1. */
  readonly cell?: number;
}

/**
 * What SQL raises and handlers catch. It is no `Error`, because recording a stack costs ten times the throw;
 * it becomes a `SqlError` where it leaves the library.
 */
export class Condition {
  /** Set by the front end, relative to the text being compiled. */
  span: Span | undefined;
  /** Set by the innermost statement that the condition leaves. */
  place: Place | undefined;

  constructor(
    readonly definition: ConditionDefinition,
    readonly messageArguments: MessageArguments,
    readonly subcondition: string | undefined,
  ) {}

  get name(): string {
    return this.subcondition ? `${this.definition.name}.${this.subcondition}` : this.definition.name;
  }

  get message(): string {
    return this.definition.message.replace(
      /\{(\w+)\}/g,
      (_, name: string) => this.messageArguments[name] ?? (name === "proposal" ? "" : "?"),
    );
  }

  /** The first span wins, since it comes from the innermost construct. */
  at(span: Span | undefined): this {
    this.span ??= span;
    return this;
  }
}

/** Makes a condition to throw: `throw condition(CURSOR_NOT_OPEN, { cursorName })`. */
export function condition<Message extends string>(
  definition: ConditionDefinition<Message>,
  messageArguments: Readonly<Record<ArgumentNames<Message>, string>>,
  subcondition?: string,
): Condition {
  return new Condition(definition, messageArguments, subcondition);
}

/** Runs a piece of the front end, and points what it raises at `span`. */
export function within<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (raised) {
    throw raised instanceof Condition ? raised.at(span) : raised;
  }
}

/** Whether a `try_` form turns what was raised into NULL. Class XX is for limits and faults of our own. */
export function isRecoverable(raised: unknown): raised is Condition {
  return raised instanceof Condition && !raised.definition.state.startsWith("XX");
}
