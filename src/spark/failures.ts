import { Condition, condition, type MessageArguments, SPARK_CONNECTION_FAILED } from "../../runtime/errors/index.js";

/** What Spark tells of an exception of its own. */
export interface SparkException {
  readonly name?: string | undefined;
  readonly state?: string | undefined;
  readonly messageArguments: MessageArguments;
  /** With this the server gives the exception's causes. */
  readonly id?: string | undefined;
}

/** A call that ended badly. Without an `exception`, the fault lies in the network or in something on the way. */
export class CallFailure {
  constructor(
    readonly status: string,
    readonly text: string,
    readonly exception?: SparkException,
  ) {}

  /** The connection broke, which says nothing of the operation behind it. */
  get isTransient(): boolean {
    if (this.exception) return this.exception.name === "INVALID_CURSOR.DISCONNECTED";
    return this.status === "UNAVAILABLE" || this.status === "CANCELLED" || this.status === "INTERNAL";
  }
}

/** Its message is Spark's, and no template. */
class SparkCondition extends Condition {
  override get message(): string {
    return this.definition.message;
  }
}

/** For an exception that Spark has given no name or no SQLSTATE. */
const GENERAL_ERROR = { name: "SPARK_ERROR", state: "HY000" };

/** These say that the server no longer knows the session or the operation. No handler must take that for a fault in SQL. */
const LOST_STATE = /^INVALID_(HANDLE|CURSOR)\./;

/** Before a message stands its name. After it come a stack, a plan, or a quotation of the SQL as we sent it. */
const DECORATION = /^\s*\[[\w.]+\] |(?: SQLSTATE: \w{5}|\n\tat |\n== SQL).*/gs;

export const isNameless = (raised: unknown): boolean =>
  raised instanceof Condition && raised.name === GENERAL_ERROR.name;

export const connectionFailed = (detail: string): Condition => condition(SPARK_CONNECTION_FAILED, { detail });

/** `doing` completes "Could not …". */
export function conditionOf({ status, text, exception }: CallFailure, doing: string): Condition {
  const message = text.replace(DECORATION, "").trim();
  if (!exception || LOST_STATE.test(exception.name ?? ""))
    return connectionFailed(`Could not ${doing}. ${explain(status, message, exception?.name)}`);
  const [name, ...subcondition] = (exception.name ?? GENERAL_ERROR.name).split(".");
  const definition = { name, state: exception.state ?? GENERAL_ERROR.state, message };
  return new SparkCondition(definition, exception.messageArguments, subcondition.join(".") || undefined);
}

function explain(status: string, message: string, name: string | undefined): string {
  if (name?.startsWith("INVALID_HANDLE.SESSION"))
    return "It has been restarted, or has closed this session. Create a new one.";
  if (name === "INVALID_HANDLE.OPERATION_NOT_FOUND")
    return "The connection broke, and the server does not know the statement.";
  if (status === "UNAUTHENTICATED" || status === "PERMISSION_DENIED") return `It refused the credentials: ${message}`;
  if (status === "UNIMPLEMENTED") return "The server there does not offer Spark Connect.";
  if (status === "DEADLINE_EXCEEDED") return "It does not answer.";
  const cause = /Last error: (?:Error: )?(.*?)\.? (?:\(\d{4}-|Resolution note)/s.exec(message)?.[1];
  return `The cause: ${cause ?? message}`;
}
