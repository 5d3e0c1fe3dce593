// Blocks of x that each mix three things, as a game's strategies do: each in a triangle of its own.
import { flat } from "../../math/convex";
import { add, pick, range, sum, type Vec } from "../../math/vector";
import { label, spot, type Graphic } from "../../plot/graphics";
import type { BuiltBlock } from "../../methods/system";
import type { Figure, FigureChoice, Moment } from "../figure";
import { axisNames, stepName } from "../names";
import { termIds } from "../ownWords";
import { setTraits } from "../panes/terms";
import { absenceOfZ, foundSet, goalOf, Z_STYLE } from "../parts/kuhnTucker";
import { comparisonGraphics, coursesOf, pathGraphics } from "../parts/paths";
import { iterateGraphics } from "../parts/step";
import { combine } from "../sketch";

/** From the middle of a triangle to its corners, and to the middle of the next. */
const CORNERS = [
  [0, 1],
  [-Math.sqrt(0.75), -0.5],
  [Math.sqrt(0.75), -0.5],
];
const APART = 2.5;

/** The orthogonal shadow on the simplex's plane, with the simplex as the triangle. */
const shadowOn =
  (block: BuiltBlock, index: number) =>
  (z: Vec): Vec => {
    const total = setTraits(block).sharedTotal || 1;
    const shares = pick(z, block.coordinates);
    const along = (j: number) => sum(shares.map((share, i) => share * CORNERS[i][j])) / total;
    return [index * APART + along(0), along(1)];
  };

const cornersOf = (index: number) => CORNERS.map((corner) => add(corner, [index * APART, 0]));

function triangleGraphics(moment: Moment, block: BuiltBlock, index: number): Graphic[] {
  const [toView, corners, names] = [shadowOn(block, index), cornersOf(index), axisNames(moment)];
  const term = termIds(moment, [{ side: "A", block }], "constraint");
  const style = { layer: "operators", role: "A", subject: "A", term } as const;
  const goal = goalOf(moment);
  const text = foundSet(moment)?.unique.x === false ? "a solution" : "solution";
  const solution = [
    spot(toView(goal.z), 6, { ...Z_STYLE, name: "Z", above: "path" }),
    label(text, [toView(goal.z)], Z_STYLE, true),
  ];
  return [
    { type: "body", body: flat(corners), ...style, name: "set-A", width: 2, fill: 0.08 },
    ...range(3).map((i) =>
      label(names[block.coordinates[i]], [corners[i]], { ...style, toward: [0, CORNERS[i][1]] }),
    ),
    ...(goal.solves ? solution : []),
    ...comparisonGraphics(moment, toView),
    ...pathGraphics(moment, toView),
    ...iterateGraphics(moment, toView, (n) => (index === 0 ? stepName(n) : ""), {
      minorNext: true,
      quiet: true,
    }),
  ];
}

export function mixturesFigure(moment: Moment, sourceMap: FigureChoice): Figure {
  const { A } = moment.system;
  const overview = A.flatMap((block, index) => [
    ...cornersOf(index),
    ...coursesOf(moment).map(shadowOn(block, index)),
  ]);
  return {
    ...sourceMap,
    nature: "At a corner, one variable has all the weight. The paths are projected.",
    dim: 2,
    axes: [0, 1].map(() => ({ name: "", items: [] })),
    defaultCamera: "fit",
    overview,
    focus: overview,
    linearViews: [],
    draw: () =>
      combine(...A.map((block, index) => triangleGraphics(moment, block, index)), {
        remark: absenceOfZ(moment),
      }),
  };
}
