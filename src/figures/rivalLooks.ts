/** One look for each rival, in every chart that compares them. */
export const RIVAL_LOOKS = {
  forwardBackwardForward: { role: "other5", dash: "dashed" },
  chambollePock: { role: "other4", dash: "dashDotted" },
  admm: { role: "muted", dash: "dashed" },
  haugazeau: { role: "other6", dash: "dotted" },
} as const;
