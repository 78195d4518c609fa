// Answers one kind of question: is there a request that these policies match and those do not?
//
// What an answer guarantees:
// - `proved`: there is none, under any reading, whatever the lines that are not understood may mean.
// - `example`: here is one. It holds under the plain reading, and the separate evaluator has confirmed it.
// - `gave-up`: nothing. A caller must not take it for either of the others.
//
// docs/architecture.md explains the method.
import type { AccessPolicy } from '../decision/access-policy.js';
import type { Given } from '../decision/given.js';
import { PLAIN } from '../decision/readings.js';
import type { AttributeName, Request } from '../decision/request.js';
import { exampleOf } from './example.js';
import { Groundwork, Inquiry } from './inquiry.js';
import { overlapping } from './overlap.js';
import { proofOf } from './prove.js';

export interface Question {
  matching: readonly AccessPolicy[];
  failing: readonly AccessPolicy[];
  /** Those of `failing` that the answer most likely turns on, such as a policy's earlier version. */
  near?: readonly AccessPolicy[];
  given?: readonly Given[];
  /** The policies' lists of applications do not count. */
  anyApplication?: boolean;
}

export interface Proved {
  type: 'proved';
  /** Those of `failing` that are enough for the proof. */
  by: readonly AccessPolicy[];
}

export interface Shown {
  type: 'example';
  request: Request;
}

export type GaveUp =
  /** `reason` says when there could be such a request, as in "if PlainID ignores letter case". */
  { type: 'gave-up'; cause: 'doubt'; reason: string } | { type: 'gave-up'; cause: 'steps' };

export type Answer = Proved | Shown | GaveUp;

const OUT_OF_STEPS: GaveUp = { type: 'gave-up', cause: 'steps' };
const NO_EXAMPLE: GaveUp = {
  type: 'gave-up',
  cause: 'doubt',
  reason: 'although no example could be confirmed',
};

export class Solver {
  private readonly shared: Groundwork;

  /** The parameters are those of `Groundwork`. */
  constructor(...parameters: ConstructorParameters<typeof Groundwork>) {
    this.shared = new Groundwork(...parameters);
  }

  /** @param asWritten the question to find an example for, where the proof has to allow for more */
  answer(question: Question, asWritten = question): Answer {
    const proof = this.prove(question);
    if (proof.type === 'proved' || proof.cause === 'steps') return proof;
    const example = this.example(asWritten);
    return example === NO_EXAMPLE ? proof : example;
  }

  prove(question: Question): Proved | GaveUp {
    return this.ask(question, OUT_OF_STEPS, proofOf);
  }

  /** @param mayAssume the example may suppose that a line which is not understood holds, or fails */
  example(question: Question, mayAssume = false): Shown | GaveUp {
    return this.ask<Shown | GaveUp>(question, OUT_OF_STEPS, (inquiry) => {
      const request = exampleOf(inquiry, mayAssume);
      return request ? { type: 'example', request } : NO_EXAMPLE;
    });
  }

  /** Much quicker than `example`, and proves nothing: whether the search under the plain reading finds anything. */
  seemsPossible(question: Question): boolean | GaveUp {
    return this.ask<boolean | GaveUp>(
      question,
      OUT_OF_STEPS,
      (inquiry) => inquiry.put(PLAIN, inquiry.failing, 'example').state !== undefined,
    );
  }

  /**
   * Nothing if, under this one reading, no request fits what is given and matches the policies. Otherwise, the
   * attributes that would need several values for it, although no template says that they can have them.
   */
  needsToMatch(question: Omit<Question, 'failing'>, reading = PLAIN): string[] | undefined {
    return this.ask({ ...question, failing: [] }, [], (inquiry) => {
      const several = inquiry.put(reading, [], 'proof').state?.multiValued;
      return several
        ?.filter((field) => !this.shared.definitionOf(field, inquiry.bounds)?.isMultiValue)
        .map(({ name }) => name);
    });
  }

  /** Leaves out items whose policy cannot match a request that answers the question. It may keep too many. */
  narrowDown<Item>(
    question: Question,
    items: readonly Item[],
    policyOf: (item: Item) => AccessPolicy,
  ): readonly Item[] {
    if (!question.given) return overlapping(items, policyOf, this.shared.boundsOf(question));
    return this.ask(question, items, (inquiry) => inquiry.fitting(items, policyOf));
  }

  /** Whether some policy takes this attribute for a list, or for a number. */
  isUsedAs(view: 'list' | 'number', name: AttributeName): boolean {
    return this.shared.compiler.vocabulary.viewsOf(name)?.has(view) ?? false;
  }

  /** From now on all questions together get at most this many steps. */
  limitSteps(steps: number): void {
    this.shared.budget.limitTo(steps);
  }

  private ask<Result>(question: Question, outOfSteps: Result, work: (inquiry: Inquiry) => Result): Result {
    return this.shared.budget.within(() => work(new Inquiry(question, this.shared)), outOfSteps);
  }
}
