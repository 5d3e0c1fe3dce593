// Where each block's graph point of a step comes from, in a run of the paper's method.
import { apply, applyTransposed } from "../math/matrix";
import { perObject } from "../math/memo";
import { cellOf, distance, maxAbs, pick, slice, sum, type Vec } from "../math/vector";
import { blockName } from "../methods/blocks/activation";
import { shiftedResolvent, type BuiltBlock, type System } from "../methods/system";
import { STEP_OF_SIDE } from "../problem/blockSettings";
import type { Side } from "../problem/problem";
import { blockTraceAt, stepAt, sumsOf, type Run, type Step } from "./run";

export interface PlacedBlock {
  side: Side;
  /** Within its side. */
  index: number;
  /** "A2" or "B1". */
  name: string;
  block: BuiltBlock;
  /** Its coordinates within (x, v*). */
  inZ: Vec;
}

/** Those of A, and then those of B. */
export const blocksOf = ({ A, B, p }: System): PlacedBlock[] =>
  [...A, ...B].map((block, j) => {
    const isOfA = j < A.length;
    return {
      side: isOfA ? "A" : "B",
      index: isOfA ? j : j - A.length,
      name: blockName(j, A.length),
      block,
      inZ: block.coordinates.map((k) => (isOfA ? k : p + k)),
    };
  });

export interface Turn extends PlacedBlock {
  /** The step in which its graph point was found. */
  refreshedAt: number;
  /** The step whose iterate its resolvent read, or null for a point that a person placed. */
  readFrom: number | null;
}

/** A block's own step size, or else its side's. */
export const stepSizeOf = ({ parameters }: Step, { name, side }: PlacedBlock): number =>
  parameters[name] ?? parameters[STEP_OF_SIDE[side]];

/** A block's entries of a pick, were it to take its resolvent at this step's iterate. */
export function refreshedSums({ L }: System, step: Step, placed: PlacedBlock): Vec {
  const { side, block } = placed;
  const size = stepSizeOf(step, placed);
  const [points, duals] =
    side === "A" ? [step.x, applyTransposed(L, step.v).map((u) => -u)] : [apply(L, step.x), step.v];
  const given = block.coordinates.map((k) => points[k] + size * duals[k]);
  const work = Float64Array.from(given);
  shiftedResolvent(side, block)(work, 0, cellOf(size));
  return slice(work, 0, work.length).map((point, i) => point + (given[i] - point) / size);
}

/** A pick goes through a resolvent, which keeps its sums to this share of their size. */
const KEPT_TO = 1e-13;

/** A pick says only where its points are. One that lies where it lay was kept, and one at the resolvent was refreshed. */
function pickedTurns(system: System, run: Run, n: number): Turn[] {
  const step = stepAt(run, n);
  const sums = sumsOf(step);
  const isAt = ({ inZ }: PlacedBlock, place: Vec) =>
    distance(pick(sums, inZ), place) <= KEPT_TO * maxAbs([...sums, ...step.z]);
  const before = n > 0 ? sumsOf(stepAt(run, n - 1)) : null;
  return blocksOf(system).map((placed, j) => {
    if (isAt(placed, refreshedSums(system, step, placed)))
      return { ...placed, refreshedAt: n, readFrom: n };
    return before && isAt(placed, pick(before, placed.inZ))
      ? turnsAt(system, run, n - 1)[j]
      : { ...placed, refreshedAt: n, readFrom: null };
  });
}

const knownPicks = perObject<Run, Turn[][]>(() => []);

export function turnsAt(system: System, run: Run, n: number): Turn[] {
  if (run.picked[n]) {
    return (knownPicks(run)[n] ??= pickedTurns(system, run, n));
  }
  const trace = blockTraceAt(run, n);
  return blocksOf(system).map((placed, j) => {
    const refreshedAt = trace?.refreshedAt[j] ?? n;
    return run.picked[refreshedAt]
      ? turnsAt(system, run, refreshedAt)[j]
      : { ...placed, refreshedAt, readFrom: trace?.readFrom[j] ?? n };
  });
}

/** Whether its point in step n was kept from an earlier step, or comes from an earlier iterate. */
export const isStale = ({ refreshedAt, readFrom }: Turn, n: number): boolean =>
  (readFrom ?? refreshedAt) < n;

/** Each block's term of φ(z), for the graph points of a step. */
export function termsOfPhi(system: System, { a, b, aStar, bStar }: Step, z: Vec): number[] {
  const [x, v] = [z.slice(0, system.p), z.slice(system.p)];
  const [image, adjoint] = [apply(system.L, x), applyTransposed(system.L, v)];
  return blocksOf(system).map(({ side, block }) =>
    sum(
      block.coordinates.map((k) =>
        side === "A"
          ? (x[k] - a[k]) * (aStar[k] + adjoint[k])
          : (image[k] - b[k]) * (bStar[k] - v[k]),
      ),
    ),
  );
}
