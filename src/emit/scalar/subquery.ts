import { BOOLEAN } from "../../../runtime/values/types.js";
import type { Subquery } from "../../typed/expression.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import { arrayCode, atom, type Code, callCode, FALSE_CODE } from "../code.js";
import { type Computation, compute, computeOnce, declareCache } from "../computation.js";
import { boxed, named, type Operand } from "../operand.js";
import type { Scope } from "../scope.js";
import { evaluateInOrder } from "./sequence.js";
import { keyed } from "./static.js";

export function subquery(node: Subquery, scope: Scope): Operand {
  if (node.form === "scalar") return named(remembered(node, onlyValue(node, scope), scope), node.type, true);
  if (node.form === "exists") return named(remembered(node, anyRow(node.plan), scope), BOOLEAN, false);
  const members = remembered(node, rowSet(node.plan, scope), scope);
  const operands = evaluateInOrder(node.operands, scope).map((operand) => scope.settle(operand, "sought"));
  const code = callCode(`${members}.contains`, [keysOf(operands, scope)]);
  return { type: BOOLEAN, code, nullIf: [], open: true, purity: "pure" };
}

const keysOf = (operands: readonly Operand[], { unit }: Scope): Code => {
  const keys = operands.map((operand) => boxed(keyed(operand, unit)));
  return keys.length === 1 ? keys[0] : arrayCode(keys);
};

function onlyValue({ plan, type }: Subquery, { unit }: Scope): Computation {
  const write = (scope: Scope): string => {
    const result = scope.result("onlyValue", type).code.text;
    const found = givesOneRowAtMost(plan) ? undefined : scope.mutable("found", FALSE_CODE, "boolean");
    scope.produce(plan, (row) => {
      if (found) {
        row.line(
          `if (${found}) throw ${unit.runtime("condition")}(${unit.runtime("SCALAR_SUBQUERY_TOO_MANY_ROWS")}, {});`,
        );
        row.line(`${found} = true;`);
      }
      row.line(`${result} = ${boxed(row.column(outputOf(plan)[0])).text};`);
    });
    return result;
  };
  return { verb: "valueFrom", noun: "onlyValue", plan, type: unit.typeOf(type), write };
}

function givesOneRowAtMost(plan: Plan): boolean {
  if (plan.kind === "project" || plan.kind === "filter") return givesOneRowAtMost(plan.input);
  return plan.kind === "aggregate" ? plan.groups.length === 0 : plan.kind === "values" && plan.rows.length <= 1;
}

function anyRow(plan: Plan): Computation {
  const write = (scope: Scope): string => {
    const found = scope.mutable("exists", FALSE_CODE, "boolean");
    scope.labelled("search", (search, leave) =>
      search.produce(plan, (row) => {
        row.line(`${found} = true;`);
        row.line(leave);
      }),
    );
    return found;
  };
  return { verb: "existsIn", noun: "exists", plan, type: "boolean", write };
}

function rowSet(plan: Plan, { unit }: Scope): Computation {
  const output = outputOf(plan);
  const type = unit.runtime(output.length === 1 ? "ValueSet" : "RowSet");
  const write = (scope: Scope): string => {
    const members = scope.constant("members", `new ${type}(${output.length === 1 ? "" : output.length})`);
    scope.produce(plan, (row) => {
      const operands = output.map((column) => row.column(column));
      row.line(`${members}.add(${keysOf(operands, row).text});`);
    });
    return members;
  };
  return { verb: "membersOf", noun: "members", plan, type, write };
}

/** An uncorrelated subquery runs at most once in a statement. Gives the name of the result. */
function remembered(node: Subquery, computation: Computation, scope: Scope): string {
  if (!scope.situation.repeats) return compute(computation, scope);
  if (freeColumnsOfPlan(node.plan).size === 0) return computeOnce(computation, scope, scope.situation.caches)(scope);
  if (node.cachedBy === undefined) return compute(computation, scope);

  const { unit } = scope;
  const type = `${unit.runtime("Memo")}${unit.typeArgument(computation.type)}`;
  const memo = scope.use(declareCache("memo", `new ${type}(${node.cachedBy.length})`, type, scope.situation.caches));
  const key = scope.constant("key", arrayCode(node.cachedBy.map((column) => boxed(scope.column(column)))));
  const result = scope.mutable(computation.noun, atom(`${memo}.find(${key})`), `${computation.type} | undefined`);
  scope.block(`if (${result} === undefined)`, (inner) => {
    inner.line(`${result} = ${memo}.remember(${key}, ${compute(computation, inner)});`);
  });
  return scope.constant(computation.noun, result, computation.type);
}
