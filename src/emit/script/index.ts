import type { Place } from "../../../runtime/errors/index.js";
import type { Variable } from "../../typed/expression.js";
import type { Script, Statement } from "../../typed/script.js";
import { statementsIn, targetsOf } from "../../typed/traverse-script.js";
import { Body } from "../body.js";
import { emitValues } from "../expression.js";
import type { Unit } from "../unit.js";
import { emitBlock, emitForEach, emitIf, emitJump, emitLoop } from "./control.js";
import { emitAtomic, emitProtect, emitRaise, emitStep } from "./handlers.js";
import { writeLocating } from "./places.js";
import { type Emission, Routine, type Setting } from "./setting.js";
import {
  type Assignment,
  emitAssignment,
  emitDeclare,
  emitDefineProcedure,
  emitRun,
  typeForFirstAssignment,
  typeVariable,
} from "./simple.js";

/** Writes scripts into one unit, each as a generator function that is a `Program`. */
export class ScriptEmitter implements Emission {
  readonly names: Emission["names"];
  readonly assignments = new Map<Variable, number>();
  private readonly functions = new Map<Script, string>();
  private readonly inputs: string;

  constructor(
    readonly unit: Unit,
    readonly file: string | undefined,
    readonly mark?: (place: Place) => string,
  ) {
    this.names = { at: unit.fresh("at"), caught: unit.fresh("caught"), passes: unit.fresh("pass") };
    this.inputs = unit.fresh("inputs");
  }

  procedure(script: Script, name: string): string {
    return this.functions.get(script) ?? this.script(script, `${name}Body`);
  }

  /** Declares the function in the unit, and gives its name. */
  script(script: Script, hint: string): string {
    const { unit } = this;
    const name = unit.fresh(hint);
    this.functions.set(script, name);
    this.survey(script);
    const row = unit.runtimeType("Row");
    const parameters = `context${unit.annotation(unit.runtimeType("Context"))}, ${this.inputs}${unit.annotation(row)}`;
    const whole = new Body(unit);
    whole.block(
      `function* ${name}(${parameters})${unit.annotation(`${unit.runtimeType("Steps")}<${row}>`)}`,
      (body) => {
        this.takeInputs(script.inputs, body);
        const risk = { errors: false, notFound: false };
        const setting = {
          emission: this,
          body,
          routine: new Routine(),
          place: undefined,
          risk,
          isLast: false,
          depth: 0,
        };
        writeLocating(setting, (inner) => {
          this.statements(script.body, inner);
          inner.body.line(`return [${emitValues(script.outputs, inner.body).join(", ")}];`);
        });
      },
    );
    unit.declare(whole.toString());
    return name;
  }

  /** The script's own names are claimed first, so that they stay as written. */
  private survey({ inputs, body }: Script): void {
    for (const variable of inputs) this.unit.nameOf(variable);
    for (const statement of statementsIn(body)) {
      if (statement.kind === "declare" && statement.value) this.unit.nameOf(statement.variable);
      for (const target of targetsOf(statement)) this.assignments.set(target, (this.assignments.get(target) ?? 0) + 1);
    }
  }

  private takeInputs(inputs: readonly Variable[], body: Body): void {
    const { unit } = this;
    for (const [index, variable] of inputs.entries()) {
      const type = typeVariable(variable, unit);
      const keyword = this.assignments.has(variable) ? "let" : "const";
      body.line(`${keyword} ${unit.nameOf(variable)} = ${this.inputs}[${index}]${unit.typed ? ` as ${type}` : ""};`);
    }
  }

  statements(list: readonly Statement[], setting: Setting): void {
    const early = setting.isLast && list.length > 1 ? { ...setting, isLast: false } : setting;
    for (let index = 0; index < list.length; index++) {
      const [statement, next] = [list[index], list[index + 1]];
      const declared = this.unit.declarations.length;
      if (statement.kind === "declare" && next && assignsOnly(next, statement.variable)) {
        typeForFirstAssignment(next, statement, this.unit);
        emitAssignment(next, early, statement);
        index++;
      } else {
        emitStatement(statement, next ? early : setting);
      }
      if (!("body" in statement) && statement.kind !== "procedure") this.markDeclarations(declared, setting.place);
    }
  }

  /** The functions of a query stand at the top level, but belong to the query's line. */
  private markDeclarations(from: number, place: Place | undefined): void {
    const { declarations } = this.unit;
    if (!this.mark || !place) return;
    for (let index = from; index < declarations.length; index++)
      declarations[index] = `${this.mark(place)}\n${declarations[index]}`;
  }
}

/** Only the resolver's own variables are assigned right after their declaration, since any SQL statement is a step. */
function assignsOnly(statement: Statement, variable: Variable): statement is Assignment {
  const targets = targetsOf(statement);
  return targets.length === 1 && targets[0] === variable;
}

function emitStatement(statement: Statement, setting: Setting): void {
  switch (statement.kind) {
    case "declare":
      emitDeclare(statement, setting);
      break;
    case "assign":
    case "collect":
    case "delegate":
    case "fetch":
      emitAssignment(statement, setting);
      break;
    case "run":
      emitRun(statement, setting);
      break;
    case "raise":
      emitRaise(statement, setting);
      break;
    case "procedure":
      emitDefineProcedure(statement, setting);
      break;
    case "if":
      emitIf(statement, setting);
      break;
    case "loop":
      emitLoop(statement, setting);
      break;
    case "forEach":
      emitForEach(statement, setting);
      break;
    case "block":
      emitBlock(statement, setting);
      break;
    case "leave":
    case "iterate":
      emitJump(statement, setting);
      break;
    case "step":
      emitStep(statement, setting);
      break;
    case "protect":
      emitProtect(statement, setting);
      break;
    case "atomic":
      emitAtomic(statement, setting);
      break;
  }
}
