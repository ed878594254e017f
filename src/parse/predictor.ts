import {
  type ATN,
  type ATNState,
  NoViableAltException,
  ParserATNSimulator,
  type ParserRuleContext,
  PrecedencePredicateTransition,
  PredicateTransition,
  RuleStopState,
  RuleTransition,
  Token,
  type TokenStream,
  type Transition,
} from "antlr4ng";
import { SqlLexer } from "./generated/SqlLexer.js";
import type { ParserBase } from "./parser-base.js";

/** An alternative that fits this many tokens is taken. */
const LOOKAHEAD = 6;
/** Only bad text under deep nesting needs more steps, and then any choice soon reports it. */
const STEP_BUDGET = 5000;

/** From a state, some path within its rule takes the token. */
const TAKES = 1;
/** From a state, some path leaves its rule and takes no token. */
const PASSES = 2;
const KNOWN = 4;

/** What can be said of the grammar without knowing who called a rule. It is worked out on first use. */
export class GrammarTables {
  private readonly width: number;
  private readonly outlooks: Uint8Array;
  private readonly candidates: (readonly number[] | undefined)[][];

  constructor(readonly atn: ATN) {
    this.width = atn.maxTokenType + 2;
    this.outlooks = new Uint8Array(atn.states.length * this.width);
    this.candidates = atn.decisionToState.map(() => []);
  }

  /** The alternatives of a decision, from 0, that the token does not rule out. */
  candidatesOf(decision: number, token: number): readonly number[] {
    this.candidates[decision][token + 1] ??= this.atn.decisionToState[decision].transitions.flatMap(
      (transition, index) => (this.outlookThrough(transition, token) === 0 ? [] : [index]),
    );
    return this.candidates[decision][token + 1] ?? [];
  }

  outlookOf(state: ATNState, token: number): number {
    const slot = state.stateNumber * this.width + token + 1;
    if (this.outlooks[slot] === 0) {
      let outlook = KNOWN;
      if (state instanceof RuleStopState) outlook |= PASSES;
      else for (const transition of state.transitions) outlook |= this.outlookThrough(transition, token);
      this.outlooks[slot] = outlook;
    }
    return this.outlooks[slot] & ~KNOWN;
  }

  private outlookThrough(transition: Transition, token: number): number {
    if (!transition.isEpsilon) return transition.matches(token, 1, this.atn.maxTokenType) ? TAKES : 0;
    const outlook = this.outlookOf(transition.target, token);
    if (!(transition instanceof RuleTransition && outlook & PASSES)) return outlook;
    return (outlook & TAKES) | this.outlookOf(transition.followState, token);
  }
}

/** Where to go on after each rule that the lookahead has entered. */
interface Return {
  readonly state: ATNState;
  readonly outer: Return | undefined;
}

/**
 * Chooses the first alternative that fits the next few tokens, or else the one that fits the most.
 *
 * ANTLR's own prediction builds an automaton for each decision as it meets it. That pays off in a long run, but a
 * command parses one file, and there the building is most of the time. This search builds nothing, and since its
 * depth is fixed, parsing is linear.
 */
export class Predictor extends ParserATNSimulator {
  /** The first decision that was made at the current token. All that could stand there follows from it. */
  readonly firstDecision = { tokenIndex: -1, state: 0, context: null as ParserRuleContext | null };
  private start = 0;
  private steps = 0;

  constructor(
    private readonly owner: ParserBase,
    private readonly tables: GrammarTables,
  ) {
    super(owner, tables.atn, []);
  }

  override adaptivePredict(input: TokenStream, decision: number, context: ParserRuleContext | null): number {
    const state = this.atn.decisionToState[decision];
    this.start = input.index;
    if (this.firstDecision.tokenIndex !== this.start) {
      this.firstDecision.tokenIndex = this.start;
      this.firstDecision.state = state.stateNumber;
      this.firstDecision.context = context;
    }
    const candidates = this.tables.candidatesOf(decision, input.LA(1));
    if (candidates.length === 0) throw new NoViableAltException(this.owner);
    return 1 + (candidates.length === 1 ? candidates[0] : this.choose(state, candidates, context));
  }

  private choose(state: ATNState, candidates: readonly number[], context: ParserRuleContext | null): number {
    const last = candidates[candidates.length - 1];
    let best = last;
    let farthest = 0;
    this.steps = 0;
    for (const candidate of candidates) {
      if (candidate === last && farthest === 0) break;
      const reach = this.reachThrough(state.transitions[candidate], undefined, context, 0);
      if (reach === LOOKAHEAD) return candidate;
      if (reach > farthest) [best, farthest] = [candidate, reach];
    }
    return best;
  }

  /** How many tokens fit, going on from a state after `taken` of them. */
  private reachFrom(
    state: ATNState,
    returns: Return | undefined,
    context: ParserRuleContext | null,
    taken: number,
  ): number {
    if (++this.steps > STEP_BUDGET) return LOOKAHEAD;
    const outlook = this.tables.outlookOf(state, this.owner.tokens.typeAt(this.start + taken));
    if (outlook === 0) return taken;
    if (outlook === PASSES) return this.reachAfterRule(returns, context, taken);
    let farthest = taken;
    for (const transition of state.transitions) {
      farthest = Math.max(farthest, this.reachThrough(transition, returns, context, taken));
      if (farthest === LOOKAHEAD) break;
    }
    return farthest;
  }

  private reachAfterRule(returns: Return | undefined, context: ParserRuleContext | null, taken: number): number {
    if (returns) return this.reachFrom(returns.state, returns.outer, context, taken);
    const call = context?.parent && this.atn.states[context.invokingState]?.transitions[0];
    return call instanceof RuleTransition
      ? this.reachFrom(call.followState, undefined, context?.parent ?? null, taken)
      : taken;
  }

  private reachThrough(
    transition: Transition,
    returns: Return | undefined,
    context: ParserRuleContext | null,
    taken: number,
  ): number {
    if (transition instanceof RuleTransition) {
      return this.reachFrom(transition.target, { state: transition.followState, outer: returns }, context, taken);
    }
    if (transition.isEpsilon) {
      const ownRule = taken === 0 && !returns && context === this.owner.context;
      return this.allows(transition, taken, ownRule)
        ? this.reachFrom(transition.target, returns, context, taken)
        : taken;
    }
    const token = this.owner.tokens.typeAt(this.start + taken);
    if (!transition.matches(token, 1, this.atn.maxTokenType)) return taken;
    const done = taken + 1 === LOOKAHEAD || token === SqlLexer.SEMICOLON || token === Token.EOF;
    return done ? LOOKAHEAD : this.reachFrom(transition.target, returns, context, taken + 1);
  }

  /** Precedence shapes the tree but never makes a text wrong, so it counts only for the operator being decided on. */
  private allows(transition: Transition, taken: number, ownRule: boolean): boolean {
    if (transition instanceof PrecedencePredicateTransition) {
      return !ownRule || this.owner.precpred(null, transition.precedence);
    }
    if (!(transition instanceof PredicateTransition)) return true;
    this.owner.tokens.seek(this.start + taken);
    const allowed = this.owner.sempred(null, transition.ruleIndex, transition.predIndex);
    this.owner.tokens.seek(this.start);
    return allowed;
  }
}
