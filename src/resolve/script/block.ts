import { CURSOR_ALREADY_EXISTS, condition, INVALID_ATOMIC_BLOCK } from "../../../runtime/errors/index.js";
import { INT, VARIANT } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { nodesIn } from "../../syntax/walk.js";
import { data, read } from "../../typed/build.js";
import type { Variable } from "../../typed/expression.js";
import type { Handler, Statement } from "../../typed/script.js";
import { raiseAgain } from "../binding/ahead.js";
import { withMembers } from "../binding/locals.js";
import { tolerate } from "../binding/position.js";
import { declare, internal, perform, step } from "../binding/statements.js";
import { checkOrder, isDeclaration } from "./block-parts.js";
import { declareCondition } from "./conditions.js";
import { cursorVariable, findCursor } from "./cursors.js";
import { resolveDeclaration } from "./declarations.js";
import { selectHandlers } from "./handlers.js";
import { enterLabelled, keyOf, labelFor } from "./labels.js";
import { type DeclaredCondition, leave, type Nesting, type Watch } from "./nesting.js";

/** A block's declarations so far. Handlers cover `initializes`, and can see all that `declares` declares. */
interface Head {
  nesting: Nesting;
  readonly declares: Statement[];
  readonly initializes: Statement[];
}

export function resolveBlock(syntax: Syntax.Block, outer: Nesting): Statement {
  tolerate(outer, syntax.span, undefined, () => checkPlacement(syntax, outer));
  const label = labelFor(syntax, "block");
  const opened = openBlock(syntax, enterLabelled(outer, syntax, { leave: leave(label) }));
  const raised: Variable = { name: "raised", type: VARIANT, holds: "Condition" };
  const declared = syntax.body.filter((inner) => inner.kind === "declareHandler");
  const selections = tolerate(opened, syntax.span, [], () => selectHandlers(declared, raised, opened));

  const head: Head = {
    nesting: { ...opened, watches: [...outer.watches, ...selections] },
    declares: [],
    initializes: [],
  };
  for (const inner of syntax.body) {
    if (inner.kind === "declareVariable")
      tolerate(opened, inner.span, undefined, () => addVariables(head, inner, selections));
    if (inner.kind === "declareCursor") addCursor(head, inner, outer);
  }
  const running = withoutDoubts(head.nesting);
  const body = [
    ...head.initializes,
    ...running.statements(
      syntax.body.filter((inner) => !isDeclaration(inner)),
      running,
    ),
  ];
  if (selections.length === 0) {
    const whole = [...head.declares, ...body];
    return { kind: "block", label, body: syntax.atomic ? [{ kind: "atomic", body: whole }] : whole };
  }

  const closing = selections.some(({ exits }) => exits) ? closeOpenedCursors(syntax, outer, head) : [];
  const handling = { ...head.nesting, watches: outer.watches, handling: raised, catalog: outer.catalog.fork() };
  const handlers = selections.map(({ syntax: { action }, exits, notFoundOnly, test }): Handler => {
    const statements = handling.statements([action], handling);
    return { exits, notFoundOnly, test, action: exits ? [...statements, ...closing] : statements };
  });
  return { kind: "block", label, body: [...head.declares, { kind: "protect", raised, handlers, body }] };
}

function checkPlacement(syntax: Syntax.Block, outer: Nesting): void {
  checkOrder(syntax.body);
  if (!syntax.atomic) return;
  const refuse = (what: string): unknown => condition(INVALID_ATOMIC_BLOCK, { what }).at(syntax.span);
  if (outer.inScript) throw refuse("stand inside another block");
  if (syntax.body.some(({ kind }) => kind === "declareHandler")) throw refuse("declare handlers");
}

function openBlock(syntax: Syntax.Block, nesting: Nesting): Nesting {
  const declared: DeclaredCondition[] = [];
  for (const inner of syntax.body)
    if (inner.kind === "declareCondition") declared.push(declareCondition(inner, declared));
  return {
    ...nesting,
    inScript: true,
    scopes: [...nesting.scopes, { label: syntax.label && keyOf(syntax.label), members: [] }],
    conditions: new Map([...nesting.conditions, ...declared.map((entry) => [entry.name, entry] as const)]),
  };
}

const resumes = (watch: Watch): boolean => !watch.exits && !watch.notFoundOnly;

function addVariables(head: Head, syntax: Syntax.DeclareVariable, own: readonly Watch[]): void {
  const { nesting } = head;
  const doubtful = nesting.watches.some(resumes) || own.some((watch) => !watch.notFoundOnly);
  const follows = head.initializes.length > 0;
  const { members, declares, initializes } = resolveDeclaration(syntax, withoutDoubts(nesting), { follows, doubtful });
  head.declares.push(...declares);
  if (initializes.length > 0) head.initializes.push(step(nesting, syntax.span, initializes));
  head.nesting = { ...nesting, scopes: withMembers(nesting.scopes, members) };
}

/** Unless a CONTINUE handler can carry on past a failed declaration, only the block's handlers can see one. */
function withoutDoubts(nesting: Nesting): Nesting {
  if (nesting.watches.some(resumes)) return nesting;
  const { label, members } = nesting.scopes[nesting.scopes.length - 1];
  const certain = members.map((member) => (member.kind === "local" ? { ...member, exists: undefined } : member));
  return { ...nesting, scopes: [...nesting.scopes.slice(0, -1), { label, members: certain }] };
}

function addCursor(head: Head, syntax: Syntax.DeclareCursor, outer: Nesting): void {
  const { nesting } = head;
  const name = keyOf(syntax.name);
  if (nesting.cursors.slice(outer.cursors.length).some((cursor) => cursor.name === name)) {
    head.initializes.push(
      step(nesting, syntax.span, [raiseAgain(condition(CURSOR_ALREADY_EXISTS, { cursorName: name }))]),
    );
    return;
  }
  const { scopes } = withoutDoubts(nesting);
  const variable = cursorVariable(syntax.name.text);
  head.declares.push(declare(variable, internal("declareCursor", [data(name)])));
  const cursor = { name, blockLabel: scopes.at(-1)?.label, variable, query: syntax.body.query, scopes };
  head.nesting = { ...nesting, cursors: [...nesting.cursors, cursor] };
}

/** An EXIT handler closes the outer cursors that were opened in its block. */
function closeOpenedCursors(syntax: Syntax.Block, outer: Nesting, head: Head): Statement[] {
  if (outer.cursors.length === 0) return [];
  const opened = new Set(
    nodesIn(syntax.body).flatMap((node) => (node.kind === "open" && findCursor(node.cursor, outer)) || []),
  );
  return [...opened].map(({ name, variable }) => {
    const openings = { name: `${name} openings`, type: INT };
    head.declares.push(declare(openings, internal("openingsOf", [read(variable)], INT)));
    return perform("closeIfOpenedSince", read(variable), read(openings));
  });
}
