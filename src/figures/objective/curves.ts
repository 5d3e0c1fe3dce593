// The graphs of a minimisation in one variable: its terms, their sum, its constraints and its solutions.
import { boxBetween, clipAll, flat, verticesOf } from "../../math/convex";
import { lerp, scale, type Vec } from "../../math/vector";
import { convexGraph } from "../../plot/convexGraph";
import { label, line, spot, type Graphic, type Style } from "../../plot/graphics";
import { grainOf, viewportOf, type Viewport } from "../../plot/viewport";
import { sourceMapOf } from "../../problem/source";
import { functionName, setName, solutionName } from "../names";
import { isFeasibility, objectiveUnits, termIds, typedName, typedTerms } from "../ownWords";
import { ALLOWED, constraintsApart } from "../panes/conflict";
import type { CoordinateFrame } from "../panes/frame";
import { isConstant } from "../panes/levels";
import { feasibleRegion } from "../panes/regions";
import { sumOf, valueOf } from "../panes/tangents";
import { confinedTo, isIndicator, type PaneTerm } from "../panes/terms";
import { anchorsAlong } from "../parts/anchors";
import { foundSet, setGraphics } from "../parts/kuhnTucker";
import { objectiveTermsOf, affinePartOf, type AffinePart } from "../affineParts";

export type Interval = readonly [from: number, to: number];

export interface Curve {
  terms: readonly PaneTerm[];
  at(x: number): number;
  within: Interval;
  text: string;
  style: Style;
}

/** More terms than this are drawn as one sum for each side. */
const MOST_TERMS = 6;

/** The part of an interval where all the terms are finite; null where there is none. */
function domainWithin(terms: readonly PaneTerm[], [from, to]: Interval): Interval | null {
  const strip = viewportOf(
    { center: [(from + to) / 2, 0], span: (to - from) / 2 },
    { width: 2000, height: 2000 },
  );
  const body = feasibleRegion(
    terms.map((term) => ({ ...term, M: term.M.map(([m]) => [m, 0]) })),
    strip,
  );
  const xs = body ? verticesOf(body).map(([x]) => x) : [from, to];
  const [low, high] = [Math.max(from, Math.min(...xs)), Math.min(to, Math.max(...xs))];
  return low <= high + grainOf(strip) ? [Math.min(low, high), high] : null;
}

/** The name of some blocks of one side, and what must be added to make their graph that of the name. */
function asWritten(
  frame: CoordinateFrame,
  some: readonly PaneTerm[],
): { text: string; affine: AffinePart } | null {
  const { moment } = frame;
  if (some[0].side === "B" || !sourceMapOf(moment.problem)) {
    const affine = affinePartOf(moment, typedTerms(moment, some, "objective"));
    return affine && { text: functionName(frame, some), affine };
  }
  // A's shift holds the linear parts of B's terms, so take those out. Constant terms count as A's.
  const [ofA, ofB] = [
    objectiveTermsOf(moment, "A"),
    affinePartOf(moment, objectiveTermsOf(moment, "B")),
  ];
  const text = typedName(ofA, "objective");
  if (!ofB || !text) return null;
  const constant = objectiveUnits(moment).constant - ofB.constant;
  return { text, affine: { slope: scale(ofB.slope, -1), constant } };
}

/** The terms' graphs over an interval, and then that of their sum where that is another. */
export function curvesOver(
  frame: CoordinateFrame,
  interval: Interval,
): { parts: Curve[]; total: Curve | null } {
  const { moment, terms } = frame;
  const samples = [0.5, 0, 1, 0.25, 0.75].map((t) => lerp([interval[0]], [interval[1]], t));
  const sampling = { samples, pixel: (interval[1] - interval[0]) / 1000 };
  const { factor, constant } = objectiveUnits(moment);
  const curve = (
    some: readonly PaneTerm[],
    text: string,
    style: Style,
    affine: AffinePart,
  ): Curve[] => {
    const within = domainWithin(
      some.filter((term) => some === terms || !isIndicator(term)),
      interval,
    );
    const f = sumOf(some, sampling);
    const at = (x: number) => affine.constant + affine.slope[0] * x + factor * valueOf(f, [x]);
    return within ? [{ terms: some, at, within, text, style }] : [];
  };
  const varying = terms.filter((term) => !isConstant([term]));
  const groups =
    varying.length > MOST_TERMS
      ? ["A", "B"]
          .map((side) => varying.filter((term) => term.side === side))
          .filter(({ length }) => length > 0)
      : varying.map((term) => [term]);
  const parts = groups.flatMap((some) => {
    const { side } = some[0];
    const style = {
      layer: "operators",
      role: side,
      subject: side,
      name: `term-${side}`,
      width: 1.6,
    } as const;
    const own = asWritten(frame, some);
    return own
      ? curve(some, own.text, { ...style, term: termIds(moment, some, "objective") }, own.affine)
      : [];
  });
  const style = { layer: "operators", role: "ink", name: "objective", width: 2.6 } as const;
  return {
    parts,
    total:
      curve(terms, isFeasibility(moment.system) ? "" : "objective", style, {
        slope: [0],
        constant,
      })[0] ?? null,
  };
}

export function curveGraphics(
  { at, within, text, style }: Curve,
  busy: Vec[],
  viewport: Viewport,
): Graphic[] {
  const points = convexGraph(at, within, viewport);
  return [
    ...(within[0] < within[1]
      ? [
          line(points, style),
          label(text, anchorsAlong([points], busy, viewport), { ...style, close: true }, true),
        ]
      : [spot(points[0], 4, style)]),
  ];
}

/** Each constraint's ends as upright lines, and the feasible interval tinted. */
export function constraintGraphics(frame: CoordinateFrame, viewport: Viewport): Graphic[] {
  const { low, high } = viewport;
  const constraints = frame.terms.filter(confinedTo);
  const upright = (x: number) => [low, high].map(([, y]) => [x, y]);
  const heights = (x: number) => [0.86, 0.74, 0.62, 0.5].map((t) => [x, lerp(low, high, t)[1]]);
  const feasible = constraints.length > 0 && domainWithin(constraints, [low[0], high[0]]);
  const conflicts = !feasible && !frame.goal.solves;
  const named = conflicts
    ? constraintsApart(frame)
    : constraints.map((term) => ({ term, text: setName(frame, term) }));
  const walls = named.flatMap(({ term, text }): Graphic[] => {
    const within = domainWithin([term], [low[0], high[0]]);
    if (!within) return [];
    const ends = within.filter((x) => x > low[0] && x < high[0]);
    const style = {
      layer: "operators",
      role: term.side,
      subject: term.side,
      term: termIds(frame.moment, [term], "constraint"),
    } as const;
    const inward = (x: number) => (x === within[0] ? 1 : -1) * ALLOWED.arrow * viewport.pixel;
    const arrows = (conflicts && within[0] < within[1] ? ends : []).flatMap((x) =>
      [0.3, 0.55, 0.8].map((t) => [x, x + inward(x)].map((at) => [at, lerp(low, high, t)[1]])),
    );
    return [
      { type: "lines", lines: arrows, arrows: true, ...style, name: "allowed", width: 1.3 },
      { type: "lines", lines: ends.map(upright), ...style, name: `set-${term.side}`, width: 1.6 },
      {
        type: "body",
        body: boxBetween([within[0], low[1]], [within[1], high[1]]),
        ...style,
        width: 0,
        fill: conflicts ? ALLOWED.fill : ends.length === 2 ? 0.04 : 0,
      },
      label(text, ends.flatMap(heights), { ...style, close: true }, true),
    ];
  });
  if (!feasible) return walls;
  const role = constraints.some(({ side }) => side === "B") ? "B" : "A";
  const style = { layer: "operators", role, name: "feasible" } as const;
  const [from, to] = feasible;
  return [
    {
      type: "body",
      body: boxBetween([from, low[1]], [to, high[1]]),
      ...style,
      width: 0,
      fill: 0.1,
    },
    ...walls,
    to - from > 70 * viewport.pixel
      ? label("feasible", heights((from + to) / 2), { ...style, centred: true })
      : label(
          to - from < viewport.pixel ? "one feasible point" : "feasible",
          heights((from + to) / 2),
          { ...style, close: true },
        ),
  ];
}

/** The solutions lie on the objective's graph, where it is as good as at one of them. */
export function solutionsOn(
  frame: CoordinateFrame,
  total: Curve | null,
  viewport: Viewport,
): Graphic[] {
  const set = foundSet(frame.moment);
  if (!set || !total) return [];
  const [x] = frame.toView(set.anchor);
  const best = total.at(x);
  const isBest = (t: number) =>
    Math.abs(total.at(t) - best) <= 1e-6 * viewport.pixel * (viewport.camera.stretch ?? 1);
  const endToward = (end: number) => {
    let [inside, outside] = [x, end];
    for (let round = 0; round < 40; round++) {
      const middle = (inside + outside) / 2;
      if (isBest(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  const xs = set.unique.x ? [x] : total.within.map(endToward);
  const body = clipAll(flat(xs.map((t) => [t, best])), viewport.walls, 0);
  return setGraphics(body, solutionName(frame, set), viewport);
}
