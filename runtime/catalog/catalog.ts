import {
  condition,
  NO_SUCH_CATALOG_EXCEPTION,
  REQUIRES_SINGLE_PART_NAMESPACE,
  ROUTINE_ALREADY_EXISTS,
  SCHEMA_NOT_FOUND,
  TABLE_OR_VIEW_NOT_FOUND,
  TRANSACTION_NOT_SUPPORTED,
} from "../errors/index.js";
import { Storage } from "../tables/storage.js";
import type { Table } from "../tables/table.js";
import type { Value } from "../values/value.js";
import type {
  Container,
  Home,
  Namespace,
  RelationDefinition,
  RoutineDefinition,
  VariableDefinition,
} from "./definitions.js";
import {
  catalogKey,
  containerKey,
  joinName,
  type QualifiedName,
  qualifyName,
  quoteName,
  temporaryName,
} from "./names.js";
import { DEFAULT_SETTINGS, type Settings, withSetting } from "./settings.js";

const HOW_TO_CREATE = " Create it first, or pass --create-schemas to sqlpsm run.";

export interface SessionVariable {
  readonly definition: VariableDefinition;
  value: Value;
}

export interface CreationMode {
  readonly replace?: boolean;
  readonly ifNotExists?: boolean;
}

/**
 * All that a session has defined, and the rows of its tables. Commands are functions of their own, which call `change`
 * and then edit the maps, so that a bundle carries only those that it runs.
 */
export class Catalog {
  /** Replaced whenever SQL might come to mean something else, and never for a change of rows or values. */
  epoch: object = {};
  current: Namespace = { catalog: "spark_catalog", schema: "default" };
  settings: Settings = DEFAULT_SETTINGS;
  /** Makes a catalog or schema when a statement needs it, instead of raising. */
  createsSchemas = false;
  /** The tables, views and functions are on a Spark server. Only procedures, variables and settings are here. */
  isRemote = false;

  /** By `containerKey`. */
  containers = new Map<string, Container>([
    ["spark_catalog", { catalog: "spark_catalog" }],
    ["spark_catalog.default", this.current],
  ]);
  /** These three by `catalogKey`. */
  relations = new Map<string, RelationDefinition>();
  routines = new Map<string, RoutineDefinition>();
  readonly tables = new Map<string, Table>();
  /** By name, in lower case. */
  variables = new Map<string, SessionVariable>();

  readonly storage = new Storage(() => this.tables.values());
  private programs = new WeakMap<RoutineDefinition, unknown>();

  /** Announces a change to definitions. */
  change(): void {
    this.refuseInTransaction();
    this.epoch = {};
  }

  refuseInTransaction(): void {
    const detail = "A transaction cannot create, alter or drop anything.";
    if (this.inTransaction) throw condition(TRANSACTION_NOT_SUPPORTED, { detail }, "COMMAND");
  }

  configure(key: string, value: string | undefined): void {
    const { timeZone } = this.settings;
    this.settings = withSetting(this.settings, key, value);
    if (this.settings.timeZone !== timeZone) this.keepStoredSqlIn(timeZone);
    this.epoch = {};
  }

  private keepStoredSqlIn(timeZone: string): void {
    for (const [key, view] of this.relations) if (view.kind === "view") this.relations.set(key, { timeZone, ...view });
    for (const [key, routine] of this.routines)
      if (routine.kind === "function") this.routines.set(key, { timeZone, ...routine });
  }

  use({ catalog, schema }: Namespace): void {
    this.current = { catalog, schema };
    this.epoch = {};
  }

  /** Where a stored object of this name would be. */
  qualify(parts: readonly string[]): Required<QualifiedName> {
    const qualified = qualifyName(parts, this.current);
    const catalog = quoteName(qualified.namespace.catalog);
    if (parts.length < 3 || (parts.length === 3 && (this.createsSchemas || this.containers.has(catalog))))
      return qualified;
    // Spark takes the name of an unknown catalog for a part of the schema's name.
    const detail =
      parts.length > 3
        ? `${joinName(parts)} has more parts than catalog.schema.name.`
        : `No catalog is named ${catalog}.${HOW_TO_CREATE}`;
    throw condition(REQUIRES_SINGLE_PART_NAMESPACE, { detail });
  }

  /** Finds a catalog or schema that a statement needs. */
  requireContainer(wanted: Container): Container {
    const { catalog, schema } = wanted;
    const key = containerKey(wanted);
    if (schema !== undefined) this.requireContainer({ catalog });
    const found = this.containers.get(key);
    if (found) return found;
    if (this.createsSchemas) return this.addContainer(wanted);
    throw schema === undefined
      ? condition(NO_SUCH_CATALOG_EXCEPTION, { catalogName: key, proposal: HOW_TO_CREATE })
      : condition(SCHEMA_NOT_FOUND, { schemaName: key, proposal: HOW_TO_CREATE });
  }

  addContainer(container: Container): Container {
    this.containers.set(containerKey(container), container);
    if (container.schema === undefined) this.addContainer({ catalog: container.catalog, schema: "default" });
    return container;
  }

  findRelation(name: readonly string[], home?: Home): RelationDefinition | undefined {
    return this.find(this.relations, name, home);
  }

  findRoutine(name: readonly string[], home?: Home): RoutineDefinition | undefined {
    return this.find(this.routines, name, home);
  }

  findVariable(name: string): SessionVariable | undefined {
    return this.variables.get(name) ?? this.variables.get(name.toLowerCase());
  }

  /** Declares or replaces a session variable, or with `undefined` drops it. */
  putVariable(name: string, variable: SessionVariable | undefined): void {
    if (variable) this.variables.set(name.toLowerCase(), variable);
    else this.variables.delete(name.toLowerCase());
    this.epoch = {};
  }

  table(key: string): Table {
    const table = this.tables.get(key);
    if (table === undefined) throw condition(TABLE_OR_VIEW_NOT_FOUND, { relationName: key, proposal: "" });
    return table;
  }

  createRoutine(definition: RoutineDefinition, mode: CreationMode, program?: unknown): void {
    if (definition.namespace) this.requireContainer(definition.namespace);
    const key = catalogKey(definition);
    const existing = this.routines.get(key);
    if (existing && mode.ifNotExists) return;
    if (existing && !(mode.replace && existing.kind === definition.kind)) {
      throw condition(ROUTINE_ALREADY_EXISTS, { routineName: key });
    }
    this.change();
    this.routines.set(key, definition);
    this.programs.set(definition, program);
  }

  programOf(definition: RoutineDefinition): unknown {
    return this.programs.get(definition);
  }

  /** The shortest names that reach each object from the current schema. */
  names(kind: "relation" | "routine" | "variable"): string[] {
    const keys = { relation: this.relations, routine: this.routines, variable: this.variables }[kind].keys();
    const prefixes = [containerKey(this.current), containerKey({ catalog: this.current.catalog }), ""];
    return [...keys].map((key) => {
      const prefix = prefixes.find((candidate) => key.startsWith(`${candidate}.`));
      return prefix ? key.slice(prefix.length + 1) : key;
    });
  }

  /** A catalog to rehearse commands on. It has the definitions, and no `tables`. */
  copyDefinitions(): Catalog {
    const { current, settings, createsSchemas, isRemote, programs } = this;
    return Object.assign(new Catalog(), {
      ...{ current, settings, createsSchemas, isRemote, programs },
      containers: new Map(this.containers),
      relations: new Map(this.relations),
      routines: new Map(this.routines),
      variables: new Map([...this.variables].map(([name, variable]) => [name, { ...variable }])),
    });
  }

  get inTransaction(): boolean {
    return this.storage.undoLog !== undefined;
  }

  beginTransaction(): void {
    this.storage.begin();
  }

  commit(): void {
    this.storage.commit();
  }

  rollback(): void {
    this.storage.rollback();
  }

  private find<Found>(objects: Map<string, Found>, parts: readonly string[], home?: Home): Found | undefined {
    if (parts.length > 3) return undefined;
    const name = temporaryName(parts);
    const mayBeTemporary = name !== undefined && (!home || parts.length > 1 || home.temporaries?.includes(name));
    const temporary = mayBeTemporary ? objects.get(catalogKey({ name })) : undefined;
    return temporary ?? objects.get(catalogKey(qualifyName(parts, home ?? this.current)));
  }
}
