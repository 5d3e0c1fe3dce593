// Units in which a problem's numbers are all near 1, and the problem rewritten in them.
import { roundingsOf } from "../../operators/traits";
import { dampedLeastSquares, operatorNorm, transpose, type Matrix } from "../../math/matrix";
import { cellOf, filled, maxAbs, pick, range, scale, type Vec } from "../../math/vector";
import type { Splitting } from "../../methods/system";
import type { Units } from "../verdict";
import type { Component } from "./components";

/** A problem in components, before any change of units. */
export interface Decomposed extends Pick<Splitting, "p" | "q" | "dim" | "L"> {
  components: readonly Component[];
}

/** The same problem for z/units. Its Z is the original's, in those units. */
export interface Scaled extends Splitting {
  units: Units;
  normL: number;
  /** By how many roundings a resolvent may be off. */
  roundings: number;
  /** The largest of its points and values, and the least gap between two of them or 0. */
  largest: number;
  finest: number;
  /** The largest entries of the shifts z and r, which add to a resolvent's rounding. */
  shifts: readonly [number, number];
}

/** The weights of the least-squares fit. The weakest keeps a unit at 1 where no number bears on it. */
const WEIGHTS = { entryOfL: 1, number: 0.5, staying: 0.02 };
/** Units within 2 to this power of 1 are not worth a change. */
const ORDINARY_EXPONENT = 3;

export const plainUnits = (dim: number): Units => ({ coordinates: filled(dim, 1), pairing: 1 });
export const inUnits = (z: Vec, { coordinates }: Units): Vec => z.map((x, i) => x / coordinates[i]);
export const fromUnits = (z: Vec, { coordinates }: Units): Vec =>
  z.map((x, i) => x * coordinates[i]);

/**
 * Each component gets a unit for its argument, and all share one for the pairing ⟨y, u⟩, which keeps the
 * problem monotone. Their logarithms are fitted by least squares to make every number near 1. They
 * are powers of 2, so that changing units rounds nothing.
 */
export function equilibrate({ components, L, p, dim }: Decomposed): Units {
  const pairing = components.length;
  const rows: Vec[] = [];
  const targets: number[] = [];
  const addEquation = (weight: number, size: number, exponents: Record<number, number>) => {
    if (size === 0) return;
    rows.push(range(pairing + 1).map((j) => weight * (exponents[j] ?? 0)));
    targets.push(weight * Math.log2(size));
  };
  components.forEach(({ scales, side, coordinates }, j) => {
    addEquation(WEIGHTS.number, maxAbs(scales.points), { [j]: 1 });
    addEquation(WEIGHTS.number, maxAbs(scales.values), { [pairing]: 1, [j]: -1 });
    addEquation(WEIGHTS.number, maxAbs(scales.slopes), { [pairing]: 1, [j]: -2 });
    if (side === "A") return;
    components.forEach((other, i) => {
      if (other.side === "B") return;
      const entries = coordinates.flatMap((k) => pick(L[k - p], other.coordinates));
      addEquation(WEIGHTS.entryOfL, maxAbs(entries), { [j]: 1, [i]: -1 });
    });
  });
  if (rows.length === 0) return plainUnits(dim);
  const fitted = dampedLeastSquares(transpose(rows), WEIGHTS.staying)(targets).map(Math.round);
  const exponents = components.flatMap(({ side, coordinates }, j) =>
    coordinates.map(() => (side === "A" ? fitted[j] : fitted[pairing] - fitted[j])),
  );
  if (maxAbs([...exponents, ...fitted.slice(0, pairing)]) <= ORDINARY_EXPONENT)
    return plainUnits(dim);
  return { coordinates: exponents.map((exponent) => 2 ** exponent), pairing: 2 ** fitted[pairing] };
}

/** The units of a component's argument and of its value. */
export function unitsOfComponent(
  { side, coordinates: [first] }: Component,
  units: Units,
): [number, number] {
  const own = units.coordinates[first];
  return side === "A" ? [own, units.pairing / own] : [units.pairing / own, own];
}

/** (4.5) for one component, in place on its coordinates of the scaled z. */
function resolverOf(component: Component, units: Units): Splitting["resolveA"] {
  const [ofPoints, ofValues] = unitsOfComponent(component, units);
  const { built, shift, side, coordinates } = component;
  const [first, count] = [coordinates[0], coordinates.length];
  const [z, r] = side === "A" ? [shift, filled(count)] : [filled(count), shift];
  const ownStep = cellOf();
  return (y, _, step) => {
    ownStep.value = (step.value * ofPoints) / ofValues;
    for (let i = 0; i < count; i++)
      y[first + i] = y[first + i] * ofPoints + ownStep.value * z[i] - r[i];
    built.resolve(y, first, ownStep);
    for (let i = 0; i < count; i++) y[first + i] = (y[first + i] + r[i]) / ofPoints;
  };
}

export function rescale({ components, L, p, q, dim }: Decomposed, units: Units): Scaled {
  const { coordinates, pairing } = units;
  const scaledL: Matrix = L.map((row, k) =>
    row.map((entry, i) => (entry * coordinates[i] * coordinates[p + k]) / pairing),
  );
  const sides = (["A", "B"] as const).map((side) =>
    components.filter((component) => component.side === side),
  );
  const [resolveA, resolveB] = sides.map((own): Splitting["resolveA"] => {
    const resolvers = own.map((component) => resolverOf(component, units));
    return (y, at, step) => {
      for (const resolve of resolvers) resolve(y, at, step);
    };
  });
  const [z, r] = sides.map((own, side) =>
    maxAbs(
      own.map(
        (component) => maxAbs(component.shift) / unitsOfComponent(component, units)[1 - side],
      ),
    ),
  );
  const numbers = components.flatMap((component) => {
    const [ofPoints, ofValues] = unitsOfComponent(component, units);
    return [
      ...scale(component.scales.points, 1 / ofPoints),
      ...scale(component.scales.values, 1 / ofValues),
    ];
  });
  const sorted = [0, ...numbers].sort((a, b) => a - b);
  const finest = Math.min(...sorted.slice(1).map((x, i) => x - sorted[i] || Infinity));
  return {
    ...{ p, q, dim, L: scaledL, resolveA, resolveB },
    roundings: Math.max(...components.map(({ spec }) => (spec ? roundingsOf(spec) : 0)), 2),
    units,
    normL: operatorNorm(scaledL),
    largest: maxAbs(numbers),
    finest,
    shifts: [z, r],
  };
}
