import { ParserRuleContext, type ParseTree, TerminalNode, type Token } from "antlr4ng";

/** Never added to: see `addChild`. */
const NO_CHILDREN: ParseTree[] = [];

/**
 * The base of the generated contexts: a ParserRuleContext whose fields are assigned. ANTLR declares them as class
 * fields, which V8 defines on a slow path once a class has many subclasses, at a fifth of the time of a long parse.
 */
class AssignedContext {
  constructor(parent: ParserRuleContext | null, invokingState = -1) {
    const context = this as unknown as { -readonly [Key in keyof ParserRuleContext]: ParserRuleContext[Key] };
    context.start = null;
    context.stop = null;
    context.children = NO_CHILDREN;
    context.invokingState = invokingState;
    context.parent = parent;
  }

  /** Most nodes have one child, and a first `push` would make room for seventeen. */
  addChild(this: { children: ParseTree[] }, child: ParseTree): ParseTree {
    if (this.children.length === 0) this.children = [child];
    else this.children.push(child);
    return child;
  }

  addTokenNode(this: AssignedContext & { children: ParseTree[] }, token: Token): TerminalNode {
    const node = new TerminalNode(token);
    this.addChild(node);
    return node;
  }

  /** ANTLR's version also looks for error nodes, and parsing stops before there is one. */
  copyFrom(this: ParserRuleContext, other: ParserRuleContext): void {
    this.start = other.start;
  }
}

Object.setPrototypeOf(AssignedContext.prototype, ParserRuleContext.prototype);

export const RuleNode = AssignedContext as unknown as typeof ParserRuleContext;
export type RuleNode = ParserRuleContext;
