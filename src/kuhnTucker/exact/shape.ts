// What the verdict says of an exact polyhedron: nearest points, ends, directions and faces.
import { fromOffset, type HalfSpace } from "../../math/halfSpace";
import { dot, norm, range, unit, type Vec } from "../../math/vector";
import type { Work } from "../../math/work";
import { Budget, GivenUp } from "./budget";
import {
  abs,
  commonBottom,
  exactly,
  inner,
  reduced,
  toDouble,
  wholeMultiple,
} from "../../math/fraction";
import type { Polyhedron } from "./polyhedron";
import { minimiser, openCone, type Point } from "./programmes";
import { constantOf, slopeOf, Tableau, type Form } from "./tableau";

export const pointOf = ({ coordinates, bottom }: Polyhedron, t: Point): Vec =>
  coordinates.map((form) => toDouble(inner(form, t), bottom * constantOf(t)));

/** How z moves with one parameter. For the constants' column, it is z at t = 0. */
const columnOf = ({ coordinates }: Polyhedron, j: number) => coordinates.map((form) => form[j]);

/** The parameters of the point nearest to y. */
export function* nearestParameters(set: Polyhedron, y: Vec, budget: Budget): Work<Point> {
  if (set.size === 0) return [1n];
  const target = y.map(exactly);
  const [tops, common] = [wholeMultiple(target), commonBottom(target)];
  const columns = range(set.size).map((j) => columnOf(set, j));
  const offset = columnOf(set, set.size).map((entry, i) => entry * common - tops[i] * set.bottom);
  const gradient = columns.map((column) => [
    ...columns.map((other) => common * inner(column, other)),
    inner(column, offset),
  ]);
  const nearest = yield* minimiser(set, gradient, budget);
  if (!nearest) throw new GivenUp();
  return nearest;
}

/** The end of a one-dimensional set against (−1) or along (1) its direction; null if it has none. */
export function* endOf(set: Polyhedron, sign: number, budget: Budget): Work<Vec | null> {
  const descent = [...new Array<bigint>(set.size).fill(0n), BigInt(-sign)];
  const end = yield* minimiser(set, [descent], budget);
  return end && pointOf(set, end);
}

/** Whether the set is bounded, and whether it is all of its affine hull, from its recession cone. */
export function* extentOf(
  set: Polyhedron,
  budget: Budget,
): Work<{ bounded: boolean; affine: boolean }> {
  const { size, dimension, inequalities } = set;
  if (dimension === 0) return { bounded: true, affine: true };
  const { tight, inside } = yield* openCone(size, inequalities, budget);
  // The cone's span is where the tight forms are level. Count the directions of z that it has.
  const axes = range(dimension).map((j) => range(size).map((k) => (k === j ? 1n : 0n)));
  const tableau = new Tableau([...tight.map(slopeOf), ...axes], budget);
  let endless = 0;
  for (const [i, row] of tableau.rows.entries()) {
    const column = row.findIndex(Boolean);
    if (column < 0) continue;
    yield* tableau.pivot(i, column);
    tableau.dropColumn(column);
    if (i >= tight.length) endless++;
  }
  if (endless < dimension) return { bounded: endless === 0, affine: false };
  // A convex cone that holds the opposite of an interior direction is a whole subspace.
  const opposite = {
    size,
    inequalities: inequalities.map((form) => form.with(-1, 0n)),
    equations: axes.map((axis, j) => [...axis, inside[j]]),
  };
  return { bounded: false, affine: (yield* minimiser(opposite, [], budget)) !== null };
}

const largestOf = (row: readonly bigint[]) =>
  row.reduce((most, n) => (abs(n) > most ? abs(n) : most), 0n);

/**
 * An orthonormal basis of the set's directions, and its faces in that basis as seen from the point
 * `origin`. The faces are null where further unknowns stand between the inequalities and z.
 */
export function* frameOf(
  set: Polyhedron,
  origin: Point,
  budget: Budget,
): Work<{ basis: Vec[]; faces: HalfSpace[] | null }> {
  const { dimension, inequalities, bottom } = set;
  const dim = set.coordinates.length;
  // Gram–Schmidt in whole numbers. Each vector carries how the inequalities change along it.
  const vectors: Form[] = [];
  for (const j of range(dimension)) {
    let vector = [...columnOf(set, j), ...inequalities.map((form) => form[j])];
    for (const other of vectors) {
      const head = other.slice(0, dim);
      const [own, shared] = [inner(head, other), inner(head, vector)];
      if (shared !== 0n)
        vector = reduced(vector.map((entry, i) => entry * own - other[i] * shared));
      if (budget.spend(4 * vector.length * Budget.priceAt(own))) yield;
    }
    vectors.push(vector);
  }
  const sizes = vectors.map((vector) => largestOf(vector.slice(0, dim)));
  const directions = vectors.map((vector, j) =>
    vector.slice(0, dim).map((n) => toDouble(n, sizes[j])),
  );
  const basis = directions.map(unit);
  if (inequalities.some((form) => form.slice(dimension, -1).some(Boolean)))
    return { basis, faces: null };
  const faces = inequalities.map((form, k) => {
    const steepest = largestOf(slopeOf(form));
    const normal = vectors.map(
      (vector, j) => -toDouble(vector[dim + k] * bottom, sizes[j] * steepest) / norm(directions[j]),
    );
    const room = toDouble(inner(form, origin), constantOf(origin) * steepest);
    return fromOffset(unit(normal), room / Math.sqrt(dot(normal, normal)));
  });
  return { basis, faces };
}
