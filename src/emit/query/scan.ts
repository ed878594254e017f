import type { TableDefinition } from "../../../runtime/catalog/definitions.js";
import { type DataType, INT } from "../../../runtime/values/types.js";
import type { Scan } from "../../typed/plan.js";
import {
  allOf,
  arrayCode,
  atom,
  type Code,
  callCode,
  isNullCode,
  not,
  relation,
  steadyTest,
  TRUE_CODE,
} from "../code.js";
import { dataLiteral, stringLiteral } from "../literals.js";
import { boxed, isEffectful, type Operand } from "../operand.js";
import { evaluateInOrder } from "../scalar/sequence.js";
import type { Consumer, Scope } from "../scope.js";
import { countedLoop, shortLoop } from "./loops.js";

export function scan(plan: Scan, scope: Scope, consume: Consumer): void {
  const table = tableName(plan.table, scope);
  const row = scope.fresh(`${plan.table.name}Row`);
  const consumeRow = (inner: Scope): void => {
    for (const { column, value } of plan.columns) {
      inner.bind(column, columnReader(plan.table, value, column.type, scope)(row, false));
    }
    if (plan.rowId) inner.bind(plan.rowId, rowNumber(row, false));
    consume(inner);
  };

  if (plan.lookup) {
    lookUp(plan.lookup, plan.table, row, scope, consumeRow);
    return;
  }
  const deleted = hoist(`deleted ${table}`, `${plan.table.name}Deleted`, `${table}.deleted`, scope);
  const span = plan.range && spanOf(plan.range, table, scope);
  countedLoop(row, `${span ?? table}.start`, span ? `${span}.end` : `${table}.length`, scope, (inner) => {
    inner.line(`if (${isInMask(deleted, row).text}) continue;`);
    consumeRow(inner);
  });
}

function spanOf({ position, low, high }: NonNullable<Scan["range"]>, table: string, scope: Scope): string {
  const bounds = evaluateInOrder([low, high], scope).map(boxed);
  return scope.constant(
    "span",
    callCode(scope.unit.runtime("spanIn"), [atom(table), atom(String(position)), ...bounds]),
  );
}

function lookUp(
  lookup: NonNullable<Scan["lookup"]>,
  definition: TableDefinition,
  row: string,
  scope: Scope,
  consume: Consumer,
): void {
  const { unit } = scope;
  const table = tableName(definition, scope);
  const draft = scope.draft();
  const parts = evaluateInOrder(
    lookup.map(({ key }) => key),
    draft,
  );
  // A key stands for a condition on each row, so with no rows it must not raise.
  const mayRaise = parts.some(isEffectful) || !draft.body.isEmpty;
  const key = draft.nameFor(
    parts.length === 1 ? boxed(parts[0]) : arrayCode(parts.map(boxed)),
    "key",
    unit.runtimeType("Value"),
  );
  const positions = lookup.map(({ position }) => position);
  const finder = draft.constant(
    "finder",
    `${unit.runtime("finderIn")}(${table}, ${unit.constant(`byColumn${positions.join("And")}`, dataLiteral(positions))})`,
  );
  const head = `for (let ${row} = ${finder}.first(${key}); ${row} >= 0; ${row} = ${finder}.next(${row}, ${key}))`;
  shortLoop(head, draft, (inner) => {
    inner.line("context.burn();");
    consume(inner);
  });
  scope.when(mayRaise ? atom(`${table}.rowCount > 0`) : TRUE_CODE, (inner) => inner.place(draft));
}

function rowNumber(row: string, optional: boolean): Operand {
  const cell = { row, optional, at: rowNumber };
  return { type: INT, code: atom(row), nullIf: absenceOf(row, optional), purity: "atomic", cell };
}

const absenceOf = (row: string, optional: boolean): Code[] =>
  optional ? [steadyTest(relation(atom(row), "<", atom("0")))] : [];

function hoist(key: string, hint: string, code: string, { statement }: Scope): string {
  return statement.hoists.declare(key, () => {
    const name = statement.names.fresh(hint);
    return { names: [name], declaration: `const ${name} = ${code};` };
  })[0];
}

const tableName = ({ key, name }: TableDefinition, scope: Scope): string =>
  hoist(`table ${key}`, name, `context.catalog.table(${stringLiteral(key)})`, scope);

/** Gives what reads the column at `position` in any row. */
function columnReader(
  table: TableDefinition,
  position: number,
  type: DataType,
  scope: Scope,
): (row: string, optional: boolean) => Operand {
  const { name, notNull } = table.columns[position];
  const { statement, unit } = scope;
  const owner = tableName(table, scope);
  const key = `${owner} ${position}`;
  const vector =
    type.kind === "string" ? hoist(`strings ${key}`, name, `${owner}.strings(${position})`, scope) : undefined;
  const [data, nulls] = statement.hoists.declare(`column ${key}`, () => {
    const names = [statement.names.fresh(vector ? `${name}Codes` : name), statement.names.fresh(`${name}Nulls`)];
    const element = type.kind === "boolean" ? "number" : unit.typeOf(type, false);
    const source = vector ?? `${owner}.column${unit.typeArgument(element)}(${position})`;
    return { names, declaration: `const { data: ${names[0]}${notNull ? "" : `, nulls: ${names[1]}`} } = ${source};` };
  });

  const at = (row: string, optional: boolean): Operand => {
    const stored = atom(`${data}[${row}]`);
    const nullIf = [...absenceOf(row, optional), ...(notNull ? [] : [isInMask(nulls, row)])];
    const code = vector ? callCode(`${vector}.text`, [stored]) : type.kind === "boolean" ? isMarked(stored) : stored;
    const dictionary = vector === undefined ? undefined : { vector, code: stored };
    return { type, code, nullIf, purity: "atomic", cell: { row, optional, dictionary, at } };
  };
  return at;
}

/** While there is no mask, V8 takes this test out of the loop, which it does not for `mask?.[row]`. */
const isInMask = (mask: string, row: string): Code =>
  steadyTest(allOf([not(isNullCode(atom(mask))), isMarked(atom(`${mask}[${row}]`))]));

const isMarked = (flag: Code): Code => relation(flag, "===", atom("1"));
