import type { RelationDefinition, RoutineDefinition } from "../../../../runtime/catalog/definitions.js";
import { catalogKey, joinName } from "../../../../runtime/catalog/names.js";
import { isTemporary } from "../../../../runtime/catalog/relations.js";
import {
  condition,
  INVALID_TEMP_OBJ_REFERENCE,
  LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION,
} from "../../../../runtime/errors/index.js";
import { findBuiltin } from "../../../functions/index.js";
import type { Environment } from "../../environment.js";
import { Resolver } from "../../resolver.js";

/** Notes what a piece of SQL refers to, so that a view, function or table can refuse what it would outlive. */
export class References {
  /** Those that the SQL names itself. */
  readonly direct: (RelationDefinition | RoutineDefinition)[] = [];
  /** Also those that they name, at any depth. */
  readonly all: (RelationDefinition | RoutineDefinition)[] = [];
  readonly variables: { readonly name: string; readonly isLocal: boolean }[] = [];
  readonly resolver: Resolver;

  constructor(environment: Environment, collation?: string) {
    this.resolver = new Resolver(this.observe(environment, true)).enclosedBy({ collation });
  }

  get temporaries(): string[] {
    return [...new Set(this.direct.filter(({ namespace }) => !namespace).map(({ name }) => name))];
  }

  reaches(kind: "view" | "function", key: string): boolean {
    return this.all.some((found) => found.kind === kind && catalogKey(found) === key);
  }

  /** Raises if the object that the SQL defines would outlive something that it refers to. */
  checkLifetime(objectName: string, temporary: boolean): void {
    const local = this.variables.find(({ isLocal }) => isLocal);
    if (temporary && local)
      throw condition(LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION, { objectName, variableName: local.name });
    if (temporary) return;
    const object = this.direct.find(isTemporary);
    const temporaryName = object?.name ?? this.variables[0]?.name;
    if (temporaryName !== undefined) {
      throw condition(INVALID_TEMP_OBJ_REFERENCE, { objectName, kind: object?.kind ?? "variable", temporaryName });
    }
  }

  private observe(inner: Environment, isDirect: boolean): Environment {
    const note = <Found extends RelationDefinition | RoutineDefinition>(
      found: Found | undefined,
    ): Found | undefined => {
      if (found) for (const list of isDirect ? [this.all, this.direct] : [this.all]) list.push(found);
      return found;
    };
    const observed: Partial<Environment> = {
      relation: (name) => note(inner.relation(name)),
      routine: (name) =>
        name.length === 1 && findBuiltin(name[0].toLowerCase()) ? inner.routine(name) : note(inner.routine(name)),
      variable: (name) => {
        const match = inner.variable(name);
        if (match && isDirect) this.variables.push({ name: joinName(name), isLocal: match.value.kind === "variable" });
        return match;
      },
      stored: (...place) => this.observe(inner.stored(...place), false),
    };
    return Object.assign(Object.create(inner), observed);
  }
}
