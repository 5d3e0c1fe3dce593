// Other methods for the same Z. Each stops on its own residual, which like σₙ is the norm of an
// element of (A + L*·, B⁻¹ − L·) at a point that it has computed.
import type { HalfSpace } from "../math/halfSpace";
import { apply, applyTransposed } from "../math/matrix";
import { significant } from "../math/rounding";
import { add, addScaled, dot, norm, scale, slice, sub, type Vec } from "../math/vector";
import { resolvent } from "../operators/evaluate";
import { inverted } from "../operators/kinds/inverse";
import type { Rival, RivalMethod } from "../problem/document";
import { startPoint, type Problem } from "../problem/problem";
import { hasEscaped } from "./iterate";
import { pointAt, Rows, type Trail } from "./run";
import { Stepper } from "./stepper";
import { systemOf, type System } from "./system";
import type { Work } from "./work";

export type RivalSteps = Required<Omit<Rival, "method">>;

/** One iteration. `halfway` is kept in the trail beside z. */
type Advance = (z: Vec) => { next: Vec; residual: number; halfway?: Vec };

interface Method {
  name: string;
  /** For a chart's legend. */
  shortName: string;
  /** Its own steps, with their symbols. */
  steps: Partial<Record<keyof RivalSteps, string>>;
  /** Products with L or L* in one iteration. Every method takes one resolvent of each operator. */
  products: number;
  safeSteps(normL: number): RivalSteps;
  /** Its convergence condition, as `quantity` < 1 or ≤ 1. */
  condition(
    steps: RivalSteps,
    normL: number,
  ): { quantity: string; relation: "<" | "≤"; value: number };
  advance(system: System, steps: RivalSteps, start: Vec): Advance;
}

export const FEJER_PRODUCTS = 4;

function parts({ p, q, L, resolveA, resolveB }: System) {
  const inverseB = inverted({ resolve: resolveB }, q);
  return {
    split: (z: Vec) => [z.slice(0, p), z.slice(p)],
    skew: (z: Vec) => [...applyTransposed(L, z.slice(p)), ...scale(apply(L, z.slice(0, p)), -1)],
    primal: (step: number, y: Vec) => resolvent({ resolve: resolveA }, step, y),
    dual: (step: number, y: Vec) => resolvent(inverseB, step, y),
  };
}

function stepsBelowBound(normL: number): RivalSteps {
  const gamma = significant(Math.min(1e6, Math.max(1e-6, normL > 0 ? 0.9 / normL : 1)), 2);
  return { gamma, dualStep: gamma, lambda: 1 };
}

/** Haugazeau's projection of `start` onto the two half-spaces; NaN where they do not meet. */
function projectOnBoth(start: Vec, z: Vec, halfway: Vec): Vec {
  const [back, step] = [sub(start, z), sub(z, halfway)];
  const [pi, mu, nu] = [dot(back, step), dot(back, back), dot(step, step)];
  const rho = mu * nu - pi * pi;
  if (rho <= 1e-15 * mu * nu) return pi >= 0 ? halfway : z.map(() => NaN);
  if (pi * nu >= rho) return addScaled(start, -(1 + pi / nu), step);
  return addScaled(z, nu / rho, sub(scale(back, pi), scale(step, mu)));
}

export const METHODS: Record<RivalMethod, Method> = {
  forwardBackwardForward: {
    name: "Forward-backward-forward",
    shortName: "FBF",
    steps: { gamma: "γ" },
    products: 4,
    safeSteps: stepsBelowBound,
    condition: ({ gamma }, normL) => ({ quantity: "γ‖L‖", relation: "<", value: gamma * normL }),
    advance(system, { gamma }) {
      const { split, skew, primal, dual } = parts(system);
      return (z) => {
        const y = addScaled(z, -gamma, skew(z));
        const [y1, y2] = split(y);
        const p = [...primal(gamma, y1), ...dual(gamma, y2)];
        const move = sub(addScaled(p, -gamma, skew(p)), y);
        return { next: add(z, move), residual: norm(move) / gamma };
      };
    },
  },
  chambollePock: {
    name: "Chambolle–Pock",
    shortName: "Chambolle–Pock",
    steps: { gamma: "γ", dualStep: "σ" },
    products: 2,
    safeSteps: stepsBelowBound,
    condition: ({ gamma, dualStep }, normL) => ({
      quantity: "γσ‖L‖²",
      relation: "<",
      value: gamma * dualStep * normL ** 2,
    }),
    advance(system, { gamma, dualStep }) {
      const { split, primal, dual } = parts(system);
      const { L } = system;
      return (z) => {
        const [x, v] = split(z);
        const xNext = primal(gamma, addScaled(x, -gamma, applyTransposed(L, v)));
        const vNext = dual(dualStep, addScaled(v, dualStep, apply(L, sub(scale(xNext, 2), x))));
        const [dx, dv] = [sub(x, xNext), sub(v, vNext)];
        const element = [
          ...sub(scale(dx, 1 / gamma), applyTransposed(L, dv)),
          ...sub(scale(dv, 1 / dualStep), apply(L, dx)),
        ];
        return { next: [...xNext, ...vNext], residual: norm(element) };
      };
    },
  },
  haugazeau: {
    name: "Best approximation (Haugazeau)",
    shortName: "Haugazeau",
    steps: { gamma: "γ", dualStep: "μ", lambda: "λ" },
    products: FEJER_PRODUCTS,
    safeSteps: () => ({ gamma: 1, dualStep: 1, lambda: 1 }),
    condition: ({ lambda }) => ({ quantity: "λ", relation: "≤", value: lambda }),
    advance(system, { gamma, dualStep, lambda }, start) {
      const stepper = new Stepper(system);
      stepper.gamma.value = gamma;
      stepper.mu.value = dualStep;
      stepper.lambda = lambda;
      return (z) => {
        stepper.z.set(z);
        stepper.cut();
        if (stepper.tau > 0) stepper.move();
        const halfway = slice(stepper.z, 0, z.length);
        return {
          next: projectOnBoth(start, z, halfway),
          residual: Math.sqrt(stepper.tau),
          halfway,
        };
      };
    },
  },
};

export function stepsOf(rival: Rival, normL: number): RivalSteps {
  const safe = METHODS[rival.method].safeSteps(normL);
  return {
    gamma: rival.gamma ?? safe.gamma,
    dualStep: rival.dualStep ?? safe.dualStep,
    lambda: rival.lambda ?? safe.lambda,
  };
}

export function* runRival(problem: Problem, rival: Rival): Work<Trail> {
  const system = systemOf(problem);
  const { dim } = system;
  let z = startPoint(problem);
  const advance = METHODS[rival.method].advance(system, stepsOf(rival, system.normL), z);
  const rows = new Rows(2 * dim);
  for (let n = 0; ; n++) {
    const { next, residual, halfway } = advance(z);
    const at = rows.open(n);
    rows.data.set([...z, ...(halfway ?? next)], at);
    const escaped = hasEscaped(rows.data.subarray(at, at + dim)) || next.some(Number.isNaN);
    const settled =
      residual === 0 ? "terminated" : residual <= problem.tolerance ? "converged" : null;
    const status = settled ?? (escaped ? "diverged" : n >= problem.maxIterations ? "limit" : null);
    if (status) return { status, iterations: n, dim, stride: rows.stride, data: rows.upTo(n) };
    z = next;
    if (n % 500 === 499) yield;
  }
}

/** The two half-spaces onto which step n of the best-approximation variant projects z₀. */
export function haugazeauHalves(trail: Trail, n: number): [HalfSpace, HalfSpace] {
  const z = pointAt(trail, n);
  const halfway = slice(trail.data, n * trail.stride + trail.dim, trail.dim);
  return [
    { normal: sub(pointAt(trail, 0), z), anchor: z },
    { normal: sub(z, halfway), anchor: halfway },
  ];
}
