import type {
  Namespace,
  RelationDefinition,
  RoutineDefinition,
  VariableDefinition,
} from "../../../runtime/catalog/definitions.js";
import { Context } from "../../../runtime/context.js";
import { condition, type Span, UNBOUND_SQL_PARAMETER } from "../../../runtime/errors/index.js";
import { type Assumption, answerTo, type Question } from "../../../runtime/script/guard.js";
import { startClock } from "../../../runtime/script/signal.js";
import { type DataType, TIMESTAMP, VOID, withoutLimits } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { evaluateConstant } from "../../interpret/constant.js";
import type { Statistics } from "../../optimize/statistics.js";
import { CONTEXT, call, data, literal, read } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import type { Statement } from "../../typed/script.js";
import { contains, transform } from "../../typed/traverse-expression.js";
import { Deferred, type Environment, type VariableMatch } from "../environment.js";
import { type FileRequest, FilesWanted, type FileTable, READS_FILES, requestKey } from "../files/request.js";
import { typedArgument } from "./arguments.js";
import { findLocal, type LocalMatch } from "./locals.js";
import type { Position } from "./position.js";

/** What the resolution of one statement relied on. */
export class Reliance {
  readonly assumptions = new Map<string, Assumption>();
  /** The flags that say whether the variables it uses exist. */
  readonly doubts = new Set<Variable>();
  /** The expressions whose values it took for constants, although they read variables or the session. */
  readonly constants: Expression[] = [];
  /** It took a value from the session that no guard covers, so it holds for one run only. */
  fleeting = false;
  readsClock = false;
  /** A parameter or variable whose type is not known yet counts as an untyped NULL. Only a check sets this. */
  guessesTypes = false;
  /** What must run before the statement. */
  readonly setup: Statement[] = [];

  constructor(readonly parameterTypes: ReadonlyMap<string, DataType> = new Map()) {}
}

const NEVER_CONSTANT = new Set(["subquery", "aggregate", "window", "generator"]);

export class StatementEnvironment implements Environment {
  constructor(
    readonly position: Position,
    readonly reliance: Reliance = new Reliance(),
    private readonly home?: Namespace,
    private readonly storedAnsi?: boolean,
  ) {}

  get text(): string {
    return this.position.source.text;
  }

  get inScript(): boolean {
    return this.position.inScript;
  }

  get ansi(): boolean {
    if (this.storedAnsi !== undefined) return this.storedAnsi;
    return this.position.ansi;
  }

  namespace(): Namespace {
    if (this.home) return this.home;
    this.assume({ about: "namespace" });
    return this.position.catalog.current.current;
  }

  setting(key: string): string | undefined {
    this.assume({ about: "setting", name: [key] });
    return this.position.catalog.current.settings.values.get(key);
  }

  relation(name: readonly string[]): RelationDefinition | undefined {
    this.assume({ about: "relation", name, home: this.home });
    this.preferSpark();
    return this.position.catalog.current.findRelation(name, this.home);
  }

  files(request: FileRequest): FileTable {
    this.assumeEmbedded();
    this.reliance.fleeting = true;
    const { reached } = this.position;
    const found = reached?.files?.get(requestKey(request));
    if (found) return found;
    if (reached) throw new FilesWanted(request);
    if (!request.exact || request.withMetadata) throw new Deferred(READS_FILES);
    // With its columns known, the rest of the statement can be checked, and what it creates can be rehearsed.
    return { table: { kind: "table", name: "files", key: "files", columns: request.known }, files: [] };
  }

  assumeEmbedded(): void {
    this.assume({ about: "engine" });
    this.preferSpark();
  }

  preferSpark(): void {
    if (this.position.catalog.current.isRemote) throw new Deferred("it runs on Spark");
  }

  routine(name: readonly string[]): RoutineDefinition | undefined {
    this.assume({ about: "routine", name, home: this.home });
    return this.position.catalog.current.findRoutine(name, this.home);
  }

  local(name: readonly string[]): LocalMatch | undefined {
    const match = findLocal(this.position.scopes, name, this.reliance.guessesTypes);
    if (match?.local.exists) this.reliance.doubts.add(match.local.exists);
    return match;
  }

  sessionVariable(name: string): VariableDefinition | undefined {
    this.assume({ about: "variable", name: [name] });
    return this.position.catalog.current.findVariable(name)?.definition;
  }

  variable(name: readonly string[]): VariableMatch | undefined {
    const match = this.local(name);
    if (match) return { value: read(match.local.variable), rest: name.slice(match.length) };
    for (const start of new Set([sessionQualifierLength(name), 0])) {
      const key = name[start].toLowerCase();
      const type = this.sessionVariable(key)?.type;
      const value = type && call("sessionVariable", [CONTEXT, data(key)], withoutLimits(type), "introduce");
      if (value) return { value, rest: name.slice(start + 1) };
    }
    return undefined;
  }

  parameter(marker: string | number): Expression {
    const { parameters, build } = this.position;
    const typed = parameters?.typed.get(marker);
    if (typed) return { ...read(typed), collationStrength: "default" };
    if (!parameters?.frame || parameters.complete) {
      throw condition(UNBOUND_SQL_PARAMETER, { name: typeof marker === "string" ? `:${marker}` : `?${marker + 1}` });
    }
    if (this.reliance.guessesTypes) return read({ name: String(marker), type: VOID });
    const type = typeof marker === "string" ? this.reliance.parameterTypes.get(marker) : undefined;
    if (typeof marker !== "string") throw new Deferred("a positional parameter has no declared type");
    if (!type)
      throw new Deferred(`the type of :${marker} is unknown; state it in a comment, as in -- @param ${marker} INT`);
    build?.parameterUsedAs(marker, type);
    const variable = { name: marker, type };
    const values = [typedArgument(parameters.frame, marker, type, this.ansi)];
    this.reliance.setup.push({ kind: "declare", variable }, { kind: "assign", targets: [variable], values });
    return read(variable);
  }

  constant(expression: Expression): Value | undefined {
    if (expression.kind === "literal") return expression.value;
    const varies = (part: Expression): boolean =>
      NEVER_CONSTANT.has(part.kind) || (part.kind === "call" && !!part.volatile);
    if (contains(expression, varies) || freeColumnsOf(expression).size > 0) return undefined;
    const closed = transform(expression, (part) =>
      part.kind === "variable" ? literal(this.valueOf(part.variable), part.type) : part,
    );
    const { reached, catalog } = this.position;
    if (!contains(expression, (part) => part.kind === "variable" || readsSession(part))) {
      return evaluateConstant(closed, new Context(catalog.current));
    }
    if (!reached)
      throw new Deferred("it needs the value of a session variable, the clock or the time zone to be resolved");
    if (this.reliance.readsClock) {
      this.reliance.fleeting = true;
      startClock(reached.context);
    }
    const value = evaluateConstant(closed, reached.context);
    this.reliance.constants.push(expression);
    return value;
  }

  private valueOf(variable: Variable): Value {
    const value = this.position.reached?.values.get(variable);
    if (value === undefined) throw new Deferred(`a name or a type in it depends on the value of \`${variable.name}\``);
    return value;
  }

  clock(): Expression {
    this.reliance.readsClock = true;
    return call("statementTime", [CONTEXT], TIMESTAMP);
  }

  knownNames(kind: "relation" | "routine" | "variable"): readonly string[] {
    const stored = this.position.catalog.current.names(kind);
    if (kind !== "variable") return stored;
    const members = this.position.scopes.flatMap((scope) => scope.members);
    return [
      ...members.flatMap((member) => (member.kind === "local" ? [member.name] : (member.names ?? []))),
      ...stored,
    ];
  }

  statistics(): Statistics {
    return this.position.catalog.statistics;
  }

  stored(text: string, home: Namespace | undefined, ansi?: boolean): StatementEnvironment {
    return this.elsewhere({ source: { text }, scopes: [], parameters: undefined, build: undefined }, home, ansi);
  }

  /** The environment of a part of the same statement that was written somewhere else. */
  elsewhere(changes: Partial<Position>, home?: Namespace, ansi?: boolean): StatementEnvironment {
    return new StatementEnvironment({ ...this.position, ...changes }, this.reliance, home, ansi);
  }

  warn(code: string, span: Span, message: string, note?: string): void {
    this.position.build?.report({ kind: "warning", source: this.position.source, span, code, message, note });
  }

  assume(question: Question): void {
    const key = JSON.stringify(question);
    if (this.reliance.assumptions.has(key)) return;
    this.reliance.assumptions.set(key, {
      ...JSON.parse(key),
      answer: answerTo(question, this.position.catalog.current),
    });
  }
}

const readsSession = (part: Expression): boolean =>
  part.kind === "call" && part.arguments.some((argument) => argument.kind === "context");

/** How many leading parts of a name are `session` or `system.session`. */
export function sessionQualifierLength(name: readonly string[]): number {
  const [first, second] = name.slice(0, -1).map((part) => part.toLowerCase());
  return first === "session" ? 1 : first === "system" && second === "session" ? 2 : 0;
}
