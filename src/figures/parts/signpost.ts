// While Z is out of view, an arrow at the edge of the picture points to it.
import { allFinite, sub, unit, type Vec } from "../../math/vector";
import { arrow, label, type Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import type { Figure } from "../figure";
import { Z_STYLE } from "./kuhnTucker";

/** In pixels: the arrow's length, and in the plane its distance from the drawn box, which clears the ticks. */
const LENGTH = 26;
const INSET = 40;

export function signpost(
  { solution }: Figure,
  drawn: readonly Graphic[],
  viewport: Viewport,
): Graphic[] {
  const { camera, high, pixel, dim } = viewport;
  if (!solution || !allFinite(solution.at) || viewport.contains(solution.at)) return [];
  if (drawn.some(({ name, type }) => name === "Z" && type === "body")) return [];
  const scales = camera.center.map((_, i) => pixel * (i === 1 ? (camera.stretch ?? 1) : 1));
  const inPixels = (point: Vec) => sub(point, camera.center).map((x, i) => x / scales[i]);
  const way = unit(inPixels(solution.at));
  const room = inPixels(high).map((reach) => reach - (dim === 2 ? INSET : 0));
  const far = Math.min(...room.map((reach, i) => reach / Math.abs(way[i])));
  const [tail, tip] = [far - LENGTH, far].map((length) =>
    camera.center.map((x, i) => x + length * way[i] * scales[i]),
  );
  const style = { ...Z_STYLE, above: "path", name: "signpost" };
  return [
    arrow(tail, tip, { ...style, width: 2.2 }),
    label(`to ${solution.name}`, [tail, tip], style, true),
  ];
}
