import { NoViableAltException, ParserATNSimulator, type ParserRuleContext, Token, type TokenStream } from "antlr4ng";
import { SqlLexer } from "./generated/SqlLexer.js";
import type { Alternative, Move, Moves } from "./moves.js";
import type { ParserBase } from "./parser-base.js";

/** An alternative that fits this many tokens is taken. */
const LOOKAHEAD = 6;
/** Only bad text under deep nesting needs more steps, and then any choice soon reports it. */
const STEP_BUDGET = 2000;

/** Where to go on after each rule that the lookahead has entered. */
interface Return {
  readonly state: number;
  readonly outer: Return | undefined;
}

/**
 * Chooses the first alternative that fits the next few tokens, or else the last of those that fit the most.
 *
 * ANTLR's own prediction builds an automaton for each decision as it meets it. That pays off in a long run, but a
 * command parses one file, and there the building is most of the time. This search follows the rules that are really
 * open, and since its depth is fixed, parsing is linear.
 */
export class Predictor extends ParserATNSimulator {
  private start = 0;
  private steps = 0;

  constructor(
    private readonly owner: ParserBase,
    private readonly moves: Moves,
  ) {
    super(owner, moves.atn, []);
  }

  override adaptivePredict(input: TokenStream, decision: number, context: ParserRuleContext | null): number {
    const alternatives = this.moves.alternativesOf(decision, input.LA(1));
    if (alternatives.length === 0) throw new NoViableAltException(this.owner);
    return (alternatives.length === 1 ? alternatives[0] : this.choose(alternatives, context)).number;
  }

  private choose(alternatives: readonly Alternative[], context: ParserRuleContext | null): Alternative {
    const last = alternatives[alternatives.length - 1];
    let best = last;
    let farthest = 0;
    this.start = this.owner.tokens.index;
    this.steps = 0;
    for (const alternative of alternatives) {
      if (alternative === last && farthest === 0) break;
      const reach = this.reach(alternative.state, undefined, context, 0);
      if (reach === LOOKAHEAD) return alternative;
      if (reach > 0 && reach >= farthest) {
        best = alternative;
        farthest = reach;
      }
    }
    return best;
  }

  /** How many tokens fit, going on from a state after `taken` of them. */
  private reach(state: number, returns: Return | undefined, context: ParserRuleContext | null, taken: number): number {
    if (++this.steps > STEP_BUDGET) return LOOKAHEAD;
    const token = this.owner.tokens.typeAt(this.start + taken);
    const enough = taken + 1 === LOOKAHEAD || token === SqlLexer.SEMICOLON || token === Token.EOF;
    let farthest = taken;
    for (const move of this.moves.from(state, token)) {
      if (!this.allows(move, context, taken)) continue;
      if (enough) return LOOKAHEAD;
      let inner = returns;
      for (const follow of move.returns) inner = { state: follow, outer: inner };
      farthest = Math.max(farthest, this.reach(move.target, inner, context, taken + 1));
      if (farthest === LOOKAHEAD) return farthest;
    }
    if (!this.moves.mayEnd(state)) return farthest;
    if (returns) return Math.max(farthest, this.reach(returns.state, returns.outer, context, taken));
    const caller = context?.parent;
    if (!caller) return farthest;
    return Math.max(farthest, this.reach(this.moves.returnOf(context.invokingState), undefined, caller, taken));
  }

  /** Precedence shapes the tree but never makes a text wrong, so it counts only for the operator being decided on. */
  private allows({ precedence, predicates }: Move, context: ParserRuleContext | null, taken: number): boolean {
    const { owner } = this;
    if (precedence !== undefined && taken === 0 && context === owner.context) return owner.precpred(null, precedence);
    if (predicates.length === 0) return true;
    owner.tokens.seek(this.start + taken);
    const allowed = predicates.every(({ ruleIndex, predIndex }) => owner.sempred(null, ruleIndex, predIndex));
    owner.tokens.seek(this.start);
    return allowed;
  }
}
