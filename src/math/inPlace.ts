// Vector routines for the inside of a step. None allocates, and `out` may be one of the arguments.
// In each round of a loop Node looks up every array's length and address again, so a long vector
// is taken four entries to a round. Sums keep their order, so a result does not depend on that.
import { cellOf, type Cell } from "./vector";

type Entries = Float64Array;

/** Below this length the extra call costs more than the rounds that it saves. */
const LONG = 32;

export const PLUS: Readonly<Cell> = cellOf(1);
export const MINUS: Readonly<Cell> = cellOf(-1);

export function copy(out: Entries, a: Entries): void {
  if (out.length >= LONG) out.set(a);
  else for (let i = 0; i < out.length; i++) out[i] = a[i];
}

/** out = c·a */
export function multiply(out: Entries, { value: c }: Cell, a: Entries): void {
  for (let i = 0; i < out.length; i++) out[i] = c * a[i];
}

/** out = c·a + d·b */
export function combine(out: Entries, c: Cell, a: Entries, d: Cell, b: Entries): void {
  const { length } = out;
  const first = c.value;
  const second = d.value;
  for (let i = length < LONG ? 0 : combineByFours(out, c, a, d, b); i < length; i++)
    out[i] = first * a[i] + second * b[i];
}

function combineByFours(out: Entries, first: Cell, a: Entries, second: Cell, b: Entries): number {
  const c = first.value;
  const d = second.value;
  const end = out.length & ~3;
  for (let i = 0; i < end; i += 4) {
    out[i] = c * a[i] + d * b[i];
    out[i + 1] = c * a[i + 1] + d * b[i + 1];
    out[i + 2] = c * a[i + 2] + d * b[i + 2];
    out[i + 3] = c * a[i + 3] + d * b[i + 3];
  }
  return end;
}

/** out = a + c·b */
export function addMultiple(out: Entries, a: Entries, c: Cell, b: Entries): void {
  const { length } = out;
  const factor = c.value;
  for (let i = length < LONG ? 0 : combineByFours(out, PLUS, a, c, b); i < length; i++)
    out[i] = a[i] + factor * b[i];
}

/** out = c·(a − b), and total += ⟨a − b, out⟩ */
export function scaleGap(out: Entries, c: Cell, a: Entries, b: Entries, total: Cell): void {
  const { length } = out;
  const factor = c.value;
  let i = length < LONG ? 0 : scaleGapByFours(out, c, a, b, total);
  let sum = total.value;
  for (; i < length; i++) {
    const gap = a[i] - b[i];
    sum += gap * (out[i] = gap * factor);
  }
  total.value = sum;
}

function scaleGapByFours(out: Entries, factor: Cell, a: Entries, b: Entries, total: Cell): number {
  const c = factor.value;
  const end = out.length & ~3;
  let sum = total.value;
  for (let i = 0; i < end; i += 4) {
    const first = a[i] - b[i];
    const second = a[i + 1] - b[i + 1];
    const third = a[i + 2] - b[i + 2];
    const fourth = a[i + 3] - b[i + 3];
    sum += first * (out[i] = first * c);
    sum += second * (out[i + 1] = second * c);
    sum += third * (out[i + 2] = third * c);
    sum += fourth * (out[i + 3] = fourth * c);
  }
  total.value = sum;
  return end;
}

/** total += ⟨a, b⟩ */
export function addInner(total: Cell, a: Entries, b: Entries): void {
  const { length } = a;
  let i = length < LONG ? 0 : addInnerByFours(total, a, b);
  let sum = total.value;
  for (; i < length; i++) sum += a[i] * b[i];
  total.value = sum;
}

function addInnerByFours(total: Cell, a: Entries, b: Entries): number {
  const end = a.length & ~3;
  let sum = total.value;
  for (let i = 0; i < end; i += 4)
    sum = sum + a[i] * b[i] + a[i + 1] * b[i + 1] + a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3];
  total.value = sum;
  return end;
}

/** result = ‖a‖ */
export function measure(result: Cell, a: Entries): void {
  result.value = 0;
  addInner(result, a, a);
  result.value = Math.sqrt(result.value);
}
