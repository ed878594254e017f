import { BOOLEAN, DOUBLE, FLOAT, VOID } from "../../runtime/values/types.js";
import {
  call,
  choose,
  coalesce,
  compare,
  intLiteral,
  isNull,
  literal,
  or,
  retype,
  share,
  shareAll,
} from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import { unify } from "../types/coercion.js";
import { widerTypeWithoutStrings } from "../types/common-type.js";
import { ANY, CONDITION, mismatch, oneOf, sqlName } from "../types/rules.js";
import type { BuiltFunction, CallSite, Family, Parameter } from "./declaration.js";
import { comparison, requireOrder } from "./operators/comparison.js";

const anything = (...names: string[]): Parameter[] => names.map((name) => ({ name, type: ANY }));

/** The operands are a condition and a result for each branch, and then perhaps the result of ELSE. */
function caseExpression(operands: readonly Expression[], { ansi }: CallSite): Expression {
  const padded = operands.length % 2 === 0 ? [...operands, literal(null, VOID)] : operands;
  const isResult = (index: number): boolean => index % 2 === 1 || index === padded.length - 1;
  const results = unify(
    padded.filter((_, index) => isResult(index)),
    ansi,
    "The results of CASE",
  );
  const branches = padded
    .filter((_, index) => !isResult(index))
    .map((when, index) => {
      if (when.type.kind !== "boolean") throw mismatch(`WHEN needs a BOOLEAN, and this is ${sqlName(when.type)}.`);
      return { when, result: results[index] };
    });
  return { kind: "case", type: results[0].type, branches, otherwise: results[branches.length] };
}

function ifExpression(when: Expression, results: readonly Expression[], site: CallSite): Expression {
  const [result, otherwise] = unify(results, site.ansi, `The results of ${site.name}`);
  return choose(when, result, otherwise);
}

const firstNotNull = (operands: readonly Expression[], site: CallSite): Expression =>
  coalesce(unify(operands, site.ansi, `The arguments of ${site.name}`));

const nullIf = (value: Expression, other: Expression, ansi: boolean): Expression =>
  share(value, (shared) => choose(comparison("=", [shared, other], ansi), literal(null, value.type), shared));

/** Built from comparisons, which the emitter inlines. NULLs are skipped. */
const extreme = (name: string, beats: "<" | ">"): BuiltFunction => ({
  names: [name],
  parameters: [...anything("value"), { name: "other", type: ANY, rest: true }],
  build(operands, { ansi }) {
    const candidates = unify(operands, ansi, `The arguments of ${name}`, widerTypeWithoutStrings);
    requireOrder(name, candidates[0].type);
    return candidates.reduce((leader, challenger) =>
      shareAll([leader, challenger], ([best, next]) =>
        choose(or([isNull(best), compare(beats, next, best)]), next, best),
      ),
    );
  },
});

const FLOATING = oneOf(DOUBLE, FLOAT);

function unlessNaN([value, otherwise]: readonly Expression[]): Expression {
  const isNullLiteral = otherwise.kind === "literal" && otherwise.value === null;
  const type = otherwise.type.kind === "float" || isNullLiteral ? value.type : DOUBLE;
  return share(retype(value, type), (shared) =>
    choose(call("isNotANumber", [shared], BOOLEAN), retype(otherwise, type), shared),
  );
}

export const conditional: Family = {
  title: "Conditional",
  functions: [
    {
      names: ["case", "when"],
      parameters: [...anything("condition"), { name: "result", type: ANY, rest: true }],
      build: caseExpression,
    },
    {
      names: ["if", "iff"],
      parameters: [{ name: "condition", type: CONDITION }, ...anything("result", "otherwise")],
      build: ([when, ...results], site) => ifExpression(when, results, site),
    },
    { names: ["coalesce"], parameters: [{ name: "value", type: ANY, rest: true }], build: firstNotNull },
    { names: ["nvl", "ifnull"], parameters: anything("value", "otherwise"), build: firstNotNull },
    {
      names: ["nvl2"],
      parameters: anything("value", "result", "otherwise"),
      build: ([value, result, otherwise], site) =>
        ifExpression(site.apply("isnotnull", value), [result, otherwise], site),
    },
    {
      names: ["zeroifnull"],
      parameters: anything("value"),
      build: ([value], site) => firstNotNull([value, intLiteral(0)], site),
    },
    {
      names: ["nullif"],
      parameters: anything("value", "other"),
      build: ([value, other], { ansi }) => nullIf(value, other, ansi),
    },
    {
      names: ["nullifzero"],
      parameters: anything("value"),
      build: ([value], { ansi }) => nullIf(value, intLiteral(0), ansi),
    },
    {
      names: ["nanvl"],
      parameters: [
        { name: "value", type: FLOATING },
        { name: "otherwise", type: FLOATING },
      ],
      build: unlessNaN,
    },
    extreme("greatest", ">"),
    extreme("least", "<"),
  ],
};
