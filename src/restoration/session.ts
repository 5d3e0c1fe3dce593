// The real-size page's work, a slice at a time: the run, then its rival, then the reference.
import { steps, type Solution, type Status, type Step } from "../index";
import {
  modelOf,
  relativeGap,
  valueMeter,
  type Values,
  type Model,
  type Samples,
  type Subject,
} from "./model";
import { findReference, type Reference } from "./reference";
import { LAST_STEP, type RestorationSettings } from "./settings";
import { damaged, testData } from "./testData";
import { greyPixels, multiplierPixels, stepPlaneOf, type Pixels, type StepPlane } from "./views";

export interface Request {
  settings: RestorationSettings;
  /** The step to show. */
  target: number;
  wantsReference: boolean;
  /** A person's own original. Its `id` tells it from the one before. */
  own: { id: number; samples: Samples; noisy: boolean } | null;
}

/** A signal is drawn from its numbers, and an image from its pixels. */
export type Shown = Float64Array | Pixels;
export type Curve = [n: number, gap: number][];

export interface RestorationFrame {
  settings: RestorationSettings;
  width: number;
  height: number;
  /** The coordinates of x and of v*. */
  p: number;
  q: number;
  data: Shown;
  /** The step on show, which may not be the target yet. */
  n: number;
  x: Shown;
  v: Shown;
  gap: number;
  plane: StepPlane;
  /** How the run ends, once it has come so far. */
  ending: { status: Status; iterations: number } | null;
  gaps: Curve;
  /** What each of those gaps was made from. */
  values: Values[];
  rivalGaps: Curve;
  /** Null until there is one. Only a signal's has its `x`. */
  reference: { gap: number | null; x?: Float64Array } | null;
  /** What is still being worked on. */
  waitsFor: "run" | "rival" | "reference" | null;
}

/** Bounds on ‖L‖, which only Chambolle–Pock needs. */
const NORM_BOUND: Record<Subject, number> = { signal: 2, image: Math.sqrt(8), blurred: 3 };

/** A gap costs about a step, so the chart takes only some, and that of the step which is asked for. */
const isCharted = (n: number, target: number) => n === target || n % (n < 200 ? 5 : 10) === 0;

/** Up to this step the run goes ahead alone, so that a moved slider shows its effect soon. */
const FIRST_LOOK = 60;

const isBetter = (one: Reference | null, other: Reference) =>
  one !== null && (one.gap ?? 0) < (other.gap ?? 0);

/** A problem, and the search for its reference solution. */
class Problem {
  readonly model: Model;
  readonly valuesAt: ReturnType<typeof valueMeter>;
  reference: Reference | null = null;
  search: Generator<Reference | null, void> | null;

  constructor(data: Samples, settings: RestorationSettings) {
    this.model = modelOf(settings.subject, data, settings.weight);
    this.valuesAt = valueMeter(this.model);
    this.search = findReference(this.model, settings);
  }

  gapAt(x: Float64Array, v: Float64Array): number {
    return relativeGap(this.valuesAt(x, v));
  }

  searchOn(): void {
    const found = this.search?.next();
    if (found?.done) this.search = null;
    else if (found?.value && !isBetter(this.reference, found.value)) this.reference = found.value;
  }
}

/** The paper's method. It keeps no history, so the way to an earlier step is from the start. */
class Run {
  readonly gaps: Curve = [];
  readonly values: Values[] = [];
  ending: RestorationFrame["ending"] = null;
  step!: Step;
  private walk!: Generator<Step, Solution>;
  private readonly problem: Problem;
  private readonly settings: RestorationSettings;

  constructor(problem: Problem, settings: RestorationSettings) {
    [this.problem, this.settings] = [problem, settings];
    this.restart();
  }

  restart(): void {
    const { balance, gamma, mu, lambda } = this.settings;
    const settings = { balance, gamma, mu, lambda, maxIterations: Infinity };
    this.walk = steps({ ...this.problem.model, ...settings }, { reuse: true });
    this.advance(0);
  }

  advance(target: number): void {
    const step = (this.step = this.walk.next().value as Step);
    const { n, theta } = step;
    if (theta === 0)
      this.ending = { status: (this.walk.next().value as Solution).status, iterations: n };
    else if (n === LAST_STEP[this.settings.subject])
      this.ending = { status: "limit", iterations: n };
    if (n > (this.gaps.at(-1)?.[0] ?? -1) && (isCharted(n, target) || this.ending)) {
      const values = this.problem.valuesAt(step.x, step.v);
      this.values.push(values);
      this.gaps.push([n, relativeGap(values)]);
    }
  }
}

/** Chambolle–Pock with the longest steps that its bound allows, in the ratio that the balance gives. */
class Rival {
  readonly gaps: Curve = [];
  n = -1;
  private readonly walk: Generator<Step, Solution>;
  private readonly problem: Problem;

  constructor(problem: Problem, { subject, balance }: RestorationSettings) {
    const bound = NORM_BOUND[subject];
    this.problem = problem;
    const parameters = { gamma: balance / bound, sigma: 1 / (balance * bound) };
    const method = { method: "chambollePock", parameters } as const;
    this.walk = steps(
      { ...problem.model, ...method, tolerance: 0, maxIterations: Infinity },
      { reuse: true },
    );
  }

  advance(target: number): void {
    const { done, value } = this.walk.next();
    // A run that has ended exactly stays where it is.
    if (isCharted(++this.n, target))
      this.gaps.push([this.n, done ? 0 : this.problem.gapAt(value.x, value.v)]);
  }
}

/** Keeps one thing for as long as it is asked for with the same values. */
function keeper<Kept>() {
  let last: { values: unknown[]; kept: Kept } | null = null;
  return (values: unknown[], make: () => Kept): Kept => {
    if (!last?.values.every((value, i) => value === values[i])) last = { values, kept: make() };
    return last.kept;
  };
}

/**
 * Gives the function that works on a request while `hasTime` holds. That answers with the parts of
 * the frame that have changed since its last answer.
 */
export function startSession(): (
  request: Request,
  hasTime: () => boolean,
) => Partial<RestorationFrame> {
  const [datas, problems] = [keeper<Samples>(), keeper<Problem>()];
  const [runs, rivals] = [keeper<Run>(), keeper<Rival>()];
  const told = Array.from({ length: 4 }, () => keeper<void>());

  return ({ settings, target, wantsReference, own }, hasTime) => {
    const { subject, weight, balance, gamma, mu, lambda } = settings;
    const data = datas([subject, own?.id, own?.noisy], () =>
      own ? damaged(subject, own.samples, own.noisy) : testData(subject),
    );
    const problem = problems([data, weight], () => new Problem(data, settings));
    const run = runs([problem, balance, gamma, mu, lambda], () => new Run(problem, settings));
    const rival = rivals([problem, balance], () => new Rival(problem, settings));
    if (target < run.step.n) run.restart();
    if (subject === "signal") problem.searchOn();

    const last = () => Math.min(target, run.ending?.iterations ?? Infinity);
    const pending = (): RestorationFrame["waitsFor"] => {
      if (run.step.n < last()) return "run";
      if (rival.n < Math.max(run.step.n, run.gaps[run.gaps.length - 1][0])) return "rival";
      return wantsReference && problem.search ? "reference" : null;
    };
    const workOn = (task: RestorationFrame["waitsFor"]) => {
      const isWellOn = run.step.n >= FIRST_LOOK;
      if (task === "reference" || (isWellOn && wantsReference && !problem.reference))
        problem.searchOn();
      else if (task === "rival" || (isWellOn && rival.n < run.step.n)) rival.advance(last());
      else run.advance(target);
    };
    let work = pending();
    // A new step is sent at once. The search has the time between steps.
    const searches = work === "reference";
    while (work && (searches || work !== "reference")) {
      workOn(work);
      work = pending();
      if (!hasTime()) break;
    }

    const { step, gaps, ending } = run;
    const { reference } = problem;
    const isSignal = subject === "signal";
    const shown = (values: Float64Array) => (isSignal ? values.slice() : greyPixels(values));
    const frame: Partial<RestorationFrame> = { waitsFor: work };
    const tell = (part: number, values: unknown[], fields: () => Partial<RestorationFrame>) =>
      told[part](values, () => void Object.assign(frame, fields()));
    tell(0, [data], () => {
      const { width, height, values } = data;
      return { width, height, p: step.x.length, q: step.v.length, data: shown(values) };
    });
    tell(1, [run, step.n], () => ({
      settings,
      n: step.n,
      x: shown(step.x),
      v: isSignal ? step.v.slice() : multiplierPixels(step.v, step.x.length, weight),
      gap: gaps.findLast(([n]) => n === step.n)?.[1] ?? problem.gapAt(step.x, step.v),
      gaps,
      values: run.values,
      ending,
    }));
    tell(2, [run, step.n, reference], () => ({
      plane: stepPlaneOf(step, balance, reference),
      reference: reference && { gap: reference.gap, x: isSignal ? reference.x : undefined },
    }));
    tell(3, [rival, rival.gaps.length], () => ({ rivalGaps: rival.gaps }));
    return frame;
  };
}
