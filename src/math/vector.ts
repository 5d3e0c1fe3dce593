export type Vec = readonly number[];

/** A number passed by reference. Engines box a plain double in a call; hot loops must not. */
export interface Cell {
  value: number;
}

/**
 * A class has a layout of its own. All literals `{ value }` share one, and a single one that holds a
 * text makes the engine box the numbers of all. Starting from a fraction keeps a double there.
 */
class DoubleCell implements Cell {
  value = 0.5;
}

export function cellOf(value = 0): Cell {
  const cell = new DoubleCell();
  cell.value = value;
  return cell;
}

export function range(count: number, from = 0): number[] {
  const values: number[] = [];
  for (let i = 0; i + 1 <= count; i++) values.push(from + i);
  return values;
}
export const filled = (dim: number, value = 0): number[] => new Array<number>(dim).fill(value);
export const axis = (dim: number, index: number): number[] =>
  range(dim).map((i) => (i === index ? 1 : 0));

export const add = (a: Vec, b: Vec): number[] => a.map((x, i) => x + b[i]);
export const sub = (a: Vec, b: Vec): number[] => a.map((x, i) => x - b[i]);
export const scale = (a: Vec, factor: number): number[] => a.map((x) => x * factor);
export const addScaled = (a: Vec, factor: number, b: Vec): number[] =>
  a.map((x, i) => x + factor * b[i]);
export const lerp = (a: Vec, b: Vec, t: number): number[] => a.map((x, i) => x + t * (b[i] - x));
export const pick = (a: Vec, indices: Vec): number[] => indices.map((i) => a[i]);
export const sum = (a: Vec): number => a.reduce((total, x) => total + x, 0);
export const maxAbs = (a: Vec): number => a.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
export const isZero = (a: Vec): boolean => a.every((x) => x === 0);
export const allFinite = (a: Vec): boolean => a.every(Number.isFinite);
export const clamp = (x: number, low: number, high: number): number =>
  x < low ? low : x > high ? high : x;

export function dot(a: Vec, b: Vec): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export const norm = (a: Vec): number => Math.sqrt(dot(a, a));

export function distance(a: Vec, b: Vec): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - b[i]) ** 2;
  return Math.sqrt(total);
}

/** The unit vector along `a`; 0 stays 0. */
export const unit = (a: Vec): number[] => scale(a, 1 / (norm(a) || 1));

export const cross = (a: Vec, b: Vec): number[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** `a` with `values` written at `indices`. */
export function replaced(a: Vec, indices: Vec, values: Vec): number[] {
  const result = [...a];
  indices.forEach((index, i) => (result[index] = values[i]));
  return result;
}

export function slice(data: Float64Array, from: number, count: number): number[] {
  const result: number[] = [];
  for (let i = 0; i < count; i++) result.push(data[from + i]);
  return result;
}

export const centroid = (points: readonly Vec[]): number[] =>
  scale(points.reduce(add), 1 / points.length);

/** The part of `a` orthogonal to an orthonormal basis. The second pass removes the first's error. */
export function reject(a: Vec, basis: readonly Vec[]): Vec {
  return [...basis, ...basis].reduce((rest, e) => addScaled(rest, -dot(rest, e), e), a);
}

/** An orthonormal basis of the vectors' span. */
export function orthonormalised(vectors: readonly Vec[]): Vec[] {
  const basis: Vec[] = [];
  for (const vector of vectors) {
    const rest = reject(vector, basis);
    if (norm(rest) > 1e-12 * norm(vector)) basis.push(unit(rest));
  }
  return basis;
}

/** A unit vector orthogonal to an orthonormal basis that does not yet span the space. */
export function perpendicular(dim: number, basis: readonly Vec[]): number[] {
  const rests = range(dim).map((i) => reject(axis(dim, i), basis));
  return unit(greatest(rests, norm));
}

/** The first item with the greatest score. */
export function greatest<T>(items: readonly T[], score: (item: T) => number): T {
  let best = items[0];
  let most = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > most) [best, most] = [item, value];
  }
  return best;
}
