import { type Condition, condition, UNRESOLVED_COLUMN } from "../../../runtime/errors/index.js";
import { applyBuiltin } from "../../functions/apply.js";
import { didYouMean, quoteName } from "../../text/suggest.js";
import type { Expression } from "../../typed/expression.js";
import { isQualifiedBy, type Scope } from "../scope.js";
import { groupingCall } from "./grouping-call.js";
import { followPath, valueOfMatch } from "./parts.js";
import { isBareFunction } from "./routine-name.js";
import type { Site } from "./site.js";

export function resolveReference(name: readonly string[], site: Site): Expression {
  const value = findValue(name, site);
  if (value) return value;
  throw unresolvedColumn(name, site.scope, site.resolver.environment.knownNames("variable"));
}

/** The closest thing of that name wins. */
export function findValue(name: readonly string[], site: Site): Expression | undefined {
  const { environment, enclosure } = site.resolver;
  const found =
    findColumn(name, site) ??
    findBareFunction(name, site) ??
    site.aliases?.(name, site) ??
    findOuterColumn(name, site) ??
    valueOfMatch(enclosure.parameters?.find(name), environment);
  if (found) return found;
  const variable = environment.variable(name);
  return variable && followPath(variable.value, variable.rest, environment);
}

function findColumn(name: readonly string[], site: Site): Expression | undefined {
  const { environment } = site.resolver;
  for (const parameters of site.lambdas ?? []) {
    const match = parameters.find(name);
    if (match) return valueOfMatch(match, environment);
  }
  // Only a column hides a function without parentheses. A parameter does not.
  if (site.clause === "RETURN" && isBareFunction(name)) return undefined;
  return site.columns ? site.columns(name, site) : valueOfMatch(site.scope.find(name), environment);
}

function findBareFunction(name: readonly string[], site: Site): Expression | undefined {
  if (name.length > 1) return undefined;
  const word = name[0].toLowerCase();
  if (word === "grouping__id") return groupingCall({ name: "grouping_id", operands: [] }, site);
  return isBareFunction(name) ? applyBuiltin(word, [], site.resolver.environment) : undefined;
}

function findOuterColumn(name: readonly string[], site: Site): Expression | undefined {
  const outer = site.resolver.enclosure.outer?.site;
  if (outer === undefined) return undefined;
  // The aggregate may turn out to be the outer query's, and then it reads that query's rows before they are grouped.
  const ungrouped = site.clause === "aggregate" ? outer.scope.find(name) : undefined;
  return valueOfMatch(ungrouped, site.resolver.environment) ?? findColumn(name, outer);
}

export function unresolvedColumn(name: readonly string[], scope: Scope, others: readonly string[] = []): Condition {
  const subcondition = scope.attributes.length > 0 ? "WITH_SUGGESTION" : "WITHOUT_SUGGESTION";
  const messageArguments = { objectName: quoteName(name), proposal: proposalFor(name, scope, others) };
  return condition(UNRESOLVED_COLUMN, messageArguments, subcondition);
}

function proposalFor(name: readonly string[], scope: Scope, others: readonly string[]): string {
  if (scope.findAll(name).length > 0) return " The column of that name is out of reach after GROUP BY or DISTINCT.";
  if (name.length === 1) return didYouMean(name[0], [...scope.visible.map((attribute) => attribute.name), ...others]);
  const qualifier = name.slice(0, -1);
  const ofTable = scope.attributes.filter((attribute) => isQualifiedBy(attribute, qualifier));
  const candidates = (ofTable.length > 0 ? ofTable : scope.attributes).map((attribute) =>
    [...attribute.qualifier.slice(-qualifier.length), attribute.name].join("."),
  );
  const elsewhere = candidates.find((candidate) => candidate.toLowerCase().endsWith(`.${name.at(-1)?.toLowerCase()}`));
  return didYouMean(name.join("."), candidates) || (elsewhere ? ` Did you mean ${quoteName([elsewhere])}?` : "");
}
