import type { Context } from "../../runtime/context.js";
import type { Program, Site } from "../../runtime/script/binder.js";
import type { Frame } from "../../runtime/script/frame.js";
import { type Guard, guard, holds } from "../../runtime/script/guard.js";
import type { DataType, Field } from "../../runtime/values/types.js";
import type { Row, Value } from "../../runtime/values/value.js";
import { parseExpression, parseQuery, parseScriptStatement, parseStatements } from "../parse/index.js";
import type { Fragment } from "../resolve/binding/late.js";
import { type Origin, resolveSite, valueAt } from "../resolve/site.js";
import { inSource } from "../text/places.js";
import type { Backend } from "./backend.js";

const MAXIMUM_VARIANTS = 64;

/** A site compiled for one catalog state and one shape of its inputs. */
export interface Variant {
  readonly program: Program;
  readonly columns: readonly Field[];
  readonly guard: Guard;
  readonly frames: readonly { readonly input: number; type: DataType | undefined; readonly signature: string }[];
  readonly constants: readonly (Origin & { readonly value: Value })[];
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

  private compile(context: Context, inputs: Row, backend: Backend): Variant {
    const bound = inSource(
      this.site,
      () => resolveSite(this.site, this.syntax, inputs, context),
      this.syntax?.span.start,
    );
    const variant: Variant = {
      program: backend(bound.script, context.catalog),
      columns: bound.columns,
      guard: guard(bound.assumptions),
      frames: bound.frames.map((input) => ({
        input,
        type: typeAt(inputs, input),
        signature: signatureOf(typeAt(inputs, input)),
      })),
      constants: bound.constants.map((origin) => ({ ...origin, value: valueAt(inputs, origin) })),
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
  for (const constant of variant.constants) if (!Object.is(valueAt(inputs, constant), constant.value)) return false;
  return holds(context, variant.guard);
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
