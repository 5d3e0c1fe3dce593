// Judges an answer to a scene's question. The page, the editor's preview and marking all ask here.
import { numeral } from "../math/numerals";
import type { Work } from "../math/work";
import { succeeded } from "../methods/driver";
import type { SavedScene, Snapshot } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import type { QuestionOf, Tolerance } from "../problem/question";
import { running, type Run } from "../solver/run";
import { judgeChoice, type Judgement } from "./judgement";
import { controlsOf, withChanges, type Changes } from "./controls";
import { conditionIn, numberIn, type Evaluated } from "./expression";
import type { SceneRun } from "./quantities";
import type { Reading } from "./references";
import { meaningsOf } from "./typedNumber";

/** What a student has done with one scene. */
export interface Attempt {
  /** As it was typed, or the index of an option. */
  answer?: string | number;
  /** The scene as they left it. */
  changes?: Changes;
  /** The changes with which a goal was last checked and met, so that exploring on costs nothing. */
  reached?: Changes;
  /** The step and the phase on screen. */
  position?: readonly [number, number];
  /** Whether "Check" has been pressed since the answer last changed. */
  checked?: boolean;
}

const runs = new WeakMap<Snapshot, Run>();

function* runOf(snapshot: Snapshot, n: number): Work<SceneRun> {
  const { problem, byHand } = snapshot;
  const run = runs.get(snapshot) ?? (yield* running(problem, byHand));
  runs.set(snapshot, run);
  return { problem, run, n: Math.min(n, succeeded(run) ? run.iterations : n) };
}

/** "steps = 41, γ = 2". */
export const readingsText = (readings: readonly Reading[]): string =>
  readings.map(({ written, value }) => `${written} = ${numeral(value, 6)}`).join(", ");

/** The right number belongs to the scene as its author left it, whatever a student has moved. */
function* rightNumber(
  { answer }: QuestionOf<"number">,
  snapshot: Snapshot,
): Work<Evaluated<number> | InputError> {
  const plain = attempt(() => meaningsOf(String(answer)));
  if (!(plain instanceof InputError) && plain.length === 1 && !/[a-df-z]|^e$/i.test(String(answer)))
    return { value: plain[0], readings: [] };
  const scene = yield* runOf(snapshot, snapshot.view.step);
  const found = numberIn(String(answer), scene);
  if (found instanceof InputError || Number.isFinite(found.value)) return found;
  const { run } = scene;
  const ending = succeeded(run) ? "" : `, as the run ends at step ${run.iterations} unconverged`;
  const isLacking = found.readings.some(({ value }) => !Number.isFinite(value));
  return new InputError([], `it has no finite value${isLacking ? ending : ""}`);
}

/** An error of exactly the tolerance is right, though 2.51 − 2.5 is not 0.01 in binary. */
const SLACK = 1e-12;

function isWithin(value: number, right: number, tolerance: Tolerance): boolean {
  const size = Math.abs(right);
  const allowed = typeof tolerance === "number" ? tolerance : (parseFloat(tolerance) / 100) * size;
  return Math.abs(value - right) <= allowed + SLACK * size;
}

/** A cause may end in a question mark of its own. */
const sentence = (words: string) => words.replace(/(?<!\?)$/, ".");

const faulty = ({ message }: InputError): Judgement => ({
  status: "faulty",
  remark: sentence(`The question cannot be judged: ${message}`),
});

function* judgeNumber(question: QuestionOf<"number">, scene: Snapshot, typed: string) {
  const meanings = attempt(() => meaningsOf(typed));
  if (meanings instanceof InputError)
    return { status: "unreadable", remark: `This is not a number: ${meanings.reason}.` } as const;
  const right = yield* rightNumber(question, scene);
  if (right instanceof InputError) return faulty(right);
  const meant = meanings.find((value) => isWithin(value, right.value, question.tolerance));
  const read = numeral(meant ?? meanings[0], 6);
  const remark = read.replaceAll("−", "-") === typed.trim() ? "" : `It was read as ${read}.`;
  return { status: meant === undefined ? "wrong" : "right", remark } as const;
}

function* judgeGoal(met: string, scene: SavedScene, changes: Changes): Work<Judgement> {
  const changed = attempt(() => withChanges(scene, changes));
  if (changed instanceof InputError)
    return { status: "unreadable", remark: `The settings are refused: ${changed.message}.` };
  const found = conditionIn(met, yield* runOf(changed, scene.snapshot.view.step));
  if (found instanceof InputError) return faulty(found);
  const remark = found.readings.length > 0 ? `Now ${readingsText(found.readings)}.` : "";
  return { status: found.value ? "right" : "wrong", remark };
}

const BLANK: Judgement = { status: "blank", remark: "" };

export function* judge(scene: SavedScene, given: Attempt): Work<Judgement> {
  const { question, snapshot } = scene;
  const { answer = "", changes = {}, reached, checked } = given;
  if (question?.kind === "goal") {
    const now = yield* judgeGoal(question.met, scene, changes);
    const before =
      now.status === "wrong" && reached && (yield* judgeGoal(question.met, scene, reached));
    if (before && before.status === "right")
      return { status: "right", remark: "It was met with earlier settings." };
    // A goal that holds as the scene opens is still not met by someone who never came to it.
    return checked || reached || Object.keys(changes).length > 0 ? now : BLANK;
  }
  if (!question || String(answer).trim() === "") return BLANK;
  if (question.kind === "number") return yield* judgeNumber(question, snapshot, String(answer));
  if (question.kind === "text") return { status: "written", remark: "" };
  return typeof answer === "number" && answer in question.options
    ? judgeChoice(question, answer)
    : { status: "unreadable", remark: "There is no such option." };
}

/** What the author of a question should know. */
export interface Review {
  warnings: string[];
  /** The right number, if that is what is asked for. */
  value?: number;
  readings: readonly Reading[];
}

export function* review(scene: SavedScene): Work<Review> {
  const { question, snapshot } = scene;
  const refused = (what: string, { message }: InputError) => ({
    warnings: [sentence(`The ${what} cannot be evaluated: ${message}`)],
    readings: [],
  });
  if (question?.kind === "number") {
    const right = yield* rightNumber(question, snapshot);
    return right instanceof InputError ? refused("answer", right) : { warnings: [], ...right };
  }
  if (question?.kind === "goal") {
    const found = conditionIn(question.met, yield* runOf(snapshot, snapshot.view.step));
    if (found instanceof InputError) return refused("goal", found);
    const warnings = [
      found.value && "The goal is already met as the scene opens.",
      controlsOf(scene).length === 0 && "The scene offers no slider and nothing to drag.",
      ...found.readings.map(
        ({ written, value }) =>
          Number.isNaN(value) && `${written} has no value as the scene opens.`,
      ),
    ];
    return { warnings: warnings.filter((one) => one !== false), readings: found.readings };
  }
  const isUnfinished =
    question?.kind === "choice" && question.options.some(([text]) => !text.trim());
  return { warnings: isUnfinished ? ["An option is empty."] : [], readings: [] };
}
