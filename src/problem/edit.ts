// Changes to a problem that keep what can be kept, and leave the rest valid.
import { filled, range, type Vec } from "../math/vector";
import { fitOperator, freshOperator, padded } from "../operators/specs";
import { sameBlocks, withBlocks } from "./blockSettings";
import {
  DEFAULT_VIEW,
  NO_PICKS,
  withoutCoordinates,
  type ComparedRun,
  type Snapshot,
} from "./document";
import { dimension, type Block, type Problem, type Side } from "./problem";

export type Edit = <Whole extends Snapshot>(snapshot: Whole) => Whole;

export const setProblem =
  (changes: Partial<Problem>): Edit =>
  (snapshot) => ({ ...snapshot, problem: { ...snapshot.problem, ...changes } });

/** What an edit makes of a problem alone. */
export const editedProblem = (problem: Problem, edit: Edit): Problem =>
  edit({ problem, notes: "", view: DEFAULT_VIEW, compared: [], byHand: NO_PICKS }).problem;

export const setBlock =
  (side: Side, index: number, changes: Partial<Block>): Edit =>
  (snapshot) => {
    const blocks = snapshot.problem[side];
    return setProblem({ [side]: blocks.with(index, { ...blocks[index], ...changes }) })(snapshot);
  };

export const setOperatorFields =
  (side: Side, index: number, fields: object): Edit =>
  (snapshot) =>
    setBlock(side, index, {
      operator: { ...snapshot.problem[side][index].operator, ...fields },
    })(snapshot);

/** Puts new blocks on one side. `sources` gives each new block's old index, or null for a new one. */
function reshape<Whole extends Snapshot>(
  snapshot: Whole,
  side: Side,
  blocks: Block[],
  sources: (number | null)[],
): Whole {
  const { problem, compared, view } = snapshot;
  const old = problem[side];
  const coordinates = blocks.flatMap(({ dim }, j) => {
    const source = sources[j];
    return range(dim).map((within) => ({
      within,
      from:
        source !== null && within < old[source].dim
          ? dimension(old.slice(0, source)) + within
          : null,
    }));
  });
  const carry = (values: Vec, fresh: (within: number) => number = () => 0) =>
    coordinates.map(({ from, within }) => (from === null ? fresh(within) : values[from]));
  // A new coordinate is coupled to the one of the same index on the other side, or else to that side's last.
  const others = dimension(problem[side === "A" ? "B" : "A"]);
  const coupling = (within: number, other: number) =>
    other === Math.min(within, others - 1) ? 1 : 0;
  const L =
    side === "A"
      ? problem.L.map((row, k) => carry(row, (within) => coupling(within, k)))
      : coordinates.map(({ from, within }) =>
          from === null ? range(others).map((i) => coupling(within, i)) : problem.L[from],
        );
  const key = side === "A" ? "x" : "v";
  const restart = <Run extends ComparedRun>(run: Run): Run => ({
    ...withBlocks(run, { ...sameBlocks(problem), [side]: sources }),
    ...(run.start && { start: { ...run.start, [key]: carry(run.start[key]) } }),
  });
  return {
    ...snapshot,
    problem: { ...restart(problem), [side]: blocks, L },
    compared: compared.map(restart),
    byHand: NO_PICKS,
    view: withoutCoordinates(view),
  };
}

export const resizeBlock =
  (side: Side, index: number, dim: number): Edit =>
  (snapshot) => {
    const blocks = snapshot.problem[side];
    const { operator, shift } = blocks[index];
    const resized = {
      dim,
      operator: fitOperator(operator, operator.kind, dim),
      shift: padded(shift, filled(dim)),
    };
    return reshape(snapshot, side, blocks.with(index, resized), range(blocks.length));
  };

export const addBlock =
  (side: Side): Edit =>
  (snapshot) => {
    const blocks = snapshot.problem[side];
    const block = { dim: 1, operator: freshOperator("l1Norm", 1), shift: [0] };
    return reshape(snapshot, side, [...blocks, block], [...range(blocks.length), null]);
  };

export const removeBlock =
  (side: Side, index: number): Edit =>
  (snapshot) => {
    const blocks = snapshot.problem[side];
    return reshape(
      snapshot,
      side,
      blocks.toSpliced(index, 1),
      range(blocks.length).toSpliced(index, 1),
    );
  };

export const setView =
  (changes: Partial<Snapshot["view"]>): Edit =>
  (snapshot) => ({ ...snapshot, view: { ...snapshot.view, ...changes } });

/** Changes some entries of the pick that is being chosen. */
export const setPick =
  (indices: Vec, values: Vec): Edit =>
  (snapshot) => {
    const { picks } = snapshot.byHand;
    const pick = picks.at(-1)?.map((entry, i) => values[indices.indexOf(i)] ?? entry);
    if (!pick) return snapshot;
    return { ...snapshot, byHand: { picks: picks.with(-1, pick), picking: true } };
  };
