/** Thrown when a question has taken all the steps that it may. */
export class OutOfSteps extends Error {}

/** Counts steps and not time, so that a result is the same on every machine. */
export class Budget {
  private left = 0;
  private leftInAll: number;
  private readonly forOne: number;

  constructor(policies: number) {
    this.forOne = 8_000_000 + 2000 * policies;
    this.leftInAll = 40_000_000 + 10_000 * policies;
  }

  /** Runs one question on its own share, so that a hard one does not starve the rest. */
  within<Result>(work: () => Result, outOfSteps: Result): Result {
    if (this.leftInAll <= 0) return outOfSteps;
    const share = (this.left = Math.min(this.forOne, this.leftInAll));
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfSteps) return outOfSteps;
      throw error;
    } finally {
      this.leftInAll -= share - this.left;
    }
  }

  limitTo(steps: number): void {
    this.leftInAll = steps;
  }

  spend(steps: number): void {
    if ((this.left -= steps) < 0) throw new OutOfSteps();
  }
}
