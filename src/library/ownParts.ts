// A person's own blocks and L, wrapped so that a fault in one of them is named.
import { count, counted, numeral } from "../math/numerals";
import type { Operator } from "../operators/types";
import { InputError, type Path } from "../problem/inputError";
import { isRecord, readInteger } from "../problem/values";
import type { LinearMap } from "../methods/products";
import { isNumberList } from "./plainValues";
import type { OwnBlock, OwnLinearOperator } from "./types";

/** The longest array that every engine makes. */
export const MOST_COORDINATES = 2 ** 31 - 1;

/** Past this size an input is itself to blame for an overflow: the run has diverged. */
const TAME = 1e100;

/** Checking what own parts give costs a pass over it, so a large run does it only now and then. */
export interface Watch {
  checks: boolean;
}

/** The first entry that is not finite, or −1. */
export function firstFault(values: Float64Array, limit = Infinity): number {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) < limit)) return i;
  return -1;
}

export const isTame = (values: Float64Array): boolean => firstFault(values, TAME) < 0;

const differ = (a: ArrayLike<unknown>, b: Float64Array) =>
  a.length !== b.length || b.some((entry, i) => !Object.is(entry, a[i]) && entry !== a[i]);

interface Call {
  path: Path;
  method: string;
  /** Each array with its name. A resolvent's two are the same. */
  input: [string, Float64Array];
  output: [string, Float64Array];
}

function checkCall(
  { path, method, input, output: [name, output] }: Call,
  call: () => unknown,
): void {
  const sizes = () =>
    [...new Map([input, [name, output]])]
      .map(([array, { length }]) => `${array} has ${counted(length, "entry", "entries")}`)
      .join(", and ");
  const refusal = (reason: string) => new InputError(path, `${method} ${reason}`);
  const tame = isTame(input[1]);
  const [before] = output;
  let returned: unknown;
  try {
    returned = call();
  } catch (error) {
    // This is how `set` refuses an array that is too long. Other errors are the caller's own.
    if (!(error instanceof RangeError)) throw error;
    throw Object.assign(refusal(`failed with “${error.message}” (${sizes()})`), { cause: error });
  }
  if (returned instanceof Promise) throw refusal("returned a promise: it must not be async");
  if (
    typeof returned === "number" &&
    output.length === 1 &&
    output[0] === before &&
    returned !== before
  )
    throw refusal(`returned a number: it must write its result into ${name}[0]`);
  const isPassedOn = returned === input[1] && output.some(Boolean);
  if (isNumberList(returned) && !isPassedOn && differ(returned, output))
    throw refusal(`returned another array: it must write its result into ${name} (${sizes()})`);
  const at = tame ? firstFault(output) : -1;
  if (at >= 0) throw refusal(`gave ${output[at]} in ${name}[${at}] (${sizes()})`);
}

function needMethod(raw: object, path: Path, method: string, parameters: string): void {
  if (typeof (raw as Record<string, unknown>)[method] !== "function")
    throw new InputError([...path, method], `expected a function ${method}(${parameters})`);
}

export const isOwnBlock = (raw: unknown): raw is OwnBlock =>
  isRecord(raw) && raw.resolve !== undefined;

export const isOwnOperator = (raw: unknown): raw is OwnLinearOperator =>
  isRecord(raw) && !isNumberList(raw);

export function ownResolvent(
  block: OwnBlock,
  path: Path,
  dim: number,
  watch: Watch,
): Operator["resolve"] {
  needMethod(block, path, "resolve", "y, step");
  // A method resolves on a few buffers, and this block has one place in each.
  const parts = new WeakMap<Float64Array, Float64Array>();
  return (y, at, step) => {
    if (!parts.has(y)) parts.set(y, y.subarray(at, at + dim));
    const own = parts.get(y) ?? y;
    if (!watch.checks) return block.resolve(own, step.value);
    const call: Call = { path, method: "resolve", input: ["y", own], output: ["y", own] };
    checkCall(call, () => block.resolve(own, step.value));
  };
}

export function ownMap(L: OwnLinearOperator, p: number, q: number, watch: Watch): LinearMap {
  const path = ["L"];
  for (const [key, side, dim] of [
    ["rows", "B", q],
    ["columns", "A", p],
  ] as const) {
    const size = readInteger(L[key], [...path, key], 1, MOST_COORDINATES);
    if (size !== dim)
      throw new InputError(
        [...path, key],
        `it is ${count(size)}, but the dim of ${side} is ${count(dim)} in all: L has a row for each coordinate of B, and a column for each of A`,
      );
  }
  const product = (method: "apply" | "adjoint", name: string) => {
    needMethod(L, path, method, `${name}, out`);
    return (input: Float64Array, out: Float64Array) => {
      out.fill(0);
      if (!watch.checks) return L[method](input, out);
      const call: Call = { path, method, input: [name, input], output: ["out", out] };
      checkCall(call, () => L[method](input, out));
    };
  };
  return { apply: product("apply", "x"), adjoint: product("adjoint", "v") };
}

/** Of the root of the sum of the products' squares: single precision passes, one wrong entry does not. */
const ADJOINT_TOLERANCE = 2e-6;
/** A wrong adjoint may pass one trial by luck. */
const TRIALS = 2;

/** Entries of either sign, from 0.5 to 1.5 in size so that each counts, and the same at every call. */
function fillRandomly(values: Float64Array, seed: number): Float64Array {
  let state = seed;
  for (let i = 0; i < values.length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    values[i] = state / 2 ** 31 + (state < 0 ? -0.5 : 0.5);
  }
  return values;
}

function pairing(a: Float64Array, b: Float64Array): { value: number; squares: number } {
  let value = 0;
  let squares = 0;
  for (let i = 0; i < a.length; i++) {
    value += a[i] * b[i];
    squares += (a[i] * b[i]) ** 2;
  }
  return { value, squares };
}

/** Tries ⟨Lx, v⟩ = ⟨x, L*v⟩ on random vectors. */
export function checkAdjoint(L: LinearMap, p: number, q: number): void {
  const [x, pulled, v, image] = [p, p, q, q].map((size) => new Float64Array(size));
  for (let trial = 1; trial <= TRIALS; trial++) {
    const sides = [
      ["apply", "x", x, image],
      ["adjoint", "v", v, pulled],
    ] as const;
    for (const [method, name, input, out] of sides) {
      const before = pairing(
        fillRandomly(input, 2 ** 29 * trial + 987654321 * method.length),
        input,
      );
      L[method](input, out);
      if (pairing(input, input).value !== before.value)
        throw new InputError(["L"], `${method} changed ${name}: it may write only into out`);
    }
    const [left, right] = [pairing(image, v), pairing(x, pulled)];
    if (
      Math.abs(left.value - right.value) >
      ADJOINT_TOLERANCE * Math.sqrt(left.squares + right.squares)
    )
      throw new InputError(
        ["L"],
        `adjoint does not match apply: for random x and v, ⟨Lx, v⟩ = ${numeral(left.value, 9)} but ⟨x, L*v⟩ = ${numeral(right.value, 9)}. Check the signs, the edges, and that apply is linear`,
      );
  }
}
