import { boxBetween, type Convex } from "../math/convex";
import { boxFaces, type HalfSpace } from "../math/halfSpace";
import { addScaled, cross, scale, type Vec } from "../math/vector";

/** The window on a figure: its centre, and the distance from there to the nearest edge. */
export interface Camera {
  center: Vec;
  span: number;
  /** In a plane whose axes measure different things: a pixel's height over its width, in their units. */
  stretch?: number;
}

/** Yaw about the vertical axis and pitch above the horizontal, in radians. */
export type Orbit = readonly [yaw: number, pitch: number];

/** A place on the screen, y downward. It is no `Vec` of the problem's, and the types keep it so. */
export interface Pixel {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The one map from a figure's coordinates to pixels. Unless stretched, its axes have one scale. */
export interface Viewport extends Size {
  dim: number;
  camera: Camera;
  /** The length of one pixel. */
  pixel: number;
  /** What is drawn: in the plane a little more than is seen, in space a cube. */
  low: Vec;
  high: Vec;
  box: Convex;
  walls: HalfSpace[];
  /** Unit vectors: to the right, up, and out of the screen. */
  right: Vec;
  up: Vec;
  toward: Vec;
  toPixel(point: Vec): Pixel;
  /** The move in the screen's plane that a move of the pointer makes. */
  fromPixels(dx: number, dy: number): Vec;
  contains(point: Vec): boolean;
}

export const DEFAULT_ORBIT: Orbit = [-1.05, 0.38];
const OVERSCAN = 12;

export function screenAxes(dim: number, [yaw, pitch]: Orbit) {
  if (dim === 2) return { right: [1, 0], up: [0, 1], toward: [0, 0] };
  const toward = [
    Math.cos(pitch) * Math.cos(yaw),
    Math.cos(pitch) * Math.sin(yaw),
    Math.sin(pitch),
  ];
  const right = [-Math.sin(yaw), Math.cos(yaw), 0];
  return { right, up: cross(toward, right), toward };
}

export function viewportOf(
  camera: Camera,
  { width, height }: Size,
  orbit: Orbit = DEFAULT_ORBIT,
  /** In space: how many times larger the cube is than one that fits. */
  magnified = 1,
): Viewport {
  const { center, span, stretch = 1 } = camera;
  const dim = center.length;
  const pixel =
    dim === 2
      ? (2 * span) / Math.min(width, height)
      : (span / magnified) *
        Math.max(2.85 / Math.max(width - 56, 40), 3.2 / Math.max(height - 24, 40));
  const reach =
    dim === 2
      ? [(width / 2 + OVERSCAN) * pixel, (height / 2 + OVERSCAN) * pixel * stretch]
      : [span, span, span];
  const [low, high] = [addScaled(center, -1, reach), addScaled(center, 1, reach)];
  const { right, up, toward } = screenAxes(dim, orbit);
  return {
    dim,
    camera,
    width,
    height,
    pixel,
    low,
    high,
    right,
    up,
    toward,
    box: boxBetween(low, high),
    walls: boxFaces(low, high),
    toPixel(point) {
      let [across, above] = [0, 0];
      for (let i = 0; i < dim; i++) {
        across += (point[i] - center[i]) * right[i];
        above += (point[i] - center[i]) * up[i];
      }
      return { x: width / 2 + across / pixel, y: height / 2 - above / (pixel * stretch) };
    },
    fromPixels: (dx, dy) => addScaled(scale(right, dx * pixel), -dy * pixel * stretch, up),
    contains(point) {
      for (let i = 0; i < dim; i++) {
        const slack = i === 1 ? pixel * stretch : pixel;
        if (!(point[i] >= low[i] - slack && point[i] <= high[i] + slack)) return false;
      }
      return true;
    },
  };
}

/** The least length that matters in a viewport. */
export const grainOf = (viewport: Viewport): number => viewport.pixel / 100;

/** A cache key. Points much nearer to each other than `grain` share it, unless they round to different cells. */
export const placeKey = (point: Vec, grain: number): string =>
  `${point.map((x) => Math.round(x / grain))}`;

/** Equal for viewports that draw the same box at the same scale, from whatever side. */
export const boxKey = ({ low, high, pixel }: Viewport): string => `${low} ${high} ${pixel}`;

/** Pixels: a picture whose shorter side is less than this shows less. */
const SMALL = 300;

export const isSmall = ({ width, height }: Size, zoom = 1): boolean =>
  Math.min(width, height) < SMALL * zoom;
