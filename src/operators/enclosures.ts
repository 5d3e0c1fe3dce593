// Closed convex sets that hold an operator's domain or range, each given by its projection.
import { transpose } from "../math/matrix";
import { EPSILON } from "../math/rounding";
import {
  addScaled,
  clamp,
  filled,
  norm,
  orthonormalised,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import { projection } from "./evaluate";
import { buildOperator, kindOf } from "./kinds";
import { buildSet } from "./shapes";
import { setOf, slopeFormulaOf, type SlopeFormula } from "./traits";
import type { OperatorSpec } from "./types";

export type Projection = (y: Vec) => Vec;
export type DomainOrRange = "domain" | "range";

/** From this far away a set's own offsets are lost in rounding, and only its recession cone is left. */
const AFAR = 2 ** 80;
/** Even log log x differs between these two. */
const FAR_ARGUMENTS = [1e70, 1e140];

/** A closed interval that holds the formula's values. An end is finite only where they level off. */
function valuesOf({ slope, weight }: SlopeFormula, inDomain: (x: number) => boolean): number[] {
  return [-1, 1].map((side) => {
    const [far, farther] = FAR_ARGUMENTS.map((x) => (inDomain(side * x) ? slope(side * x) : NaN));
    if (Math.abs(farther) < EPSILON * Math.abs(far)) return 0;
    const settled = far === farther && Math.abs(far) < FAR_ARGUMENTS[0];
    return settled ? weight * farther : side * Infinity;
  });
}

/** The whole space, where nothing smaller is known. */
export function enclosing(spec: OperatorSpec, dim: number, end: DomainOrRange): Projection {
  if (spec.kind === "inverse")
    return enclosing(spec.of, dim, end === "domain" ? "range" : "domain");
  const built = buildOperator(spec, dim);
  const known = built[end];
  if (known) return (y) => projection(known, y);
  const set = setOf(spec);
  if (set && (kindOf(spec).setRole === "range") === (end === "domain")) {
    // A set's normals make the polar of its recession cone, which Moreau's decomposition gives.
    const convex = buildSet(set, dim);
    return (u) => addScaled(u, -norm(u) / AFAR, projection(convex, scale(unit(u), AFAR)));
  }
  if (end === "domain") return (y) => y;
  const formula = slopeFormulaOf(spec);
  if (formula) {
    const { domain } = built;
    const [low, high] = valuesOf(
      formula,
      (x) => !domain || projection(domain, filled(dim, x))[0] === x,
    );
    return (u) => u.map((entry) => clamp(entry, low, high));
  }
  const { affine } = built;
  if (!affine) return (u) => u;
  const span = orthonormalised(transpose(affine.matrix));
  return (u) => sub(u, reject(sub(u, affine.offset), span));
}
