// Z as a polyhedron in exact numbers: from one solution to all of them, and to their affine hull.
import { range } from "../../math/vector";
import type { Work } from "../../math/work";
import { Budget } from "./budget";
import type { Complementarity, Solution } from "./complementarity";
import { symmetricRows } from "./formulate";
import { inner, reduced, wholeMultiple } from "../../math/fraction";
import { openCone } from "./programmes";
import { constantOf, isConstant, Tableau, type Form } from "./tableau";

/**
 * The points z(t) = coordinates(t)/bottom, for the `size` parameters t that meet the inequalities.
 * Those t have an interior. z depends on the first `dimension` of them, one to one; the others are
 * unknowns of the pieces that z leaves open.
 */
export interface Polyhedron {
  size: number;
  dimension: number;
  coordinates: Form[];
  bottom: bigint;
  inequalities: Form[];
}

type Parametrised = Omit<Polyhedron, "dimension">;

/** Each once, in lowest terms, without those that say nothing. */
function tidied(inequalities: readonly Form[]): Form[] {
  const forms = inequalities.filter((form) => !isConstant(form)).map(reduced);
  return [...new Map(forms.map((form) => [form.map((n) => n.toString(32)).join(), form])).values()];
}

/**
 * Makes each form in turn a parameter, where it is independent of those before it. Returns the set
 * in the parameters that `arrange` lists, of those made and those left; the others are set to 0.
 */
function* reparametrised(
  set: Parametrised,
  forms: readonly Form[],
  arrange: (made: number[], left: number[]) => number[],
  budget: Budget,
): Work<Parametrised & { rank: number }> {
  const tableau = new Tableau([...forms, ...set.coordinates, ...set.inequalities], budget);
  const made: number[] = [];
  let left = range(set.size);
  for (const i of range(forms.length)) {
    const column = left.find((j) => tableau.rows[i][j] !== 0n);
    if (column === undefined) continue;
    yield* tableau.pivot(i, column);
    made.push(column);
    left = left.filter((j) => j !== column);
  }
  const columns = [...arrange(made, left), set.size];
  const rows = range(tableau.rows.length - forms.length, forms.length).map((i) =>
    columns.map((j) => tableau.entry(i, j)),
  );
  const dim = set.coordinates.length;
  const [bottom, ...entries] = reduced([
    set.bottom * tableau.determinant,
    ...rows.slice(0, dim).flat(),
  ]);
  yield;
  return {
    size: columns.length - 1,
    coordinates: range(dim).map((i) => entries.slice(i * columns.length, (i + 1) * columns.length)),
    bottom,
    inequalities: tidied(rows.slice(dim)),
    rank: made.length,
  };
}

const restricted = (set: Parametrised, equations: readonly Form[], budget: Budget) =>
  reparametrised(set, equations, (_, left) => left, budget);

/**
 * The first `dim` unknowns of all solutions. Those are the ξ along the edges that keep their signs
 * and have (M + Mᵀ)(ξ − point) = 0.
 */
export function* solutionSet(
  problem: Complementarity,
  { point, bottom, edges }: Solution,
  dim: number,
  budget: Budget,
): Work<Polyhedron> {
  const unknowns = point.map((entry, i) => [...edges.map((edge) => edge[i]), entry]);
  const coordinates = unknowns.slice(0, dim);
  if (coordinates.every(isConstant)) {
    const constants = coordinates.map((form) => [constantOf(form)]);
    return { size: 0, dimension: 0, coordinates: constants, bottom, inequalities: [] };
  }
  const signs: Form[] = [];
  for (const [i, fractions] of problem.rows.entries()) {
    if (!problem.signed[i]) continue;
    const row = wholeMultiple(fractions);
    signs.push(unknowns[i], [
      ...edges.map((edge) => inner(edge, row)),
      inner(row, [...point, bottom]),
    ]);
    if (budget.spend(edges.length * Budget.priceAt(bottom) + row.length)) yield;
  }
  const level = symmetricRows(problem).map(({ row }) => [
    ...edges.map((edge) => inner(row, edge)),
    0n,
  ]);
  const all = yield* restricted(
    { size: edges.length, coordinates, bottom, inequalities: signs },
    level,
    budget,
  );

  // The solution at hand is t = 0. An inequality that no direction from there loosens is an equation.
  const active = all.inequalities.filter((form) => constantOf(form) === 0n);
  const { tight } = yield* openCone(all.size, active, budget);
  const solid = yield* restricted(all, tight, budget);

  // Taking coordinates of z for parameters counts Z's dimension, and keeps the numbers short.
  const moves = solid.coordinates.map((form) => reduced(form.with(-1, 0n)));
  const set = yield* reparametrised(solid, moves, (made, left) => [...made, ...left], budget);
  return { ...set, dimension: set.rank };
}
