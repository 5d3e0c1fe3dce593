// While Z is out of view, an arrow at the edge of the picture points to it.
import { addScaled, allFinite, sub, unit } from "../../math/vector";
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
  const way = unit(sub(solution.at, camera.center));
  const room = sub(high, camera.center).map((reach) => reach - (dim === 2 ? INSET * pixel : 0));
  const tip = addScaled(
    camera.center,
    Math.min(...room.map((reach, i) => reach / Math.abs(way[i]))),
    way,
  );
  const tail = addScaled(tip, -LENGTH * pixel, way);
  const style = { ...Z_STYLE, above: "path", name: "signpost" };
  return [
    arrow(tail, tip, { ...style, width: 2.2 }),
    label(`to ${solution.name}`, [tail, tip], style, true),
  ];
}
