// Numbers as a lesson writes them.
import { count, counted, numeral } from "../../math/numerals";
import { snap } from "../../math/rounding";
import type { Vec } from "../../math/vector";
import { succeeded, type Ending } from "../../methods/driver";

/** To two decimals. */
export const short = (x: number): string => numeral(snap(x, 0.01), 6);
export const point = (z: Vec): string => `(${z.map(short).join(",\u00a0")})`;
/** A factor of a product. */
export const factor = (x: number): string => (snap(x, 0.01) < 0 ? `(${short(x)})` : short(x));

/** A distance that may be tiny, and is then not rounded to 0. */
export const size = (x: number): string => (x > 1e-9 && x < 0.01 ? "less than 0.01" : short(x));

export const oneOrAll = ([low, high]: Vec): string =>
  short(low) === short(high) ? short(low) : `every number from ${short(low)} to ${short(high)}`;

/** "x - 2" or "x + 1", for a typed problem. */
export const less = (name: string, shift: number): string =>
  `${name} ${shift < 0 ? "+" : "-"} ${Math.abs(shift)}`;

export const outcome = (run: Ending): string =>
  succeeded(run)
    ? `converges in ${counted(run.iterations, "step")}`
    : run.status === "diverged"
      ? "flies off"
      : `has not converged after ${count(run.iterations)} steps`;
