// Answers one kind of question: is there a request that these policies match and those do not?
//
// What an answer guarantees:
// - `proved`: no such request exists, under any reading of PlainID's unpublished behaviour (see readings.ts), and
//   whatever the lines that are not understood may mean.
// - `example`: here is such a request. It holds under the plain reading, and the separate evaluator has confirmed it.
// - `gave-up`: nothing is guaranteed. A caller must not treat this as a proof or as an example.
//
// docs/development/architecture.md explains the method.
import type { AccessPolicy } from '../decision/access-policy.js';
import { PLAIN } from '../decision/readings.js';
import type { AttributeName } from '../decision/request.js';
import { SolverContext } from './context.js';
import { findExample } from './example.js';
import { keepOverlapping } from './overlap.js';
import { PreparedQuestion } from './prepared-question.js';
import { proveNoRequest } from './prove.js';
import {
  NO_EXAMPLE_REASON,
  type Answer,
  type GaveUp,
  type Proved,
  type Question,
  type ExampleFound,
} from './question.js';

export type { GaveUp, Question, ExampleFound } from './question.js';

const OUT_OF_STEPS: GaveUp = { type: 'gave-up', cause: 'steps' };
const NO_EXAMPLE: GaveUp = { type: 'gave-up', cause: 'doubt', reason: NO_EXAMPLE_REASON };

export class Solver {
  private readonly context: SolverContext;

  /** The constructor of `SolverContext` describes the parameters. */
  constructor(...parameters: ConstructorParameters<typeof SolverContext>) {
    this.context = new SolverContext(...parameters);
  }

  /**
   * Tries to prove that no request answers the question. If the proof fails, looks for an example.
   * @param exampleQuestion the question to find an example for. It differs from `question` when it is uncertain which
   *   policies are in force: the proof must cover the worst case, but an example takes the files as written.
   */
  answer(question: Question, exampleQuestion = question): Answer {
    const proof = this.prove(question);
    if (proof.type === 'proved' || proof.cause === 'steps') return proof;
    const example = this.example(exampleQuestion);
    return example === NO_EXAMPLE ? proof : example;
  }

  prove(question: Question): Proved | GaveUp {
    return this.withinBudget(question, OUT_OF_STEPS, proveNoRequest);
  }

  /** @param mayAssume whether the example may assume that a line which is not understood holds, or that it fails */
  example(question: Question, mayAssume = false): ExampleFound | GaveUp {
    return this.withinBudget<ExampleFound | GaveUp>(question, OUT_OF_STEPS, (prepared) => {
      const request = findExample(prepared, mayAssume);
      return request ? { type: 'example', request } : NO_EXAMPLE;
    });
  }

  /**
   * Returns whether one search under the plain reading finds a request. This is much quicker than looking for an
   * example, but it is only a hint: a request is not confirmed, and `false` is no proof.
   */
  seemsPossible(question: Question): boolean | GaveUp {
    return this.withinBudget<boolean | GaveUp>(
      question,
      OUT_OF_STEPS,
      (prepared) => prepared.search(PLAIN, prepared.failing, 'example').state !== undefined,
    );
  }

  /**
   * Checks, under one reading, whether some request fits the constraints and matches the policies.
   * @returns `undefined` if no request does. Otherwise, the names of the attributes that have several values in the
   *   request found, although no template declares them multi-valued. The list is also empty if the steps run out.
   */
  multiValuedNeededToMatch(question: Omit<Question, 'failing'>, reading = PLAIN): string[] | undefined {
    return this.withinBudget({ ...question, failing: [] }, [], (prepared) => {
      const multiValued = prepared.search(reading, [], 'proof').state?.multiValuedFields;
      return multiValued
        ?.filter((field) => !this.context.definitionOf(field, prepared.bounds)?.isMultiValue)
        .map(({ name }) => name);
    });
  }

  /**
   * Drops the items whose policy cannot match any request that answers the question. The filter is cheap and
   * cautious: it may keep an item that cannot match, but never drops one that can.
   */
  keepPossibleMatches<Item>(
    question: Question,
    items: readonly Item[],
    policyOf: (item: Item) => AccessPolicy,
  ): readonly Item[] {
    if (!question.given) return keepOverlapping(items, policyOf, this.context.boundsFor(question));
    return this.withinBudget(question, items, (prepared) => prepared.keepPossibleMatches(items, policyOf));
  }

  /** Whether some policy uses the attribute as a list, or as a number. */
  isUsedAs(view: 'list' | 'number', name: AttributeName): boolean {
    return this.context.compiler.vocabulary.viewsOf(name)?.has(view) ?? false;
  }

  /** Sets the number of steps that all later questions may take in total. */
  limitSteps(steps: number): void {
    this.context.budget.limitTo(steps);
  }

  /** Prepares the question and runs `work` on it. Returns `outOfSteps` if the budget runs out. */
  private withinBudget<Result>(
    question: Question,
    outOfSteps: Result,
    work: (prepared: PreparedQuestion) => Result,
  ): Result {
    return this.context.budget.runQuestion(
      () => work(new PreparedQuestion(question, this.context)),
      outOfSteps,
    );
  }
}
