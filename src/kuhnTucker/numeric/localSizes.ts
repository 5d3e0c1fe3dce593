// The sizes of the numbers that meet in each component at one point, which need no choice of units.
import { apply, applyTransposed } from "../../math/matrix";
import { addScaled, distance, maxAbs, pick, scale, sub, type Vec } from "../../math/vector";
import { resolvent } from "../../operators/evaluate";
import { kindOf } from "../../operators/kinds";
import type { Units } from "../verdict";
import { unitsOfComponent, type Decomposed } from "./equilibrate";
import type { Component } from "./components";

/** Relative to a component's own numbers: the residual that a true point of Z stays below. */
const ALLOWED_RESIDUAL = 1e-9;
/** A number that should be 0 has an error in proportion to its unit, so a size is at least this share of the unit. */
const LEAST_SIZE = 1e-2;

interface AtPoint {
  component: Component;
  /** Its argument, and what its value must be, without the shift. */
  y: Vec;
  u: Vec;
  /** The largest terms that were added up to make those. */
  sizes: [number, number];
}

export function componentsAt({ components, L, p }: Decomposed, z: Vec): AtPoint[] {
  const [x, v] = [z.slice(0, p), z.slice(p)];
  const absolute = L.map((row) => row.map(Math.abs));
  const [points, values] = [
    [...x, ...apply(L, x)],
    [...scale(applyTransposed(L, v), -1), ...v],
  ];
  const pointTerms = [...x, ...apply(absolute, x.map(Math.abs))];
  const valueTerms = [...applyTransposed(absolute, v.map(Math.abs)), ...v];
  return components.map((component) => {
    const { coordinates, shift, side } = component;
    const [y, u] = [pick(points, coordinates), pick(values, coordinates)];
    return {
      component,
      y: side === "B" ? sub(y, shift) : y,
      u: side === "A" ? addScaled(u, 1, shift) : u,
      sizes: [maxAbs(pick(pointTerms, coordinates)), maxAbs(pick(valueTerms, coordinates))],
    };
  });
}

/** The problem with the sizes at z among its numbers, so that units can be fitted to a far solution. */
export function sizedAt(problem: Decomposed, z: Vec): Decomposed {
  const components = componentsAt(problem, z).map(({ component, y, u }) => {
    const { points, values, slopes } = component.scales;
    return {
      ...component,
      scales: { points: [...points, ...y], values: [...values, ...u], slopes },
    };
  });
  return { ...problem, components };
}

/**
 * Whether z is on each component's graph within that component's own rounding. The search measures one residual
 * for all, in which a component with large numbers can hide a true fault of a component with small ones.
 */
export function holdsInEachComponent(problem: Decomposed, units: Units, z: Vec): boolean {
  return componentsAt(problem, z).every(({ component, y, u, sizes }) => {
    const least = unitsOfComponent(component, units).map((unit) => LEAST_SIZE * unit);
    if (component.spec && kindOf(component.spec).bendsNearOne) least[0] = Math.min(1, least[0]);
    const [ofPoints, ofValues] = [component.scales.points, component.scales.values].map((own, i) =>
      Math.max(sizes[i], maxAbs(own), least[i]),
    );
    const step = ofPoints / ofValues;
    return (
      distance(resolvent(component.built, step, addScaled(y, step, u)), y) <=
      ALLOWED_RESIDUAL * ofPoints
    );
  });
}
