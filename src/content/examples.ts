// The gallery, as problem files.
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { once } from "../math/memo";
import { SHARED_RIVER, STRING_IN_PIECES } from "./coupledExamples";
import { FIRST_EXAMPLE } from "./firstExample";

export const EXAMPLE_GROUPS = [
  "In the plane",
  "In space",
  "Classic problems",
  "Four dimensions and more",
  "Coupled systems",
  "When it fails",
  "Other methods",
] as const;

export interface Example {
  id: string;
  title: string;
  group: (typeof EXAMPLE_GROUPS)[number];
  /** What to notice, in the page's text markup. */
  notice: string;
  file: { title: string } & Record<string, unknown>;
}

const IDENTITY = [
  [1, 0],
  [0, 1],
];
const within = (dim: number, set: object) => ({ dim, kind: "normalCone", set });
const box = (lower: (number | null)[], upper: (number | null)[]) =>
  within(lower.length, { shape: "box", lower, upper });
const disc = (center: number[], radius: number) =>
  within(center.length, { shape: "ball", center, radius });

const WRITTEN: readonly Omit<Example, "title">[] = [
  FIRST_EXAMPLE,
  {
    id: "point",
    group: "In the plane",
    notice:
      "A falling and a rising curve cross once, so $Z$ is a point. Press Play, and the camera follows the steps down to a residual of $10^{−10}$.",
    file: {
      title: "Two curves cross",
      A: { dim: 1, kind: "formula", expression: "x^3/8" },
      B: { dim: 1, kind: "formula", expression: "atan(x - 1.5)" },
      L: [[1]],
      start: { x: [-2], v: [2.5] },
      tolerance: 1e-10,
    },
  },
  {
    id: "ray",
    group: "In the plane",
    notice:
      "Two intervals touch at one point $x$, and any multiplier $v* ≤ 0$ will do: $Z$ is a ray.",
    file: {
      title: "A ray of multipliers",
      text: ["find x with", "left: -1 <= x <= 1", "right: 1 <= x <= 3"],
      start: { x: [-2.5], v: [2] },
      lambda: 0.8,
    },
  },
  {
    id: "zero",
    group: "In the plane",
    notice:
      "Example 3.7: with $A = 0$ the first graph is the axis $v* = 0$, and the method finds a zero of $L*BL$.",
    file: {
      title: "A = 0",
      A: { dim: 1, kind: "zero" },
      B: {
        dim: 1,
        kind: "curve",
        points: [
          [-3, -2],
          [-1, -1],
          [1, -1],
          [2.5, 1.5],
          [2.5, 2.5],
          [5, 3],
        ],
      },
      L: [[1.5]],
      start: { x: [-1.5], v: [2] },
      gamma: 0.5,
      lambda: 1.5,
    },
  },
  {
    id: "polygon",
    group: "In space",
    notice:
      "Every point of a triangle that meets one more inequality is a solution. $Z$ is a polygon in the plane $v* = 0$.",
    file: {
      title: "A polygon of solutions",
      text: ["find x, y with", "x, y >= -1", "slope: x + y <= 1.5", "cut: x + 0.4y <= 1"],
      placements: { "set:x,y": "A", "set:slope": "A" },
      start: { x: [3.5, 2], v: [2] },
      gamma: 0.6,
      mu: 3,
      lambda: 1.3,
      view: { figures: { main: { orbit: [-0.62, 0.42] } } },
    },
  },
  {
    id: "disc",
    group: "In space",
    notice:
      "The solution $x = 0$ sits on the kink of a norm, where the subdifferential is a whole disc. Each of its points is a multiplier.",
    file: {
      title: "A disc of multipliers",
      A: within(1, { shape: "point" }),
      B: { dim: 2, kind: "l2Norm", weight: 1.5 },
      L: [[1], [0.5]],
      start: { x: [3], v: [1.5, 2] },
      lambda: 0.7,
    },
  },
  {
    id: "projection",
    group: "In space",
    notice:
      "The lowest point of a bowl, subject to one inequality. Turn the view edge-on to see each step meet $H_n$ at a right angle.",
    file: {
      title: "A bowl and a wall",
      text: ["minimize (x - 2)^2/2 + (y - 1)^2", "subject to", "wall: x + y <= 1"],
      start: { x: [-2.5, 2], v: [3] },
      lambda: 1.3,
    },
  },
  {
    id: "farm",
    group: "Classic problems",
    notice:
      "Two crops share money, storage and land. The best plan sits at a corner of the polygon, where money is left over, so its multiplier is 0. Lower the price of wheat, and the solution jumps to another corner.",
    file: {
      title: "A linear programme",
      text: [
        "price = 143",
        "maximize price wheat + 60 barley",
        "subject to",
        "money: 120 wheat + 210 barley <= 15000",
        "storage: 110 wheat + 30 barley <= 4000",
        "land: wheat + barley <= 75",
        "wheat, barley >= 0",
      ],
      start: { x: [60, 110] },
    },
  },
  {
    id: "ellipse",
    group: "Classic problems",
    notice:
      "The point nearest to $(3, 2)$ is where the line meets the ellipse. Both constraints are active, and both multipliers are positive.",
    file: {
      title: "An ellipse cut by a half-plane",
      text: [
        "minimize (x - 3)^2 + (y - 2)^2",
        "subject to",
        "ellipse: x^2/4 + y^2 <= 1",
        "edge: x - y <= 0.5",
      ],
      start: { x: [-2.5, 2] },
    },
  },
  {
    id: "consumer",
    group: "Classic problems",
    notice:
      "The best basket is where an indifference curve touches the budget line. Each good gets its exponent's share of the money, and the multiplier is the utility of one more unit of money.",
    file: {
      title: "A consumer's problem",
      text: ["maximize bread^0.6 wine^0.4", "subject to", "budget: 2 bread + wine <= 5"],
      start: { x: [3.5, 0.5] },
    },
  },
  {
    id: "geometric",
    group: "Classic problems",
    notice:
      "An open box with a square base has the side $e^x$ and the height $e^y$. In these logarithms its area is a convex constraint. The largest volume, 4, has a side of twice the height.",
    file: {
      title: "A geometric programme",
      text: ["maximize 2x + y", "subject to", "area: exp(2x) + 4 exp(x + y) <= 12"],
      start: { x: [-1.5, 0.5] },
    },
  },
  {
    id: "robust-fit",
    group: "Classic problems",
    notice:
      "A line through five points with the least total error. It passes through the first and the last, and stays there however far up the outlier goes.",
    file: {
      title: "A robust fit",
      text: [
        "outlier = 9",
        "t = (0, 1, 2, 3, 4)",
        "y = (1, 2.4, 2.5, outlier, 5)",
        "minimize ||slope t + level - y||_1",
      ],
      start: { x: [3, -1] },
    },
  },
  {
    id: "support-vectors",
    group: "Classic problems",
    notice:
      "The widest margin between two classes of points. Only the two points that touch it have a multiplier other than 0: they are the support vectors.",
    file: {
      title: "A support vector machine",
      text: [
        "# The line w'p + b = 0 separates the rows p of P by their labels y.",
        "P = [2 2; 1 4; 3 3; 0 0; 1 -2]",
        "y = (1, 1, 1, -1, -1)",
        "C = 2",
        "w in R^2",
        "minimize 1/2 ||w||^2 + C sum(max(0, 1 - y .* (Pw + b)))",
      ],
      start: { x: [-1, 1.5, 1] },
    },
  },
  {
    id: "rock-paper-scissors",
    group: "Classic problems",
    notice:
      "A game in which neither player can do better than to play each move a third of the time. Its value is 0.",
    file: {
      title: "Rock, paper, scissors",
      text: [
        "# What the first player pays the second.",
        "A = [0 1 -1; -1 0 1; 1 -1 0]",
        "p = (rock, paper, scissors)",
        "q = (Rock, Paper, Scissors)",
        "min over rock, paper, scissors max over Rock, Paper, Scissors: p'Aq",
        "p >= 0, sum(p) = 1",
        "q >= 0, sum(q) = 1",
      ],
      start: { x: [1, 0, 0, 0, 1, 0] },
    },
  },
  {
    id: "disc-box",
    group: "Four dimensions and more",
    notice:
      "Find a point in two sets. $Z$ is their overlap, with multiplier 0, and every step comes closer to all of it.",
    file: {
      title: "Disc meets box",
      text: [
        "find x, y with",
        "disc: ||(x + 0.8, y)|| <= 1.4",
        "0 <= x <= 2.2",
        "-0.6 <= y <= 1.8",
      ],
      start: { x: [-2.6, 2.1], v: [1.5, 1] },
      lambda: 1.4,
    },
  },
  {
    id: "identity",
    group: "Four dimensions and more",
    notice:
      "Example 3.8: with $L =$ Id the problem is $0 ∈ Ax + Bx$. Here that is the point of a diamond nearest to $(2.5, 1.5)$.",
    file: {
      title: "L = Id",
      text: ["minimize 1/2 ||x - (2.5, 1.5)||^2", "subject to ||x||_1 <= 1.5"],
      start: { x: [-2.5, 1.5], v: [-1.5, -1] },
      gamma: 0.7,
      lambda: 1.3,
    },
  },
  {
    id: "lasso",
    group: "Four dimensions and more",
    notice:
      "Least squares with an ℓ¹ penalty. The ellipses touch a diamond at its corner, so one coordinate of the solution is exactly 0.",
    file: {
      title: "Lasso",
      text: [
        "M = [1 0.5; 0 1]",
        "b = (2.5, 0.5)",
        "t = 1",
        "minimize t ||x||_1 + 1/2 ||Mx - b||^2",
      ],
      start: { x: [-2, 2.5], v: [1.5, 1.5] },
      lambda: 1.4,
    },
  },
  {
    id: "quadratic",
    group: "Four dimensions and more",
    notice:
      "A quadratic programme in three variables: the point of a cube nearest to a target, in a skewed metric. Two bounds are active.",
    file: {
      title: "Quadratic programme in 3D",
      text: [
        "Q = [2 1 0; 1 2 0; 0 0 1]",
        "c = (13/6, -1/3, 2)",
        "minimize 1/2 (x - c)'Q(x - c)",
        "subject to -1 <= x <= 1",
      ],
      start: { x: [-2, -2, 2], v: [-1, -2, -1] },
      lambda: 1.3,
    },
  },
  {
    id: "total-variation",
    group: "Four dimensions and more",
    notice:
      "Denoise the samples $(0, 3, 2)$ with a penalty on each jump. The last two become equal, and the multiplier of their jump stays strictly within its bounds.",
    file: {
      title: "Total variation",
      A: { dim: 3, kind: "squaredDistance", set: { shape: "point", center: [0, 3, 2] } },
      B: { dim: 2, kind: "l1Norm" },
      L: [
        [-1, 1, 0],
        [0, -1, 1],
      ],
      start: { x: [-3, -1, 0], v: [-2, 2] },
      lambda: 1.3,
    },
  },
  {
    id: "rotation",
    group: "Four dimensions and more",
    notice:
      "$A$ turns every vector by a right angle. It is monotone, but it is not a gradient, so there is no objective to decrease. The distance to $Z$ still decreases.",
    file: {
      title: "A rotation",
      text: ["solve 0 in (-y, x)", "subject to (x - 1.5)^2 + (y - 1)^2 <= 1"],
      start: { x: [-2, 2], v: [2, 1.5] },
      lambda: 1.5,
    },
  },
  {
    id: "opposite-rotations",
    group: "Four dimensions and more",
    notice:
      "$A + B = 0$, so every $x$ is a primal solution and every $v*$ is a dual one. Yet $Z$ is only a plane in $ℝ^4$, smaller than $P × D$.",
    file: {
      title: "Opposite rotations",
      A: {
        dim: 2,
        kind: "affine",
        matrix: [
          [0, -1],
          [1, 0],
        ],
      },
      B: {
        dim: 2,
        kind: "affine",
        matrix: [
          [0, 1],
          [-1, 0],
        ],
      },
      L: IDENTITY,
      start: { x: [2, 1], v: [-2, 1.5] },
      mu: 2,
      lambda: 0.7,
    },
  },
  {
    id: "fermat",
    group: "Coupled systems",
    notice:
      "Remark 4.4: the point with the least total distance to three sites. The three multipliers end as unit vectors 120° apart.",
    file: {
      title: "The Fermat point",
      text: ["minimize ||x - (0, 2)||", "  + ||x - (-2, -1)||", "  + ||x - (2.5, -1)||"],
      placements: { "term:x": "B", "term:x#2": "B", "term:x#3": "B" },
      start: { x: [3, 2.5], v: [0.5, -0.5, 0, 1, -1, -0.5] },
      mu: 2,
      lambda: 1.5,
      view: { blocks: "overlaid" },
    },
  },
  {
    id: "game",
    group: "Coupled systems",
    notice:
      "Problem 4.1: two players each choose a number in an interval, and each one's cost depends on the other's choice. $Z$ holds the Nash equilibrium.",
    file: {
      title: "A two-player game",
      A: [
        { ...box([0], [2]), z: [3] },
        { ...box([0], [1.5]), z: [-1] },
      ],
      B: {
        dim: 2,
        kind: "affine",
        matrix: [
          [1, 1.5],
          [-1.5, 1],
        ],
      },
      L: IDENTITY,
      start: { x: [-1.5, 2.5], v: [0, 1] },
      lambda: 1.5,
    },
  },
  {
    id: "coupled",
    group: "Coupled systems",
    notice:
      "Problem 4.7: two variables with linear terms $z$, whose sum should be near $r = 3$ and whose difference is bounded. Each block has its own resolvent.",
    file: {
      title: "Two coupled variables",
      A: [
        { dim: 1, kind: "l1Norm", z: [0.5] },
        { dim: 1, kind: "affine", matrix: [[1]], z: [-1] },
      ],
      B: [
        { dim: 1, kind: "huber", delta: 1, weight: 2, r: [3] },
        { ...box([-1], [1]), r: [0.5] },
      ],
      L: [
        [1, 1],
        [1, -1],
      ],
      start: { x: [-2, 2.5], v: [1.5, -1] },
      lambda: 1.3,
    },
  },
  {
    id: "parallel-sum",
    group: "Coupled systems",
    notice:
      "A parallel sum has no resolvent at hand. With an auxiliary variable $u$ it becomes a system of the form (4.1), in which each operator keeps its own.",
    file: {
      title: "A parallel sum",
      text: ["A = Id - 3", "B = ∂|·| □ Id", "L = 1", "solve 0 in Ax + L*BLx"],
      start: { x: [-1, 2.5], v: [0] },
    },
  },
  {
    id: "agents",
    group: "Coupled systems",
    notice:
      "Four users share a river, and two of them a pump. Each step refreshes one block, which saves resolvents. The multipliers end as the two prices.",
    file: {
      title: "Agents share a river",
      text: SHARED_RIVER,
      start: { x: [1, 4, 1, 4] },
      activation: { order: "greedy" },
    },
  },
  {
    id: "string",
    group: "Coupled systems",
    notice:
      "Remark 4.5: a string over an obstacle, cut into three pieces that are solved apart. $L$ reads the gap at each joint, and that gap's multiplier ends as the force that holds the pieces together.",
    file: { title: "A string on an obstacle", ...STRING_IN_PIECES },
  },
  {
    id: "no-solution",
    group: "When it fails",
    notice:
      "The two intervals do not meet, and neither do the graphs. Each half-space pushes $v*$ farther away, so the run never settles.",
    file: {
      title: "No solution",
      text: ["find x with", "left: -2 <= x <= -0.5", "right: 0.5 <= x <= 2"],
      start: { x: [2.5], v: [2] },
      maxIterations: 12,
    },
  },
  {
    id: "no-multiplier",
    group: "When it fails",
    notice:
      "The line touches the disc at one point, which is the minimiser. No multiplier fits it, so $Z$ is empty: $x_n$ settles while $v*_n$ drifts off.",
    file: {
      title: "A minimiser with no multiplier",
      A: { ...disc([0, 0], 1), z: [0, -1] },
      B: within(2, { shape: "hyperplane", normal: [1, 0], offset: 1 }),
      L: IDENTITY,
      start: { x: [-2, 1.5], v: [1, -0.5] },
      lambda: 1.3,
      maxIterations: 400,
    },
  },
  {
    id: "douglas-rachford",
    group: "Other methods",
    notice:
      "Douglas–Rachford projects $w$ on the disc, reflects it, projects that on the half-plane, and moves $w$ by $b − a$. It ends after 10 steps, where alternating projections takes 69.",
    file: {
      title: "A disc and a half-plane",
      text: ["find x, y with", "disc: x^2 + y^2 <= 1", "line: x + y >= 1.3"],
      start: { x: [-2.3, 1.5] },
      method: "douglasRachford",
      tolerance: 1e-6,
    },
  },
  {
    id: "forward-backward",
    group: "Other methods",
    notice:
      "Forward–backward takes a gradient step on the squares, and then shrinks each coordinate by $γ$, but not past 0. After a few steps the second one is exactly 0.",
    file: {
      title: "A lasso by shrinkage",
      text: ["M = [1 0.5; 0 1]", "b = (3, 0.2)", "minimize ||x||_1 + 1/2 ||Mx - b||^2"],
      start: { x: [-2, 2.5] },
      method: "forwardBackward",
      parameters: { gamma: 0.5 },
    },
  },
  {
    id: "chambolle-pock",
    group: "Other methods",
    notice:
      "Chambolle–Pock nears $Z$ in a metric of its own, whose circles are ellipses. Raise $γ$ and $σ$, and they open into two lines as $γσ‖L‖^2$ reaches 1.",
    file: {
      title: "Ellipses in place of circles",
      text: ["minimize |x| + (x - 2)^2/2"],
      start: { x: [-1], v: [-2] },
      method: "chambollePock",
      parameters: { gamma: 0.5, sigma: 0.5 },
    },
  },
];

/** A text's blocks are written into its file, so that a lesson can change one of them. */
const withBlocks = (file: Example["file"]): Example["file"] =>
  "A" in file ? file : { ...writeDocument(readDocument(file)), title: file.title };

/** A text is compiled when its file is first read. All of them would hold up the first picture. */
export const EXAMPLES: readonly Example[] = WRITTEN.map(({ file, ...example }) => {
  const compiled = once(() => withBlocks(file));
  return {
    ...example,
    title: file.title,
    get file() {
      return compiled();
    },
  };
});

export function exampleNamed(id: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`Unknown example ${id}`);
  return example;
}
