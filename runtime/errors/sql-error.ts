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
  }
}
