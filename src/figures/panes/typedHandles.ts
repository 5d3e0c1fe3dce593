// Handles that each stand for a number of a typed problem's text, and rewrite it.
import { footOn, fromOffset } from "../../math/halfSpace";
import { niceStep, significant, snap } from "../../math/rounding";
import {
  addScaled,
  distance,
  dot,
  filled,
  isZero,
  norm,
  perpendicular,
  pick,
  replaced,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import type { Viewport } from "../../plot/viewport";
import { startPoint } from "../../problem/problem";
import { namingOf, typedHandles, type TypedHandle } from "../../problem/source";
import type { Handle } from "../handle";
import type { Frame } from "./frame";

/** Pixels: the grain of a snapped line, and how far a handle keeps from the others. */
const GRAIN = 6;
const CLEAR = 36;
/** Places tried along a line, in such clearances from the point nearest to the camera's centre. */
const SLIDES = [0, 2, -2, 4, -4];

type Placed = Pick<Handle, "at" | "move">;

function onLine(
  frame: Frame,
  { normal, offset, move }: Extract<TypedHandle, { type: "line" }>,
  taken: readonly Vec[],
  viewport: Viewport,
): Placed | null {
  const { pixel, camera } = viewport;
  const seen = pick(normal, frame.coordinates);
  if (isZero(seen)) return null;
  const held = dot(replaced(normal, frame.coordinates, filled(seen.length)), frame.heldAt);
  const nearest = footOn(fromOffset(seen, offset - held), camera.center.slice(0, seen.length));
  const along = seen.length > 1 ? perpendicular(seen.length, [unit(seen)]) : [0];
  const places = SLIDES.map((slide) => addScaled(nearest, slide * CLEAR * pixel, along));
  const isClear = (place: Vec) => taken.every((other) => distance(place, other) > CLEAR * pixel);
  const grain = niceStep(GRAIN * pixel * norm(seen));
  return {
    at: places.find(isClear) ?? nearest,
    move: (to, rounded) =>
      move(snap(dot(seen, to) + held, rounded(to) === to ? grain / 100 : grain)),
  };
}

function onCentre(
  { coordinates: shown }: Frame,
  handle: Exclude<TypedHandle, { type: "line" }>,
): Placed | null {
  const { coordinates, center } = handle;
  if (coordinates.length !== shown.length || !shown.every((k) => coordinates.includes(k)))
    return null;
  const middle = shown.map((k) => center[coordinates.indexOf(k)]);
  const written = (x: number) => significant(x, 6);
  if (handle.type === "center") {
    const own = (to: Vec) => coordinates.map((k) => written(to[shown.indexOf(k)]));
    return { at: middle, move: (to, rounded) => handle.move(own(rounded(to))) };
  }
  const i = shown.indexOf(coordinates[0]);
  return {
    at: middle.with(i, middle[i] + handle.radius),
    // At 0 there would be no set left to drag.
    move: (to, rounded) =>
      handle.move(written(Math.abs(rounded(sub(to, middle))[i]) || handle.radius)),
  };
}

export function typedHandlesIn(frame: Frame, viewport: Viewport): Handle[] {
  const { problem } = frame.moment;
  if (frame.space !== "primal" || frame.overlaid) return [];
  const terms = namingOf(problem)?.terms ?? [];
  const taken = [frame.toView(startPoint(problem)), frame.goal.at];
  return typedHandles(problem).flatMap((typed): Handle[] => {
    const placed =
      typed.type === "line" ? onLine(frame, typed, taken, viewport) : onCentre(frame, typed);
    if (!placed) return [];
    taken.push(placed.at);
    const { name, term } = typed;
    const role = terms.find(({ id }) => id === term)?.side ?? "B";
    return [{ name, term, role, look: "ring", layer: "operators", ...placed }];
  });
}
