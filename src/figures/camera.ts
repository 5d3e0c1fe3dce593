import {
  addScaled,
  allFinite,
  clamp,
  distance,
  dot,
  lerp,
  maxAbs,
  norm,
  reject,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import type { Camera, FigureView, Orbit } from "../problem/document";
import { FAR, LEAST_SPAN } from "../formats/readView";
import type { Figure } from "./figure";
import { DEFAULT_ORBIT, viewportOf, type Size } from "../plot/viewport";

/** A camera no closer than doubles can resolve. */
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
  dim: number,
  { width, height }: Size,
  leastSpan = 0,
): Camera {
  const points = all.filter((point) => allFinite(point) && maxAbs(point) < 1e15);
  const ends = (end: typeof Math.min) =>
    Array.from({ length: dim }, (_, i) =>
      points.length ? end(...points.map((point) => point[i])) : 0,
    );
  const [low, high] = [ends(Math.min), ends(Math.max)];
  const [across, tall] = sub(high, low);
  const room = (side: number) => Math.max(side * 0.8 - 44, side / 2);
  const span =
    dim === 2
      ? (Math.min(width, height) / 2) * Math.max(across / room(width), tall / room(height))
      : 0.6 * maxAbs(sub(high, low));
  return sane({ center: lerp(low, high, 0.5), span: Math.max(span, leastSpan) || 1 });
}

/** The follow camera rests on the overview until the step would be smaller than this share of it. */
const READABLE = 0.5;

export function cameraFor(figure: Figure, chosen: FigureView["camera"], size: Size): Camera {
  const mode = cameraMode(figure, chosen);
  if (mode === "free") return sane(chosen as Camera);
  const overview = frameAround(figure.overview, figure.dim, size);
  if (mode === "fit") return overview;
  const moves = figure.focus.some((point) => distance(point, figure.focus[0]) > 0);
  const step = frameAround(figure.focus, figure.dim, size, moves ? 0 : overview.span);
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
  if (typeof chosen !== "object") return chosen ?? figure.defaultCamera;
  return chosen.center.length === figure.dim ? "free" : figure.defaultCamera;
}

/** Part of the way from one camera to another: a steady zoom about the point that both share. */
export function between(from: Camera, to: Camera, t: number): Camera {
  const far = distance(from.center, to.center) > 6 * Math.max(from.span, to.span);
  const span = from.span * (to.span / from.span) ** t;
  const zooms = Math.abs(Math.log(to.span / from.span)) > 0.01;
  const left = zooms ? (span - to.span) / (from.span - to.span) : 1 - t;
  return far ? to : { center: addScaled(to.center, left, sub(from.center, to.center)), span };
}

/** Whether a camera still shows about what another would. */
export const resembles = (a: Camera, b: Camera): boolean =>
  b.span > 0.4 * a.span && b.span < 1.4 * a.span && distance(a.center, b.center) < 0.5 * a.span;

export function orbitFor(figure: Figure, chosen: FigureView["orbit"]): Orbit {
  if (chosen !== "edgeOn") return chosen ?? DEFAULT_ORBIT;
  const normal = unit(figure.normal ?? [0, 0, 0]);
  const [yaw, pitch] = DEFAULT_ORBIT;
  const usual = [Math.cos(pitch) * Math.cos(yaw), Math.cos(pitch) * Math.sin(yaw), Math.sin(pitch)];
  // The line of sight in the plane that is nearest to the usual one.
  const within = reject(usual, [normal]);
  const sight = unit(norm(within) > 1e-3 ? within : reject([0, 0, 1], [normal]));
  return [Math.atan2(sight[1], sight[0]), Math.asin(dot(sight, [0, 0, 1]))];
}
