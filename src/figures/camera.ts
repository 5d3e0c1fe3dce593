import { FAR, LEAST_SPAN } from "../formats/readView";
import { identity } from "../math/matrix";
import {
  addScaled,
  allFinite,
  clamp,
  cross,
  distance,
  dot,
  filled,
  greatest,
  lerp,
  maxAbs,
  norm,
  range,
  reject,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import { boundsOf } from "../plot/bounds";
import {
  DEFAULT_ORBIT,
  screenAxes,
  viewportOf,
  type Camera,
  type Orbit,
  type Size,
} from "../plot/viewport";
import type { FigureView } from "../problem/document";
import type { Figure } from "./figure";

/** A camera as a document keeps it, and no closer than doubles can resolve. */
export function sane({ center, span }: Camera): Camera {
  const near = center.map((x) => clamp(x, -FAR / 10, FAR / 10));
  return {
    center: near,
    span: clamp(span, Math.max(1e-14 * Math.max(maxAbs(near), 0.01), LEAST_SPAN), FAR / 10),
  };
}

/** The camera that shows all the points, with room for their labels. */
function frameAround(
  all: readonly Vec[],
  { dim, stretched, headroom }: Figure,
  size: Size,
  leastSpan = 0,
): Camera {
  const { width, height } = size;
  const kept = headroom?.(size) ?? 0;
  const points = all.filter((point) => allFinite(point) && maxAbs(point) < 1e15);
  const [low, high] = boundsOf(points.length > 0 ? points : [filled(dim)]);
  const [across, tall] = sub(high, low);
  const center = lerp(low, high, 0.5);
  const room = (side: number) => Math.max(side * 0.88 - 40, side / 2);
  if (stretched) {
    const [wide, high] = [(across || 1) / room(width), (tall || 1) / room(height)];
    const span = (wide * Math.min(width, height)) / 2;
    return { ...sane({ center, span }), stretch: high / wide };
  }
  const span =
    dim === 2
      ? (Math.min(width, height) / 2) * Math.max(across / room(width), tall / room(height - kept))
      : 0.56 * maxAbs(sub(high, low));
  const least = Math.max(span, leastSpan) || 1;
  const raised = center.with(1, center[1] + (kept * least) / Math.min(width, height));
  return sane({ center: raised, span: least });
}

/** The follow camera stays at the overview until the step would be smaller than this share of it. */
const READABLE = 0.5;

export function cameraFor(figure: Figure, chosen: FigureView["camera"], size: Size): Camera {
  const mode = cameraMode(figure, chosen);
  if (mode === "free" && !figure.stretched) return sane(chosen as Camera);
  const overview = frameAround(figure.overview, figure, size);
  if (mode === "free") return { ...overview, ...sane(chosen as Camera) };
  if (mode === "fit") return overview;
  const moves = figure.focus.some((point) => distance(point, figure.focus[0]) > 0);
  const step = frameAround(figure.focus, figure, size, moves ? 0 : overview.span);
  const inOverview = figure.focus.every(
    viewportOf({ ...overview, span: 0.93 * overview.span }, size).contains,
  );
  return inOverview && step.span > READABLE * overview.span && !figure.alwaysClose
    ? overview
    : step;
}

export function cameraMode(
  figure: Figure,
  chosen: FigureView["camera"],
): "follow" | "fit" | "free" {
  if (figure.fixed) return "fit";
  if (typeof chosen !== "object") return chosen ?? figure.defaultCamera;
  return chosen.center.length === figure.dim ? "free" : figure.defaultCamera;
}

/** How far apart two cameras' centres are, in the units of the first axis. */
const apart = (a: Camera, b: Camera) =>
  norm(sub(a.center, b.center).map((x, i) => (i === 1 ? x / (a.stretch ?? 1) : x)));

/** Part of the way from one camera to another: a steady zoom about the point that both share. */
export function between(from: Camera, to: Camera, t: number): Camera {
  const far = apart(from, to) > 6 * Math.max(from.span, to.span);
  const span = from.span * (to.span / from.span) ** t;
  const zooms = Math.abs(Math.log(to.span / from.span)) > 0.01;
  const left = zooms ? (span - to.span) / (from.span - to.span) : 1 - t;
  if (far) return to;
  const center = addScaled(to.center, left, sub(from.center, to.center));
  if (!from.stretch || !to.stretch) return { center, span };
  return { center, span, stretch: from.stretch * (to.stretch / from.stretch) ** t };
}

/** Whether a camera still shows about what another would. */
export const resembles = (a: Camera, b: Camera): boolean =>
  b.span > 0.4 * a.span &&
  b.span < 1.4 * a.span &&
  apart(a, b) < 0.5 * a.span &&
  Math.abs(Math.log2((a.stretch ?? 1) / (b.stretch ?? 1))) < 1;

/** A flat that makes an angle of this sine, about 17°, with the line of sight reads as a flat. */
const BROAD = 0.3;
/** The share of its length that the first step keeps on the screen. */
const UNSHORTENED = 0.9;

/** Views from above, those nearest to the usual one first. */
const ORBITS = range(25, -12)
  .flatMap((turn) => [0, 1, 2, -1, 3].map((lift) => [turn, lift]))
  .sort((a, b) => norm([a[0], 1.5 * a[1]]) - norm([b[0], 1.5 * b[1]]))
  .map(([turn, lift]): Orbit => [DEFAULT_ORBIT[0] + 0.13 * turn, DEFAULT_ORBIT[1] + 0.13 * lift]);

/** The usual view, or the nearest one that shows the first step at its length, no plane edge-on and no line end-on. */
function openingOrbit({ flats }: Figure): Orbit {
  if (!flats) return DEFAULT_ORBIT;
  // The cube's own walls count too.
  const [normals, lines] = [
    [...identity(3), ...flats.normals].map(unit),
    flats.lines.map(unit),
  ].map((all) => all.filter((one) => norm(one) > 0));
  const breadth = (orbit: Orbit) => {
    const { toward } = screenAxes(3, orbit);
    return Math.min(
      ...normals.map((normal) => Math.abs(dot(normal, toward))),
      ...lines.map((along) => norm(cross(along, toward))),
    );
  };
  const step = unit(flats.step ?? []);
  const length = (orbit: Orbit) => norm(cross(step, screenAxes(3, orbit).toward));
  const whole = norm(step) > 0 ? ORBITS.filter((orbit) => length(orbit) >= UNSHORTENED) : ORBITS;
  if (whole.length === 0) return greatest(ORBITS, length);
  return whole.find((orbit) => breadth(orbit) >= BROAD) ?? greatest(whole, breadth);
}

export function orbitFor(figure: Figure, chosen: FigureView["orbit"]): Orbit {
  if (chosen !== "edgeOn") return chosen ?? openingOrbit(figure);
  const normal = unit(figure.normal ?? [0, 0, 0]);
  const usual = screenAxes(3, DEFAULT_ORBIT).toward;
  // The line of sight in the plane that is nearest to the usual one.
  const within = reject(usual, [normal]);
  const direction = unit(norm(within) > 1e-3 ? within : reject([0, 0, 1], [normal]));
  return [Math.atan2(direction[1], direction[0]), Math.asin(dot(direction, [0, 0, 1]))];
}
