// Whether the blocks and L hold data to plot.
import type { Matrix } from "../../math/matrix";
import { isZero, range } from "../../math/vector";
import type { BuiltBlock, System } from "../../methods/system";
import { kindOf } from "../../operators/kinds";
import { targetOf } from "../../operators/traits";
import { setTraits } from "../panes/terms";
import { stringOf } from "./string";

/** What scaling a row and its bound by one factor can do to their ratio. */
export const ROUNDING = 1e-9;
/** Any line fits two points, and any two points can be separated. */
const FEWEST = 3;

const isDiagonal = (rows: Matrix) =>
  rows.every((row, i) => row.every((entry, j) => !entry === (i !== j)));

/** A row of L, and the value that its block wants it to have or to pass: NaN for a logistic loss. */
export interface Datum {
  block: BuiltBlock;
  /** Within v*. */
  k: number;
  value: number;
}

/**
 * The rows that are data if coordinate `one` of x is the intercept. In two variables they are the
 * residuals of a loss. In three they ask for ±(⟨w, point⟩ + intercept) ≥ 1, or have a logistic loss.
 */
export function dataRows({ p, B, L }: System, one: number): Datum[] {
  const rows = B.flatMap((block) => {
    const { operator, shift, coordinates } = block;
    const { lower, upper } = setTraits(block).bounds ?? {};
    // Of a box's support functions only the hinge, whose box begins at 0, asks for a side.
    const isSupport = kindOf(operator).setRole === "range";
    if (isSupport && lower?.[0] !== 0) return [];
    const own = coordinates.map((k, i) => ({
      block,
      k,
      value: shift[i] + ((p < 3 ? targetOf(operator)?.[i] : (lower?.[i] ?? upper?.[i])) ?? NaN),
    }));
    const isDatum = ({ k, value }: Datum, i: number) =>
      L[k][one] &&
      (p < 3
        ? !isNaN(value)
        : kindOf(operator).isLogistic?.(operator) ||
          Math.abs(Math.abs(L[k][one]) / value + (isSupport || lower?.[i] === null ? 1 : -1)) <
            ROUNDING);
    return own.every(isDatum) ? own : [];
  });
  const hasBothClasses = new Set(rows.map(({ k, value }) => L[k][one] > 0 === value > 0)).size > 1;
  return rows.length >= FEWEST && (p === 2 || (p === 3 && hasBothClasses)) ? rows : [];
}

/** The one block that pulls each coordinate of x toward a value of its own. */
export function signalBlock({ p, A, B, L }: System): BuiltBlock | undefined {
  const blocks = [...A, ...B.filter(({ coordinates }) => isDiagonal(coordinates.map((k) => L[k])))];
  const pulling = blocks.filter(
    (block) => block.dim === p && !isZero(targetOf(block.operator) ?? []),
  );
  return p >= FEWEST && pulling.length === 1 ? pulling[0] : undefined;
}

/** The title of the figure `data`, if there is one. */
export const dataTitle = (system: System): string | false =>
  stringOf(system)
    ? "The string"
    : signalBlock(system) || range(3).some((one) => dataRows(system, one).length > 0)
      ? "The data"
      : system.A.every((block) => block.dim === 3 && setTraits(block).sharedTotal !== undefined) &&
        "The mixtures";
