// Two coupled systems of the gallery. The course uses the first one too.
import { filled, range } from "../math/vector";

export const SHARED_RIVER = [
  "maximize 3 log(farm) + 2 log(mill) + 4 log(town) + log(park)",
  "subject to",
  "river: farm + mill + town + park <= 10",
  "pump: mill + town <= 5",
];

/** The gradient of the energy of unit springs in a row. An end that is tied has one more, to height 0. */
function springs(dim: number, tied?: "left" | "right") {
  const isFree = (i: number) => (i === 0 && tied !== "left") || (i === dim - 1 && tied !== "right");
  const matrix = range(dim).map((i) =>
    range(dim).map((j) => (i === j ? (isFree(i) ? 1 : 2) : Math.abs(i - j) === 1 ? -1 : 0)),
  );
  return { dim, kind: "affine", matrix };
}

const above = (lower: number[]) => ({
  dim: lower.length,
  kind: "normalCone",
  set: { shape: "box", lower, upper: lower.map(() => null) },
});
const JOINT = { dim: 1, kind: "normalCone", set: { shape: "box", lower: [0], upper: [0] } };
const heightOf = (i: number) => filled(9).with(i, 1);

/** Seven points of a string as nine variables: the third and the fifth have a copy in each of two pieces. */
export const STRING_IN_PIECES = {
  A: [springs(3, "left"), springs(3), springs(3, "right")],
  B: [JOINT, JOINT, above([1, 4, 2, 3, 7, 6, 1])],
  L: [heightOf(2).with(3, -1), heightOf(5).with(6, -1), ...[0, 1, 2, 4, 5, 7, 8].map(heightOf)],
};
