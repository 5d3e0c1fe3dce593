// The front page. It is stored as the product writes it, blocks included.
import type { Example } from "./examples";

export const FIRST_EXAMPLE: Omit<Example, "title"> = {
  id: "segment",
  group: "In the plane",
  notice:
    "The two graphs overlap along a segment. Which of its points the path reaches depends on where it starts.",
  file: {
    title: "A segment of solutions",
    text: "minimize |x + 1| + 1/3 huber(x - 2, 1.5)",
    A: { dim: 1, kind: "l1Norm", center: [-1] },
    B: { dim: 1, kind: "huber", delta: 1.5, center: [2] },
    L: [[1]],
    naming: {
      goal: "minimize",
      coordinates: ["x"],
      terms: [
        { id: "term:x", label: "|x + 1|", role: "objective", side: "A", rows: [0] },
        { id: "term:x#2", label: "1/3 huber(x - 2, 1.5)", role: "objective", side: "B", rows: [0] },
      ],
      objectiveScale: 1,
      objectiveConstant: 0,
      rowScales: [1],
      checksum: 3426953933,
    },
    start: { x: [-0.6], v: [2.9] },
    gamma: 0.8,
    mu: 1.5,
    lambda: 1.4,
  },
};
