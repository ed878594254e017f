import { BailErrorStrategy, type ParserRuleContext, type Token } from "antlr4ng";
import type { Condition } from "../../runtime/errors/condition.js";
import { type Limit, limitExceeded, NESTING_DEPTH, STATEMENT_PARTS } from "../../runtime/limits.js";
import { explainSyntaxError } from "./explain.js";
import { SqlParser } from "./generated/SqlParser.js";
import { Moves } from "./moves.js";
import { Predictor } from "./predictor.js";
import { spanOfToken, Tokens } from "./tokens.js";

const MOVES = new Moves(SqlParser._ATN);

/** Every cycle in the grammar passes through one of these. */
const NESTING_RULES = new Set([
  SqlParser.RULE_scriptStatement,
  SqlParser.RULE_inspection,
  SqlParser.RULE_query,
  SqlParser.RULE_relation,
  SqlParser.RULE_groupingElement,
  SqlParser.RULE_expression,
  SqlParser.RULE_value,
  SqlParser.RULE_dataType,
]);

/** An expression and the value that it begins with are one level. */
const isLevel = (context: ParserRuleContext): boolean =>
  NESTING_RULES.has(context.ruleIndex) &&
  !(context.ruleIndex === SqlParser.RULE_value && context.parent?.ruleIndex === SqlParser.RULE_expression);

class StopAtFirstError extends BailErrorStrategy {
  override reportError(parser: StrictParser): never {
    throw parser.syntaxError();
  }

  override recoverInline(parser: StrictParser): never {
    throw parser.syntaxError();
  }

  /** The generated parser calls this before each decision. */
  override sync(parser: StrictParser): void {
    parser.noteDecision();
  }

  override reportMatch(): void {}
}

/** The generated parser, made to throw a condition at the first error and to bound its recursion. */
export class StrictParser extends SqlParser {
  /** The first decision that was made at the current token. All that could stand there follows from it. */
  private readonly firstDecision = { index: -1, state: 0, context: null as ParserRuleContext | null };
  private depth = 0;
  private parts = 0;

  constructor(text: string) {
    super(new Tokens(text));
    this.interpreter = new Predictor(this, MOVES);
    this.errorHandler = new StopAtFirstError();
  }

  /** Makes ready for an entry rule, also after an error. */
  restartAt(index: number): void {
    this.tokens.seek(index);
    this.context = null;
    this.state = -1;
    this.precedenceStack = [0];
    this.matchedEOF = false;
    this.depth = 0;
    this.parts = 0;
  }

  noteDecision(): void {
    const { firstDecision } = this;
    if (firstDecision.index === this.tokens.index) return;
    firstDecision.index = this.tokens.index;
    firstDecision.state = this.state;
    firstDecision.context = this.context;
  }

  syntaxError(): Condition {
    const { index } = this.tokens;
    const { state, context } = this.firstDecision.index === index ? this.firstDecision : this;
    const expected = this.atn.getExpectedTokens(state, context);
    const open: ParserRuleContext[] = [];
    for (let rule = this.context; rule; rule = rule.parent) open.push(rule);
    return explainSyntaxError({ tokens: this.tokens, index, expected, open });
  }

  /** Commas and lone literals are nearly all of a long list. Nothing asks for a comma, and a cell knows its token. */
  override consume(): Token {
    const token = this.getCurrentToken();
    if (token.type !== SqlParser.COMMA && this.context?.ruleIndex !== SqlParser.RULE_cell) return super.consume();
    this.tokens.consume();
    return token;
  }

  override enterRule(context: ParserRuleContext, state: number, rule: number): void {
    this.descend(context);
    super.enterRule(context, state, rule);
  }

  override enterRecursionRule(context: ParserRuleContext, state: number, rule: number, precedence: number): void {
    this.descend(context);
    super.enterRecursionRule(context, state, rule, precedence);
  }

  override exitRule(): void {
    this.ascend();
    super.exitRule();
  }

  override unrollRecursionContexts(parent: ParserRuleContext | null): void {
    const { context } = this;
    super.unrollRecursionContexts(parent);
    if (context && isLevel(context)) this.depth--;
  }

  private descend(context: ParserRuleContext): void {
    this.check(STATEMENT_PARTS, ++this.parts);
    if (isLevel(context)) this.check(NESTING_DEPTH, ++this.depth);
  }

  private check(limit: Limit, size: number): void {
    if (size > limit.maximum) throw limitExceeded(limit).at(spanOfToken(this.getCurrentToken()));
  }

  private ascend(): void {
    if (this.context && isLevel(this.context)) this.depth--;
  }
}
