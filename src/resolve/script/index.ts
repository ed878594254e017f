import type { RoutineParameter } from "../../../runtime/catalog/definitions.js";
import { condition, UNSUPPORTED_FEATURE, within } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { markersIn, type Node, nodesIn } from "../../syntax/walk.js";
import { CONTEXT, data, read } from "../../typed/build.js";
import type { Script, Statement } from "../../typed/script.js";
import { localOf } from "../binding/locals.js";
import type { Position } from "../binding/position.js";
import { StatementEnvironment } from "../binding/statement-environment.js";
import { perform } from "../binding/statements.js";
import { resolveLiteral } from "../literals.js";
import type { Nesting } from "./nesting.js";
import { resolveStatements } from "./statements.js";

/** The position of a statement that stands in no block. */
export function outermost(given: Pick<Position, "source" | "catalog"> & Partial<Position>): Position {
  const procedure: Position["procedure"] = ({ body, parameters }, name, position) =>
    resolveProcedure(
      name,
      parameters.map((parameter) => ({ ...parameter, default: undefined })),
      body,
      position,
    );
  return {
    scopes: [],
    parameters: undefined,
    inScript: false,
    ansi: given.catalog.current.settings.ansi,
    procedure,
    ...given,
  };
}

/** Resolves an outermost statement ahead of time. It throws what Spark refuses before it runs anything. */
export function resolveAhead(syntax: Syntax.Statement, position: Position): Statement[] {
  const nodes = nodesIn(syntax);
  if (!position.build?.checking) refuseBadLiterals(nodes, position);
  const positional = syntax.kind === "block" && markersIn(syntax).find(({ key }) => typeof key === "number");
  if (positional) {
    const detail = "A block takes named parameters only. Write :name instead of ?.";
    throw condition(UNSUPPORTED_FEATURE, { detail }, "SQL_SCRIPTING_WITH_POSITIONAL_PARAMETERS").at(positional.span);
  }
  const nesting: Nesting = {
    ...position,
    reached: undefined,
    labels: new Map(),
    cursors: [],
    conditions: new Map(),
    watches: [],
    countsRows: nodes.some(
      (node) => node.kind === "getDiagnostics" && node.assignments.some(({ item }) => item === "ROW_COUNT"),
    ),
    statements: resolveStatements,
  };
  return [...(nesting.countsRows ? [perform("clearRowCount", CONTEXT)] : []), ...resolveStatements([syntax], nesting)];
}

function refuseBadLiterals(nodes: readonly Node[], position: Position): void {
  const environment = new StatementEnvironment(position);
  for (const node of nodes) {
    const mayBeBad =
      node.kind === "typed" || node.kind === "interval" || (node.kind === "number" && node.form !== "integer");
    if (mayBeBad) within(node.span, () => resolveLiteral(node, environment));
  }
}

/** Its inputs are all the parameters, and its outputs those that are OUT or INOUT. */
export function resolveProcedure(
  name: string,
  parameters: readonly RoutineParameter[],
  body: Syntax.Block,
  caller: Position,
): Script {
  const { source, catalog, build } = caller;
  const members = parameters.map((parameter) => localOf(parameter.name, parameter.type));
  const position = outermost({
    source,
    build,
    catalog: catalog.fork(build?.afterwards),
    scopes: [{ label: name.toLowerCase(), members }],
  });
  const check = build ? [perform("requireAnsiMode", CONTEXT, data(catalog.current.settings.ansi))] : [];
  return {
    inputs: members.map(({ variable }) => variable),
    body: [...check, ...resolveAhead(body, position)],
    outputs: members.filter((_, index) => parameters[index].mode !== "in").map(({ variable }) => read(variable)),
  };
}
