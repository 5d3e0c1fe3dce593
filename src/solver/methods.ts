// The methods that can be mapped, tuned and compared: what each is called, costs and needs.
import { significant } from "../math/rounding";
import { clamp } from "../math/vector";
import type { Rival } from "../problem/document";
import { LIMITS } from "../problem/limits";
import type { MethodName } from "../problem/mapView";
import { GREEK, type Parameter } from "../problem/problem";

/** A rival's dual step stands in the place of μ. */
export type Steps = Record<Parameter, number>;

/** The product of some steps, each times ‖L‖ if `withNorm`, must stay below `limit`. */
interface Bound {
  quantity: string;
  of: readonly Parameter[];
  withNorm: boolean;
  relation: "<" | "≤";
  limit: number;
}

interface Method {
  name: string;
  /** For a chart's legend. */
  shortName: string;
  /** Its own steps, with their symbols. */
  symbols: Partial<Record<Parameter, string>>;
  /** Products with L or L* in one iteration. Every method takes one resolvent of each operator. */
  products: number;
  /** Whether each iteration also solves a system in Id + L*L. */
  solves?: true;
  bound: Bound;
}

const RELAXATION: Bound = {
  quantity: "λ",
  of: ["lambda"],
  withNorm: false,
  relation: "<",
  limit: 2,
};

export const METHODS: Record<MethodName, Method> = {
  fejer: {
    name: "Projective splitting",
    shortName: "(3.16)",
    symbols: GREEK,
    products: 4,
    bound: RELAXATION,
  },
  forwardBackwardForward: {
    name: "Forward-backward-forward",
    shortName: "FBF",
    symbols: { gamma: "γ" },
    products: 4,
    bound: { quantity: "γ‖L‖", of: ["gamma"], withNorm: true, relation: "<", limit: 1 },
  },
  chambollePock: {
    name: "Chambolle–Pock",
    shortName: "Chambolle–Pock",
    symbols: { gamma: "γ", mu: "σ" },
    products: 2,
    bound: { quantity: "γσ‖L‖²", of: ["gamma", "mu"], withNorm: true, relation: "<", limit: 1 },
  },
  admm: {
    name: "ADMM (Douglas–Rachford)",
    shortName: "ADMM",
    symbols: { gamma: "γ", lambda: "λ" },
    products: 2,
    solves: true,
    bound: RELAXATION,
  },
  haugazeau: {
    name: "Best approximation (Haugazeau)",
    shortName: "Haugazeau",
    symbols: GREEK,
    products: 4,
    bound: { ...RELAXATION, relation: "≤", limit: 1 },
  },
};

export const parametersOf = (method: MethodName) =>
  Object.keys(METHODS[method].symbols) as Parameter[];

export function conditionOf(method: MethodName, steps: Steps, normL: number) {
  const { bound } = METHODS[method];
  const factor = bound.withNorm ? normL : 1;
  const value = bound.of.reduce((product, name) => product * steps[name] * factor, 1);
  return {
    ...bound,
    value,
    holds: bound.relation === "<" ? value < bound.limit : value <= bound.limit,
  };
}

/** A step that is left out is 0.9/‖L‖ where ‖L‖ bounds it, and else 1. */
export function stepsOf({ method, gamma, dualStep, lambda }: Rival, normL: number): Steps {
  const safe =
    METHODS[method].bound.withNorm && normL > 0
      ? significant(clamp(0.9 / normL, LIMITS.leastStep, LIMITS.greatestStep), 2)
      : 1;
  return { gamma: gamma ?? safe, mu: dualStep ?? safe, lambda: lambda ?? 1 };
}

export const RIVAL_KEYS = { gamma: "gamma", mu: "dualStep", lambda: "lambda" } as const;

/** The rival with those of `steps` that it has. */
export const withSteps = (rival: Rival, steps: Partial<Steps>): Rival =>
  parametersOf(rival.method).reduce(
    (changed, name) => (name in steps ? { ...changed, [RIVAL_KEYS[name]]: steps[name] } : changed),
    rival,
  );
