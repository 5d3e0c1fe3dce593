// Links and stored progress may name a card by two numbers. These are the cards that they mean.

/** For each numbered lesson its steps, as "lesson.card", and those of them that had a task. */
export const NUMBERED: readonly { steps: readonly string[]; tasks: readonly number[] }[] = [
  { steps: ["graphs.2", "graphs.3", "graphs.5"], tasks: [3] },
  { steps: ["sight-lines.1", "sight-lines.2", "sight-lines.3"], tasks: [3] },
  { steps: ["half-spaces.1", "half-spaces.2", "half-spaces.3"], tasks: [2, 3] },
  { steps: ["projection.1", "projection.2", "projection.3", "projection.4"], tasks: [4] },
  { steps: ["step-sizes.1", "step-sizes.2", "step-sizes.3"], tasks: [2] },
  { steps: ["norm.5", "norm.6", "haugazeau.2"], tasks: [2] },
  { steps: ["space.3", "space.5", "space.6"], tasks: [1, 3] },
  { steps: ["empty.1", "empty.2", "empty.3"], tasks: [3] },
];
