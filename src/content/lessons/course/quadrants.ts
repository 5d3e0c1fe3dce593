// Why Z lies in the half-space: the proof of Proposition 2.2(ii), with L = 1.
import { productsAt as exactProducts, type Products } from "../../../figures/why/products";
import { snap } from "../../../math/rounding";
import type { Vec } from "../../../math/vector";
import type { Side } from "../../../problem/problem";
import { stepAt } from "../../../solver/run";
import { productBars } from "../pictures/charts";
import { cornersOf, dashed, dot } from "../pictures/marks";
import {
  bothGraphs,
  graph,
  halfSpace,
  graphPointDot,
  graphPointsOf,
  plane,
  pointHandle,
  pointKnobs,
  setZ,
} from "../pictures/plane";
import { forbidden } from "../pictures/ruledOut";
import { KINK_AND_BOWL, START } from "../problems";
import { card, type Lesson, type PicturePart } from "../types";
import { factor, short } from "../wording";
import { work } from "../worked";

const example = () => work(KINK_AND_BOWL, { start: START });

/** The change in x and the change in slope, from a graph point to a point. */
function changes(side: Side, [x, v]: Vec): Vec {
  const from = graphPointsOf(example())[side];
  return [x - from[0], side === "A" ? from[1] - v : v - from[1]];
}

/** The knobs are tenths, so this rounds away only what floating point has added. */
function productsAt(z: Vec): Products {
  const { run, system } = example();
  const { A, B, sum } = exactProducts(stepAt(run, 0), system.L, z);
  return { A: snap(A, 1e-6), B: snap(B, 1e-6), sum: snap(sum, 1e-6) };
}

const cross =
  (side: Side): PicturePart =>
  ({ low, high }) => {
    const at = graphPointsOf(example())[side];
    return [0, 1].flatMap((i) =>
      dashed(`cross-${side}`, [at.with(i, low[i]), at.with(i, high[i])], side),
    );
  };

/** The rectangle whose area is a product. */
function area(side: Side, z: Vec): PicturePart {
  const corners = cornersOf(graphPointsOf(example())[side], z);
  return dashed(`area-${side}`, [...corners, corners[0]], side);
}

const ruledOut = card({
  introduces: ["quadrant"],
  text: "Suppose that all we know of the orange graph is one graph point, and that the graph is monotone. The dashed lines through that point cut the plane into four quadrants.",
  prediction: {
    question: "Which quadrants can the orange graph never enter?",
    options: [
      [
        "Upper right and lower left",
        "Those are just where it may go: to the right of that point it is at least as high.",
      ],
      [
        "Upper left and lower right",
        "To pass through the point and one of those, it would have to fall. $Z$ is on the graph, so $Z$ is not there either.",
      ],
      [
        "One point rules out nothing",
        "For any curve that would be so. But this one never falls: to the right of that point it cannot be lower.",
      ],
    ],
    right: 1,
  },
  show: (_, revealed) => ({
    worked: example(),
    pictures: [
      plane(
        "One orange graph point",
        cross("B"),
        revealed && forbidden(example(), "B", "ruled out"),
        revealed && graph(example(), "B"),
        graphPointDot(example(), "B", "graph point"),
      ),
    ],
  }),
});

const orangeProduct = card({
  introduces: ["orangeProduct"],
  text: "Call the orange graph point $(b, b*)$. From there to any point $(x, v*)$, multiply the move sideways by the move up. This is the orange product, $(x − b)(v* − b*)$. Along a graph that never falls the two moves have the same sign, so it is never negative there.",
  knobs: pointKnobs([3, 1]),
  task: {
    prompt: "Drag the dot to a place where the orange product is negative.",
    hint: "One move must be positive and the other negative: go left and up from the graph point.",
    solution: { x: -1, v: 1.5 },
  },
  show({ x, v }) {
    const z = [x, v];
    const { B } = productsAt(z);
    return {
      worked: example(),
      pictures: [
        {
          ...plane(
            "The hatched quadrants are ruled out",
            forbidden(example(), "B"),
            graph(example(), "B"),
            area("B", z),
            graphPointDot(example(), "B", "$(b, b*)$"),
            dot("pair", z, "ink"),
          ),
          handles: [pointHandle("Dot", z)],
        },
      ],
      reading: `Orange product: $${changes("B", z).map(factor).join(" · ")} = ${short(B)}$.`,
      success: B < 0 && "It is negative exactly in the two quadrants that are ruled out.",
    };
  },
});

function bothProducts(title: string, z: Vec, summed: boolean, ...more: PicturePart[]) {
  const { A, B, sum } = productsAt(z);
  const picture = plane(
    title,
    forbidden(example(), "A"),
    forbidden(example(), "B"),
    ...bothGraphs(example()),
    setZ(example()),
    ...more,
    dot("pair", z, "ink"),
  );
  return {
    worked: example(),
    pictures: [
      { ...picture, handles: [pointHandle("Dot", z)] },
      productBars({ A, B, sum }, summed),
    ],
    reading: `Blue product: ${short(A)}. Orange product: ${short(B)}.${summed ? ` Sum: ${short(sum)}.` : ""}`,
  };
}

const blueProduct = card({
  introduces: ["blueProduct"],
  text: "The blue graph point rules out two quadrants as well: the other two, as its graph is flipped. Call it $(a, −a*)$, so that $a*$ is the slope before the flip. The blue product, $(x − a)(−v* − a*)$, is never negative on the blue graph.",
  knobs: pointKnobs(START),
  task: {
    prompt: "Drag the dot, and watch both bars. Find a place where neither is negative.",
    hint: "Look for a part of the plane that has no hatching.",
    solution: { x: 0.5, v: -1.5 },
  },
  show({ x, v }) {
    const { A, B } = productsAt([x, v]);
    return {
      ...bothProducts(
        "Each graph point rules out two quadrants",
        [x, v],
        false,
        graphPointDot(example(), "A", "$(a, −a*)$"),
        graphPointDot(example(), "B", "$(b, b*)$"),
      ),
      success:
        A >= 0 &&
        B >= 0 &&
        "$Z$ lies on both graphs, so it must be in such a place too. Then the sum of its two products cannot be negative either.",
    };
  },
});

const adding = card({
  text: "At a point of $Z$ neither product is negative, and so neither is their sum. Put in the graph points, (−2, 1) and (1.5, −0.5). The blue product is then $(x + 2)(−v* + 1)$, and the orange product is $(x − 1.5)(v* + 0.5)$. Let us add them.",
  prediction: {
    question: "What shape do the points make at which the sum is exactly 0?",
    options: [
      [
        "A curve",
        "Each product alone is curved, by a part $x · v*$. But blue has it with a minus and orange with a plus.",
      ],
      [
        "A staircase round the quadrants",
        "That is the edge of where neither is negative. In a sum, a surplus of one makes up for the other.",
      ],
      [
        "A straight line",
        "Blue is $−xv* + x − 2v* + 2$, and orange is $xv* + 0.5x − 1.5v* − 0.75$. The curved parts cancel, and leave $1.5x − 3.5v* + 1.25$.",
      ],
    ],
    right: 2,
  },
  show: (_, revealed) => ({
    worked: example(),
    pictures: [
      plane(
        revealed
          ? "Hatched: ruled out. Violet: holds $Z$."
          : "Each graph point rules out two quadrants",
        forbidden(example(), "A"),
        forbidden(example(), "B"),
        revealed && halfSpace(example(), 0, "sum positive"),
        setZ(example()),
        graphPointDot(example(), "A", "$(a, −a*)$"),
        graphPointDot(example(), "B", "$(b, b*)$"),
      ),
    ],
  }),
});

const oneSide = card({
  introduces: ["halfSpace"],
  text: "The sum is 0 on the violet line, and positive on one side of it. The line and that side make a half-space, $H$. We have shown that $Z$ lies in it, in symbols $Z ⊂ H$, and we needed only two graph points.",
  knobs: pointKnobs(START),
  task: {
    prompt: "Watch the bars, and find a point of $H$ at which one product is negative.",
    hint: "Go to the side of the violet line where $Z$ is, but stay in a hatched quadrant.",
    solution: { x: 3, v: -1.5 },
  },
  show({ x, v }) {
    const { A, B, sum } = productsAt([x, v]);
    const display = bothProducts(
      "Hatched: ruled out. Violet: holds $Z$.",
      [x, v],
      true,
      halfSpace(example(), 0, "$H$"),
      graphPointDot(example(), "A"),
      graphPointDot(example(), "B"),
    );
    return {
      ...display,
      reading: `${display.reading} The dot is ${sum < 0 ? "outside" : "in"} $H$.`,
      success:
        sum >= 0 &&
        Math.min(A, B) < 0 &&
        "So $H$ holds more than it must. In return its boundary is straight, and that makes it easy to step to.",
    };
  },
});

export const quadrants: Lesson = {
  id: "quadrants",
  title: "Ruling out half of the plane",
  summary: "Why two points are enough to tell on which side the answer lies.",
  cards: [ruledOut, orangeProduct, blueProduct, adding, oneSide],
};
