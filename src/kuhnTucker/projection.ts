// Projections onto a Z that has been found: by its faces where they are known, else by cuts.
import type { HalfSpace } from "../math/halfSpace";
import { perObject } from "../math/memo";
import type { Vec } from "../math/vector";
import type { System } from "../methods/system";
import { finish, type Work } from "../math/work";
import { flatProjector } from "./flatProjector";
import { equilibrate, plainUnits, rescale } from "./numeric/equilibrate";
import { nearestByOwnMetric } from "./numeric/ownMetric";
import { Projector } from "./numeric/projector";
import { decomposed, projectorOf } from "./numeric/route";
import type { FoundSet, Units } from "./verdict";

const fittedUnits = perObject((system: System) => equilibrate(decomposed(system)));

/** The units in which `roughProjector` takes and gives points. */
export const workingUnits = (system: System, set: FoundSet): Units =>
  set.faces ? plainUnits(system.dim) : (set.units ?? fittedUnits(system));

/** Gives a point of Z inside the walls, roughly the nearest to y. All are in the working units. */
export function roughProjector(
  system: System,
  set: FoundSet,
  tolerance: number,
  walls: readonly HalfSpace[] = [],
): (y: Vec) => Work<Vec | null> {
  if (set.faces) {
    const project = flatProjector(set, set.faces, walls, tolerance);
    return function* (y) {
      yield;
      return project(y);
    };
  }
  const units = workingUnits(system, set);
  const projector =
    walls.length > 0
      ? new Projector(rescale(decomposed(system), units), walls)
      : projectorOf(system, units);
  return (y) => projector.toward(y, tolerance);
}

const flatProjectorOf = perObject((set: FoundSet) => flatProjector(set, set.faces ?? []));

/** The point of Z nearest to y, or null where the search for it fails. */
export function* projectOnto(system: System, set: FoundSet, y: Vec): Work<Vec | null> {
  if (set.basis.length === 0) return set.anchor;
  if (set.faces) return flatProjectorOf(set)(y);
  return yield* nearestByOwnMetric(projectorOf(system, workingUnits(system, set)), set, y);
}

export const nearestIn = (system: System, set: FoundSet, y: Vec): Vec | null =>
  finish(projectOnto(system, set, y));
