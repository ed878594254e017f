import {
  condition,
  INVALID_DIAGNOSTICS_STATEMENT,
  INVALID_SIGNAL,
  RESIGNAL_OUTSIDE_HANDLER,
} from "../../../runtime/errors/index.js";
import { BIGINT, type DataType, INT, mapType, STRING } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { didYouMean } from "../../text/suggest.js";
import { CONTEXT, call, data, literal, read } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { bindAhead, evaluateAhead } from "../binding/ahead.js";
import { tuple } from "../binding/late.js";
import { internal, raise } from "../binding/statements.js";
import { checkState, findSystemCondition, systemConditionNames } from "./conditions.js";
import type { Nesting } from "./nesting.js";
import { targetNames } from "./targets.js";

const ARGUMENTS = mapType(STRING, STRING);

export function resolveSignal(syntax: Syntax.Signal, nesting: Nesting): Statement[] {
  const { condition: named, messageText, messageArguments, span } = syntax;
  const invalid = (detail: string): unknown => condition(INVALID_SIGNAL, { detail }).at(span);
  const signal = (
    how: RuntimeName,
    fixed: readonly unknown[],
    message: Syntax.Expression | undefined,
    type: DataType,
  ): Statement[] => {
    const { setup, value } = message
      ? evaluateAhead(nesting, message, type)
      : { setup: [], value: literal(null, type) };
    return [...setup, raise(internal(how, [...fixed.map(data), value]))];
  };
  const [name, subcondition] = named.kind === "named" ? named.parts.map((part) => part.toUpperCase()) : [];
  const declared = subcondition === undefined ? nesting.conditions.get(name) : undefined;
  if (messageArguments && (named.kind === "state" || declared))
    throw invalid("Only a system condition takes MESSAGE_ARGUMENTS. Use MESSAGE_TEXT.");
  if (named.kind === "state") return signal("signalState", [checkState(named.state, named.span)], messageText, STRING);
  if (declared) return signal("signalDeclared", [name, declared.state], messageText, STRING);
  const system = findSystemCondition(name);
  if (!system)
    throw invalid(
      `No condition is named ${name}.${didYouMean(name, [...nesting.conditions.keys(), ...systemConditionNames()])}`,
    );
  if (messageText) throw invalid("A system condition takes MESSAGE_ARGUMENTS, not MESSAGE_TEXT.");
  return signal("signalSystem", [system, subcondition ?? null], messageArguments, ARGUMENTS);
}

export function resolveResignal({ span }: Syntax.Resignal, { handling }: Nesting): Statement[] {
  if (!handling) throw condition(RESIGNAL_OUTSIDE_HANDLER, {}).at(span);
  return [raise(read(handling))];
}

const ITEMS: Record<Syntax.DiagnosticsItem, readonly [RuntimeName, DataType]> = {
  CONDITION_IDENTIFIER: ["conditionIdentifier", STRING],
  RETURNED_SQLSTATE: ["conditionState", STRING],
  MESSAGE_TEXT: ["conditionMessage", STRING],
  MESSAGE_ARGUMENTS: ["conditionArguments", ARGUMENTS],
  LINE_NUMBER: ["conditionLine", BIGINT],
  ROW_COUNT: ["affectedRows", BIGINT],
  TRANSACTION_ACTIVE: ["transactionActive", INT],
};

export function resolveGetDiagnostics(syntax: Syntax.GetDiagnostics, nesting: Nesting): readonly Statement[] {
  const { handling, inScript } = nesting;
  const invalid = (detail: string): unknown => condition(INVALID_DIAGNOSTICS_STATEMENT, { detail }).at(syntax.span);
  if (syntax.ofCondition && !handling) throw invalid("GET DIAGNOSTICS CONDITION can stand only in a handler.");
  const values = syntax.assignments.map(({ item }): Expression => {
    if (item === "ROW_COUNT" && !inScript) throw invalid("ROW_COUNT can be read only inside a block.");
    const [implementation, type] = ITEMS[item];
    return call(implementation, [syntax.ofCondition && handling ? read(handling) : CONTEXT], type, "accept");
  });
  const targets = targetNames(syntax.assignments.map(({ target }) => target));
  return bindAhead(nesting, {
    form: { kind: "into", targets },
    syntax: undefined,
    span: syntax.span,
    row: tuple(values),
  });
}
