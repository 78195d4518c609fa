/** Thrown when a question has used up its budget of steps. */
export class OutOfSteps extends Error {}

/**
 * Limits how long the solver searches. It counts steps rather than time, so that every machine gets the same result.
 */
export class Budget {
  private leftForQuestion = 0;
  private leftInTotal: number;
  private readonly maxPerQuestion: number;

  constructor(workload: number) {
    this.maxPerQuestion = 8_000_000 + 2000 * workload;
    this.leftInTotal = 40_000_000 + 10_000 * workload;
  }

  /**
   * Runs one question with its own limit, so that a hard question cannot use up the steps of all the others.
   * @param outOfSteps the value to return if the steps run out
   */
  runQuestion<Result>(work: () => Result, outOfSteps: Result): Result {
    if (this.leftInTotal <= 0) return outOfSteps;
    const share = (this.leftForQuestion = Math.min(this.maxPerQuestion, this.leftInTotal));
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfSteps) return outOfSteps;
      throw error;
    } finally {
      this.leftInTotal -= share - this.leftForQuestion;
    }
  }

  limitTo(steps: number): void {
    this.leftInTotal = steps;
  }

  spend(steps: number): void {
    if ((this.leftForQuestion -= steps) < 0) throw new OutOfSteps();
  }
}
