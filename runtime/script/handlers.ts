import { Condition, type ConditionDefinition, isRecoverable } from "../errors/index.js";

/** What SIGNAL raises for a condition that the script declared. */
export interface DeclaredCondition extends ConditionDefinition {
  readonly declared: true;
}

/** Throws on what no handler may catch: a fault in JavaScript, an abort or a resource limit. */
export function catchable(raised: unknown): Condition {
  if (isRecoverable(raised)) return raised as Condition;
  throw raised;
}

export const wasDeclared = (raised: Condition): boolean => "declared" in raised.definition;

/** `name` is a main condition, or one with its sub-condition. */
export function isCondition(raised: Condition, name: string): boolean {
  return (raised.definition.name === name || raised.name === name) && !wasDeclared(raised);
}

export function isDeclaredCondition(raised: Condition, name: string, state: string): boolean {
  return raised.definition.name === name && hasState(raised, state) && wasDeclared(raised);
}

export const hasState = (raised: Condition, state: string): boolean => raised.definition.state === state;
export const isNotFound = (raised: Condition): boolean => raised.definition.state.startsWith("02");
export const isException = (raised: Condition): boolean => !isNotFound(raised);

/** Gives a condition the place `line:column[:cell[:file]]`, unless an inner statement has. */
export function locate<Raised>(raised: Raised, file: string | undefined, at: string): Raised {
  if (raised instanceof Condition && raised.place === undefined && at !== "") {
    const [line, column, cell, ...path] = at.split(":");
    const place = { file: path.length > 0 ? path.join(":") : file, line: Number(line), column: Number(column) };
    raised.place = cell ? { ...place, cell: Number(cell) } : place;
  }
  return raised;
}

/**
 * Carries a condition from the action of a CONTINUE handler out of the handler's block. The action runs on top of the
 * failed statement, but the handlers around that statement must not see what it raises.
 */
class Escape {
  constructor(
    readonly raised: Condition,
    readonly depth: number,
  ) {}
}

export function escapeBlock(raised: unknown, depth: number): unknown {
  return raised instanceof Condition ? new Escape(raised, depth) : raised;
}

export function leaveBlock(raised: unknown, depth: number): unknown {
  return raised instanceof Escape && raised.depth === depth ? raised.raised : raised;
}
