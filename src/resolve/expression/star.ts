import {
  CANNOT_RESOLVE_STAR_EXPAND,
  type Condition,
  condition,
  EXCEPT_NESTED_COLUMN_INVALID_TYPE,
  EXCEPT_OVERLAPPING_COLUMNS,
  INVALID_EXTRACT_BASE_FIELD_TYPE,
  INVALID_USAGE_OF_STAR_OR_REGEX,
  within,
} from "../../../runtime/errors/index.js";
import { structType } from "../../../runtime/values/types.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { construct, field, reference } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { isNested } from "../../types/classes.js";
import { sqlName } from "../../types/rules.js";
import { type Attribute, isQualifiedBy, Scope } from "../scope.js";
import { findValue, unresolvedColumn } from "./reference.js";
import type { Site } from "./site.js";

/** One of the things that a star stands for. */
export interface Member {
  readonly name: string;
  readonly qualifier: readonly string[];
  readonly value: Expression;
  readonly repeated?: boolean;
}

export const misplacedStar = (): Condition => condition(INVALID_USAGE_OF_STAR_OR_REGEX, {});

export const memberOf = ({ name, qualifier, column, repeated }: Attribute): Member => ({
  name,
  qualifier,
  repeated,
  value: reference(column),
});

export function expandStar(star: syntax.Star, site: Site): Member[] {
  return within(star.span, () => {
    const members = star.qualifier.length === 0 ? site.scope.visible.map(memberOf) : membersNamed(star.qualifier, site);
    return star.except.length === 0 ? members : leaveOut(members, star.except);
  });
}

function membersNamed(target: readonly string[], site: Site): Member[] {
  for (const { attributes } of [site.scope, site.resolver.enclosure.outer?.site.scope ?? Scope.EMPTY]) {
    const ofTable = attributes.filter((attribute) => isQualifiedBy(attribute, target));
    // The keys of a USING join come first, also on the side that hides them.
    const ordered = [...ofTable.filter(({ hidden }) => hidden), ...ofTable.filter(({ hidden }) => !hidden)];
    if (ordered.length > 0) return ordered.map(memberOf);
  }
  const struct = findValue(target, site);
  if (struct?.type.kind !== "struct") throw condition(CANNOT_RESOLVE_STAR_EXPAND, { targetString: quoteName(target) });
  return fieldsOf(struct);
}

function fieldsOf(struct: Expression): Member[] {
  const fields = struct.type.kind === "struct" ? struct.type.fields : [];
  return fields.map(({ name }, index) => ({ name, qualifier: [], value: field(struct, index) }));
}

type Path = Pick<syntax.PlainName, "parts" | "span">;

/** `* EXCEPT (a, s.f)`: drops members, and rebuilds the structs that lose a field. */
export function leaveOut(members: readonly Member[], paths: readonly Path[]): Member[] {
  const columns = members.map(
    ({ name, value }): Column => (value.kind === "column" ? value.column : { name, type: value.type }),
  );
  const scope = new Scope(members.map((member, index) => ({ ...member, column: columns[index] })));
  const removals = new Map<Column, Path[]>();
  for (const { parts, span } of paths) {
    const match = within(span, () => scope.find(parts));
    if (match === undefined) throw unresolvedColumn(parts, scope).at(span);
    const earlier = removals.get(match.attribute.column) ?? [];
    if (earlier.some((path) => path.parts.length === 0 || match.rest.length === 0)) {
      throw condition(EXCEPT_OVERLAPPING_COLUMNS, { name: quoteName([match.attribute.name]) }).at(span);
    }
    removals.set(match.attribute.column, [...earlier, { parts: match.rest, span }]);
  }
  return members.flatMap((member, index) => {
    const inner = removals.get(columns[index]);
    if (inner === undefined) return member;
    return inner[0].parts.length === 0 ? [] : { name: member.name, qualifier: [], value: withoutFields(member, inner) };
  });
}

function withoutFields({ name, value }: Member, paths: readonly Path[]): Expression {
  if (!isNested(value.type))
    throw condition(INVALID_EXTRACT_BASE_FIELD_TYPE, { other: sqlName(value.type) }).at(paths[0].span);
  if (value.type.kind !== "struct") {
    const messageArguments = { name: quoteName([name]), dataType: sqlName(value.type) };
    throw condition(EXCEPT_NESTED_COLUMN_INVALID_TYPE, messageArguments).at(paths[0].span);
  }
  const kept = leaveOut(fieldsOf(value), paths);
  const type = structType(kept.map((member) => ({ name: member.name, type: member.value.type })));
  return construct(
    kept.map((member) => member.value),
    type,
  );
}
