// The ball about a point of Z through zₙ, which no later iterate of a Fejér monotone run leaves.
import {
  addScaled,
  cross,
  distance,
  dot,
  norm,
  perpendicular,
  range,
  reject,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import { label, type Graphic, type Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { circlePoints } from "./step";

const UPRIGHT = [0, 0, 1];
const CHORDS = 36;
/** A ball with a larger radius than this many spans of the camera shows nothing of its shape. */
const LARGEST = 4;

/** The half of a great circle that faces the viewer, and the far half. */
function halvesOf(center: Vec, radius: number, pole: Vec, { toward }: Viewport): Vec[][] {
  const facing = reject(toward, [pole]);
  const front = norm(facing) > 1e-6 ? unit(facing) : perpendicular(3, [pole]);
  const aside = cross(pole, front);
  return [0, Math.PI].map((from) =>
    range(CHORDS + 1).map((i) => {
      const angle = from + (Math.PI * i) / CHORDS;
      return addScaled(
        addScaled(center, radius * Math.sin(angle), front),
        radius * Math.cos(angle),
        aside,
      );
    }),
  );
}

/** Its outline, its equator, and the meridian on which `through` lies. The cube does not cut it. */
export function fejerBall(center: Vec, through: Vec, layer: string, viewport: Viewport): Graphic[] {
  const radius = distance(center, through);
  if (!(radius > viewport.pixel && radius < LARGEST * viewport.camera.span)) return [];
  const style: Style = { layer, above: "level-curves", role: "Z", subject: "Z" };
  const across = cross(sub(through, center), UPRIGHT);
  const poles = [UPRIGHT, norm(across) > 1e-6 * radius ? unit(across) : [1, 0, 0]];
  const circles = poles.map((pole) => halvesOf(center, radius, pole, viewport));
  const outline = circlePoints(center, radius, viewport);
  const drawn = (name: string, lines: Vec[][], look: Partial<Style>): Graphic => ({
    type: "lines",
    lines,
    uncut: true,
    ...style,
    name,
    ...look,
  });
  const places = outline
    .filter((_, i) => i % Math.ceil(outline.length / 16) === 0)
    .sort((a, b) => dot(sub(b, a), viewport.up));
  return [
    drawn("ball", [outline], { width: 1.4, fill: 0.04, opacity: 0.8 }),
    drawn(
      "ball-far",
      circles.map(([, far]) => far),
      { width: 1, opacity: 0.3, dash: "dashed" },
    ),
    drawn(
      "ball-near",
      circles.map(([near]) => near),
      { width: 1, opacity: 0.65 },
    ),
    label("Fejér ball", places, { ...style, above: undefined, uncut: true, close: true }),
  ];
}
