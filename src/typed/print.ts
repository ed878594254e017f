import { formatValue } from "../../runtime/values/format.js";
import type { AggregateCall, Argument, Column, Expression, FrameBound, Static, WindowCall } from "./expression.js";
import { passesThrough } from "./free-columns.js";
import type { Binding, Join, Plan, Scan, SortKey } from "./plan.js";
import { isExpression } from "./traverse-expression.js";
import { inputsOf } from "./traverse-plan.js";

/** A plan as EXPLAIN shows it: one node to a line, above its inputs and subqueries. */
export function printPlan(plan: Plan): string {
  return new Printer().lines(plan).join("\n");
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const clause = (word: string, text: string | undefined): string => (text ? ` ${word} ${text}` : "");

class Printer {
  private readonly names = new Map<Column, string>();
  private readonly namesakes = new Map<string, number>();
  private subqueries: { readonly title: string; readonly plan: Plan }[] = [];
  private subqueryCount = 0;

  lines(plan: Plan): string[] {
    const inputs = inputsOf(plan).flatMap((input) => this.lines(input));
    this.subqueries = [];
    const heading = this.node(plan);
    const subqueries = this.subqueries.flatMap(({ title, plan: inner }) => [title, ...indented(this.lines(inner))]);
    return [heading, ...indented([...subqueries, ...inputs])];
  }

  private node(plan: Plan): string {
    switch (plan.kind) {
      case "scan":
        return this.scan(plan);
      case "values":
        return `Values (${this.columns(plan.output)}), ${plan.rows.length} ${plan.rows.length === 1 ? "row" : "rows"}`;
      case "range":
        return `Range ${this.column(plan.column)} from ${this.value(plan.start)} to ${this.value(plan.end)} by ${this.value(plan.step)}`;
      case "filter":
        return `Filter ${this.value(plan.condition)}`;
      case "project":
        return `Project ${this.bindings(plan.bindings)}`.trimEnd();
      case "join":
        return this.join(plan);
      case "aggregate":
        return `Aggregate ${this.bindings(plan.aggregates)}`.trimEnd() + clause("by", this.bindings(plan.groups));
      case "window":
        return `Window ${this.bindings(plan.calls)}`;
      case "sort":
        return `Sort ${this.order(plan.keys)}${clause("top", plan.top?.toString())}`;
      case "limit":
        return `Limit ${plan.count ? this.value(plan.count) : "all"}${clause("offset", plan.offset && this.value(plan.offset))}`;
      case "union":
        return `Union all (${this.columns(plan.output)})`;
      case "setOperation":
        return `${plan.operator === "except" ? "Except" : "Intersect"}${plan.all ? " all" : ""}`;
      case "expand":
        return `Expand (${this.columns(plan.output)}) as ${plan.rows.map((row) => `(${this.values(row)})`).join(", ")}`;
      case "generate":
        return `Generate${plan.outer ? " outer" : ""} (${this.columns(plan.columns)}) from ${this.value(plan.rows)}`;
      case "with":
        return `With ${plan.shared.name}`;
      case "recursive":
        return `Recursive ${plan.shared.name} (${this.columns(plan.output)})`;
      case "sharedScan":
        return `Read ${plan.shared.name} (${this.columns(plan.columns.map(({ column }) => column))})`;
    }
  }

  private scan({ table, columns, lookup, range }: Scan): string {
    const near =
      range && `${table.columns[range.position].name} from ${this.value(range.low)} to ${this.value(range.high)}`;
    const sought = lookup
      ?.map(({ position, key }) => `${table.name}.${table.columns[position].name} = ${this.value(key)}`)
      .join(" AND ");
    return `${lookup ? "Look up" : "Scan"} ${table.name} (${this.columns(columns.map(({ column }) => column))})${clause("where", sought)}${clause("near", near)}`;
  }

  private join({ type, keys, condition, lateral, reusable }: Join): string {
    const method = lateral ? "Lateral" : keys.length > 0 ? "Hash" : "Loop";
    const pairs = keys.map(
      ({ left, right, nullSafe }) => `${this.operand(left)} ${nullSafe ? "<=>" : "="} ${this.operand(right)}`,
    );
    const conditions = clause("on", pairs.join(", ")) + clause("where", condition && this.value(condition));
    return `${method} ${type} join${conditions}${reusable ? ", built once" : ""}`;
  }

  /** Columns that share a name are told apart by a number. */
  private column(column: Column): string {
    const known = this.names.get(column);
    if (known !== undefined) return known;
    const count = (this.namesakes.get(column.name) ?? 0) + 1;
    const name = count === 1 ? column.name : `${column.name}#${count}`;
    this.namesakes.set(column.name, count);
    this.names.set(column, name);
    return name;
  }

  private columns(columns: readonly Column[]): string {
    return columns.map((column) => this.column(column)).join(", ");
  }

  private bindings(bindings: readonly Binding[]): string {
    const show = (binding: Binding): string =>
      passesThrough(binding)
        ? this.column(binding.column)
        : `${this.value(binding.value)} AS ${this.column(binding.column)}`;
    return bindings.map(show).join(", ");
  }

  private order(keys: readonly SortKey[]): string {
    const show = ({ value, descending, nullsFirst }: SortKey): string =>
      `${this.value(value)}${descending ? " DESC" : ""}${nullsFirst === descending ? (nullsFirst ? " NULLS FIRST" : " NULLS LAST") : ""}`;
    return keys.map(show).join(", ");
  }

  /** Static arguments are left out. */
  private values(operands: readonly Argument[]): string {
    const show = (operand: Argument): string | never[] => {
      if (operand.kind === "lambda") return `(${this.columns(operand.parameters)}) -> ${this.value(operand.body)}`;
      return isExpression(operand) ? this.value(operand) : [];
    };
    return operands.flatMap(show).join(", ");
  }

  private operand(expression: Expression): string {
    const loose = ["and", "or", "comparison", "let"].includes(expression.kind);
    return loose ? `(${this.value(expression)})` : this.value(expression);
  }

  private value(expression: Expression): string {
    switch (expression.kind) {
      case "literal": {
        if (expression.value === null) return "NULL";
        const text = formatValue(expression.value, expression.type, "UTC");
        return expression.type.kind === "string" ? JSON.stringify(text) : text;
      }
      case "column":
        return this.column(expression.column);
      case "variable":
        return `:${expression.variable.name}`;
      case "call":
        return `${expression.implementation}(${this.values(expression.arguments)})`;
      case "comparison":
        return `${this.operand(expression.left)} ${expression.operator} ${this.operand(expression.right)}`;
      case "and":
      case "or":
        return expression.operands
          .map((operand) => (operand.kind === "comparison" ? this.value(operand) : this.operand(operand)))
          .join(` ${expression.kind.toUpperCase()} `);
      case "not":
        return `NOT ${this.operand(expression.operand)}`;
      case "isNull":
        return `${this.operand(expression.operand)} IS NULL`;
      case "inList":
        return `${this.operand(expression.operand)} IN (${this.values(expression.items)})`;
      case "case": {
        const branches = expression.branches.map(
          ({ when, result }) => `WHEN ${this.value(when)} THEN ${this.value(result)}`,
        );
        return `CASE ${branches.join(" ")} ELSE ${this.value(expression.otherwise)} END`;
      }
      case "coalesce":
        return `coalesce(${this.values(expression.operands)})`;
      case "let":
        return `${this.value(expression.body)} WITH ${this.column(expression.column)} = ${this.operand(expression.value)}`;
      case "attempt":
        return expression.reportAs ? this.value(expression.operand) : `try(${this.value(expression.operand)})`;
      case "construct":
        return `${expression.type.kind}(${this.values(expression.elements)})`;
      case "field": {
        const { operand, index } = expression;
        return `${this.operand(operand)}.${operand.type.kind === "struct" ? operand.type.fields[index].name : index}`;
      }
      case "subquery": {
        const name = `$${++this.subqueryCount}`;
        const title = `Subquery ${name}${clause("remembered by", this.columns(expression.cachedBy ?? []))}`;
        this.subqueries.push({ title, plan: expression.plan });
        if (expression.form === "in") return `(${this.values(expression.operands)}) IN ${name}`;
        return expression.form === "exists" ? `EXISTS ${name}` : name;
      }
      case "aggregate":
        return this.aggregate(expression);
      case "window":
        return this.window(expression);
      case "generator":
        return this.value(expression.rows);
    }
  }

  private aggregate({ primitive, accumulator, distinct, arguments: operands, filter }: AggregateCall): string {
    const call = `${primitive ?? nameOf(accumulator)}(${distinct ? "DISTINCT " : ""}${this.values(operands)})`;
    return filter ? `${call} FILTER (${this.value(filter)})` : call;
  }

  private window({ function: called, partition, order, frame }: WindowCall): string {
    const call =
      called.kind === "aggregate"
        ? this.aggregate(called)
        : `${nameOf(called.implementation)}(${this.values(called.arguments)})`;
    const show = (bound: FrameBound): string => {
      if (bound.kind === "value") return this.value(bound.boundary);
      return bound.kind === "rows" ? `row ${bound.offset}` : bound.kind;
    };
    const rows = clause("PARTITION BY", this.values(partition)) + clause("ORDER BY", this.order(order));
    return `${call} OVER (${`${rows} FROM ${show(frame.start)} TO ${show(frame.end)}`.trimStart()})`;
  }
}

function nameOf(implementation: Static): string {
  if (implementation.kind === "export") return implementation.name;
  return implementation.kind === "prepared" ? implementation.implementation : implementation.kind;
}
