// The iterates of one step, and the projection that leads from one to the next.
import {
  addScaled,
  clamp,
  distance,
  dot,
  lerp,
  norm,
  range,
  reject,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import { arrow, label, line, spot, type Graphic, type Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { setProblem } from "../../problem/edit";
import { splitPoint, startPoint } from "../../problem/problem";
import { isDeflected, type Step } from "../../solver/run";
import { comparesProjection, isPicking, moves, revealed, type Moment } from "../figure";
import type { Handle } from "../handle";
import { planOf } from "../method/plan";
import type { ToView } from "./paths";

/** A quiet step must not hide the line of a resolvent that makes it. */
const UNDER = { above: "path", opacity: 0.25 };

/** zₙ, the arrow, and zₙ₊₁. `name` writes iterate n's label; `hollowNext` marks a mere shadow, and a `quiet` step is no bolder than the path. */
export function iterateGraphics(
  moment: Moment,
  toView: ToView,
  name: (n: number) => string,
  { hollowNext = false, minorNext = false, quiet = false } = {},
): Graphic[] {
  const { step } = moment;
  const [z, next] = [toView(step.z), toView(step.next)];
  const current: Style = { layer: "iterates", role: "ink", subject: "z" };
  const named = (n: number, at: Vec, style: Style & { minor?: boolean }) =>
    name(n) ? [label(name(n), [at], style)] : [];
  const graphics = [spot(z, 6, { ...current, name: "current" }), ...named(step.n, z, current)];
  const moved = revealed(moment, 4);
  if (moved === 0 || !moves(step)) return graphics;
  const style: Style = {
    layer: "iterates",
    role: "ink",
    subject: "next",
    opacity: isPicking(moment) ? 0.45 : 1,
  };
  const tip = lerp(z, next, moved);
  return [
    ...graphics,
    quiet
      ? line([z, tip], { ...style, name: "step", width: 1.3, ...(planOf(moment.run) && UNDER) })
      : arrow(z, tip, {
          ...style,
          name: "step",
          width: hollowNext ? 1.7 : 2.4,
          dash: hollowNext ? "dashed" : undefined,
        }),
    spot(tip, 5, { ...style, name: "next" }, hollowNext),
    ...(moved === 1 ? named(step.n + 1, next, { ...style, minor: minorNext }) : []),
  ];
}

export const PAPERS_STEP = "(3.16) would go here";

export const PROJECTION_STYLE: Style = { layer: "construction", role: "H", subject: "projection" };

/** The perpendicular from zₙ to Hₙ, or the way to a corner of Cₙ, in a figure that holds it. */
export function projectionGraphics(
  moment: Moment,
  toView: ToView,
  viewport: Viewport,
  projectionName = `$P_{${isDeflected(moment.step) ? "C" : "H"}_{${moment.step.n}}}z_{${moment.step.n}}$`,
): Graphic[] {
  const { step } = moment;
  const shown = revealed(moment, 3);
  if (shown === 0 || !(step.delta > 0 || isDeflected(step))) return [];
  const [z, projection] = [toView(step.z), toView(step.projection)];
  const style = PROJECTION_STYLE;
  const graphics = [
    line([z, lerp(z, projection, shown)], {
      ...style,
      name: "perpendicular",
      width: 1.6,
      dash: "dashed",
    }),
  ];
  if (shown < 1) return graphics;
  const normal = unit(sub(z, projection));
  const sideways = [viewport.right, viewport.up].map((direction) => reject(direction, [normal]));
  const tangent = unit(norm(sideways[0]) > 0.5 ? sideways[0] : sideways[1]);
  const size = Math.min(13 * viewport.pixel, distance(z, projection) / 2);
  const corner = (up: number, aside: number) =>
    addScaled(
      addScaled(projection, up * size, normal),
      aside * size * (viewport.camera.stretch ?? 1),
      tangent,
    );
  const own = revealed(moment, 4) === 0 ? projectionName : "";
  const name = comparesProjection(moment) ? PAPERS_STEP : own;
  const apart =
    revealed(moment, 4) === 0 || distance(projection, toView(step.next)) > 9 * viewport.pixel;
  return [
    ...graphics,
    ...(step.binding.length > 1
      ? []
      : [
          line([corner(1, 0), corner(1, 1), corner(0, 1)], {
            ...style,
            name: "right-angle",
            width: 1.1,
          }),
        ]),
    spot(
      projection,
      apart ? 4.5 : 8,
      { ...style, above: apart ? "iterates" : undefined, name: "projection" },
      true,
    ),
    ...(name ? [label(name, [projection], style, true)] : []),
  ];
}

/** A circle in the screen's plane; of one far larger than the viewport, the arc that crosses it. */
export function circlePoints(center: Vec, radius: number, viewport: Viewport): Vec[] {
  const { right, up, camera, high } = viewport;
  const offset = sub(camera.center, center);
  const facing = Math.atan2(dot(offset, up), dot(offset, right));
  const reach = distance(high, camera.center);
  const half = radius > 4 * reach ? (2 * reach) / radius : Math.PI;
  // Chords of this angle stay within a tenth of a pixel of the circle.
  const angle = Math.sqrt((0.8 * viewport.pixel) / radius);
  const count = clamp(Math.ceil((2 * half) / angle) || 0, 12, 200);
  return range(count + 1).map((i) => {
    const turned = facing + half * ((2 * i) / count - 1);
    const [across, above] = [radius * Math.cos(turned), radius * Math.sin(turned)];
    return center.map((x, k) => x + across * right[k] + above * up[k]);
  });
}

/** How a figure's coordinates are written back into a point of the whole space. */
export type Lift = (z: Vec, to: Vec) => Vec;

export function startHandle(
  { problem, system }: Moment,
  toView: ToView,
  lift: Lift,
  name = "Start point",
): Handle {
  const start = startPoint(problem);
  return {
    name,
    at: toView(start),
    role: "ink",
    look: "halo",
    layer: "iterates",
    move: (to, snap) => setProblem({ start: splitPoint(lift(start, snap(to)), system.p) }),
  };
}

export function startLabel({ problem }: Moment, toView: ToView): Graphic[] {
  const at = toView(startPoint(problem));
  const style = { layer: "iterates", role: "muted", subject: "z" } as const;
  return [label("start", [at], { ...style, name: "start", minor: true })];
}

/** The points, less those so far off that the step itself would be too small to read. */
export function withinReach(step: Step, z: Vec, points: readonly Vec[]): Vec[] {
  const reach = 7 * Math.max(step.delta, distance(step.z, step.next));
  return points.filter((point) => reach === 0 || distance(point, z) <= reach);
}
