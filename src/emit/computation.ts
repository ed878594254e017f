import type { Plan } from "../typed/plan.js";
import { inputsOf, visitPlan } from "../typed/traverse-plan.js";
import { Body } from "./body.js";
import { Frame, type Local } from "./frame.js";
import { capitalized, Names } from "./names.js";
import type { Caches, Scope } from "./scope.js";

/** Code that runs a plan to its end, and leaves one result: its rows, a hash table or a value. */
export interface Computation {
  /** With the name of the table that drives the plan, this names a function. */
  readonly verb: string;
  /** Names the result. */
  readonly noun: string;
  readonly plan: Plan;
  /** The result's type in TypeScript. */
  readonly type: string;
  /** Writes the statements, and gives the name that holds the result. */
  write(scope: Scope): string;
}

/**
 * Gives the name of the result. A loop that may be long gets a function of its own, which V8 optimizes by itself and
 * with all of its types known. What runs once for each row of something else stays within that loop.
 */
export function compute(computation: Computation, scope: Scope): string {
  const { repeats, inLambda } = scope.situation;
  const needsFunction =
    scope.isInScript || inLambda ? hasLoops(computation.plan) : !repeats && scansTable(computation.plan);
  if (!needsFunction) return computation.write(scope);
  return scope.constant(computation.noun, defineFunction(computation, scope)(scope), computation.type);
}

/** Defines a computation that runs when its result is first needed. Gives what writes each place that needs it. */
export function computeOnce(computation: Computation, scope: Scope, caches: Caches): (site: Scope) => string {
  const { unit } = scope;
  const call = defineFunction(computation, scope.section({ repeats: false }));
  const cache = declareCache(
    `${computation.noun}Cache`,
    "{ value: undefined }",
    `{ value: ${computation.type} | undefined }`,
    caches,
  );
  return (site) => {
    const kept = `${site.use(cache)}.value`;
    site.line(`if (${kept} === undefined) ${kept} = ${call(site)};`);
    return site.constant(computation.noun, unit.typed ? `${kept} as ${computation.type}` : kept);
  };
}

export function declareCache(hint: string, code: string, type: string, { body, frame }: Caches): Local {
  const name = body.unit.fresh(hint);
  body.line(`const ${name}${body.unit.annotation(type)} = ${code};`);
  return { name, type, frame };
}

/** Declares a top-level function, and gives what writes a call of it. */
export function defineFunction(computation: Computation, scope: Scope): (site: Scope) => string {
  const { unit } = scope;
  const name = unit.fresh(computation.verb + capitalized(subjectOf(computation.plan)));
  const frame = new Frame(new Names(scope.statement.names), scope.situation.frame);
  const inner = scope.section().draft({ frame, inLambda: false, copies: 1, loop: undefined, passed: undefined });
  inner.line(`return ${computation.write(inner)};`);

  const parameters = [...frame.parameters.values()];
  const signature = [{ name: "context", type: unit.runtimeType("Context") }, ...parameters]
    .map((parameter) => parameter.name + unit.annotation(parameter.type))
    .join(", ");
  const result = frame.yields ? `${unit.runtimeType("Steps")}<${computation.type}>` : computation.type;
  const text = new Body(unit);
  text.block(`function${frame.yields ? "*" : ""} ${name}(${signature})${unit.annotation(result)}`, (body) => {
    for (const declaration of scope.statement.hoists.neededBy(inner.body.toString())) body.line(declaration);
    body.section(inner.body);
  });
  unit.declare(text.toString());

  return (site) => {
    const call = `${name}(${["context", ...parameters.map((parameter) => site.use(parameter))].join(", ")})`;
    return frame.yields ? site.delegate(call) : call;
  };
}

/** What a plan is chiefly about, for naming things. */
export function subjectOf(plan: Plan): string {
  if (plan.kind === "scan") return plan.table.name;
  if (plan.kind === "sharedScan") return plan.shared.name;
  const [first] = inputsOf(plan);
  return first ? subjectOf(plan.kind === "with" ? plan.input : first) : plan.kind;
}

/** A subquery within the plan's expressions decides for itself. */
export function hasLoops(plan: Plan): boolean {
  if (plan.kind === "project" || plan.kind === "filter") return hasLoops(plan.input);
  return plan.kind !== "values" || plan.rows.length > 1;
}

function scansTable(plan: Plan): boolean {
  let found = false;
  visitPlan(plan, {
    plan(part) {
      found ||= part.kind === "range" || (part.kind === "scan" && !part.lookup);
    },
  });
  return found;
}
