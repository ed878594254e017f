import { conjunctsOf } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import {
  type Expand,
  type Filter,
  type Generate,
  type Limit,
  outputOf,
  type Project,
  type Union,
} from "../../typed/plan.js";
import { allOf, atom, type Code, isNullCode } from "../code.js";
import { compute } from "../computation.js";
import { boxed, isAlwaysNull, nullAlsoIf, untyped } from "../operand.js";
import type { Consumer, Scope } from "../scope.js";
import { collection } from "./collect.js";
import { canCopyConsumer, fork, type Producer } from "./fork.js";
import { byPosition, loopOverRows, shortLoop } from "./loops.js";

/** Up to this many conjuncts that need statements each open an `if`. More would nest too deeply. */
const MOST_NESTED_CONJUNCTS = 8;

export function filter({ input, condition }: Filter, scope: Scope, consume: Consumer): void {
  scope.produce(input, (row) => provided(condition, row, consume));
}

/** Goes on only where the condition, if there is one, is TRUE. */
export function provided(condition: Expression | undefined, scope: Scope, consume: Consumer): void {
  const conjuncts = conjunctsOf(condition);
  if (condition && conjuncts.length > MOST_NESTED_CONJUNCTS) {
    scope.when(scope.test(condition), consume);
    return;
  }
  const parts = conjuncts.map((conjunct) => {
    const draft = scope.draft();
    return { draft, test: draft.test(conjunct) };
  });
  const open = (start: number, inner: Scope): void => {
    if (start < parts.length) inner.place(parts[start].draft);
    const tests: Code[] = [];
    let end = start;
    while (end < parts.length && (end === start || parts[end].draft.body.isEmpty)) tests.push(parts[end++].test);
    inner.when(allOf(tests), end < parts.length ? (deeper) => open(end, deeper) : consume);
  };
  open(0, scope);
}

export function project({ input, bindings }: Project, scope: Scope, consume: Consumer): void {
  scope.produce(input, (row) => {
    const inner = row.inner(row.body);
    for (const { column, value } of bindings) inner.bind(column, row.settle(row.value(value), column.name));
    consume(inner);
  });
}

export function limit({ input, count, offset }: Limit, scope: Scope, consume: Consumer): void {
  const counter = (hint: string, initial: Expression | undefined): string | undefined =>
    initial && scope.mutable(hint, boxed(scope.value(initial)), "number");
  const skipped = counter("toSkip", offset);
  const wanted = counter("wanted", count);
  const afterOffset = (row: Scope, go: Consumer): void => (skipped ? row.block(`if (--${skipped} < 0)`, go) : go(row));
  if (wanted === undefined) {
    scope.produce(input, (row) => afterOffset(row, consume));
    return;
  }
  const label = scope.fresh("limit");
  scope.block(`${label}: if (${wanted} > 0)`, (inner) =>
    inner.produce(input, (row) =>
      afterOffset(row, (taken) => {
        consume(taken);
        taken.line(`if (--${wanted} <= 0) break ${label};`);
      }),
    ),
  );
}

export function union({ inputs, output }: Union, scope: Scope, consume: Consumer): void {
  const isWide = !canCopyConsumer(inputs.length, scope);
  const producers = inputs.map(
    (input): Producer =>
      (branch, consumeBranch) => {
        // With many branches, each is a function of its own, since V8 does not optimize a very long one.
        if (isWide && input.kind !== "values") {
          loopOverRows(compute(collection(input, branch), branch), byPosition(output), branch, consumeBranch);
          return;
        }
        branch.produce(input, (row) => {
          const inner = row.inner(row.body);
          for (const [index, column] of outputOf(input).entries()) inner.bind(output[index], row.column(column));
          consumeBranch(inner);
        });
      },
  );
  fork(producers, output, scope, consume);
}

export function expand({ input, output, rows }: Expand, scope: Scope, consume: Consumer): void {
  scope.produce(input, (row) => {
    const variant = row.fresh("variant");
    shortLoop(`for (let ${variant} = 0; ${variant} < ${rows.length}; ${variant}++)`, row, (inner) => {
      inner.line("context.burn();");
      const results = output.map((column) => inner.result(column.name, column.type));
      inner.block(`switch (${variant})`, (cases) => {
        for (const [index, cells] of rows.entries()) {
          cases.block(`case ${index}:`, (assignments) => {
            for (const [position, cell] of cells.entries()) {
              const value = assignments.value(cell);
              if (!isAlwaysNull(value)) assignments.line(`${results[position].code.text} = ${boxed(value).text};`);
            }
            assignments.line("break;");
          });
        }
      });
      for (const [position, column] of output.entries()) inner.bind(column, results[position]);
      consume(inner);
    });
  });
}

export function generate({ input, rows, columns, outer }: Generate, scope: Scope, consume: Consumer): void {
  const { unit } = scope;
  scope.produce(input, (row) => {
    const structs = `${unit.runtime("generatedRows")}(${boxed(row.value(rows)).text}, ${outer})`;
    const name = row.fresh("generated");
    const isAbsent = isNullCode(atom(name));
    shortLoop(`for (const ${name} of ${structs})`, row, (inner) => {
      inner.line("context.burn();");
      for (const [index, column] of columns.entries()) {
        inner.bind(column, nullAlsoIf([isAbsent], untyped(unit, atom(`${name}[${index}]`), column.type)));
      }
      consume(inner);
    });
  });
}
