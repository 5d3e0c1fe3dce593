// Which blocks a step refreshes (Combettes and Eckstein, 2018). Those of A are counted first, then those of B.
import type { Activation } from "../../problem/problem";

/** In `greedy` and `random`, a block goes first once it has waited this many times the number of blocks. */
export const LONGEST_WAIT = 3;

/** "A2" or "B1" as a place among all blocks. */
export const blockIndex = (name: string, blocksOfA: number): number =>
  Number(name.slice(1)) - 1 + (name[0] === "A" ? 0 : blocksOfA);

export const blockName = (index: number, blocksOfA: number): string =>
  index < blocksOfA ? `A${index + 1}` : `B${index - blocksOfA + 1}`;

/** The blocks that a list never refreshes after step 0, which puts its run outside the theorem. */
export function blocksLeftOut({ order }: Activation, blocksOfA: number, total: number): string[] {
  if (typeof order === "string") return [];
  const named = order.flat();
  return Array.from({ length: total }, (_, index) => blockName(index, blocksOfA)).filter(
    (name) => !named.includes(name),
  );
}

/** A block drawn for step n. Hashing the seed with n keeps no state, and is the same in every engine. */
function drawn(seed: number, n: number, total: number): number {
  let hash = (Math.imul(seed, 0x9e3779b1) + n) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 2) % total;
}

function least(values: Float64Array): number {
  let best = 0;
  for (let j = 1; j < values.length; j++) if (values[j] < values[best]) best = j;
  return best;
}

/**
 * Marks the blocks of step n ≥ 1 in `chosen`, which comes cleared. `refreshedAt` has each block's last
 * step, and `terms` its term of φ at the present iterate.
 */
export type Choose = (
  n: number,
  chosen: Uint8Array,
  refreshedAt: Float64Array,
  terms: Float64Array,
) => void;

export function chooserOf({ order, seed }: Activation, blocksOfA: number): Choose {
  if (order === "all") return (_, chosen) => void chosen.fill(1);
  if (order === "cyclic") return (n, chosen) => void (chosen[(n - 1) % chosen.length] = 1);
  if (typeof order === "string")
    return (n, chosen, refreshedAt, terms) => {
      const oldest = least(refreshedAt);
      if (n - refreshedAt[oldest] >= LONGEST_WAIT * chosen.length) chosen[oldest] = 1;
      else chosen[order === "greedy" ? least(terms) : drawn(seed, n, chosen.length)] = 1;
    };
  const entries = order.map((names) => names.map((name) => blockIndex(name, blocksOfA)));
  return (n, chosen) => {
    const entry = entries[(n - 1) % entries.length];
    for (let j = 0; j < entry.length; j++) chosen[entry[j]] = 1;
  };
}
