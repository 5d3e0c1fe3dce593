// Small charts that stand under a lesson's main picture.
import { distance, type Vec } from "../../../math/vector";
import { line, type Graphic } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import type { Trail } from "../../../solver/run";
import type { Picture, PicturePart } from "../types";
import { cornersOf, named, shaded, styled } from "./marks";
import { pointsOf } from "./plane";

/** The ranges get a margin for the ticks, which are inside the picture. */
export function chart(
  title: string,
  axes: readonly [string, string],
  [left, right]: Vec,
  [bottom, top]: Vec,
  ...parts: PicturePart[]
): Picture {
  const [wide, tall] = [right - left, top - bottom];
  return {
    title,
    axes: axes.map((name) => ({ name })),
    frame: [
      [left - 0.09 * wide, bottom - 0.22 * tall],
      [right + 0.15 * wide, top + 0.25 * tall],
    ],
    stretched: true,
    minor: true,
    parts,
  };
}

export function series(name: string, points: readonly Vec[], role: Role, text = ""): Graphic[] {
  const anchors = [0.7, 0.5, 0.85, 0.3, 0.15, 0.05].map(
    (share) => points[Math.floor(share * points.length)],
  );
  return [line(points, { ...styled(name, role, "path"), width: 2 }), ...named(text, anchors, role)];
}

export const distancesTo = (goal: Vec, trail: Trail): Vec[] =>
  pointsOf(trail).map((z, n) => [n, distance(z, goal)]);

/** Each run's distance from the one point of Z, by its logarithm: −6 is a millionth. */
export const raceChart = (
  goal: Vec,
  steps: number,
  ...runs: (readonly [trail: Trail, role: Role, text: string])[]
): Picture => ({
  dispensable: true,
  ...chart(
    "Distance to $Z$. Each unit down is ten times nearer.",
    ["step", "$log_{10}$"],
    [0, steps],
    [-6, 1],
    ...runs.map(([trail, role, text], i) =>
      series(
        `run-${i}`,
        distancesTo(goal, trail).map(([n, far]) => [n, Math.max(-9, Math.log10(far))]),
        role,
        text,
      ),
    ),
  ),
});

/** The greatest product that a point within the plane's frame can have. */
const TALLEST = 17;

export function bars(...entries: (readonly [name: string, value: number, role: Role])[]): Picture {
  const drawn = entries.map(([name, value, role], i) =>
    shaded(`bar-${name}`, cornersOf([i - 0.3, 0], [i + 0.3, value]), role, 0.75),
  );
  return {
    title: "",
    axes: [{ name: "", items: entries.map(([name]) => name) }, { name: "" }],
    frame: [
      [-0.8, -1.2 * TALLEST],
      [entries.length - 0.4, TALLEST],
    ],
    stretched: true,
    minor: true,
    parts: [drawn],
  };
}
