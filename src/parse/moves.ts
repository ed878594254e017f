import {
  type ATN,
  type ATNState,
  PrecedencePredicateTransition,
  PredicateTransition,
  RuleStopState,
  RuleTransition,
  type Transition,
} from "antlr4ng";

/** One way to take a token from a state of the grammar, without leaving the state's rule. */
export interface Move {
  readonly target: number;
  /** Where each rule that was entered on the way returns to, outermost first. */
  readonly returns: readonly number[];
  readonly predicates: readonly PredicateTransition[];
  /** That of the operator taken, if it is one of the state's own rule. */
  readonly precedence: number | undefined;
}

const NO_MOVES: readonly Move[] = [];

/** What can be said of the grammar's states without knowing who called their rule, worked out on first use. */
export class Moves {
  private readonly moves: (Map<number, readonly Move[]> | undefined)[];
  private readonly ends: (boolean | undefined)[];
  private readonly alternatives = new Map<number, readonly Alternative[]>();

  constructor(readonly atn: ATN) {
    this.moves = new Array(atn.states.length);
    this.ends = new Array(atn.states.length);
  }

  /** The alternatives of a decision that the token does not rule out. */
  alternativesOf(decision: number, token: number): readonly Alternative[] {
    const key = decision * (this.atn.maxTokenType + 2) + token + 1;
    let found = this.alternatives.get(key);
    if (!found) {
      found = this.atn.decisionToState[decision].transitions
        .map(({ target }, index) => ({ number: index + 1, state: target.stateNumber }))
        .filter(({ state }) => this.from(state, token).length > 0 || this.mayEnd(state));
      this.alternatives.set(key, found);
    }
    return found;
  }

  from(state: number, token: number): readonly Move[] {
    this.moves[state] ??= new Map();
    let found = this.moves[state].get(token);
    if (!found) {
      found = this.search(this.state(state), token);
      this.moves[state].set(token, found);
    }
    return found;
  }

  /** Whether the state's rule can end there, taking no token. */
  mayEnd(state: number): boolean {
    this.ends[state] ??=
      this.state(state) instanceof RuleStopState ||
      this.state(state).transitions.some((next) => this.endsThrough(next));
    return this.ends[state];
  }

  /** Where the rule that a state calls returns to. */
  returnOf(caller: number): number {
    return (this.state(caller).transitions[0] as RuleTransition).followState.stateNumber;
  }

  private state(number: number): ATNState {
    return this.atn.states[number] as ATNState;
  }

  private endsThrough(transition: Transition): boolean {
    if (!transition.isEpsilon || !this.mayEnd(transition.target.stateNumber)) return false;
    return !(transition instanceof RuleTransition) || this.mayEnd(transition.followState.stateNumber);
  }

  private search(state: ATNState, token: number): readonly Move[] {
    let found = NO_MOVES;
    if (state instanceof RuleStopState) return found;
    for (const transition of state.transitions) {
      const more = this.through(transition, token);
      if (more.length > 0) found = found.length > 0 ? found.concat(more) : more;
    }
    return found;
  }

  private through(transition: Transition, token: number): readonly Move[] {
    const { target } = transition;
    if (!transition.isEpsilon) {
      if (!transition.matches(token, 1, this.atn.maxTokenType)) return NO_MOVES;
      return [{ target: target.stateNumber, returns: [], predicates: [], precedence: undefined }];
    }
    if (transition instanceof RuleTransition) {
      const follow = transition.followState.stateNumber;
      const inside: Move[] = this.from(target.stateNumber, token).map((move) => ({
        ...move,
        returns: [follow, ...move.returns],
      }));
      return this.mayEnd(target.stateNumber) ? inside.concat(this.search(transition.followState, token)) : inside;
    }
    const moves = this.search(target, token);
    if (transition instanceof PredicateTransition) {
      return moves.map((move) => ({ ...move, predicates: [transition, ...move.predicates] }));
    }
    if (!(transition instanceof PrecedencePredicateTransition)) return moves;
    return moves.map((move) => ({ ...move, precedence: transition.precedence }));
  }
}

export interface Alternative {
  /** From 1, as the generated parser counts. */
  readonly number: number;
  readonly state: number;
}
