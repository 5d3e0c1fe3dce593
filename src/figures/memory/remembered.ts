// The half-spaces that a run with memory keeps, and their intersection Cₙ.
import { clipAll, section, verticesOf, type Convex } from "../../math/convex";
import { isProper } from "../../math/halfSpace";
import { centroid, lerp, range } from "../../math/vector";
import { label, type Graphic } from "../../plot/graphics";
import { grainOf, isSmall, type Viewport } from "../../plot/viewport";
import { halfSpaceAt } from "../../solver/run";
import { revealed, type Moment } from "../figure";
import type { Trace } from "../parts/halfSpaces";

/** The steps before this one whose half-spaces it remembers, the newest first. */
export const rememberedSteps = ({ problem, step }: Moment): number[] =>
  range(Math.min(step.n, (problem.memory ?? 1) - 1), 1).map((age) => step.n - age);

/** What they leave of a figure. With Hₙ that is Cₙ. */
export function rememberedRegion(moment: Moment, trace: Trace, viewport: Viewport): Convex {
  const { run, view } = moment;
  const steps = view.layers["earlier-half-spaces"] ? rememberedSteps(moment) : [];
  const halves = steps.map((k) => trace(halfSpaceAt(run, k))).filter(isProper);
  return halves.length > 0 ? clipAll(viewport.box, halves, grainOf(viewport)) : viewport.box;
}

/** More names than this would crowd the picture. */
const MOST_NAMED = 4;

/** Their boundaries. Once the projection is drawn, those that bind there are bold and have their names. */
export function rememberedGraphics(moment: Moment, trace: Trace, viewport: Viewport): Graphic[] {
  const { run, step } = moment;
  const boundaryOf = (k: number) => {
    const half = trace(halfSpaceAt(run, k));
    return isProper(half) ? [section(viewport.box, half, grainOf(viewport))] : [];
  };
  const binding = revealed(moment, 3) > 0 ? step.binding.filter((k) => k !== step.n) : [];
  // In space so many planes would hide everything, so the edges of what they leave stand for them.
  const lines =
    viewport.dim === 2
      ? rememberedSteps(moment)
          .filter((k) => !binding.includes(k))
          .flatMap(boundaryOf)
          .map(verticesOf)
      : step.n > 0
        ? rememberedRegion(moment, trace, viewport).faces.map((face) => [...face, face[0]])
        : [];
  const style = { layer: "earlier-half-spaces", role: "H" } as const;
  const opacity = Math.min(0.35, 1.2 / Math.sqrt(lines.length));
  return [
    { type: "lines", lines, ...style, name: "remembered", width: 1, opacity },
    ...binding.flatMap((k, i) =>
      boundaryOf(k).flatMap((body): Graphic[] => {
        const rim = verticesOf(body);
        const anchors = [0.8, 0.6, 0.4].flatMap((share) =>
          rim.map((vertex) => lerp(centroid(rim), vertex, share)),
        );
        const look = { width: 1.6, slender: 1.6, fill: 0.04, unshaded: true };
        const isNamed = i < (isSmall(viewport) ? MOST_NAMED / 2 : MOST_NAMED);
        const name = { ...style, close: true, optional: true };
        return [
          { type: "body", body, ...style, name: `binding-${k}`, dash: "dashDotted", ...look },
          ...(isNamed ? [label(`$H_{${k}}$ binds`, anchors, name, true)] : []),
        ];
      }),
    ),
  ];
}
