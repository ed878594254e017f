import type { Reshaping } from "../../../../runtime/catalog/alter-table.js";
import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import { type DataType, type Field, sameType, structType, withoutLimits } from "../../../../runtime/values/types.js";
import {
  bind,
  choose,
  construct,
  data,
  field,
  filter,
  isNull,
  literal,
  project,
  reference,
} from "../../../typed/build.js";
import type { Column, Expression } from "../../../typed/expression.js";
import type { Operation, Write } from "../../../typed/operation.js";
import { outputOf } from "../../../typed/plan.js";
import { cast } from "../../../types/cast.js";
import type { Resolver } from "../../resolver.js";
import { definition, invocation } from "../support.js";
import { defaultOf } from "../write/rows.js";
import type { Member } from "./alter-columns.js";
import { checkColumnNames } from "./columns.js";

const typeOf = ({ type, members }: Member): DataType =>
  members ? structType(members.map((member) => ({ name: member.name, type: typeOf(member) }))) : type;

/** Whether every value stays where and as it is. */
function keepsValues(members: readonly Member[], previous: readonly Field[]): boolean {
  return (
    members.length === previous.length &&
    members.every(({ from, type, members: inner }, position) => {
      const before = previous[position].type;
      if (from !== position) return false;
      return inner && before.kind === "struct"
        ? keepsValues(inner, before.fields)
        : sameType(withoutLimits(type), withoutLimits(before));
    })
  );
}

function carried(member: Member, previous: Expression | undefined): Expression {
  const type = withoutLimits(typeOf(member));
  if (!previous) return literal(null, type);
  if (!member.members) return cast(previous, type, "ansi");
  const fields = member.members.map((inner) =>
    carried(inner, inner.from === undefined ? undefined : field(previous, inner.from)),
  );
  return choose(isNull(previous), literal(null, type), construct(fields, type));
}

/** Raises if any row of the table passes the test, and so breaks the rule that is about to be added. */
export function refuseOffenders(
  table: TableDefinition,
  rule: { readonly kind: "check" | "notNull"; readonly text: string },
  offends: (row: readonly Column[]) => Expression,
  resolver: Resolver,
): Write {
  const { plan } = resolver.table(table);
  const writer = {
    implementation: "offenderCounter",
    arguments: [data(table.key), data(rule.text), data(rule.kind)],
  } as const;
  return { kind: "write", writer, source: project(filter(plan, [offends(outputOf(plan))]), []) };
}

/** Gives a table the columns that a `ColumnEditor` has arrived at. */
export function reshapeTable(table: TableDefinition, members: readonly Member[], resolver: Resolver): Operation[] {
  const columns = members.map((member) => ({ ...member, type: typeOf(member), members: undefined }));
  checkColumnNames({ ...table, columns });
  const reshaping: Reshaping = { key: table.key, columns };
  const checks = members.flatMap(({ name, notNull, from }) => {
    if (!notNull || from === undefined || table.columns[from].notNull) return [];
    return refuseOffenders(table, { kind: "notNull", text: name }, (row) => isNull(reference(row[from])), resolver);
  });
  if (keepsValues(members, table.columns)) return [...checks, definition("redefineColumns", reshaping)];
  const { plan } = resolver.table(table);
  const row = outputOf(plan);
  const cells = members.map((member) => {
    const { from, name } = member;
    return bind(
      name,
      from === undefined ? defaultOf(member, table, resolver.environment) : carried(member, reference(row[from])),
    );
  });
  return [
    ...checks,
    { kind: "write", writer: invocation("reshapeWriter", reshaping), source: project(plan, cells), defines: true },
  ];
}
