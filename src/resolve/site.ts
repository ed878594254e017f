import type { Context } from "../../runtime/context.js";
import type { Site } from "../../runtime/script/binder.js";
import type { Assumption } from "../../runtime/script/guard.js";
import { BOOLEAN, type DataType, type Field, VARIANT, withoutLimits } from "../../runtime/values/types.js";
import type { Row } from "../../runtime/values/value.js";
import type * as Syntax from "../syntax/index.js";
import { read } from "../typed/build.js";
import { outputOf } from "../typed/plan.js";
import type { Script, Statement } from "../typed/script.js";
import { resolveFragment, withSetup } from "./binding/fragment.js";
import { Intake } from "./binding/intake.js";
import type { Fragment } from "./binding/late.js";
import { CatalogView } from "./binding/position.js";
import { StatementEnvironment } from "./binding/statement-environment.js";
import { declare, step } from "./binding/statements.js";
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

/** Resolves a site that has been reached, against the catalog as it is and the values at hand. */
export function resolveSite(
  site: Site,
  syntax: Fragment["syntax"],
  inputs: Row,
  context: Context,
  files?: FileTables,
): BoundSite {
  const { form, ansi = context.catalog.settings.ansi } = site;
  const intake = new Intake(inputs);
  const { row, ...visible } = intake.takeAll(site);
  const inScript = form.kind !== "statement" || form.inScript;
  const reached = { context, values: intake.known, files };
  const position = outermost({
    ...visible,
    source: site,
    catalog: new CatalogView(context.catalog),
    ansi,
    inScript,
    reached,
  });
  const environment = new StatementEnvironment(position);
  if (site.ansi === undefined) environment.assume({ about: "ansi" });

  const type = resultType(form);
  const results = type ? [{ name: "result", type }] : [];
  const fragment = { form, syntax, row, span: syntax?.span ?? { start: 0, end: 0 }, result: results[0] };
  const resolved = resolveReached(fragment, environment);
  const { reliance } = environment;
  const body = [
    ...results.map((result) => declare(result)),
    step(position, fragment.span, withSetup(reliance, resolved), false),
  ];
  const constants = [...intake.flags, ...reliance.constants];
  return {
    script: intake.script(body, [...intake.outputs, ...results.map(read)]),
    assumptions: [...reliance.assumptions.values()],
    frames: intake.frames,
    constants: constants.length > 0 ? intake.script([], constants) : undefined,
    fleeting: reliance.fleeting,
    columns:
      resolved[0]?.kind === "collect" ? outputOf(resolved[0].plan).map(({ name, type }) => ({ name, type })) : [],
  };
}

/** A block has been reached, but the statements in it have not, so each gets a guard of its own. */
function resolveReached(fragment: Fragment, environment: StatementEnvironment): Statement[] {
  const statement = fragment.form.kind === "statement" ? (fragment.syntax as Syntax.Statement) : undefined;
  return statement && isScripting(statement)
    ? resolveAhead(statement, environment.position)
    : resolveFragment(fragment, environment);
}

function resultType(form: Site["form"]): DataType | undefined {
  if (form.kind === "statement" || form.kind === "into") return undefined;
  return form.kind === "value" ? withoutLimits(form.type) : form.kind === "condition" ? BOOLEAN : VARIANT;
}
