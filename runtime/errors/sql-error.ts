import type { Condition, MessageArguments, Place } from "./condition.js";

/** An SQL condition that no handler caught. */
export class SqlError extends Error {
  override readonly name = "SqlError";
  /** Spark's name for the condition, such as `DIVIDE_BY_ZERO` or `UNRESOLVED_COLUMN.WITH_SUGGESTION`. */
  readonly condition: string;
  readonly sqlState: string;
  readonly messageArguments: MessageArguments;
  /** Where in the SQL text it was raised. */
  readonly place: Place | undefined;

  /** @internal */
  constructor(raised: Condition) {
    super(raised.message);
    this.condition = raised.name;
    this.sqlState = raised.definition.state;
    this.messageArguments = raised.messageArguments;
    this.place = raised.place;
    if (raised.place?.file !== undefined) this.stack = startingAt(raised.place, this);
  }
}

/** The script's own frames were gone before this stack was recorded, so its place goes on top as a frame. */
function startingAt({ file, line, column }: Place, { name, message, stack = "" }: Error): string {
  const heading = `Error: ${message}`;
  const where = `${file}:${line}:${column}`;
  const at = stack.indexOf(heading);
  // Only V8 puts the message in the stack.
  return at < 0 ? `@${where}\n${stack}` : `${name}: ${message}\n    at ${where}${stack.slice(at + heading.length)}`;
}
