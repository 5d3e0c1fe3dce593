// The gallery, as problem files.

export const EXAMPLE_GROUPS = [
  "In the plane",
  "In space",
  "Four dimensions and more",
  "Coupled systems",
  "When it fails",
] as const;

export interface Example {
  id: string;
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
const site = (center: number[]) => ({ dim: 2, kind: "l2Norm", center });

export const EXAMPLES: readonly Example[] = [
  {
    id: "segment",
    group: "In the plane",
    notice:
      "The two graphs overlap along a segment. Which of its points the path reaches depends on where it starts.",
    file: {
      title: "A segment of solutions",
      A: { dim: 1, kind: "l1Norm", center: [-1] },
      B: { dim: 1, kind: "huber", delta: 1.5, center: [2] },
      L: [[1]],
      start: { x: [-0.6], v: [2.9] },
      gamma: 0.8,
      mu: 1.5,
      lambda: 1.4,
    },
  },
  {
    id: "point",
    group: "In the plane",
    notice:
      "A falling and a rising curve cross once, so $Z$ is a point. Play on: the camera follows the steps down to a residual of $10^{−10}$.",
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
      A: box([-1], [1]),
      B: box([1], [3]),
      L: [[1]],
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
      A: within(2, {
        shape: "polyhedron",
        normals: [
          [-1, 0],
          [0, -1],
          [1, 1],
        ],
        offsets: [1, 1, 1.5],
      }),
      B: box([null], [1]),
      L: [[1, 0.4]],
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
      A: {
        dim: 2,
        kind: "affine",
        matrix: [
          [1, 0],
          [0, 2],
        ],
        offset: [-2, -2],
      },
      B: box([null], [1]),
      L: [[1, 1]],
      start: { x: [-2.5, 2], v: [3] },
      lambda: 1.3,
    },
  },
  {
    id: "disc-box",
    group: "Four dimensions and more",
    notice:
      "Find a point in two sets. $Z$ is their overlap, with multiplier 0, and every step comes closer to all of it.",
    file: {
      title: "Disc meets box",
      A: disc([-0.8, 0], 1.4),
      B: box([0, -0.6], [2.2, 1.8]),
      L: IDENTITY,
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
      A: { dim: 2, kind: "affine", matrix: IDENTITY, offset: [-2.5, -1.5] },
      B: within(2, { shape: "l1Ball", radius: 1.5 }),
      L: IDENTITY,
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
      A: { dim: 2, kind: "l1Norm" },
      B: { dim: 2, kind: "squaredDistance", set: { shape: "point", center: [2.5, 0.5] } },
      L: [
        [1, 0.5],
        [0, 1],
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
      A: {
        dim: 3,
        kind: "affine",
        matrix: [
          [2, 1, 0],
          [1, 2, 0],
          [0, 0, 1],
        ],
        offset: [-4, -1.5, -2],
      },
      B: box([-1, -1, -1], [1, 1, 1]),
      L: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      start: { x: [-2, -2, 2], v: [-1, -2, -1] },
      lambda: 1.3,
    },
  },
  {
    id: "total-variation",
    group: "Four dimensions and more",
    notice:
      "Denoise the samples $(0, 3, 2)$ with a price on each jump. The last two fuse, and the multiplier of that jump stays inside its box.",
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
      "$A$ turns every vector by a right angle. It is monotone but the gradient of nothing, so no objective falls: only the distance to $Z$ does.",
    file: {
      title: "A rotation",
      A: {
        dim: 2,
        kind: "affine",
        matrix: [
          [0, -1],
          [1, 0],
        ],
      },
      B: disc([1.5, 1], 1),
      L: IDENTITY,
      start: { x: [-2, 2], v: [2, 1.5] },
      lambda: 1.5,
    },
  },
  {
    id: "opposite-rotations",
    group: "Four dimensions and more",
    notice:
      "$A + B = 0$, so every $x$ and every $v*$ is a solution: both shadows are everything. Yet $Z$ is only a plane in $ℝ^4$, smaller than $P × D$.",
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
      A: { dim: 2, kind: "zero" },
      B: [site([0, 2]), site([-2, -1]), site([2.5, -1])],
      L: [...IDENTITY, ...IDENTITY, ...IDENTITY],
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
      "Problem 4.7: two variables with prices $z$, whose sum should be near $r = 3$ and whose difference is bounded. Each block has its own resolvent.",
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
      view: { blocks: "separate" },
    },
  },
  {
    id: "no-solution",
    group: "When it fails",
    notice:
      "The two intervals do not meet, and neither do the graphs. The half-spaces chase $v*$ away for ever.",
    file: {
      title: "No solution",
      A: box([-2], [-0.5]),
      B: box([0.5], [2]),
      L: [[1]],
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
];

export function exampleNamed(id: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`Unknown example ${id}`);
  return example;
}
