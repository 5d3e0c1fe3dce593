// Which of a figure's handles are offered, and where on the screen.
import { add, clamp } from "../math/vector";
import type { Mark } from "../plot/drawing";
import type { Pixel, Viewport } from "../plot/viewport";
import type { Handle } from "./handle";

/** In pixels. */
export const HIT_RADIUS = 14;
const APART = 26;

const PRIORITY: readonly Handle["look"][] = ["halo", "ring", "diamond", "plus"];

export interface PlacedHandle {
  handle: Handle;
  x: number;
  y: number;
}

const isOnScreen = ({ x, y }: Pixel, { width, height }: Viewport) =>
  x > 0 && y > 0 && x < width && y < height;

/** At its own place, or at the nearest one in view. */
function atEdge(handle: Handle, viewport: Viewport): PlacedHandle {
  const own = viewport.toPixel(handle.at);
  if (isOnScreen(own, viewport)) return { handle, x: own.x, y: own.y };
  const x = clamp(own.x, HIT_RADIUS, viewport.width - HIT_RADIUS);
  const y = clamp(own.y, HIT_RADIUS, viewport.height - HIT_RADIUS);
  const at = add(handle.at, viewport.fromPixels(x - own.x, y - own.y));
  return { handle: { ...handle, at }, x, y };
}

/** Handles in view that leave each other room to be hit. Zooming in brings out the rest. */
export function reachable(
  handles: readonly Handle[],
  viewport: Viewport,
  active: string | null = null,
): PlacedHandle[] {
  const essential = handles.filter((handle) => handle.essential);
  if (essential.length > 0) return essential.map((handle) => atEdge(handle, viewport));
  const rank = ({ name, look }: Handle) => (name === active ? -1 : PRIORITY.indexOf(look));
  const kept = new Map<Handle, PlacedHandle>();
  for (const handle of handles.toSorted((a, b) => rank(a) - rank(b))) {
    const pixel = viewport.toPixel(handle.at);
    const { x, y } = pixel;
    const clear = [...kept.values()].every(
      (other) => Math.max(Math.abs(other.x - x), Math.abs(other.y - y)) >= APART,
    );
    if (clear && isOnScreen(pixel, viewport) && viewport.contains(handle.at))
      kept.set(handle, { handle, x, y });
  }
  return handles.flatMap((handle) => kept.get(handle) ?? []);
}

/** In pixels: how far a grip reaches, and the gap between a ring and what it goes round. */
const GRIP = 7;
const GAP = 3;

function distanceToLine(at: Pixel, from: Pixel, to: Pixel = from): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = clamp(
    ((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy) || 0,
    0,
    1,
  );
  return Math.hypot(from.x + share * dx - at.x, from.y + share * dy - at.y);
}

/** The radius of a ring that goes round the marks which a grip at this place would cover; 0 if it covers none. */
export function ringRound(at: Pixel, marks: readonly Mark[]): number {
  const parts = marks.flatMap((mark) => {
    if (mark.type === "circle") return { far: distanceToLine(at, mark.at), half: mark.radius };
    if (mark.type === "text") return [];
    return mark.lines.flatMap((points) =>
      points.map((from, i) => ({
        far: distanceToLine(at, from, points[mark.closed ? (i + 1) % points.length : i + 1]),
        half: mark.width / 2,
      })),
    );
  });
  const covered = parts.filter(({ far, half }) => far < half + GRIP);
  return Math.max(0, ...covered.map(({ far, half }) => Math.max(GRIP, far + half + GAP)));
}
