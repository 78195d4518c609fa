// Looks for a request under which some formulas all hold. It starts from an empty request, and takes apart only
// a formula that the request at hand violates, so a thousand policies that have nothing to do with it cost one pass.
import { OutOfSteps } from './budget.js';
import { not, type Formula, type Literal } from './facts.js';
import { State } from './state.js';
import type { Domain } from './values.js';

export interface Goal<Source> {
  formula: Formula;
  source?: Source;
}

const MOST_DEPTH = 400;
/** Of the violated formulas, how many are looked into for the one with the fewest ways out. */
const MOST_COMPARED = 200;

export class Search<Source> {
  /** The sources of the goals that were taken apart. If there is no solution, these alone rule it out. */
  readonly used = new Set<Source>();

  /** @param mayAssume whether a line that is not understood may be taken to hold, or to fail */
  constructor(
    private readonly domain: Domain,
    private readonly mayAssume: boolean,
  ) {}

  solve(goals: readonly Goal<Source>[], given: readonly Literal[] = [], depth = 0): State | undefined {
    if (depth > MOST_DEPTH) throw new OutOfSteps();
    const literals = [...given];
    for (let open = goals; ;) {
      const state = State.of(literals, this.domain, this.mayAssume);
      if (!state) return undefined;
      const violated = open.filter(({ formula }) => !state.satisfies(formula));
      if (violated.length === 0) return state;

      const [goal, ways] = this.narrowest(violated, state);
      const { source } = goal;
      if (source !== undefined) this.used.add(source);
      if (ways === false) return undefined;
      const rest = open.filter((other) => other !== goal);
      if (ways !== true && ways.type === 'any') return this.branch(ways.parts, source, rest, literals, depth);
      for (const formula of ways !== true && ways.type === 'all' ? ways.parts : [ways]) {
        if (typeof formula !== 'boolean' && formula.type === 'literal') literals.push(formula);
        else rest.push({ formula, source });
      }
      open = rest;
    }
  }

  private branch(
    ways: readonly Formula[],
    source: Source | undefined,
    rest: readonly Goal<Source>[],
    given: readonly Literal[],
    depth: number,
  ): State | undefined {
    const literals = [...given];
    for (const formula of ways) {
      const isLiteral = typeof formula !== 'boolean' && formula.type === 'literal';
      const solution = isLiteral
        ? this.solve(rest, [...literals, formula], depth + 1)
        : this.solve([{ formula, source }, ...rest], literals, depth + 1);
      if (solution) return solution;
      if (isLiteral) literals.push(not(formula) as Literal);
    }
    return undefined;
  }

  /**
   * The violated goal with the fewest ways to satisfy it, and those ways. Looking from the middle of the list
   * halves a long series of thresholds at each step, where looking from its start would remove one.
   */
  private narrowest(violated: readonly Goal<Source>[], state: State): [Goal<Source>, Formula] {
    const required = violated.filter(({ source }) => source === undefined);
    const middle = violated.length >> 1;
    const compared = required.length > 0 && required.length < violated.length ? [...required] : [];
    compared.push(...[...violated.slice(middle), ...violated.slice(0, middle)].slice(0, MOST_COMPARED));
    let best: [Goal<Source>, Formula] = [compared[0] as Goal<Source>, false];
    let fewest = Infinity;
    for (const goal of compared) {
      const ways = state.waysOf(goal.formula);
      const count = countOfWays(ways);
      if (count < fewest) {
        best = [goal, ways];
        fewest = count;
      }
      if (count <= 1) break;
    }
    return best;
  }
}

function countOfWays(ways: Formula): number {
  if (typeof ways === 'boolean') return 0;
  return ways.type === 'any' ? ways.parts.length : 1;
}
