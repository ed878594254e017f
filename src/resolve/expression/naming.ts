import { doubleToString } from "../../../runtime/values/float.js";
import type { DataType } from "../../../runtime/values/types.js";
import { castFunctionNames } from "../../functions/conversion.js";
import type * as syntax from "../../syntax/index.js";
import { isNested } from "../../types/classes.js";
import { sqlName } from "../../types/rules.js";
import type { Resolver } from "../resolver.js";
import type { Scope } from "../scope.js";
import { isBareFunction } from "./routine-name.js";
import type { Site } from "./site.js";
import { leftSpineOf } from "./spine.js";

/** The name that an expression has of itself: that of the column, variable or field which it reads. */
export function ownNameOf(node: syntax.Expression, resolver: Resolver): string | undefined {
  if (node.kind === "reference") return resolver.name(node.name).at(-1);
  return node.kind === "field" ? node.name : undefined;
}

const lastNameIn = (path: string): string =>
  path
    .replace(/\[(?:\d+|\*)\]/g, "")
    .match(/[^.[\]'"`]+/g)
    ?.at(-1) ?? path;

/** `int(x)` is a cast too. */
export function withoutCasts(node: syntax.Expression): syntax.Expression {
  if (node.kind === "cast") return withoutCasts(node.operand);
  const isConversion =
    node.kind === "call" &&
    node.name.kind === "parts" &&
    castFunctionNames.has(node.name.parts.join(".").toLowerCase());
  return isConversion && node.arguments.length === 1 ? withoutCasts(node.arguments[0].value) : node;
}

/** Spark names the column of such a `from_json` "entries", and not by its text. */
export const isJsonMap = (node: syntax.Expression, { type }: { readonly type: DataType }): boolean =>
  type.kind === "map" &&
  node.kind === "call" &&
  node.name.kind === "parts" &&
  node.name.parts.at(-1)?.toLowerCase() === "from_json";

/** The name of a result column without an alias: `count(1)`, `(a + 1)`. It is the expression as Spark prints it. */
export function columnNameOf(node: syntax.Expression, site: Site): string {
  const uncast = withoutCasts(node);
  if (uncast.kind === "jsonPath") return lastNameIn(uncast.path);
  const printer = new Printer(site);
  const converted = node.kind === "cast" ? node.operand : undefined;
  if (converted?.kind === "reference" && printer.print(converted) === ownNameOf(converted, site.resolver)) {
    return printer.print(converted);
  }
  const readsName = node.kind === "reference" || (node.kind === "field" && node.operand.kind === "reference");
  return (readsName && !printer.isBareCall(node) && ownNameOf(node, site.resolver)) || printer.print(node);
}

const POSTFIXES: Partial<Record<syntax.OperatorName, string>> = { isnull: "IS NULL", isnotnull: "IS NOT NULL" };
const PREFIXES: Partial<Record<syntax.OperatorName, string>> = { negative: "-", positive: "+", not: "NOT" };
const RANKINGS = new Set(["rank", "dense_rank", "percent_rank"]);
const RUNNING = new Set([...RANKINGS, "row_number", "ntile"]);

class Printer {
  private readonly resolver: Resolver;
  private readonly scope: Scope;

  constructor({ resolver, scope }: Site) {
    this.resolver = resolver;
    this.scope = scope;
  }

  isBareCall(node: syntax.Expression): boolean {
    const name = node.kind === "reference" ? this.resolver.name(node.name) : [];
    return isBareFunction(name) && this.scope.findAll(name).length === 0;
  }

  print(node: syntax.Expression): string {
    switch (node.kind) {
      case "null":
        return "NULL";
      case "boolean":
      case "string":
        return String(node.value);
      case "number":
        return node.form === "double" || node.form === "float" ? doubleToString(Number(node.text)) : node.text;
      case "typed":
        return node.type === "binary" ? `X'${node.text.toUpperCase()}'` : `${node.type.toUpperCase()} '${node.text}'`;
      case "interval":
        return `INTERVAL ${printInterval(node.form)}`;
      case "marker":
        return typeof node.key === "string" ? `:${node.key}` : "?";
      case "reference":
        return this.reference(node);
      case "star":
        return "1";
      case "field":
        return `${this.print(node.operand)}.${node.name}`;
      case "subscript":
        return `${this.print(node.operand)}[${this.print(node.index)}]`;
      case "jsonPath":
        return lastNameIn(node.path);
      case "operator": {
        const spine = leftSpineOf(node);
        return spine.reduce((left, link) => this.operator(link, left), this.print(spine[0].operands[0]));
      }
      case "case":
        return this.case(node);
      case "cast":
        if (isNested(node.type)) return this.print(node.operand);
        return `${node.safe ? "TRY_CAST" : "CAST"}(${this.print(node.operand)} AS ${sqlName(node.type)})`;
      case "collate":
        return `collate(${this.print(node.operand)}, ${node.collation})`;
      case "call":
        return this.call(node);
      case "lambda":
        return `lambdafunction(${this.print(node.body)}, ${node.parameters.map(({ text }) => text).join(", ")})`;
      case "row": {
        const fields = node.fields.map(({ value, alias }, index) => {
          return `${alias ?? ownNameOf(value, this.resolver) ?? `col${index + 1}`}, ${this.print(value)}`;
        });
        return `named_struct(${fields.join(", ")})`;
      }
      case "subquery":
        return "scalarsubquery()";
      case "exists":
        return "exists()";
      case "inSubquery":
        return `(${this.print(node.operand)} IN (listquery()))`;
    }
  }

  /** Without its qualifier, but with its fields. */
  private reference(node: syntax.Reference): string {
    const name = this.resolver.name(node.name);
    if (this.isBareCall(node)) return `${name[0].toLowerCase()}()`;
    const fields = this.scope.findAll(name)[0]?.rest.length ?? 0;
    return name.slice(-1 - fields).join(".");
  }

  private list(nodes: readonly syntax.Expression[]): string {
    return nodes.map((node) => this.print(node)).join(", ");
  }

  private operator({ operator, operands }: syntax.Operator, first: string): string {
    const rest = operands.slice(1).map((operand) => this.print(operand));
    if (PREFIXES[operator]) return `(${PREFIXES[operator]} ${first})`;
    if (POSTFIXES[operator]) return `(${first} ${POSTFIXES[operator]})`;
    switch (operator) {
      case "~":
        return `~${first}`;
      case "<>":
        return `(NOT (${first} = ${rest[0]}))`;
      case "in":
        return `(${first} IN (${rest.join(", ")}))`;
      case "like":
        return `${first} LIKE ${rest[0]}`;
      case "between":
      case "ilike":
      case "rlike":
        return `${operator === "rlike" ? "RLIKE" : operator}(${first}, ${rest.join(", ")})`;
      case "||":
        return rest.reduce((left, right) => `concat(${left}, ${right})`, first);
      default: {
        const symbol = operator === "div" ? operator : operator.toUpperCase();
        return rest.reduce((left, right) => `(${left} ${symbol} ${right})`, first);
      }
    }
  }

  private case({ operand, branches, otherwise }: syntax.Case): string {
    const subject = operand && this.print(operand);
    const printed = branches.map(({ when, result }) => {
      const test = subject === undefined ? this.print(when) : `(${subject} = ${this.print(when)})`;
      return ` WHEN ${test} THEN ${this.print(result)}`;
    });
    return `CASE${printed.join("")}${otherwise ? ` ELSE ${this.print(otherwise)}` : ""} END`;
  }

  private call(call: syntax.Call): string {
    const name = this.resolver.name(call.name).join(".").toLowerCase();
    const operands = this.list(call.arguments.map(({ value }) => value));
    if (castFunctionNames.has(name)) return operands;
    return [
      `${RANKINGS.has(name) ? name.toUpperCase() : name}(${call.distinct ? "DISTINCT " : ""}${operands})`,
      call.withinGroup && `WITHIN GROUP (ORDER BY ${this.sortKeys(call.withinGroup)})`,
      call.filter && `FILTER (WHERE ${this.print(call.filter)})`,
      call.over && `OVER (${this.window(call.over, name)})`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  private sortKeys(keys: readonly syntax.SortKey[]): string {
    const printed = keys.map(({ expression, direction, nulls }) => {
      const [order, usual] = direction === "descending" ? ["DESC", "last"] : ["ASC", "first"];
      return `${this.print(expression)} ${order} NULLS ${(nulls ?? usual).toUpperCase()}`;
    });
    return printed.join(", ");
  }

  private window({ name, partitionBy, orderBy, frame }: syntax.Window, functionName: string): string {
    if (name) return name.text;
    const { unit, start, end } = frame ?? defaultFrame(orderBy.length > 0, functionName);
    return [
      partitionBy.length > 0 && `PARTITION BY ${this.list(partitionBy)}`,
      orderBy.length > 0 && `ORDER BY ${this.sortKeys(orderBy)}`,
      `${unit.toUpperCase()} BETWEEN ${this.bound(start)} AND ${this.bound(end)}`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  private bound(bound: syntax.FrameBound): string {
    if (bound.kind === "current") return "CURRENT ROW";
    return `${bound.offset ? this.print(bound.offset) : "UNBOUNDED"} ${bound.kind.toUpperCase()}`;
  }
}

function defaultFrame(ordered: boolean, functionName: string): syntax.Frame {
  return {
    unit: ordered && !RUNNING.has(functionName) ? "range" : "rows",
    start: { kind: "preceding", offset: undefined },
    end: ordered ? { kind: "current" } : { kind: "following", offset: undefined },
  };
}

function printInterval(form: syntax.IntervalLiteral["form"]): string {
  const quoted = ({ text, negated }: syntax.IntervalValue): string => `'${negated ? "-" : ""}${text}'`;
  if (form.kind === "text") return `'${form.text}'`;
  if (form.kind === "range") return `${quoted(form.value)} ${form.from.toUpperCase()} TO ${form.to.toUpperCase()}`;
  return form.parts.map((part) => `${quoted(part)} ${part.unit.toUpperCase()}`).join(" ");
}
