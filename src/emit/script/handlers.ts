import type { Variable } from "../../typed/expression.js";
import type { Atomic, Handler, Protect, Raise, Step } from "../../typed/script.js";
import { contains } from "../../typed/traverse-expression.js";
import { ownExpressionsOf, statementsIn } from "../../typed/traverse-script.js";
import { Body } from "../body.js";
import { emitTest, emitValue } from "../expression.js";
import { draft, emitJump, underLabel, writeIf } from "./control.js";
import { located, setPlace, takeRiskOf, writeLocating } from "./places.js";
import { type Recovery, Routine, type Setting } from "./setting.js";
import { typeVariable } from "./simple.js";

/** A statement gets a `try` of its own only where it may raise something that a CONTINUE handler could take. */
export function emitStep({ place, resumes, body: list }: Step, setting: Setting): void {
  const { emission, body, recovery } = setting;
  const risk = resumes ? { errors: false, notFound: false } : setting.risk;
  const inner = { ...setting, place: place ?? setting.place, risk, isLast: resumes || setting.isLast };
  if (place && emission.mark) body.line(emission.mark(place));
  const code = draft(list, inner);
  if (!resumes || !recovery || !(risk.notFound || (risk.errors && recovery.takesErrors))) {
    body.section(code);
    return;
  }
  writeTry(code, setting, (clause) => callRecovery(recovery, caughtCondition(recovery.needsPlace, clause), clause));
}

function writeTry(code: Body, setting: Setting, fill: (clause: Setting) => void, prefix = ""): void {
  const { body, routine, emission } = setting;
  body.block(`${prefix}try`, (inner) => inner.section(code), `} catch (${emission.names.caught}) {`);
  routine.at = undefined;
  fill({ ...setting, body: body.indented() });
  routine.at = undefined;
  body.line("}");
}

function caughtCondition(needsPlace: boolean, setting: Setting): string {
  const { unit, names } = setting.emission;
  return `${unit.runtime("catchable")}(${needsPlace ? located(names.caught, setting) : names.caught})`;
}

function callRecovery({ name, escapes }: Recovery, raised: string, setting: Setting): void {
  const { body, emission } = setting;
  if (escapes.size === 0) {
    body.line(`yield* ${name}(${raised});`);
    return;
  }
  const jump = emission.unit.fresh("jump");
  body.line(`const ${jump} = yield* ${name}(${raised});`);
  for (const [order, statement] of escapes) {
    const taken = new Body(emission.unit);
    emitJump(statement, { ...setting, body: taken });
    writeIf(body, `${jump} === ${order}`, taken);
  }
}

/** A throw costs as much as a hundred statements, so a condition goes straight to its handler where it can. */
export function emitRaise({ condition }: Raise, setting: Setting): void {
  const { body, recovery, exit, risk } = setting;
  takeRiskOf([condition], setting);
  setPlace(setting);
  const raised = emitValue(condition, body);
  if (recovery && setting.isLast) {
    callRecovery(recovery, recovery.needsPlace ? located(raised, setting) : raised, setting);
  } else if (exit && !recovery) {
    body.line(`${exit.raised} = ${raised};`);
    emitJump({ kind: "leave", label: exit.label }, setting);
  } else {
    risk.errors = risk.notFound = true;
    body.line(`throw ${raised};`);
  }
}

export function emitProtect(protect: Protect, outer: Setting): void {
  const { unit } = outer.emission;
  typeVariable(protect.raised, unit);
  const depth = outer.depth + 1;
  const resumes = protect.handlers.some(({ exits }) => !exits);
  const declared = resumes || outer.recovery ? declareRecovery(protect, depth, outer) : undefined;
  const setting = { ...outer, body: declared?.escapes ? new Body(unit) : outer.body };
  const covered = { ...setting, depth, recovery: declared?.recovery, exit: undefined };
  if (protect.handlers.some(({ exits }) => exits)) emitExits(protect, covered, setting);
  else outer.emission.statements(protect.body, covered);
  if (!declared?.escapes) return;
  writeTry(setting.body, outer, ({ body }) =>
    body.line(`throw ${unit.runtime("leaveBlock")}(${outer.emission.names.caught}, ${depth});`),
  );
}

/** EXIT handlers are the catch clause of their block, or follow it when a statement has jumped out instead of throwing. */
function emitExits({ raised, handlers, body: list }: Protect, covered: Setting, setting: Setting): void {
  const { unit } = setting.emission;
  const exits = handlers.filter((handler) => handler.exits);
  const exit = { raised: unit.nameOf(raised), label: { name: "covered" } };
  const { prefix, inner } = underLabel(exit.label, list, { ...covered, exit });
  const needsPlace = readsCondition(exits, raised);
  if (prefix === "") {
    writeTry(inner, setting, (clause) => {
      clause.body.line(`const ${exit.raised} = ${caughtCondition(needsPlace, clause)};`);
      chooseExit(exits, exit.raised, clause);
    });
    return;
  }
  const { body } = setting;
  body.line(`let ${exit.raised}${unit.annotation(`${unit.runtimeType("Condition")} | undefined`)};`);
  writeTry(inner, setting, (clause) => clause.body.line(`${exit.raised} = ${caughtCondition(false, clause)};`), prefix);
  body.block(`if (${exit.raised} !== undefined)`, (inside) => {
    if (needsPlace) inside.line(`${located(exit.raised, setting)};`);
    chooseExit(exits, exit.raised, { ...setting, body: inside });
  });
}

function chooseExit(handlers: readonly Handler[], raised: string, setting: Setting): void {
  const { body, routine } = setting;
  for (const [index, { test, action }] of handlers.entries()) {
    body.line(`${index === 0 ? "" : "} else "}if (${emitTest(test, body)}) {`);
    routine.at = undefined;
    body.indented(draft(action, setting));
  }
  routine.at = undefined;
  body.line(`} else throw ${raised};`);
}

/**
 * Writes the function that picks among a block's handlers and those around it. It runs a CONTINUE action on top of the
 * failed statement, and throws anything else on to a catch clause.
 */
function declareRecovery(
  { raised, handlers }: Protect,
  depth: number,
  outer: Setting,
): { recovery: Recovery; escapes: boolean } {
  const { emission, recovery: further } = outer;
  const { unit } = emission;
  const [name, parameter] = [unit.fresh("recover"), unit.nameOf(raised)];
  const resuming = handlers.filter(({ exits }) => !exits);
  const routines: Routine[] = [];
  const steps = `${unit.runtimeType("Steps")}<string | undefined>`;
  outer.body.block(
    `function* ${name}(${parameter}${unit.annotation(unit.runtimeType("Condition"))})${unit.annotation(steps)}`,
    (body) => {
      for (const { exits, test, action } of handlers) {
        const chosen = new Body(unit);
        if (exits) chosen.line(`throw ${parameter};`);
        else routines.push(emitAction(action, depth, { ...outer, body: chosen }));
        writeIf(body, emitTest(test, body), chosen);
      }
      body.line(further ? `return yield* ${further.name}(${parameter});` : `throw ${parameter};`);
    },
  );
  const recovery: Recovery = {
    name,
    escapes: new Map([...(further?.escapes ?? []), ...routines.flatMap((routine) => [...routine.escapes])]),
    takesErrors: further?.takesErrors || resuming.some(({ notFoundOnly }) => !notFoundOnly),
    needsPlace: further?.needsPlace || readsCondition(resuming, raised),
  };
  return { recovery, escapes: routines.some((routine) => routine.raises) };
}

function emitAction(action: Handler["action"], depth: number, outer: Setting): Routine {
  const { emission, body } = outer;
  const routine = new Routine(true);
  const wrap = (raised: string): string => `${emission.unit.runtime("escapeBlock")}(${raised}, ${depth})`;
  const setting = { ...outer, routine, loop: undefined, strip: undefined, exit: undefined, depth };
  writeLocating(setting, (inner) => emission.statements(action, inner), wrap);
  body.line("return;");
  return routine;
}

function readsCondition(handlers: readonly Handler[], raised: Variable): boolean {
  return statementsIn(handlers.flatMap(({ action }) => action))
    .flatMap(ownExpressionsOf)
    .some((expression) => contains(expression, (part) => part.kind === "variable" && part.variable === raised));
}

export function emitAtomic({ body: list }: Atomic, setting: Setting): void {
  const { unit, names } = setting.emission;
  const started = unit.fresh("started");
  setting.body.line(`const ${started} = ${unit.runtime("beginAtomic")}(context);`);
  writeTry(draft(list, setting), setting, ({ body }) => {
    body.line(`${unit.runtime("rollBackAtomic")}(context, ${started});`);
    body.line(`throw ${names.caught};`);
  });
  setting.body.line(`${unit.runtime("commitAtomic")}(context, ${started});`);
}
