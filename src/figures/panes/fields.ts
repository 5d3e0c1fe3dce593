// Level curves where an operator is a gradient, and arrows where it is not.
import { applyTransposed } from "../../math/matrix";
import { keyedCache } from "../../math/memo";
import { add, addScaled, filled, lerp, norm, range, scale, sub, type Vec } from "../../math/vector";
import { resolvent } from "../../operators/evaluate";
import { label, type Graphic } from "../../plot/graphics";
import { boxKey, grainOf, placeKey, type Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import { isMinimisation } from "../../solver/objectives";
import { keepsBack } from "../keptBack";
import { fieldName, functionName, levelsName } from "../names";
import { hasOperatorTerms, termIds } from "../ownWords";
import { anchorsAlong } from "../parts/anchors";
import { keepsLevels } from "../affineParts";
import type { CoordinateFrame } from "./frame";
import { levelsOf, type Levels } from "./levels";
import { argumentOf, isFlat, termKey, type PaneTerm } from "./terms";

/** Pixels between arrows, and the length of the longest. */
const ARROWS = { apart: 56, longest: 34 };

/** Lengths are in proportion within one side's arrows. */
function fieldArrows(terms: readonly PaneTerm[], side: Side, viewport: Viewport): Vec[][] {
  const { low, high, dim, pixel } = viewport;
  const counts = low.map((_, i) =>
    dim === 3 ? 4 : Math.max(2, Math.round((high[i] - low[i]) / (ARROWS.apart * pixel))),
  );
  const places = counts.reduce<Vec[]>(
    (points, count, i) =>
      points.flatMap((point) =>
        range(count).map((k) => [
          ...point,
          lerp(low, high, (k + (side === "A" ? 0.3 : 0.8)) / count)[i],
        ]),
      ),
    [[]],
  );
  // The Yosida approximation, which for a small step is the operator's own value.
  const STEP = 1e-5;
  const valueOf = (term: PaneTerm, w: Vec) => {
    const y = argumentOf(term, w);
    return applyTransposed(
      term.M,
      addScaled(term.linear, 1 / STEP, sub(y, resolvent(term.block.built, STEP, y))),
    );
  };
  const values = places.map((w) =>
    terms.reduce<Vec>((total, term) => add(total, valueOf(term, w)), filled(dim)),
  );
  const factor = (ARROWS.longest * pixel) / (Math.max(...values.map(norm)) || 1);
  return places.map((w, k) => [
    addScaled(w, -factor / 2, values[k]),
    add(w, scale(values[k], factor / 2)),
  ]);
}

/** Pixels: a pane whose shorter side is less stands beside another. */
const ROOMY = 420;

const remembered = keyedCache<Graphic[]>(12);
/** Cached without their label, which gains the optimal value once Z is known. */
const curves = keyedCache<Levels>(12);

function sideField(frame: CoordinateFrame, side: Side, viewport: Viewport): Graphic[] {
  const own = frame.terms.filter((term) => term.side === side);
  const turning = own.filter(({ block }) => !block.built.potential);
  if (own.length === 0 || (turning.length > 0 && frame.space === "dual")) return [];
  const { at: base, solves } = frame.goal;
  // Beside a field of arrows, a linear term's line through the solution would mean nothing.
  const telling = isMinimisation(frame.moment.system) || !own.every(isFlat);
  const marked = solves && telling && !keepsBack(frame.moment);
  // Where a linear part has gone over from B's terms to A, neither side is what the person wrote.
  const moved =
    frame.space === "primal" && !hasOperatorTerms(frame.moment) && !keepsLevels(frame.moment);
  const plain = moved && (side === "A" ? "$f(x) − ⟨z, x⟩$" : "$g(Lx − r)$");
  const text =
    turning.length > 0 ? fieldName(frame, turning) : plain || levelsName(frame, own, marked);
  const term = termIds(frame.moment, own, turning.length > 0 ? "operator" : "objective");
  const style = { layer: "level-curves", role: side, subject: side, term } as const;
  const where = turning.length > 0 ? "" : `${placeKey(base, grainOf(viewport))} ${marked}`;

  const key = `${boxKey(viewport)} ${where} ${own.map(termKey)}`;
  return remembered(`${key} ${text} ${term}`, () => {
    const named = (words: string, lines: Vec[][], optional: boolean) =>
      label(
        words,
        anchorsAlong(lines, [base], viewport),
        { ...style, name: "levels", close: true, optional, minor: optional },
        true,
      );
    if (turning.length > 0) {
      const lines = fieldArrows(turning, side, viewport);
      const name = `field-${side}`;
      return [
        { type: "lines", lines, arrows: true, ...style, name, width: 1, opacity: 0.42 },
        named(text, lines, false),
      ];
    }
    // The dual pane draws less, so that it does not compete with the primal one beside it.
    const sparse =
      frame.space === "dual" &&
      (viewport.dim === 3 || Math.min(viewport.width, viewport.height) < ROOMY);
    const { others, through } = curves(key, () =>
      levelsOf(own, base, { marked, sparse }, viewport),
    );
    const faint = { width: 1, opacity: viewport.dim === 2 ? 0.2 : 0.33 };
    const strong = frame.space === "dual" ? { width: 1.1, opacity: 0.55 } : { width: 1.7 };
    return [
      { type: "lines", lines: others, ...style, name: `levels-${side}`, ...faint },
      { type: "lines", lines: through, ...style, name: `level-at-solution-${side}`, ...strong },
      through.length > 0
        ? named(text, through, frame.space === "dual" || viewport.dim === 3)
        : named(`levels of ${plain || functionName(frame, own)}`, others, true),
    ];
  });
}

export const fieldGraphics = (frame: CoordinateFrame, viewport: Viewport): Graphic[] =>
  frame.overlaid || !frame.moment.view.layers["level-curves"]
    ? []
    : (["A", "B"] as const).flatMap((side) => sideField(frame, side, viewport));
