import type { Moment } from "../../figures/figure";
import type { Subject } from "../../figures/subjects";
import type { Promises } from "../../solver/promises";
import { exampleNamed } from "../examples";

/** The page's panels and controls that a step can point at. */
type Spot =
  | "gamma"
  | "mu"
  | "lambda"
  | "L"
  | "map"
  | "chart"
  | "promises"
  | "compare"
  | "camera"
  | "player"
  | "by-hand-bar"
  | "kuhn-tucker";

export interface Task {
  prompt: string;
  /** What is said once it is done. */
  after: string;
  isDone(moment: Moment, promises: Promises | null): boolean;
}

export interface LessonStep {
  /** The document that the step opens, as a problem file. */
  file: object;
  pointsAt: Subject | Spot;
  /** The control that the task is done with, where that is not the thing pointed at. */
  uses?: Spot;
  /** For a step about whole paths or graphs, where the player would speak of what is hidden. */
  withoutPlayer?: boolean;
  /** Two or three sentences in the page's markup. */
  text: string;
  task?: Task;
}

export interface Lesson {
  title: string;
  summary: string;
  steps: readonly LessonStep[];
}

/** An example's blocks with some fields changed. Lessons speak of A and B, so its text is left out. */
export const variant = (id: string, changes: object = {}): object => ({
  ...exampleNamed(id).file,
  text: undefined,
  naming: undefined,
  placements: undefined,
  scaling: undefined,
  ...changes,
});
