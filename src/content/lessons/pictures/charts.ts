// Small charts that stand under a lesson's main picture.
import { barGraphics } from "../../../figures/why/bars";
import type { Products } from "../../../figures/why/products";
import { distance, type Vec } from "../../../math/vector";
import { line, type Graphic } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import type { Run } from "../../../solver/run";
import type { Picture, PicturePart } from "../types";
import { named, styled } from "./marks";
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

export const distancesTo = (goal: Vec, trail: Run): Vec[] =>
  pointsOf(trail).map((z, n) => [n, distance(z, goal)]);

/** The ticks of a race, a thousand times apart, and a distance's height among them. */
const DISTANCES = ["0.000001", "0.001", "1"];
const heightOf = (far: number) => Math.max(-1, Math.log10(far) / 3 + 2);

/** Each run's distance from the one point of Z, by its logarithm. */
export const raceChart = (
  goal: Vec,
  steps: number,
  ...runs: (readonly [trail: Run, role: Role, text: string])[]
): Picture => ({
  ...chart(
    "Distance to $Z$. Each line down is 1000 times nearer.",
    ["", ""],
    [0, steps],
    // The headroom keeps the tick 1 in a low chart.
    [heightOf(1e-7), heightOf(1e4)],
    ...runs.map(([trail, role, text], i) =>
      series(
        `run-${i}`,
        distancesTo(goal, trail).map(([n, far]) => [n, heightOf(far)]),
        role,
        text,
      ),
    ),
  ),
  axes: [{ name: "step" }, { name: "", items: DISTANCES }],
  dispensable: true,
});

/** Only far corners of the plane have larger products, and their bars are cut off. */
const LONGEST = 9;

/** The lab's own pane of the two products, in the course's words. */
export const productBars = (products: Products, summed: boolean): Picture => ({
  title: "",
  name: "The products",
  axes: [],
  frame: [
    [0, 0],
    [1, 1],
  ],
  minor: true,
  parts: [
    (viewport) =>
      barGraphics(
        {
          products,
          names: { A: "blue product", B: "orange product", sum: summed ? "their sum" : undefined },
          longest: LONGEST,
        },
        viewport,
      ),
  ],
});
