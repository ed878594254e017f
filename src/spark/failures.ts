import { Condition, condition, type MessageArguments, SPARK_CONNECTION_FAILED } from "../../runtime/errors/index.js";

/** A call that ended badly. Spark attaches `facts` to what it raises itself; the network attaches none. */
export class CallFailure {
  constructor(
    readonly status: string,
    readonly text: string,
    readonly facts?: Readonly<Record<string, string | undefined>>,
  ) {}

  /** The connection broke, which says nothing of the operation behind it. */
  get isTransient(): boolean {
    if (this.facts) return this.facts.errorClass === "INVALID_CURSOR.DISCONNECTED";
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

export const connectionFailed = (detail: string): Condition => condition(SPARK_CONNECTION_FAILED, { detail });

/** `doing` completes "Could not …". */
export function conditionOf({ status, text, facts }: CallFailure, doing: string): Condition {
  const [, bracketed, message] = /^(?:\[([\w.]+)\] )?(.*?)(?: SQLSTATE: \w{5}.*)?$/s.exec(text.trim()) as string[];
  const fullName = facts?.errorClass ?? bracketed ?? GENERAL_ERROR.name;
  if (!facts || LOST_STATE.test(fullName)) return connectionFailed(`Could not ${doing}. ${explain(status, message)}`);
  const [name, ...subcondition] = fullName.split(".");
  const state = facts.sqlState ?? / SQLSTATE: (\w{5})/.exec(text)?.[1] ?? GENERAL_ERROR.state;
  return new SparkCondition({ name, state, message }, argumentsOf(facts), subcondition.join(".") || undefined);
}

function explain(status: string, message: string): string {
  if (status === "UNAUTHENTICATED" || status === "PERMISSION_DENIED") return `It refused the credentials: ${message}`;
  if (status === "UNIMPLEMENTED") return "The server there does not offer Spark Connect.";
  if (status === "DEADLINE_EXCEEDED") return "It does not answer.";
  const cause = /Last error: (?:Error: )?(.*?)\.? (?:\(\d{4}-|Resolution note)/s.exec(message)?.[1];
  return `The cause: ${cause ?? message}`;
}

function argumentsOf(facts: NonNullable<CallFailure["facts"]>): MessageArguments {
  try {
    return JSON.parse(facts.messageParameters ?? "{}");
  } catch {
    return {};
  }
}
