// Handles that each stand for a number of a typed problem's text, and rewrite it.
import { section, verticesOf } from "../../math/convex";
import { fromOffset, type HalfSpace } from "../../math/halfSpace";
import { niceStep, significant, snap } from "../../math/rounding";
import {
  distance,
  dot,
  filled,
  isZero,
  norm,
  pick,
  replaced,
  sub,
  type Vec,
} from "../../math/vector";
import type { Viewport } from "../../plot/viewport";
import { startPoint } from "../../problem/problem";
import { sourceMapOf, type TypedHandle } from "../../problem/source";
import type { Handle } from "../handle";
import { numberHandles, numbersIn, typedTerms } from "../ownWords";
import { anchorsWithin } from "../parts/anchors";
import { blockName } from "../parts/graphs";
import type { CoordinateFrame } from "./frame";
import { feasibleRegion } from "./regions";

/** Pixels: the grain of a snapped line, and how far a handle keeps from the others. */
const GRAIN = 6;
const CLEAR = 36;

type Placed = Pick<Handle, "at" | "move">;

/** Where a wall is drawn: best where it bounds the feasible set, else where it bounds its own. */
function placesOn(
  wall: HalfSpace,
  id: string,
  { moment, terms }: CoordinateFrame,
  viewport: Viewport,
): Vec[] {
  if (wall.normal.length === 1) return [wall.anchor];
  const own = terms.filter((term) =>
    typedTerms(moment, [term], "constraint").some((typed) => typed.id === id),
  );
  return [terms, own].flatMap((some) => {
    const body = feasibleRegion(some, viewport);
    const rim = body ? verticesOf(section(body, wall, viewport.pixel / 10)) : [];
    return rim.length > 1 ? anchorsWithin(rim) : [];
  });
}

function onLine(
  frame: CoordinateFrame,
  { term, normal, offset, move }: Extract<TypedHandle, { type: "line" }>,
  taken: readonly Vec[],
  viewport: Viewport,
): Placed | null {
  const { pixel } = viewport;
  const seen = pick(normal, frame.coordinates);
  if (isZero(seen)) return null;
  const held = dot(replaced(normal, frame.coordinates, filled(seen.length)), frame.heldAt);
  const places = placesOn(fromOffset(seen, offset - held), term, frame, viewport);
  if (places.length === 0) return null;
  const isClear = (place: Vec) => taken.every((other) => distance(place, other) > CLEAR * pixel);
  const grain = niceStep(GRAIN * pixel * norm(seen));
  return {
    at: places.find(isClear) ?? places[0],
    move: (to, rounded) =>
      move(snap(dot(seen, to) + held, rounded(to) === to ? grain / 100 : grain)),
  };
}

function onCentre(
  { coordinates: shown }: CoordinateFrame,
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

/** A block's only centre or radius has the name that it has in the form. */
function nameOf({ moment, terms }: CoordinateFrame, typed: TypedHandle): string {
  const isAlike = ({ type }: TypedHandle) => type === typed.type;
  const own = terms.find((term) => numbersIn(moment, term).includes(typed));
  if (typed.type === "line" || !own || numbersIn(moment, own).filter(isAlike).length > 1)
    return typed.name;
  return `${blockName(moment.system, own.side, own.index)}: ${typed.type === "center" ? "centre" : "radius"}`;
}

export function typedHandlesIn(frame: CoordinateFrame, viewport: Viewport): Handle[] {
  const { problem } = frame.moment;
  if (frame.space !== "primal" || frame.overlaid) return [];
  const terms = sourceMapOf(problem)?.terms ?? [];
  const taken = [frame.toView(startPoint(problem)), frame.goal.at];
  const names = new Set<string>();
  return numberHandles(frame.moment).flatMap((typed, i): Handle[] => {
    const placed =
      typed.type === "line" ? onLine(frame, typed, taken, viewport) : onCentre(frame, typed);
    if (!placed) return [];
    const own = nameOf(frame, typed);
    const name = names.has(own) ? `${own} (${i + 1})` : own;
    names.add(name);
    taken.push(placed.at);
    const role = terms.find(({ id }) => id === typed.term)?.side ?? "B";
    return [{ name, term: typed.term, role, look: "ring", layer: "operators", ...placed }];
  });
}
