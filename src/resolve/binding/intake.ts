import type { Site, SiteMember } from "../../../runtime/script/binder.js";
import { type Frame, fieldsOf, rowOf } from "../../../runtime/script/frame.js";
import { BOOLEAN, structType } from "../../../runtime/values/types.js";
import type { Row, Value } from "../../../runtime/values/value.js";
import { call, construct, data, read } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import type { Script, Statement } from "../../typed/script.js";
import { tuple } from "./late.js";
import { type Local, type LocalScopes, localOf } from "./locals.js";
import type { Parameters } from "./position.js";
import { declare, frameVariable, internal } from "./statements.js";

interface Taken {
  readonly scopes: LocalScopes;
  readonly parameters: Parameters | undefined;
  readonly row: Expression | undefined;
}

/** Turns a site's inputs, one after another, into variables. */
export class Intake {
  private readonly inputs: Variable[] = [];
  private readonly unpacking: Statement[] = [];
  readonly outputs: Expression[] = [];
  readonly frames: number[] = [];
  readonly flags: Expression[] = [];
  readonly known = new Map<Variable, Value>();

  constructor(private readonly values: Row) {}

  /** Takes the inputs in the order that `Site` gives. */
  takeAll({ scopes = [], hasMarkers, form }: Site): Taken {
    return {
      scopes: scopes.map(({ label, members }) => ({
        label,
        members: members.flatMap((member) => this.member(member)),
      })),
      parameters: hasMarkers ? this.parameters() : undefined,
      row: form.kind === "into" ? tuple(this.frame("row").locals.map(({ variable }) => read(variable))) : undefined,
    };
  }

  /** A script on these inputs. */
  script(body: readonly Statement[], outputs: readonly Expression[]): Script {
    return { inputs: this.inputs, body: [...this.unpacking, ...body], outputs };
  }

  private member({ name, type, default: fallback, assigned, doubtful }: SiteMember): Local[] {
    if (name === undefined || type === undefined) {
      const { frame, locals } = this.frame("frame");
      if (assigned) this.outputs.push(locals.length > 0 ? repack(locals) : read(frame));
      return locals.map((local) => ({ ...local, default: fallback }));
    }
    const local = { ...localOf(name, type), default: fallback };
    this.take(local.variable);
    if (assigned) this.outputs.push(read(local.variable));
    if (!doubtful) return [local];
    const flag = { name: "exists", type: BOOLEAN };
    this.flags.push(read(flag));
    return this.take(flag) ? [local] : [];
  }

  private parameters(): Parameters {
    const { frame, locals } = this.frame("parameters");
    const variables = locals.map(({ variable }) => variable);
    const named = variables.map((variable) => [variable.name, variable] as const);
    return { frame, typed: new Map<string | number, Variable>([...variables.entries(), ...named]), complete: true };
  }

  /** A frame is NULL where its declaration failed. */
  private frame(name: string): { frame: Variable; locals: Local[] } {
    const frame = frameVariable(name);
    this.frames.push(this.inputs.length);
    const value = this.take(frame) as Frame | null;
    const locals = (value ? fieldsOf(value) : []).map(({ name, type }) => localOf(name, type));
    for (const [field, { variable }] of locals.entries()) {
      this.unpacking.push(declare(variable, call("frameValue", [read(frame), data(field)], variable.type, "accept")));
      this.known.set(variable, rowOf(value as Frame)[field]);
    }
    return { frame, locals };
  }

  private take(variable: Variable): Value {
    const value = this.values[this.inputs.push(variable) - 1];
    this.known.set(variable, value);
    return value;
  }
}

function repack(locals: readonly Local[]): Expression {
  const type = structType(locals.map(({ variable }) => ({ name: variable.name, type: variable.type })));
  return internal("frameOf", [
    data(type),
    construct(
      locals.map(({ variable }) => read(variable)),
      type,
    ),
  ]);
}
