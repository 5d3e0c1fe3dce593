// The sample worksheets. Their files also serve as models for one that is written by hand.
import byHand from "./a-step-by-hand.json";
import stepSizes from "./gamma-mu-lambda.json";

export const WORKSHEETS = [
  { file: stepSizes, notice: "What each parameter does, and how to choose them for a quick run." },
  { file: byHand, notice: "Work out one step on paper, and then pick the graph points yourself." },
];
