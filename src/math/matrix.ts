import { axis, dot, greatest, range, reject, scale, unit, type Vec } from "./vector";

/** A list of rows. */
export type Matrix = readonly Vec[];

export const identity = (dim: number): number[][] => range(dim).map((i) => axis(dim, i));
export const transpose = (m: Matrix): number[][] => m[0].map((_, j) => m.map((row) => row[j]));
export const apply = (m: Matrix, x: Vec): number[] => m.map((row) => dot(row, x));
export const symmetricPart = (m: Matrix): number[][] =>
  m.map((row, i) => row.map((entry, j) => (entry + m[j][i]) / 2));
export const isSymmetric = (m: Matrix): boolean =>
  m.every((row, i) => row.every((entry, j) => entry === m[j][i]));
export const isIdentity = (m: Matrix): boolean =>
  m.length === m[0].length && m.every((row, i) => row.every((x, j) => x === (i === j ? 1 : 0)));

export function applyTransposed(m: Matrix, y: Vec): number[] {
  return m[0].map((_, j) => m.reduce((total, row, k) => total + row[j] * y[k], 0));
}

export interface Eigenpair {
  value: number;
  vector: Vec;
}

/** Rotates the pair (x[i], y[j]) in place. */
function turn(x: number[], i: number, y: number[], j: number, c: number, s: number): void {
  const first = x[i];
  x[i] = c * first - s * y[j];
  y[j] = s * first + c * y[j];
}

/** The eigenpairs of a symmetric matrix in increasing order, by Jacobi rotations. */
export function eigenpairs(symmetric: Matrix): Eigenpair[] {
  const a = symmetric.map((row) => [...row]);
  const vectors = identity(a.length);
  for (let sweep = 0; sweep < 12; sweep++) {
    for (let i = 0; i < a.length; i++) {
      for (let j = i + 1; j < a.length; j++) {
        if (a[i][j] === 0) continue;
        const angle = Math.atan((2 * a[i][j]) / (a[j][j] - a[i][i])) / 2;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        for (const row of a) turn(row, i, row, j, c, s);
        for (const m of [a, vectors]) {
          for (let k = 0; k < a.length; k++) turn(m[i], k, m[j], k, c, s);
        }
        a[i][j] = a[j][i] = 0;
      }
    }
  }
  return vectors.map((vector, i) => ({ value: a[i][i], vector })).sort((p, q) => p.value - q.value);
}

/** Whether a symmetric matrix's eigenvalues are all above `floor`, by Cholesky's factorisation. */
export function hasEigenvaluesAbove(symmetric: Matrix, floor: number): boolean {
  const factor = symmetric.map((row, i) => Float64Array.from(row.slice(0, i + 1)));
  return factor.every((row, i) => {
    row[i] -= floor;
    for (let j = 0; j <= i; j++) {
      let rest = row[j];
      for (let k = 0; k < j; k++) rest -= row[k] * factor[j][k];
      row[j] = j < i ? rest / factor[j][j] : Math.sqrt(rest);
    }
    return row[i] > 0;
  });
}

/** ‖m‖, its largest singular value. */
export function operatorNorm(m: Matrix): number {
  const columns = transpose(m);
  const pairs = eigenpairs(columns.map((column) => apply(columns, column)));
  return Math.sqrt(Math.max(0, pairs[pairs.length - 1].value));
}

/** The inverse, or null where the matrix is not square or is singular within rounding. */
export function invert(m: Matrix): Matrix | null {
  const dim = m.length;
  if (m[0].length !== dim) return null;
  const negligible = 1e-10 * Math.max(...m.flat().map(Math.abs));
  const rows = m.map((row, i) => [...row, ...axis(dim, i)]);
  for (let j = 0; j < dim; j++) {
    const best = greatest(range(dim - j, j), (i) => Math.abs(rows[i][j]));
    const pivot = rows[best];
    if (Math.abs(pivot[j]) <= negligible) return null;
    rows[best] = rows[j];
    rows[j] = pivot.map((x) => x / pivot[j]);
    for (let i = 0; i < dim; i++) {
      if (i !== j) rows[i] = rows[i].map((x, k, row) => x - row[j] * rows[j][k]);
    }
  }
  return rows.map((row) => row.slice(dim));
}

/** The solver of min ‖Σ hⱼ columnⱼ − b‖² + damping² ‖h‖², by QR. */
export function dampedLeastSquares(columns: Matrix, damping: number): (b: Vec) => Vec {
  const dim = columns.length;
  const tall = columns.map((column, j) => [...column, ...scale(axis(dim, j), damping)]);
  const q: Vec[] = [];
  for (const column of tall) q.push(unit(reject(column, q)));
  const r = q.map((e) => apply(tall, e));
  return (b) => {
    const h = q.map((e) => dot(b, e));
    for (let i = dim - 1; i >= 0; i--) {
      for (let j = i + 1; j < dim; j++) h[i] -= r[i][j] * h[j];
      h[i] /= r[i][i];
    }
    return h;
  };
}

export const diagonal = (entries: Vec): number[][] =>
  entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));
export const isDiagonal = (m: Matrix): boolean =>
  m.every((row, i) => row.every((entry, j) => i === j || entry === 0));
