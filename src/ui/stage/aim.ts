import { cameraFor, orbitFor } from "../../figures/camera";
import type { Figure, Moment } from "../../figures/figure";
import { lerp } from "../../math/vector";
import type { Camera, Orbit, Size } from "../../plot/viewport";

/** Where a figure is looked at from. */
export interface Aim {
  camera: Camera;
  orbit: Orbit;
}

export function aimAt(figure: Figure, { view }: Moment, size: Size): Aim {
  const { camera, orbit } = view.figures[figure.id] ?? {};
  return { camera: cameraFor(figure, camera, size), orbit: orbitFor(figure, orbit) };
}

/** The short way round. */
export function mixOrbits(from: Orbit, to: Orbit, t: number): Orbit {
  const turns = Math.round((to[0] - from[0]) / (2 * Math.PI));
  const [yaw, pitch] = lerp([from[0] + 2 * Math.PI * turns, from[1]], to, t);
  return [yaw, pitch];
}

/** Type and lines grow a little in a tall pane. */
export const usualZoom = ({ height }: Size): number => Math.max(1, Math.min(1.25, height / 700));
