// Constraints that leave nothing feasible, each with the side that it allows.
import { excess, projectOnBoundary, type HalfSpace } from "../../math/halfSpace";
import {
  addScaled,
  distance,
  greatest,
  isZero,
  lerp,
  norm,
  scale,
  unit,
  type Vec,
} from "../../math/vector";
import { buildOperator } from "../../operators/kinds";
import type { Bounds, OperatorSpec } from "../../operators/types";
import type { Graphic, Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { sourceMapOf } from "../../problem/source";
import { inequalityFormula } from "../formulas";
import { setName, symbolsOf } from "../names";
import { words } from "../ownWords";
import type { CoordinateFrame } from "./frame";
import { regionOf } from "./regions";
import { confinedTo, isIndicator, setTraits, type PaneTerm } from "./terms";

export interface Constraint {
  term: PaneTerm;
  text: string;
}

/** The opacity of an allowed side, and the pixels of an arrow into it. */
export const ALLOWED = { fill: 0.1, arrow: 20 };

/** One row of a box as a term of its own, in the units in which it was typed. */
function rowOf(
  { moment }: CoordinateFrame,
  term: PaneTerm,
  box: Record<"lower" | "upper", Bounds>,
  i: number,
): PaneTerm {
  const { block } = term;
  const k = block.coordinates[i];
  const factor = 1 / (sourceMapOf(moment.problem)?.rowScales[k] ?? 1);
  const [lower, upper] = [box.lower, box.upper].map((bounds) =>
    bounds.slice(i, i + 1).map((x) => x && x * factor),
  );
  const operator: OperatorSpec = { kind: "normalCone", set: { shape: "box", lower, upper } };
  return {
    ...term,
    block: { dim: 1, operator, shift: [0], built: buildOperator(operator, 1), coordinates: [k] },
    M: [scale(term.M[i], factor)],
    offset: [term.offset[i] * factor],
    linear: [0],
    sliced: false,
  };
}

function rowName(frame: CoordinateFrame, row: PaneTerm): string {
  const typed = sourceMapOf(frame.moment.problem)?.coordinates;
  const symbols = typed ? frame.coordinates.map((i) => typed[i]) : symbolsOf(frame);
  const formula = inequalityFormula(row, symbols) ?? "";
  return typed ? words(formula) : `$${formula}$`;
}

/** The constraints one by one. The rows of a box in B can contradict each other, so each stands alone. */
export const constraintsApart = (frame: CoordinateFrame, terms = frame.terms): Constraint[] =>
  terms.filter(confinedTo).flatMap((term) => {
    const { pulled, block } = term;
    const { bounds } = setTraits(block);
    if (!pulled || block.dim === 1 || !isIndicator(term) || !bounds)
      return { term, text: setName(frame, term) };
    return block.coordinates
      .map((_, i) => rowOf(frame, term, bounds, i))
      .filter((row) => confinedTo(row) && !isZero(row.M[0]))
      .map((row) => ({ term: row, text: rowName(frame, row) }));
  });

const nearestCut = (cuts: readonly HalfSpace[], point: Vec) =>
  greatest(cuts, (cut) => excess(cut, point) / norm(cut.normal));

/** Arrows from some places on a set's border into it. */
export function inwardArrows(
  places: readonly Vec[],
  cuts: readonly HalfSpace[],
  style: Style,
  { pixel }: Viewport,
): Graphic {
  const lines = (cuts.length > 0 ? places : []).map((from) => [
    from,
    addScaled(from, -ALLOWED.arrow * pixel, unit(nearestCut(cuts, from).normal)),
  ]);
  return { type: "lines", lines, arrows: true, ...style, name: "allowed", width: 1.3 };
}

/** Corners of a box that reaches from `point` into each constraint that it breaks, for the camera. */
export const brokenBorders = (
  frame: CoordinateFrame,
  terms: readonly PaneTerm[],
  point: Vec,
  viewport: Viewport,
): Vec[] =>
  constraintsApart(frame, terms).flatMap(({ term }) => {
    const set = confinedTo(term);
    const broken = set
      ? regionOf(set, term, viewport).cuts.filter((cut) => excess(cut, point) > 0)
      : [];
    if (broken.length === 0) return [];
    const border = projectOnBoundary(nearestCut(broken, point), point);
    const reach = distance(border, point);
    return [-reach, reach].map((by) => lerp(point, border, 0.5).map((x) => x + by));
  });
