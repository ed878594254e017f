import type { DataType } from "../../runtime/values/types.js";
import type { RuntimeName, Variable } from "../typed/expression.js";
import { type Code, compose, Precedence, within } from "./code.js";
import { Names } from "./names.js";

/** The TypeScript type of each SQL type's values, where that is not `number`. */
const VALUE_TYPES: Partial<Record<DataType["kind"], string>> = {
  void: "Value",
  boolean: "boolean",
  bigint: "Long",
  decimal: "Long",
  timestamp: "Long",
  timestamp_ntz: "Long",
  time: "Long",
  dayTime: "Long",
  string: "string",
  binary: "Uint8Array",
  interval: "CalendarInterval",
  variant: "Variant",
  array: "Row",
  struct: "Row",
  map: "MapValue",
};

const BUILT_IN_TYPES = new Set(["boolean", "number", "string", "Uint8Array"]);

/** One generated module, or one compilation at run time: its names, its imports and what stands at its top level. */
export class Unit {
  /** Whether the code is TypeScript. */
  readonly typed: boolean;
  /** Exports of runtime/internal.ts, which the code calls by their own names. */
  readonly imports = new Set<RuntimeName>();
  readonly typeImports = new Set<string>();
  /** Constants and functions, each after those that it needs. */
  readonly declarations: string[] = [];
  /** Code that has been compared with a literal, and that literal. TypeScript narrows its type. */
  readonly comparedLiterals = new Map<string, string>();

  readonly names = new Names();
  private readonly variableNames = new Map<Variable, string>();
  private readonly variableTypes = new Map<Variable, string>();
  private readonly constants = new Map<string, string>();

  constructor({ typed }: { typed: boolean }) {
    this.typed = typed;
  }

  /** A name that nothing else in the unit has. */
  fresh(hint: string): string {
    return this.names.fresh(hint);
  }

  nameOf(variable: Variable): string {
    const name = this.variableNames.get(variable) ?? this.fresh(variable.name);
    this.variableNames.set(variable, name);
    return name;
  }

  runtime(name: RuntimeName): string {
    this.imports.add(name);
    return name;
  }

  /** The name of a type that the runtime exports. */
  runtimeType(name: string): string {
    if (this.typed) this.typeImports.add(name);
    return name;
  }

  /** Names a value that is made once, at the top level. */
  constant(hint: string, code: string, type?: string): string {
    const known = this.constants.get(`${type}:${code}`);
    if (known !== undefined) return known;
    const name = this.fresh(hint);
    this.constants.set(`${type}:${code}`, name);
    this.declare(`const ${name}${type === undefined ? "" : this.annotation(type)} = ${code};`);
    return name;
  }

  declare(code: string): void {
    this.declarations.push(code);
  }

  /** The TypeScript type of a SQL type's values. */
  typeOf(type: DataType, nullable = true): string {
    const name = VALUE_TYPES[type.kind] ?? "number";
    if (!BUILT_IN_TYPES.has(name)) this.runtimeType(name);
    return nullable && name !== "Value" ? `${name} | null` : name;
  }

  /** The TypeScript type that a variable is declared with. */
  typeOfVariable(variable: Variable): string {
    return this.variableTypes.get(variable) ?? this.typeOf(variable.type);
  }

  /** For a variable that is not declared as `annotate(variable.type)`: one that is never NULL, or no SQL value. */
  setTypeOfVariable(variable: Variable, type: string): void {
    this.variableTypes.set(variable, type);
  }

  /** `: number | null` and the like; nothing in JavaScript. */
  annotate(type: DataType, nullable = true): string {
    return this.annotation(this.typeOf(type, nullable));
  }

  annotation(type: string): string {
    return this.typed ? `: ${type}` : "";
  }

  typeArgument(type: string): string {
    return this.typed ? `<${type}>` : "";
  }

  /** `code as type`; just the code in JavaScript. */
  assert(code: Code, type: string): Code {
    return this.typed ? compose(`${within(code, Precedence.unary)} as ${type}`, Precedence.assignment, [code]) : code;
  }
}
