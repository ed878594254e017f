import { type DataType, VOID, withoutLimits } from "../../../runtime/values/types.js";
import type { Variable } from "../../typed/expression.js";
import { Deferred } from "../environment.js";

/** A local variable, FOR column or procedure parameter. */
export interface Local {
  readonly kind: "local";
  /** In lower case. */
  readonly name: string;
  /** As declared, so CHAR and VARCHAR too. */
  readonly type: DataType;
  readonly variable: Variable;
  readonly default?: string;
  /** Where its declaration may have failed and been handled: says whether it exists. */
  readonly exists?: Variable;
}

/** Variables whose types are known only at run time. Whatever names one is bound late. */
export interface LocalFrame {
  readonly kind: "frame";
  /** In lower case. Unknown for the row of a FOR whose query is bound late. */
  readonly names?: readonly string[];
  readonly variable: Variable;
  readonly default?: string;
}

export type Member = Local | LocalFrame;

/** The variables of a block, a FOR row or a procedure, with the name that qualifies them. */
export interface LocalScope {
  readonly label?: string;
  readonly members: readonly Member[];
}

/** From the outermost in. */
export type LocalScopes = readonly LocalScope[];

export interface LocalMatch {
  readonly local: Local;
  /** How many parts of the name it took. */
  readonly length: number;
}

export const localOf = (name: string, type: DataType): Local => ({
  kind: "local",
  name: name.toLowerCase(),
  type,
  variable: { name, type: withoutLimits(type) },
});

export const mayHold = (member: Member, name: string): boolean =>
  member.kind === "local" ? member.name === name : (member.names?.includes(name) ?? true);

/** Block by block from the inside out, `x.y` is tried as label.variable and then as variable.field. */
export function findLocal(scopes: LocalScopes, name: readonly string[], guess = false): LocalMatch | undefined {
  const [first, second] = name.map((part) => part.toLowerCase());
  for (let depth = scopes.length - 1; depth >= 0; depth--) {
    const { label, members } = scopes[depth];
    const qualified = label === first && second !== undefined ? findMember(members, second, guess) : undefined;
    const local = qualified ?? findMember(members, first, guess);
    if (local) return { local, length: qualified ? 2 : 1 };
  }
  return undefined;
}

function findMember(members: readonly Member[], name: string, guess: boolean): Local | undefined {
  const member = members.find((candidate) => mayHold(candidate, name));
  if (member?.kind !== "frame") return member;
  if (guess) return localOf(name, VOID);
  throw new Deferred(`the type of \`${name}\` is known only at run time`);
}

export function withMembers(scopes: LocalScopes, added: readonly Member[]): LocalScopes {
  const innermost = scopes[scopes.length - 1];
  return [...scopes.slice(0, -1), { ...innermost, members: [...innermost.members, ...added] }];
}

/** What was in scope where a variable was declared. */
export function scopesBefore(scopes: LocalScopes, local: Local): LocalScopes {
  const depth = scopes.findIndex(({ members }) => members.includes(local));
  const { label, members } = scopes[depth];
  return [...scopes.slice(0, depth), { label, members: members.slice(0, members.indexOf(local)) }];
}
