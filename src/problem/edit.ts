// Changes to a problem that keep what can be kept, and leave the rest valid.
import type { Matrix } from "../math/matrix";
import { filled, range, type Vec } from "../math/vector";
import { kindOf } from "../operators/kinds";
import { shapeOf } from "../operators/shapes";
import type { Bounds, Field, FieldValue, OperatorSpec, SetSpec } from "../operators/types";
import { NO_PICKS, withoutCoordinates, type Snapshot } from "./document";
import { dimension, type Block, type Problem, type RunSettings, type Side } from "./problem";

export type Edit = <Whole extends Snapshot>(snapshot: Whole) => Whole;

export const setProblem =
  (changes: Partial<Problem>): Edit =>
  (snapshot) => ({ ...snapshot, problem: { ...snapshot.problem, ...changes } });

export const setBlock =
  (side: Side, index: number, changes: Partial<Block>): Edit =>
  (snapshot) => {
    const blocks = snapshot.problem[side];
    return setProblem({ [side]: blocks.with(index, { ...blocks[index], ...changes }) })(snapshot);
  };

export const setOperatorFields =
  (side: Side, index: number, fields: Partial<OperatorSpec>): Edit =>
  (snapshot) =>
    setBlock(side, index, {
      operator: { ...snapshot.problem[side][index].operator, ...fields } as OperatorSpec,
    })(snapshot);

const padded = <T>(values: readonly T[], fresh: readonly T[]): T[] =>
  fresh.map((entry, i) => (i < values.length ? values[i] : entry));

function fitValue(field: Field, value: FieldValue, dim: number): FieldValue {
  const fresh = field.initial(dim);
  switch (field.type) {
    case "positive":
      return value || fresh;
    case "vector":
      return padded(value as Vec, filled(dim));
    case "lower":
    case "upper":
      return padded(value as Bounds, fresh as Bounds);
    case "matrix":
      return (fresh as Matrix).map((row, i) => padded((value as Matrix)[i] ?? [], row));
    case "normals":
      return (value as Matrix).map((row) => padded(row, filled(dim)));
    case "set":
      return fitSet(value as SetSpec, (value as SetSpec).shape, dim);
    case "operator":
      return fitOperator(value as OperatorSpec, (value as OperatorSpec).kind, dim);
    default:
      return value;
  }
}

/** A kind's or shape's fields, taken from `old` where it has one of the same name and type. */
function fitFields(
  fields: Record<string, Field>,
  oldFields: Record<string, Field>,
  old: Record<string, FieldValue>,
  dim: number,
) {
  const family = (field?: Field) => (field?.type === "positive" ? "nonnegative" : field?.type);
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      family(oldFields[key]) === family(field)
        ? fitValue(field, old[key], dim)
        : field.initial(dim),
    ]),
  );
}

export function fitSet(old: SetSpec, name: string, dim: number): SetSpec {
  const shape = shapeOf({ shape: dim < (shapeOf({ shape: name }).leastDim ?? 1) ? "box" : name });
  const kept = { shape: shape.name, ...fitFields(shape.fields, shapeOf(old).fields, old, dim) };
  return shape.check?.(kept, dim)
    ? { shape: shape.name, ...fitFields(shape.fields, {}, {}, dim) }
    : kept;
}

/** Taking the inverse keeps the operator inside it, and leaving the inverse takes it out again. */
export function fitOperator(
  old: OperatorSpec,
  name: string,
  dim: number,
  mayWrap = false,
): OperatorSpec {
  const kind = kindOf({ kind: name });
  if (old.kind === "inverse" && name !== "inverse")
    return fitOperator(old.of as OperatorSpec, name, dim);
  if (name === "inverse" && old.kind !== "inverse" && mayWrap) return { kind: name, of: old };
  const kept = { kind: name, ...fitFields(kind.fields, kindOf(old).fields, old, dim) };
  // A rising formula need not be convex, nor a convex one rise.
  const isRefused = name !== old.kind && kind.check?.(kept, dim);
  return isRefused ? { kind: name, ...fitFields(kind.fields, {}, {}, dim) } : kept;
}

export const freshOperator = (name: string, dim: number): OperatorSpec =>
  fitOperator({ kind: "zero" }, name, dim);

/** Puts new blocks on one side. `sources` gives each new block's old index, or null for a new one. */
function reshape<Whole extends Snapshot>(
  snapshot: Whole,
  side: Side,
  blocks: Block[],
  sources: (number | null)[],
): Whole {
  const { problem, pins, view } = snapshot;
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
  const restart = <S extends RunSettings>(settings: S): S => ({
    ...settings,
    start: { ...settings.start, [key]: carry(settings.start[key]) },
  });
  return {
    ...snapshot,
    problem: { ...restart(problem), [side]: blocks, L },
    pins: pins.map(restart),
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
    const pick = picks[picks.length - 1].map((entry, i) => values[indices.indexOf(i)] ?? entry);
    return { ...snapshot, byHand: { picks: picks.with(-1, pick), picking: true } };
  };
