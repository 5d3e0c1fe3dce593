// What a scene may ask. It is plain data: `questions` judges the answers.

export const QUESTION_KINDS = ["number", "choice", "goal", "text"] as const;
export type QuestionKind = (typeof QUESTION_KINDS)[number];

/** What handles can move, apart from graph points that are being picked by hand. */
export const DRAGGABLE = ["start", "problem"] as const;
export type Draggable = (typeof DRAGGABLE)[number];

/** The options of a scene's question, or of a prediction in the course. */
export interface Choices {
  options: readonly (readonly [answer: string, reason: string])[];
  /** The index of the right option. */
  right: number;
}

/** The greatest error that is still right: a number, or a share of the answer such as "1%". */
export type Tolerance = number | `${number}%`;
export const DEFAULT_TOLERANCE = 0.01;

export type Question = {
  /** These three are Markdown with TeX, and may be empty. */
  prompt: string;
  hint: string;
  solution: string;
  /** Which of the handles that the scene shows a student may drag. */
  handles: readonly Draggable[];
} & (
  | { kind: "number"; answer: number | string; tolerance: Tolerance }
  | ({ kind: "choice" } & Choices)
  | { kind: "goal"; met: string }
  | { kind: "text" }
);

export type QuestionOf<Kind extends QuestionKind> = Extract<Question, { kind: Kind }>;
