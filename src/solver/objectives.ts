import { apply, applyTransposed } from "../math/matrix";
import { dot, pick, sub, sum, type Vec } from "../math/vector";
import { projection } from "../operators/evaluate";
import type { Step } from "./run";
import type { BuiltBlock, System } from "./system";

export const isMinimisation = ({ A, B }: System): boolean =>
  [...A, ...B].every(({ built }) => built.potential);

const total = (
  blocks: readonly BuiltBlock[],
  whole: Vec,
  term: (block: BuiltBlock, part: Vec) => number,
) => sum(blocks.map((block) => term(block, pick(whole, block.coordinates))));
const value = ({ built }: BuiltBlock, x: Vec) => built.potential?.value(x) ?? NaN;
const conjugate = ({ built }: BuiltBlock, u: Vec) => built.potential?.conjugate(u) ?? NaN;

/** A run's answer (a, b*) lies in dom A × ran B by construction; this undoes rounding's part. */
export const withinDomains = ({ A, B }: System, { a, bStar }: Step): { x: Vec; v: Vec } => ({
  x: A.flatMap(({ built: { domain }, coordinates }) =>
    domain ? projection(domain, pick(a, coordinates)) : pick(a, coordinates),
  ),
  v: B.flatMap(({ built: { range }, coordinates }) =>
    range ? projection(range, pick(bStar, coordinates)) : pick(bStar, coordinates),
  ),
});

/** (4.12) */
export const primalObjective = ({ A, B, L }: System, x: Vec): number =>
  total(A, x, (block, part) => value(block, part) - dot(part, block.shift)) +
  total(B, apply(L, x), (block, part) => value(block, sub(part, block.shift)));

/** (4.13). It is minimised too: its least value is minus that of (4.12), and their sum is the gap. */
export const dualObjective = ({ A, B, L }: System, v: Vec): number =>
  total(A, applyTransposed(L, v), (block, part) => conjugate(block, sub(block.shift, part))) +
  total(B, v, (block, part) => conjugate(block, part) + dot(part, block.shift));
