// The names that an expression may use, and their values in a run.
import { stepLinesOf } from "../figures/method/symbols";
import { valuesAt } from "../figures/method/values";
import { answerAt, interpretationOf, type Answer, type Quantity } from "../language";
import { greekLetter } from "../language/read/paper/words";
import { typable } from "../library/typedFields";
import { filled, type Vec } from "../math/vector";
import { succeeded } from "../methods/driver";
import { isPapersMethod, methodOf } from "../methods/start";
import { systemOf } from "../methods/system";
import type { Problem } from "../problem/problem";
import { answerOf, pointAt, stepAt, type Run, type Step } from "../solver/run";

export interface SceneRun {
  problem: Problem;
  run: Run;
  /** The step that the scene opens on. */
  n: number;
}

export interface NamedQuantity {
  name: string;
  /** What it is, in a few words. */
  meaning: string;
  /** Whether the problem's text gave the name. Without a step, it then stands for the run's answer. */
  typed?: boolean;
  /** Whether it is the same at every step. */
  constant?: boolean;
  /** At step n, or in the answer. Its entries are NaN where the run did not get there. */
  at(n: number | "answer"): Vec;
}

/** One spelling for γ and gamma, x₁, x_1 and x1, and for a label with or without its spaces. */
export const foldedName = (name: string): string =>
  typable(name.normalize("NFKC"))
    .replace(/^\p{L}+/u, (word) => greekLetter(word) ?? word)
    .replace(/[\s_]/g, "")
    .replaceAll("−", "-");

const entriesOf = (value: Quantity): Vec => [value].flat(2);
const unknown = (like: Vec): Vec => filled(like.length, NaN);

const OF_A_STEP = {
  x: ["x", "the iterate"],
  v: ["v", "the iterate's v*"],
  vstar: ["v", "the iterate's v*"],
  z: ["z", "the iterate (x, v*)"],
  a: ["a", "the graph point of A"],
  b: ["b", "the graph point of B"],
  astar: ["aStar", "a*"],
  bstar: ["bStar", "b*"],
  s: ["s", "s*"],
  sstar: ["s", "s*"],
  t: ["t", "t"],
  theta: ["theta", "θ"],
  tau: ["tau", "τ"],
  sigma: ["sigma", "the residual"],
  residual: ["sigma", "the residual"],
  delta: ["delta", "the distance to the half-space"],
  Delta: ["delta", "the distance to the half-space"],
} as const satisfies Record<string, readonly [keyof Step, string]>;

/** A run that has converged stays where it is. A pick that is being chosen already shows where it leads. */
function atStep({ run }: SceneRun, read: (step: Step) => Quantity, isIterate = false) {
  return (n: number | "answer"): Vec => {
    const last = stepAt(run, run.iterations);
    if (n === "answer" || n <= run.iterations || succeeded(run))
      return entriesOf(read(n !== "answer" && n < run.iterations ? stepAt(run, n) : last));
    if (!isIterate || !run.picking || n > run.iterations + 1) return unknown(entriesOf(read(last)));
    const z = pointAt(run, n);
    return entriesOf(read({ ...last, z, x: z.slice(0, run.p), v: z.slice(run.p) }));
  };
}

function ofText(scene: SceneRun): NamedQuantity[] {
  const { problem, run } = scene;
  const final = answerAt(problem, answerOf(run));
  if (!final) return [];
  const named = (name: string, meaning: string, read: (answer: Answer) => Quantity) => ({
    name,
    meaning,
    typed: true,
    at(n: number | "answer") {
      if (n !== "answer")
        return atStep(scene, ({ z }) => read(answerAt(problem, z) ?? final), true)(n);
      return succeeded(run) ? entriesOf(read(final)) : unknown(entriesOf(read(final)));
    },
  });
  const multipliers = (final.multipliers ?? []).flatMap(({ label }, i) =>
    [`multiplier(${label})`, `multiplier(${i + 1})`, label].map((name) =>
      named(name, `the multiplier of ${label}`, (answer) => answer.multipliers?.[i].value ?? NaN),
    ),
  );
  return [
    ...final.variables.map(({ name }, i) =>
      named(name, "the variable", ({ variables }) => variables[i].value),
    ),
    ...(interpretationOf(problem)?.numbers ?? []).map(({ name, value }) => ({
      ...constant(name, "the text's number", value),
      typed: true,
    })),
    ...(final.objective === null
      ? []
      : [named("objective", "the objective", ({ objective }) => objective ?? NaN)]),
    ...multipliers,
  ];
}

/** What another method's text keeps from step to step, as a step finds it, and what it names on the way. */
function ofMethod(scene: SceneRun): NamedQuantity[] {
  const { problem, run } = scene;
  if (isPapersMethod(problem)) return [];
  const method = methodOf(problem.method);
  const system = systemOf(problem);
  const values = new Map([
    ...stepLinesOf(method).flatMap(({ symbols, values }) =>
      symbols.map(({ name }, i) => [name, values[i]] as const),
    ),
    ...method.state.map(({ name, now }) => [name, now] as const),
  ]);
  return [...values].map(([name, value]) => ({
    name,
    meaning: `the method's ${name}`,
    at: atStep(scene, (step) => valuesAt({ run, step, system })(value)),
  }));
}

const constant = (name: string, meaning: string, value: number): NamedQuantity => ({
  name,
  meaning,
  constant: true,
  at: () => [value],
});

/** Where two have one name, the earlier is meant: Chambolle–Pock's σ is its step size. */
export function quantitiesOf(scene: SceneRun): NamedQuantity[] {
  const { run, n } = scene;
  // A run that breaks down at once must not count as a quick one.
  const cost = (value: number) => (succeeded(run) ? value : Infinity);
  return [
    ...ofText(scene),
    ...run.parameters.map((name) => ({
      name,
      meaning: "the parameter",
      at: atStep(scene, ({ parameters }) => parameters[name]),
    })),
    ...ofMethod(scene),
    ...Object.entries(OF_A_STEP).map(([name, [field, meaning]]) => ({
      name,
      meaning,
      at: atStep(scene, (step) => step[field], ["x", "v", "z"].includes(field)),
    })),
    constant("steps", "the steps to converge", cost(run.iterations)),
    constant("iterations", "the steps to converge", cost(run.iterations)),
    constant("resolvents", "the resolvents to converge", cost(run.resolvents)),
    constant("products", "the products to converge", cost(run.products)),
    constant("n", "the scene's step", n),
  ];
}
