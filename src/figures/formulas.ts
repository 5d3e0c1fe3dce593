// Short formulas for the blocks of a problem that has no text, in the page's markup without dollars.
import { applyTransposed, isIdentity, type Matrix } from "../math/matrix";
import { numeral } from "../math/numerals";
import { dot, filled, isZero, type Vec } from "../math/vector";
import type { Bounds, OperatorSpec } from "../operators/types";
import type { Side } from "../problem/problem";
import type { BuiltBlock, System } from "../methods/system";
import { isIndicator, setOf, type Space, type PaneTerm } from "./panes/terms";

const times = (factor: number) => (factor === 1 ? "" : factor === 0.5 ? "½" : numeral(factor, 3));

/** "2x − y + 1", from coefficients and the symbols that they multiply. */
export function affineFormula(coefficients: Vec, symbols: readonly string[], constant = 0): string {
  const parts = [...coefficients, constant].flatMap((c, i) => {
    const size = i < symbols.length ? times(Math.abs(c)) + symbols[i] : numeral(Math.abs(c), 3);
    return c === 0 ? [] : `${c < 0 ? "−" : "+"} ${size}`;
  });
  // y − x reads better than −x + y.
  if (parts.length === 2 && parts[0][0] === "−" && parts[1][0] === "+") parts.reverse();
  return parts.join(" ").replace(/^\+ /, "").replace(/^− /, "−") || "0";
}

export const subscriptOf = (system: System, side: Side, index: number): string =>
  system[side].length > 1 ? `_{${index + 1}}` : "";

/** What a side's function is applied to, as (4.12) and (4.13) write it. */
export function argumentFormula(system: System, space: Space, terms: readonly PaneTerm[]): string {
  const shifted = terms.some(({ block }) => !isZero(block.shift));
  const plain = isIdentity(system.L);
  if (terms[0].side === "A") {
    if (space === "primal") return "x";
    return `${shifted ? "z − " : "−"}${plain ? "" : "L*"}v*`;
  }
  if (space === "dual") return "v*";
  return `${plain && space === "primal" ? "x" : "Lx"}${shifted ? " − r" : ""}`;
}

/** The linear term that (4.12) or (4.13) adds. */
export const linearFormula = (space: Space, terms: readonly PaneTerm[]): string =>
  terms.every(({ linear }) => isZero(linear)) ? "" : space === "dual" ? " + ⟨v*, r⟩" : " − ⟨z, x⟩";

/** A block's function, where it has a name of a few signs. `less` writes the argument less a centre. */
export function kindFormula(block: BuiltBlock, less: (center: Vec) => string): string | null {
  const {
    kind,
    weight = 1,
    center = filled(block.dim),
  } = block.operator as OperatorSpec & { weight?: number; center?: Vec };
  const size = (of: Vec, mark = "") => (block.dim === 1 ? `|${less(of)}|` : `‖${less(of)}‖${mark}`);
  const set = setOf(block);
  const mark = ({ l1Norm: "_1", l2Norm: "", maxNorm: "_∞" } as Record<string, string | undefined>)[
    kind
  ];
  if (mark !== undefined) return times(weight) + size(center, mark);
  if (kind === "squaredDistance" && set?.shape === "point")
    return `${times(weight / 2)}${size(set.center as Vec)}^2`;
  if (kind === "huber") {
    const delta = block.operator.delta as number;
    return `${times(weight / (2 * delta))}huber(${less(center)}, ${numeral(delta, 3)})`;
  }
  if (kind !== "affine" || less(center).includes(" ")) return null;
  const [y, matrix, offset] = [
    less(center),
    block.operator.matrix as Matrix,
    block.operator.offset as Vec,
  ];
  if (block.dim === 1)
    return /^[\d½−]/.test(y) ? null : affineFormula([matrix[0][0] / 2, offset[0]], [`${y}^2`, y]);
  return `${isIdentity(matrix) ? `½‖${y}‖^2` : `½⟨${y}, M${y}⟩`}${isZero(offset) ? "" : ` + ⟨q, ${y}⟩`}`;
}

/** An ℓ¹ norm of a few short rows of L, row by row, as total variation is written. */
export function rowsFormula(
  { block, M, offset, pulled, sliced }: PaneTerm,
  symbols: readonly string[],
): string | null {
  const { kind, weight, center } = block.operator;
  if (kind !== "l1Norm" || weight !== 1 || !pulled || sliced || block.dim > 2 || isIdentity(M))
    return null;
  return M.map((row, i) => `|${affineFormula(row, symbols, offset[i] - (center as Vec)[i])}|`).join(
    " + ",
  );
}

/** The two bounds that a set puts on one linear form of the argument, if that is all it does. */
function linearBounds(
  block: BuiltBlock,
): { normal: Vec; lower: number | null; upper: number | null } | null {
  const [set, dim] = [setOf(block), block.dim];
  if (set?.shape === "box" && dim === 1)
    return { normal: [1], lower: (set.lower as Bounds)[0], upper: (set.upper as Bounds)[0] };
  if (set?.shape === "point" && dim === 1)
    return { normal: [1], lower: (set.center as Vec)[0], upper: (set.center as Vec)[0] };
  if (set?.shape !== "halfSpace" && set?.shape !== "hyperplane") return null;
  const upper = set.offset as number;
  return { normal: set.normal as Vec, lower: set.shape === "hyperplane" ? upper : null, upper };
}

/** "0 ≤ x + y ≤ 1". */
export function inequalityFormula(term: PaneTerm, symbols: readonly string[]): string | null {
  const bounds = linearBounds(term.block);
  if (!bounds || !isIndicator(term) || term.sliced) return null;
  const form = affineFormula(applyTransposed(term.M, bounds.normal), symbols);
  const [lower, upper] = [bounds.lower, bounds.upper].map((bound) =>
    bound === null ? null : numeral(bound - dot(bounds.normal, term.offset), 3),
  );
  if (lower === upper) return `${form} = ${upper}`;
  if (upper === null) return `${form} ≥ ${lower}`;
  return `${lower === null ? "" : `${lower} ≤ `}${form} ≤ ${upper}`;
}
