import { apply, applyTransposed } from "../math/matrix";
import { add, distance, dot, norm, pick, scale, sub, sum, type Vec } from "../math/vector";
import { projection } from "../operators/evaluate";
import type { ConvexSet } from "../operators/types";
import type { Step } from "./run";
import { graphPoints, type BuiltBlock, type System } from "../methods/system";

export const isMinimisation = ({ A, B }: System): boolean =>
  [...A, ...B].every(({ built }) => built.potential);

const total = (
  blocks: readonly BuiltBlock[],
  whole: Vec,
  term: (block: BuiltBlock, part: Vec) => number,
) => sum(blocks.map((block) => term(block, pick(whole, block.coordinates))));
const value = ({ built }: BuiltBlock, x: Vec) => built.potential?.value(x) ?? NaN;
const conjugate = ({ built }: BuiltBlock, u: Vec) => built.potential?.conjugate(u) ?? NaN;

/** (4.12) */
export const primalObjective = ({ A, B, L }: System, x: Vec): number =>
  total(A, x, (block, part) => value(block, part) - dot(part, block.shift)) +
  total(B, apply(L, x), (block, part) => value(block, sub(part, block.shift)));

/** (4.13). It is minimised too: its least value is minus that of (4.12), and their sum is the gap. */
export const dualObjective = ({ A, B, L }: System, v: Vec): number =>
  total(A, applyTransposed(L, v), (block, part) => conjugate(block, sub(block.shift, part))) +
  total(B, v, (block, part) => conjugate(block, part) + dot(part, block.shift));

/** An objective at a point that may lie outside its domain. */
export interface Objective {
  /** Each term that is infinite at the point is taken at a point of its domain instead. */
  value: number;
  /** How far those points are from the terms' arguments. At 0, `value` is the true one. */
  infeasibility: number;
}

export interface Objectives {
  /** (4.12) */
  primal: Objective;
  /** (4.13) negated, so that both tend to the optimal value. */
  dual: Objective;
  /** Their difference. It can be negative only while one of them is infeasible. */
  gap: number;
}

type GraphPoints = Pick<Step, "a" | "aStar" | "b" | "bStar">;
type Term = (y: Vec) => number;

/** `own` and `slope` are a point of ∂f's graph, where f(own) + f*(slope) = ⟨own, slope⟩. */
function termNear(
  [f, fStar]: Term[],
  domain: ConvexSet | undefined,
  y: Vec,
  [own, slope]: Vec[],
): Objective {
  for (const at of [y, ...(domain ? [projection(domain, y)] : []), own]) {
    const value = f(at);
    if (Number.isFinite(value)) return { value, infeasibility: distance(at, y) };
  }
  return { value: dot(own, slope) - fStar(slope), infeasibility: distance(own, y) };
}

/** A block's terms of (4.12) at y and of (4.13) at u, all given without the block's shift. */
function termsOf(block: BuiltBlock, y: Vec, u: Vec, point: Vec, slope: Vec): Objective[] {
  const pair: Term[] = [(at) => value(block, at), (at) => conjugate(block, at)];
  return [
    termNear(pair, block.built.domain, y, [point, slope]),
    termNear(pair.toReversed(), block.built.range, u, [slope, point]),
  ];
}

function objectivesNear({ A, B, L }: System, x: Vec, v: Vec, graph: GraphPoints): Objectives {
  const [image, pull] = [apply(L, x), scale(applyTransposed(L, v), -1)];
  const parts = (block: BuiltBlock, ...wholes: Vec[]) =>
    wholes.map((whole) => pick(whole, block.coordinates));
  const terms = [
    ...A.map((block) => {
      const [y, u, a, aStar] = parts(block, x, pull, graph.a, graph.aStar);
      return termsOf(block, y, add(u, block.shift), a, add(aStar, block.shift));
    }),
    ...B.map((block) => {
      const [y, u, b, bStar] = parts(block, image, v, graph.b, graph.bStar);
      return termsOf(block, sub(y, block.shift), u, sub(b, block.shift), bStar);
    }),
  ];
  const [z, r] = [A, B].map((blocks) => blocks.flatMap(({ shift }) => shift));
  const [primal, dual] = [-dot(x, z), dot(v, r)].map((linear, side) => ({
    value: linear + sum(terms.map((pair) => pair[side].value)),
    infeasibility: norm(terms.map((pair) => pair[side].infeasibility)),
  }));
  return { primal, dual: { ...dual, value: 0 - dual.value }, gap: primal.value + dual.value };
}

/** Both objectives of a minimisation at a step's answer (aₙ, bₙ*). */
export const objectivesAt = (system: System, step: GraphPoints): Objectives =>
  objectivesNear(system, step.a, step.bStar, step);

/** The least value of (4.12), from a point of Z. Null where the problem is no minimisation. */
export function optimalValue(system: System, z: Vec): number | null {
  if (!isMinimisation(system)) return null;
  const { p, L } = system;
  const [x, v] = [z.slice(0, p), z.slice(p)];
  const sums = [...sub(x, applyTransposed(L, v)), ...add(apply(L, x), v)];
  const { points, duals } = graphPoints(system, sums);
  const [a, b, aStar, bStar] = [points, duals].flatMap((all) => [all.slice(0, p), all.slice(p)]);
  return objectivesNear(system, x, v, { a, b, aStar, bStar }).primal.value;
}
