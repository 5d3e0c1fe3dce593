// Graph points that a step did not find at its own iterate.
import type { Vec } from "../../math/vector";
import type { Style } from "../../plot/graphics";
import type { Side } from "../../problem/problem";
import { isStale, turnsAt, type Turn } from "../../solver/turns";
import type { Moment } from "../figure";

/** Such a point is a broken, faint ring. */
export const STALE_LOOK = { dash: "dotted", opacity: 0.7, width: 2 } satisfies Partial<Style>;

/** The turns of a side's blocks, or of those that have one of these coordinates. */
export const turnsOn = ({ system, run, step }: Moment, side: Side, coordinates?: Vec): Turn[] =>
  turnsAt(system, run, step.n).filter(
    (turn) =>
      turn.side === side && (coordinates?.some((k) => turn.block.coordinates.includes(k)) ?? true),
  );

export interface Age {
  /** Whether this step left all of the point as it was. */
  isKept: boolean;
  /** The iterate at which this step took the resolvent of every one of these blocks, if there is one. */
  readFrom: number | null;
  /** What to say of a stale point. It is empty for any other. */
  words: string;
}

export function ageOf(moment: Moment, side: Side, coordinates?: Vec): Age {
  const { n, byHand } = moment.step;
  if (!byHand && !moment.problem.activation) return { isKept: false, readFrom: n, words: "" };
  const turns = turnsOn(moment, side, coordinates);
  const [{ refreshedAt, readFrom }] = turns;
  const areAlike = turns.every((turn) => turn.refreshedAt === refreshedAt);
  const kept = turns.filter((turn) => turn.refreshedAt < n).length;
  if (kept === turns.length)
    return { isKept: true, readFrom: null, words: areAlike ? `from step ${refreshedAt}` : "old" };
  if (kept > 0) return { isKept: false, readFrom: null, words: "partly old" };
  const words = turns.some((turn) => isStale(turn, n)) ? `read at $z_{${readFrom}}$` : "";
  return { isKept: false, readFrom: byHand ? null : readFrom, words };
}
