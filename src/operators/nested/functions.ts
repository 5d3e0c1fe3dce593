// What a nested expression offers as a convex function, and its sublevel set as a convex set.
import { finding } from "../../math/findings";
import {
  distance,
  dot,
  filled,
  maxAbs,
  norm,
  scale,
  sub,
  type Cell,
  type Vec,
} from "../../math/vector";
import type { ConvexSet, Fault, Field } from "../types";
import { Minimiser } from "./minimiser";
import { convexTreeOf } from "./parse";
import { domainConstraints, Program } from "./program";
import { constant, isConstant, type Tree } from "./tree";

export const expressionField = (initial: (dim: number) => string): Field => ({
  label: "expression",
  type: "expression",
  initial,
});

/** For a text that has passed its check. */
export const treeOfText = (expression: string, dim: number) =>
  convexTreeOf(expression, dim) as Tree;

/** Steps of the proximal point method grow by this factor, in the search for a supremum. */
const GROWTH = 1000;
const MOST_STEPS = 6;
/** A slope this far below the numbers that make it is rounding's. */
const FLAT = 1e-11;

/** A program with the means to minimise it. */
export class NestedFunction {
  private readonly minimiser: Minimiser;
  /** The conjugate has a start of its own, so that it does not spoil the resolvent's. */
  private readonly makeMinimiser: () => Minimiser;
  private tilted: Minimiser | null = null;
  private readonly point: Float64Array;
  private readonly isSet: boolean;

  constructor(objective: Tree | null, constraints: readonly Tree[], dim: number) {
    this.makeMinimiser = () =>
      new Minimiser(new Program(objective ?? constant(0), constraints, dim));
    this.minimiser = this.makeMinimiser();
    this.point = new Float64Array(dim);
    this.isSet = !objective;
  }

  /** Whether it has a gradient everywhere, which is made without a minimisation. */
  get isSmooth(): boolean {
    return this.minimiser.program.steps.every(({ atom }) => atom.isSmooth);
  }

  readonly gradient = (y: Float64Array, at: number): void => {
    const { point } = this;
    const { program } = this.minimiser;
    for (let j = 0; j < point.length; j++) point[j] = y[at + j];
    program.smooth(point);
    for (let j = 0; j < point.length; j++) y[at + j] = program.gradient[j];
  };

  /** An answer that was not found is NaN, which ends a run. */
  readonly resolve = (y: Float64Array, at: number, step?: Cell): void => {
    const { minimiser } = this;
    const { target, x, program } = minimiser;
    for (let j = 0; j < x.length; j++) target[j] = y[at + j];
    if (this.isSet) {
      program.evaluate(target, false);
      if (program.value === 0) return;
    }
    minimiser.step = step && !this.isSet ? step.value : 1;
    const isFound = minimiser.solve();
    for (let j = 0; j < x.length; j++) y[at + j] = isFound ? x[j] : NaN;
  };

  readonly value = (x: Vec): number => {
    const { program } = this.minimiser;
    this.point.set(x);
    program.evaluate(this.point, false);
    if (program.value === Infinity) program.evaluate(this.point, true);
    return program.value;
  };

  /** sup ⟨u, x⟩ − f(x), by proximal steps of growing length. It is ∞ where they never stop gaining. */
  readonly conjugate = (u: Vec): number => {
    const minimiser = (this.tilted ??= this.makeMinimiser());
    const { target, x, program } = minimiser;
    minimiser.tilt.set(u);
    target.fill(0);
    // A set's support is in proportion to u, and a function has slopes of its own.
    const slope = this.isSet ? norm(u) : Math.max(norm(u), program.steepness);
    if (slope === 0) return 0;
    minimiser.step = 1 / slope;
    let [best, left] = [-Infinity, Infinity];
    for (let count = 0; count < MOST_STEPS && left > FLAT; count++) {
      // The longest steps are the hardest, and add only the last digits.
      if (!minimiser.solve()) return left <= Math.sqrt(FLAT) ? best : Infinity;
      const gained = dot(u, [...x]) - program.value;
      if (gained - best <= FLAT * Math.abs(gained)) return gained;
      best = gained;
      left = distance([...x], [...target]) / minimiser.step / slope;
      target.set(x);
      minimiser.step *= GROWTH;
    }
    return left <= FLAT ? best : Infinity;
  };

  /** The multiplier of the first constraint, where u is a normal to the set at x. */
  multiplier(x: Vec, u: Vec): number {
    const stretch = (1 + maxAbs(x)) / maxAbs(u);
    if (stretch === Infinity) return 0;
    const { minimiser } = this;
    minimiser.target.set(sub(x, scale(u, -stretch)));
    minimiser.step = stretch;
    if (!minimiser.solve()) return NaN;
    minimiser.refineMultipliers();
    return minimiser.program.constraints[0].multipliers[0];
  }
}

/** Where all these trees are at most 0. */
export function setWhere(constraints: readonly Tree[], dim: number): ConvexSet {
  const indicator = new NestedFunction(null, constraints, dim);
  const isFlat = constraints.every((g) => g.parts.length === 0 && !isConstant(g));
  return {
    project: indicator.resolve,
    support: indicator.conjugate,
    faces: isFlat
      ? constraints.map(({ linear, constant }) => {
          const normal = filled(dim).map((_, j) => linear[j] ?? 0);
          return { normal, anchor: scale(normal, -constant / dot(normal, normal)) };
        })
      : undefined,
  };
}

/** The closure of the tree's domain, unless that is the whole space. */
export function domainOfTree(tree: Tree, dim: number): ConvexSet | undefined {
  const constraints = domainConstraints(tree);
  return constraints.length > 0 ? setWhere(constraints, dim) : undefined;
}

export const NOWHERE = "no point meets this constraint";

/** Why the text is refused as a function, or as a constraint that it be at most 0. */
export const expressionFault = (expression: string, dim: number, isSet: boolean): Fault | null =>
  finding("expression", `${dim} ${isSet} ${expression}`, () => {
    const tree = convexTreeOf(expression, dim);
    if (typeof tree === "string") return { field: "expression", cause: tree };
    const y = new Float64Array(dim);
    new NestedFunction(isSet ? null : tree, isSet ? [tree] : [], dim).resolve(y, 0);
    const isEmpty = y.some(Number.isNaN) || (isSet && tree.range[0] > 0);
    return isEmpty
      ? { field: "expression", cause: isSet ? NOWHERE : "it is defined nowhere" }
      : null;
  });
