// The ray along which an unbounded objective improves.
import { addScaled, isZero, pick, type Vec } from "../../math/vector";
import type { Ray } from "../../kuhnTucker/verdict";
import { arrow, label, type Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import type { Moment } from "../figure";
import { Z_STYLE } from "./kuhnTucker";

/** The share of the ray's visible length that the arrow takes, which keeps its head in the picture. */
const DRAWN_SHARE = 0.75;
/** Where on the arrow its name may stand, in order of preference. */
const NAME_PLACES = [1, 0.8, 0.6, 0.4];

/** Its shadow on some coordinates of x, if it moves them. */
export function rayOn({ verdict }: Moment, coordinates: Vec): Ray | null {
  const ray = verdict?.status === "empty" && verdict.ray;
  if (!ray || isZero(pick(ray.direction, coordinates))) return null;
  return { from: pick(ray.from, coordinates), direction: pick(ray.direction, coordinates) };
}

export function rayGraphics(ray: Ray | null, { low, high }: Viewport, isShadow = false): Graphic[] {
  if (!ray) return [];
  const { from, direction } = ray;
  const crossings = from.map((x, i) => [low[i], high[i]].map((end) => (end - x) / direction[i]));
  const enters = Math.max(0, ...crossings.map((both) => Math.min(...both)));
  const leaves = Math.min(...crossings.map((both) => Math.max(...both)));
  if (!(enters < leaves)) return [];
  const at = (share: number) =>
    addScaled(from, enters + share * DRAWN_SHARE * (leaves - enters), direction);
  const style = { layer: Z_STYLE.layer, above: "path", role: "ink", name: "unbounded" } as const;
  const text = isShadow ? "shadow of an unbounded ray" : "improves without end";
  return [arrow(at(0), at(1), { ...style, width: 2.2 }), label(text, NAME_PLACES.map(at), style)];
}
