import { clip, clipAll, section, verticesOf, type Convex } from "../../math/convex";
import { excess, isProper, type HalfSpace } from "../../math/halfSpace";
import { perObject } from "../../math/memo";
import {
  addScaled,
  allFinite,
  centroid,
  lerp,
  norm,
  range,
  unit,
  type Vec,
} from "../../math/vector";
import type { Graphic, Style } from "../../plot/graphics";
import { boxKey, grainOf, isSmall, type Viewport } from "../../plot/viewport";
import { haugazeauHalves } from "../../solver/haugazeau";
import { halfSpaceAt, type Run } from "../../solver/run";
import { hasHalfSpaces, revealed, type Moment } from "../figure";
import { rememberedGraphics, rememberedRegion } from "../memory/remembered";
import { planOf } from "../method/plan";
import type { SketchPart } from "../sketch";

/** A half-space as a figure sees it. A normal of 0 means that it holds all of the figure, or none. */
export type Trace = (half: HalfSpace) => HalfSpace & { misses?: boolean };

const H_STYLE: Style = { layer: "half-space", role: "H", subject: "H" };
/** How many earlier boundaries are drawn. */
const rememberedIn = (viewport: Viewport) =>
  viewport.dim === 2 ? (isSmall(viewport) ? 3 : 8) : isSmall(viewport) ? 0 : 2;

/** Places a little inside a boundary, for its label. */
function insidePlaces(boundary: Convex, half: HalfSpace, viewport: Viewport): Vec[] {
  const rim = verticesOf(boundary);
  if (rim.length === 0) return [viewport.camera.center];
  const along = [0.72, 0.5, 0.85, 0.25].flatMap((share) =>
    rim.map((vertex) => lerp(centroid(rim), vertex, share)),
  );
  const depths = viewport.dim === 2 ? [26, 64] : [0];
  return depths.flatMap((depth) =>
    along.map((point) => addScaled(point, -depth * viewport.pixel, unit(half.normal))),
  );
}

/** The opacity of a tint, by the figure's dimension. It must not muddy the sets that lie on it. */
const TINT = { 2: 0.065, 3: 0.025 };

interface Shading {
  /** Without a tint, arrows point into the half-space. */
  tinted?: boolean;
  /** What earlier half-spaces have left of the viewport. It is tinted before this one is built. */
  within?: Convex;
}

const tintOf = (body: Convex, style: Style, { dim }: Viewport): Graphic => ({
  type: "body",
  body,
  ...style,
  name: `${style.name ?? ""}inside`,
  width: 0,
  fill: style.fill ?? TINT[dim as 2 | 3],
});

function halfSpaceGraphics(
  half: ReturnType<Trace>,
  text: string,
  style: Style,
  viewport: Viewport,
  { tinted = true, within = viewport.box }: Shading = {},
): Graphic[] {
  const { box, dim, pixel } = viewport;
  if (half.misses || !allFinite([...half.normal, ...half.anchor])) return [];
  const grain = grainOf(viewport);
  if (clip(box, half, grain).faces.length === 0) return [];
  const boundary = isProper(half) ? section(box, half, grain) : { faces: [], solid: false };
  const rim = verticesOf(boundary);
  const isNamed = rim.length > 0 || (tinted && within === box);
  const graphics: Graphic[] = [
    ...(tinted
      ? [
          tintOf(
            clip(within, half, grain),
            { ...style, ...(within !== box && { opacity: 1 }) },
            viewport,
          ),
        ]
      : []),
    {
      type: "body",
      body: boundary,
      ...style,
      name: `${style.name ?? ""}boundary`,
      width: dim === 2 ? (style.width ?? 2.4) : 1.3,
      slender: style.width ?? 2.4,
      fill: 0.075,
      unshaded: true,
    },
    {
      type: "label",
      text: isNamed ? text : "",
      anchors: insidePlaces(boundary, half, viewport),
      centred: true,
      small: style.role !== "H",
      ...style,
    },
  ];
  if ((dim === 2 && tinted) || style.role !== "H") return graphics;
  // In space, a tint that is seen face on cannot tell which side is inside.
  const roots = rim.map((vertex) => lerp(centroid(rim), vertex, dim === 2 ? 0.6 : 0.8));
  const length = (dim === 2 || isSmall(viewport) ? 16 : 26) * pixel;
  const lines = roots.map((root) => [root, addScaled(root, -length, unit(half.normal))]);
  return [
    ...graphics,
    { type: "lines", lines, arrows: true, ...style, name: "inward", width: 1.2 },
  ];
}

/** A violet tint always holds a solution, so there is none where Z is empty. */
export function currentHalfSpace(
  moment: Moment,
  trace: Trace,
  viewport: Viewport,
  {
    unnamed,
    tinted = moment.verdict?.status !== "empty",
    within = tinted ? rememberedRegion(moment, trace, viewport) : viewport.box,
    ...more
  }: Partial<Style> & Shading & { unnamed?: boolean } = {},
): SketchPart {
  const { step } = moment;
  const opacity = revealed(moment, 2);
  if (opacity === 0 || !(step.tau > 0))
    return within === viewport.box ? {} : [tintOf(within, H_STYLE, viewport)];
  const half = trace(step.half);
  const graphics = halfSpaceGraphics(
    half,
    unnamed ? "" : `$H_{${step.n}}$`,
    { ...H_STYLE, opacity, ...more },
    viewport,
    { tinted, within },
  );
  const hides = isProper(half) && moment.view.layers["half-space"];
  return { graphics, screen: hides ? { half, layer: "half-space" } : undefined };
}

export function earlierHalfSpaces(moment: Moment, trace: Trace, viewport: Viewport): Graphic[] {
  const { run, step } = moment;
  if (moment.problem.memory) return rememberedGraphics(moment, trace, viewport);
  const count = hasHalfSpaces(moment) ? Math.min(step.n, rememberedIn(viewport)) : 0;
  return range(count, 1).flatMap((age): Graphic[] => {
    const half = trace(halfSpaceAt(run, step.n - age));
    if (!isProper(half)) return [];
    const body = section(viewport.box, half, grainOf(viewport));
    return [
      {
        type: "body",
        body,
        layer: "earlier-half-spaces",
        role: "H",
        width: 1,
        slender: 1,
        unshaded: true,
        opacity: 0.42 * 0.8 ** age,
      },
    ];
  });
}

/** The last intersection made for a run, which the next frame mostly goes on from. */
const lastIntersection = perObject<Run, { key: string; count: number; body: Convex | null }>(
  () => ({ key: "", count: 0, body: null }),
);

/** H₀ ∩ … ∩ Hₙ, which shrinks onto Z (Proposition 2.2(iii)). Only where the whole space is shown. */
export function intersectionSoFar(moment: Moment, viewport: Viewport): Graphic[] {
  const { run, step, view } = moment;
  const count = step.n + (revealed(moment, 2) > 0 ? 1 : 0);
  if (!view.layers.intersection || !hasHalfSpaces(moment) || count === 0) return [];
  const last = lastIntersection(run);
  const resumes = last.body && last.key === boxKey(viewport) && last.count <= count;
  const from = resumes ? last.count : 0;
  // Newest first: it cuts deepest, so that most of the others change nothing.
  const halves = range(count - from, from)
    .reverse()
    .map((n) => halfSpaceAt(run, n))
    .filter(isProper);
  const body = clipAll((resumes && last.body) || viewport.box, halves, grainOf(viewport));
  Object.assign(last, { key: boxKey(viewport), count, body });
  const style: Style = { layer: "intersection", role: "H", subject: "H" };
  const vertices = verticesOf(body);
  const anchors = vertices.slice(0, 8).map((vertex) => lerp(centroid(vertices), vertex, 0.45));
  return [
    {
      type: "body",
      body,
      ...style,
      name: "intersection",
      width: 1.3,
      fill: 0.2,
      slender: 3,
      unshaded: true,
    },
    ...(count > 1
      ? [
          {
            type: "label",
            text: `$H_0 ∩ ${count > 2 ? "… ∩ " : ""}H_{${count - 1}}$`,
            anchors,
            centred: true,
            small: true,
            ...style,
          } as const,
        ]
      : []),
  ];
}

/** The two half-spaces of the best-approximation variant, at its own step n. */
export function haugazeauGraphics(moment: Moment, trace: Trace, viewport: Viewport): Graphic[] {
  const { comparisons, run, step } = moment;
  const own = revealed(moment, 2) > 0 ? [{ trail: run, role: "muted" } as const] : [];
  return [...own, ...comparisons].flatMap(({ trail, role }) => {
    if (planOf(trail)?.projection?.type !== "haugazeau") return [];
    const both = haugazeauHalves(trail, Math.min(step.n, trail.iterations));
    // The main run's other half-space is Hₙ, which is drawn anyway.
    const halves = trail === run ? both.slice(0, 1) : both;
    return halves.flatMap((half, i) => {
      const style: Style = {
        layer: trail === run ? "half-space" : "comparisons",
        role,
        name: `haugazeau-${i}-`,
        width: 1.3,
        dash: "dashed",
        fill: 0.05,
      };
      return isProper(half)
        ? halfSpaceGraphics(
            trace(half),
            ["no nearer to $z_0$", "from the graph points"][i],
            style,
            viewport,
          )
        : [];
    });
  });
}

/** The trace on the flat through `origin` along orthonormal directions; `origin` shows at `place`. */
export function traceOn(origin: Vec, place: Vec, along: (direction: Vec) => Vec): Trace {
  return (half) => {
    const normal = along(half.normal);
    const outside = excess(half, origin);
    if (norm(normal) <= 1e-12 * norm(half.normal))
      return { normal: normal.map(() => 0), anchor: place, misses: outside > 0 };
    return { normal, anchor: addScaled(place, -outside / norm(normal) ** 2, normal) };
  };
}
