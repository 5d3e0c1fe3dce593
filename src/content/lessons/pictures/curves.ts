// A term of one variable: its curve, and its slope graph under it.
import {
  graphGraphics,
  levelInterval,
  placementOf,
  slideOnto,
} from "../../../figures/parts/graphs";
import { snap } from "../../../math/rounding";
import { range, type Vec } from "../../../math/vector";
import { line, type Graphic } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import type { Side } from "../../../problem/problem";
import type { BuiltBlock } from "../../../methods/system";
import type { Picture, PicturePart } from "../types";
import type { Worked } from "../worked";
import { curve, styled } from "./marks";

/** The only term of a problem is its B. */
export const termOf = ({ system }: Worked, side: Side = "B"): BuiltBlock => system[side][0];

export const valueOf = ({ built }: BuiltBlock, x: number): number =>
  built.potential?.value([x]) ?? NaN;

export const objectiveAt = (worked: Worked, x: number): number =>
  valueOf(termOf(worked, "A"), x) + valueOf(termOf(worked, "B"), x);

/** The interval's ends come from a search, and are true to about this. */
const SEARCHED = 1e-9;

/** The least and the greatest slope at x. */
export const slopesOf = (term: BuiltBlock, x: number): Vec =>
  (levelInterval(term, 0, x) ?? []).map((slope) => snap(slope, SEARCHED));

export const holds = ([low, high]: Vec, value: number): boolean =>
  low - SEARCHED <= value && value <= high + SEARCHED;

const asItIs = (term: BuiltBlock) => placementOf("B", term, [1, 1]);

/** The point (x, slope) of the slope graph at which the two add up to `total`. */
export const graphPointOf = (term: BuiltBlock, total: number): Vec =>
  slideOnto(term, asItIs(term), [total, 0]);

export const slopeGraph =
  (term: BuiltBlock, colour: Side, text = ""): PicturePart =>
  (viewport) =>
    graphGraphics(colour, term, asItIs(term), { text }, viewport);

/** The lessons' kinks are at multiples of this, so that a sample falls on each. */
const SAMPLING = 0.025;

export const curveOf =
  (name: string, f: (x: number) => number, role: Role, text = ""): PicturePart =>
  ({ low, high }) => {
    const xs = range(Math.ceil((high[0] - low[0]) / SAMPLING) + 1, Math.floor(low[0] / SAMPLING));
    const points = xs.map((k) => [k * SAMPLING, f(k * SAMPLING)]);
    return curve(name, points, role, text);
  };

export const termCurve = (term: BuiltBlock, colour: Side, text = ""): PicturePart =>
  curveOf(`curve-${colour}`, (x) => valueOf(term, x), colour, text);

export const objectiveCurve = (worked: Worked, text = "objective"): PicturePart =>
  curveOf("objective", (x) => objectiveAt(worked, x), "ink", text);

/** The line of some slope through a point, longer than any frame. */
export function touching([x, y]: Vec, slope: number, role: Role = "ink"): Graphic {
  const ends = [-20, 20].map((along) => [x + along, y + along * slope]);
  return line(ends, { ...styled("touching", role), width: 1.4 });
}

const against =
  (name: string) =>
  (title: string, [left, right]: Vec, [bottom, top]: Vec, ...parts: PicturePart[]): Picture => ({
    title,
    axes: [{ name: "$x$" }, { name }],
    frame: [
      [left, bottom],
      [right, top],
    ],
    stretched: true,
    parts,
  });

export const valuePicture = against("");
export const slopePicture = against("slope");
