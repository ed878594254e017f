import type { Context } from "../../runtime/context.js";
import { isRecoverable } from "../../runtime/errors/index.js";
import { runWithoutTurns } from "../../runtime/operators/loops.js";
import type { Program, Site } from "../../runtime/script/binder.js";
import type { Frame } from "../../runtime/script/frame.js";
import { type Guard, guard, holds } from "../../runtime/script/guard.js";
import type { DataType, Field } from "../../runtime/values/types.js";
import type { Row } from "../../runtime/values/value.js";
import { interpretScript } from "../interpret/script/index.js";
import { parseExpression, parseQuery, parseScriptStatement, parseStatements } from "../parse/index.js";
import type { Fragment } from "../resolve/binding/late.js";
import type { FileTables } from "../resolve/files/request.js";
import { resolveSite } from "../resolve/site.js";
import { inSource } from "../text/places.js";
import type { Backend } from "./backend.js";

const MAXIMUM_VARIANTS = 64;

/** A site compiled for one catalog state and one shape of its inputs. */
export interface Variant {
  readonly program: Program;
  readonly columns: readonly Field[];
  readonly guard: Guard;
  readonly frames: readonly { readonly input: number; type: DataType | undefined; readonly signature: string }[];
  readonly constants: { readonly program: Program; readonly values: Row | undefined } | undefined;
}

/** A site, parsed once, with the variants that it has been compiled to. */
export class PreparedSite {
  private readonly variants: Variant[] = [];

  constructor(
    readonly site: Site,
    readonly syntax: Fragment["syntax"] = inSource(site, () => parseSite(site)),
  ) {}

  variantFor(context: Context, inputs: Row, backend: Backend): Variant {
    for (const variant of this.variants) if (fits(variant, context, inputs)) return variant;
    return this.compile(context, inputs, backend);
  }

  compile(context: Context, inputs: Row, backend: Backend, files?: FileTables): Variant {
    const bound = inSource(
      this.site,
      () => resolveSite(this.site, this.syntax, inputs, context, files),
      this.syntax?.span.start,
    );
    const program = bound.constants && interpretScript(bound.constants);
    const variant: Variant = {
      program: backend(bound.script, context.catalog),
      columns: bound.columns,
      guard: guard(bound.assumptions),
      frames: bound.frames.map((input) => ({
        input,
        type: typeAt(inputs, input),
        signature: signatureOf(typeAt(inputs, input)),
      })),
      constants: program && { program, values: evaluate(program, context, inputs) },
    };
    if (!bound.fleeting && this.variants.unshift(variant) > MAXIMUM_VARIANTS) this.variants.pop();
    return variant;
  }
}

const typeAt = (inputs: Row, input: number): DataType | undefined => (inputs[input] as Frame | null)?.type;

const signatures = new WeakMap<DataType, string>();

function signatureOf(type: DataType | undefined): string {
  if (!type) return "";
  let signature = signatures.get(type);
  if (signature === undefined) {
    signature = JSON.stringify(type);
    signatures.set(type, signature);
  }
  return signature;
}

function fits(variant: Variant, context: Context, inputs: Row): boolean {
  for (const frame of variant.frames) {
    const type = typeAt(inputs, frame.input);
    if (type === frame.type) continue;
    if (signatureOf(type) !== frame.signature) return false;
    frame.type = type;
  }
  if (!holds(context, variant.guard)) return false;
  if (!variant.constants) return true;
  const { program, values } = variant.constants;
  return evaluate(program, context, inputs)?.every((value, at) => Object.is(value, values?.[at])) ?? false;
}

/** Gives nothing where a constant now raises. Resolving the site again reports that properly. */
function evaluate(program: Program, context: Context, inputs: Row): Row | undefined {
  try {
    return runWithoutTurns(context, program(context, inputs));
  } catch (raised) {
    if (isRecoverable(raised)) return undefined;
    throw raised;
  }
}

function parseSite({ form, text }: Site): Fragment["syntax"] {
  switch (form.kind) {
    case "statement":
      return form.inScript ? parseScriptStatement(text) : parseStatements(text)[0];
    case "arguments":
      return parseScriptStatement(text);
    case "rows":
      return parseQuery(text);
    case "into":
      return undefined;
    default:
      return parseExpression(text);
  }
}
