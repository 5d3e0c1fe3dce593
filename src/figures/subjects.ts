// Which object of the method each symbol of a formula stands for.
import { markupParts, type TextRun } from "../plot/markup";

/** The objects that a formula and a figure can point at in each other. */
export type Subject = "A" | "B" | "a" | "b" | "H" | "Z" | "z" | "projection" | "next";

const SUBJECTS: Record<string, Subject | undefined> = {
  A: "A",
  a: "a",
  γ: "a",
  B: "B",
  b: "b",
  μ: "b",
  H: "H",
  s: "H",
  t: "H",
  σ: "H",
  Z: "Z",
  Δ: "projection",
  λ: "next",
  θ: "next",
};

function subjectOf(symbol: string, after: string): Subject | undefined {
  if (symbol !== "z") return SUBJECTS[symbol];
  // Without a subscript, z is the shift of Problem 4.1 and no iterate.
  return after.startsWith("_{n+1}") ? "next" : after.startsWith("_") ? "z" : undefined;
}

/** Words and formulas in turn, each symbol with its subject. */
export const linkedParts = (markup: string): TextRun[][] => markupParts(markup, subjectOf);
