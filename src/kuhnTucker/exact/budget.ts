import { bitsOf } from "../../math/fraction";
import type { Work } from "../../math/work";

/** Thrown by exact work that is too large, or fails its own check. The numeric route takes over. */
export class GivenUp extends Error {}

/** Work is counted in updates of one small entry, which take about 0.1 µs. */
const MOST_WORK = 3e7;
const WORK_BETWEEN_PAUSES = 4e3;
/** At about this length, multiplying two entries costs as much as handling them. */
const SMALL_BITS = 256;

/** Counts work and not time, so that every machine takes the same route. */
export class Budget {
  spent = 0;
  private pausedAt = 0;

  /** What one entry costs among numbers as long as this one. */
  static priceAt = (n: bigint): number => 1 + (bitsOf(n) / SMALL_BITS) ** 2;

  /** Returns whether it is time to yield. */
  spend(work: number): boolean {
    this.spent += work;
    if (this.spent > MOST_WORK) throw new GivenUp();
    if (this.spent < this.pausedAt + WORK_BETWEEN_PAUSES) return false;
    this.pausedAt = this.spent;
    return true;
  }
}

export function* unlessGivenUp<Result>(work: Work<Result>): Work<Result | null> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof GivenUp) return null;
    throw error;
  }
}
