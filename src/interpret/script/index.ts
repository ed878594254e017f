import { beginAtomic, commitAtomic, rollBackAtomic } from "../../../runtime/script/atomic.js";
import type { Program } from "../../../runtime/script/binder.js";
import { createProcedure } from "../../../runtime/script/procedures.js";
import type { Row } from "../../../runtime/values/value.js";
import { literal } from "../../typed/build.js";
import type { Atomic, ForEach, Label, Loop, Protect, Script, Statement } from "../../typed/script.js";
import { prepareExpression, prepareInvocation } from "../expression.js";
import { type Activation, Layout } from "../layout.js";
import type { Instruction, Surroundings } from "./instruction.js";
import { runFrom } from "./run.js";
import { prepareAssign, prepareCollect, prepareDelegate, prepareFetch, prepareRun, store } from "./simple.js";
import { separateSubqueries } from "./subqueries.js";

type Next = Instruction | undefined;

export function interpretScript({ inputs, body, outputs }: Script): Program {
  const layout = new Layout();
  const inputSlots = layout.slotsOf(inputs);
  const entry = new Wiring(layout).sequence(body, undefined, { place: undefined, resume: undefined, cover: undefined });
  const results = outputs.map((output) => prepareExpression(output, layout));
  return function* (context, values) {
    const activation: Activation = { context, slots: new Array(layout.size).fill(null) };
    store(activation, inputSlots, values);
    yield* runFrom(entry, activation);
    return results.map((result) => result(activation));
  };
}

/** Wires statements up from the last to the first, so that each knows what follows it. */
class Wiring {
  private readonly targets = new Map<Label, { readonly leave: Next; readonly iterate?: Next }>();

  constructor(private readonly layout: Layout) {}

  sequence(body: readonly Statement[], next: Next, around: Surroundings): Next {
    return body.reduceRight((following, statement) => {
      const { plain, work } = separateSubqueries(statement, this.layout);
      const first = this.statement(plain, following, around);
      return work ? instruction(around, () => first, work) : first;
    }, next);
  }

  private statement(statement: Statement, next: Next, around: Surroundings): Next {
    const { layout } = this;
    switch (statement.kind) {
      case "declare": {
        const values = [statement.value ?? literal(null, statement.variable.type)];
        return this.statement({ kind: "assign", targets: [statement.variable], values }, next, around);
      }
      case "assign":
        return instruction(around, prepareAssign(statement, next, layout));
      case "collect":
        return instruction(around, () => next, prepareCollect(statement, layout));
      case "run":
        if (statement.reports || statement.operation.kind !== "command") {
          return instruction(around, () => next, prepareRun(statement, layout));
        }
        return effect(around, prepareInvocation(statement.operation.invocation, layout), next);
      case "delegate":
        return instruction(around, () => next, prepareDelegate(statement, layout));
      case "fetch": {
        const { atHand, beyond } = prepareFetch(statement, layout);
        const waiting = instruction(around, () => next, beyond);
        return instruction(around, (activation) => (atHand(activation) === null ? waiting : next));
      }
      case "raise": {
        const raised = prepareExpression(statement.condition, layout);
        return instruction(around, (activation) => {
          throw raised(activation);
        });
      }
      case "procedure": {
        const program = interpretScript(statement.script);
        return effect(around, ({ context }) => createProcedure(context, statement.options, program), next);
      }
      case "if": {
        const test = prepareExpression(statement.condition, layout);
        const [yes, no] = [statement.body, statement.otherwise].map((body) => this.sequence(body, next, around));
        return instruction(around, (activation) => (test(activation) === true ? yes : no));
      }
      case "loop":
        return this.loop(statement, next, around);
      case "forEach":
        return this.forEach(statement, next, around);
      case "block":
        this.targets.set(statement.label, { leave: next });
        return this.sequence(statement.body, next, around);
      case "leave":
      case "iterate":
        return this.targets.get(statement.label)?.[statement.kind];
      case "step": {
        const resume = statement.resumes ? next : around.resume;
        return this.sequence(statement.body, next, { ...around, place: statement.place ?? around.place, resume });
      }
      case "protect":
        return this.protect(statement, next, around);
      case "atomic":
        return this.atomic(statement, next, around);
    }
  }

  private loop({ label, body }: Loop, next: Next, around: Surroundings): Next {
    const head = instruction(around, ({ context }) => {
      context.fuel--;
      return first;
    });
    this.targets.set(label, { leave: next, iterate: head });
    const first: Next = this.sequence(body, head, around);
    return head;
  }

  private forEach({ label, rows, variables, body }: ForEach, next: Next, around: Surroundings): Next {
    const [all, slots, position] = [
      this.layout.slotOf(rows),
      this.layout.slotsOf(variables),
      this.layout.cell<number>(),
    ];
    const head = instruction(around, (activation) => {
      const row = (activation.slots[all] as Row[])[position.set(activation, position.get(activation) + 1)];
      if (row === undefined) return next;
      store(activation, slots, row);
      activation.context.fuel--;
      return first;
    });
    this.targets.set(label, { leave: next, iterate: head });
    const first: Next = this.sequence(body, head, around);
    return effect(around, (activation) => position.set(activation, -1), head);
  }

  private protect({ raised, handlers, body }: Protect, next: Next, around: Surroundings): Next {
    const resume = this.layout.cell<Next>();
    const goOn = instruction(around, (activation) => resume.get(activation));
    const prepared = handlers.map(({ exits, test, action }) => ({
      test: prepareExpression(test, this.layout),
      action: this.sequence(action, exits ? next : goOn, around),
    }));
    const catches = { raised: this.layout.slotOf(raised), resume, handlers: prepared };
    return this.sequence(body, next, { ...around, cover: { outer: around.cover, catches } });
  }

  private atomic({ body }: Atomic, next: Next, around: Surroundings): Next {
    const started = this.layout.cell<boolean>();
    const commit = effect(around, (activation) => commitAtomic(activation.context, started.get(activation)), next);
    const unwind = (activation: Activation): void => rollBackAtomic(activation.context, started.get(activation));
    const first = this.sequence(body, commit, { ...around, cover: { outer: around.cover, unwind } });
    return effect(around, (activation) => started.set(activation, beginAtomic(activation.context)), first);
  }
}

function instruction(surroundings: Surroundings, run: Instruction["run"], steps?: Instruction["steps"]): Instruction {
  return { steps, run, surroundings };
}

function effect(surroundings: Surroundings, work: (activation: Activation) => unknown, next: Next): Instruction {
  return instruction(surroundings, (activation) => {
    work(activation);
    return next;
  });
}
