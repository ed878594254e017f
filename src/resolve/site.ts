import type { Context } from "../../runtime/context.js";
import type { Site, SiteMember } from "../../runtime/script/binder.js";
import { type Frame, fieldsOf, rowOf } from "../../runtime/script/frame.js";
import type { Assumption } from "../../runtime/script/guard.js";
import { BOOLEAN, type DataType, type Field, structType, VARIANT, withoutLimits } from "../../runtime/values/types.js";
import type { Row, Value } from "../../runtime/values/value.js";
import type * as Syntax from "../syntax/index.js";
import { call, construct, data, read } from "../typed/build.js";
import type { Expression, Variable } from "../typed/expression.js";
import { outputOf } from "../typed/plan.js";
import type { Script, Statement } from "../typed/script.js";
import { resolveFragment, withSetup } from "./binding/fragment.js";
import { type Fragment, tuple } from "./binding/late.js";
import { type Local, localOf } from "./binding/locals.js";
import { CatalogView, type Parameters } from "./binding/position.js";
import { StatementEnvironment } from "./binding/statement-environment.js";
import { declare, frameVariable, internal, step } from "./binding/statements.js";
import type { FileTables } from "./files/request.js";
import { outermost, resolveAhead } from "./script/index.js";
import { isScripting } from "./script/statements.js";

/** A site resolved for one state of the catalog and one shape of its inputs. */
export interface BoundSite {
  readonly script: Script;
  readonly assumptions: readonly Assumption[];
  /** The inputs that are frames. It holds while their types stay the same. */
  readonly frames: readonly number[];
  /** On the same inputs, gives the values that it took for constants. It holds while they stay the same. */
  readonly constants: Script | undefined;
  readonly fleeting: boolean;
  /** For the form `rows`. */
  readonly columns: readonly Field[];
}

/** Turns a site's inputs, one after another, into variables. */
class Intake {
  readonly inputs: Variable[] = [];
  readonly unpacking: Statement[] = [];
  readonly outputs: Expression[] = [];
  readonly frames: number[] = [];
  readonly flags: Expression[] = [];
  readonly known = new Map<Variable, Value>();

  constructor(private readonly values: Row) {}

  member({ name, type, default: fallback, assigned, doubtful }: SiteMember): Local[] {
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

  parameters(): Parameters {
    const { frame, locals } = this.frame("parameters");
    const variables = locals.map(({ variable }) => variable);
    const named = variables.map((variable) => [variable.name, variable] as const);
    return { frame, typed: new Map<string | number, Variable>([...variables.entries(), ...named]), complete: true };
  }

  /** A frame is NULL where its declaration failed. */
  frame(name: string): { frame: Variable; locals: Local[] } {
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

/** Resolves a site that has been reached, against the catalog as it is and the values at hand. */
export function resolveSite(
  site: Site,
  syntax: Fragment["syntax"],
  inputs: Row,
  context: Context,
  files?: FileTables,
): BoundSite {
  const { form } = site;
  const intake = new Intake(inputs);
  const scopes = (site.scopes ?? []).map(({ label, members }) => ({
    label,
    members: members.flatMap((member) => intake.member(member)),
  }));
  const parameters = site.hasMarkers ? intake.parameters() : undefined;
  const row =
    form.kind === "into" ? tuple(intake.frame("row").locals.map(({ variable }) => read(variable))) : undefined;
  const inScript = form.kind !== "statement" || form.inScript;
  const catalog = new CatalogView(context.catalog);
  const position = outermost({
    source: site,
    catalog,
    ansi: site.ansi ?? context.catalog.settings.ansi,
    scopes,
    parameters,
    inScript,
    reached: { context, values: intake.known, files },
  });
  const environment = new StatementEnvironment(position);
  const { reliance } = environment;

  const type = resultType(form);
  const result = type && { name: "result", type };
  const span = syntax?.span ?? { start: 0, end: 0 };
  const whole = form.kind === "statement" && isScripting(syntax as Syntax.Statement);
  const resolved = whole
    ? resolveAhead(syntax as Syntax.Statement, position)
    : resolveFragment({ form, syntax, span, result, row }, environment);
  if (site.ansi === undefined) environment.assume({ about: "ansi" });
  const body = [
    ...intake.unpacking,
    ...(result ? [declare(result)] : []),
    step(position, span, withSetup(reliance, resolved), false),
  ];
  const constants = [...intake.flags, ...reliance.constants];
  const [first] = resolved;
  return {
    script: { inputs: intake.inputs, body, outputs: result ? [...intake.outputs, read(result)] : intake.outputs },
    assumptions: [...reliance.assumptions.values()],
    frames: intake.frames,
    constants: constants.length > 0 ? { inputs: intake.inputs, body: intake.unpacking, outputs: constants } : undefined,
    fleeting: reliance.fleeting,
    columns:
      form.kind === "rows" && first.kind === "collect"
        ? outputOf(first.plan).map(({ name, type }) => ({ name, type }))
        : [],
  };
}

function resultType(form: Site["form"]): DataType | undefined {
  if (form.kind === "statement" || form.kind === "into") return undefined;
  return form.kind === "value" ? withoutLimits(form.type) : form.kind === "condition" ? BOOLEAN : VARIANT;
}
