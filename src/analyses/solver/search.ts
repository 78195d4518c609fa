// A backtracking search for a request that satisfies a list of formulas, called goals.
//
// The search starts from an empty request, and expands a goal only when the current request violates it. A policy
// that has nothing to do with the question is therefore evaluated but never expanded, which is cheap.
import { OutOfSteps } from './budget.js';
import { isLiteral, not, requiredParts, type Formula, type Literal } from './facts.js';
import { State } from './state.js';
import type { Domain } from './values.js';

export interface Goal<Source> {
  formula: Formula;
  /** Where the goal came from. It is set for the policies that must not match, so that a proof can name them. */
  source?: Source;
}

const MAX_DEPTH = 400;
/** At most this many violated goals are compared when choosing which goal to expand next. */
const MAX_GOALS_COMPARED = 200;

export class Search<Source> {
  /**
   * The sources of the goals that the search expanded. If there is no solution, the goals of these sources and the
   * goals without a source are enough to rule one out.
   */
  readonly expandedSources = new Set<Source>();

  /** @param mayAssume whether the search may assume that a line which is not understood holds, or that it fails */
  constructor(
    private readonly domain: Domain,
    private readonly mayAssume: boolean,
  ) {}

  /** Returns a state that satisfies all goals and the literals chosen so far, or `undefined` if there is none. */
  solve(goals: readonly Goal<Source>[], chosen: readonly Literal[] = [], depth = 0): State | undefined {
    if (depth > MAX_DEPTH) throw new OutOfSteps();
    const literals = [...chosen];
    for (let open = goals; ;) {
      const state = State.fromLiterals(literals, this.domain, this.mayAssume);
      if (!state) return undefined;
      const violated = open.filter(({ formula }) => !state.satisfies(formula));
      if (violated.length === 0) return state;

      const [goal, options] = this.pickGoal(violated, state);
      const { source } = goal;
      if (source !== undefined) this.expandedSources.add(source);
      if (options === false) return undefined;
      const rest = open.filter((other) => other !== goal);
      if (options !== true && options.type === 'any') {
        return this.branch(options.parts, source, rest, literals, depth);
      }
      for (const formula of requiredParts(options)) {
        if (isLiteral(formula)) literals.push(formula);
        else rest.push({ formula, source });
      }
      open = rest;
    }
  }

  /** Tries each alternative of an "any" in turn, and returns the first solution. */
  private branch(
    options: readonly Formula[],
    source: Source | undefined,
    rest: readonly Goal<Source>[],
    chosen: readonly Literal[],
    depth: number,
  ): State | undefined {
    const literals = [...chosen];
    for (const formula of options) {
      const solution = isLiteral(formula)
        ? this.solve(rest, [...literals, formula], depth + 1)
        : this.solve([{ formula, source }, ...rest], literals, depth + 1);
      if (solution) return solution;
      // No solution has this literal, so the remaining alternatives may assume its negation.
      if (isLiteral(formula)) literals.push(not(formula) as Literal);
    }
    return undefined;
  }

  /** Chooses the violated goal with the fewest options left, and returns the goal with those options. */
  private pickGoal(violated: readonly Goal<Source>[], state: State): [Goal<Source>, Formula] {
    const required = violated.filter(({ source }) => source === undefined);
    // Goals without a source are compared first, and then all goals, starting from the middle of the list. Suppose
    // that the goals exclude `amount <= 1`, `amount <= 2`, and so on up to 1000. Satisfying the middle goal also
    // satisfies half of the others, whereas satisfying the first goal would satisfy only that one.
    const middle = violated.length >> 1;
    const compared = required.length > 0 && required.length < violated.length ? [...required] : [];
    compared.push(...[...violated.slice(middle), ...violated.slice(0, middle)].slice(0, MAX_GOALS_COMPARED));
    let best: [Goal<Source>, Formula] = [compared[0] as Goal<Source>, false];
    let fewest = Infinity;
    for (const goal of compared) {
      const options = state.remainingOptions(goal.formula);
      const count = countOptions(options);
      if (count < fewest) {
        best = [goal, options];
        fewest = count;
      }
      if (count <= 1) break;
    }
    return best;
  }
}

function countOptions(options: Formula): number {
  if (typeof options === 'boolean') return 0;
  return options.type === 'any' ? options.parts.length : 1;
}
