// Why Z is empty, from the gap between the operators' domains or between their ranges.
import { apply, applyTransposed, transpose, type Matrix } from "../../math/matrix";
import { snap } from "../../math/rounding";
import {
  add,
  addScaled,
  filled,
  maxAbs,
  norm,
  scale,
  slice,
  sub,
  type Vec,
} from "../../math/vector";
import { enclosing, type DomainOrRange, type Projection } from "../../operators/enclosures";
import { isMinimisation, primalObjective } from "../../solver/objectives";
import type { BuiltBlock, System } from "../../methods/system";
import type { Work } from "../../math/work";
import { type EmptySet, type Ray } from "../verdict";
import { equilibrate, fromUnits, rescale, type Decomposed } from "./equilibrate";
import { componentsOf, type Component } from "./components";
import { Projector } from "./projector";

/** Relative to the facing points, and to the sets' numbers: a smaller gap may be rounding between sets that touch. */
const LEAST_GAP = { ofPoints: 1e-7, ofData: 1e-12 };
/** Relative to the gap: how far from parallel the two separating half-spaces may be. */
const OUT_OF_PARALLEL = 1e-9;

/** Sets for a point and for its image under a matrix. */
interface Meeting {
  L: Matrix;
  from: { dim: number; project: Projection }[];
  to: { dim: number; project: Projection }[];
}

/** The sets of one side's blocks, moved by their shifts times `sign`. */
const setsOf = (blocks: readonly BuiltBlock[], end: DomainOrRange, sign: number) =>
  blocks.map(({ operator, dim, shift }) => {
    const project = enclosing(operator, dim, end);
    return {
      dim,
      project: (y: Vec) => addScaled(project(addScaled(y, -sign, shift)), sign, shift),
    };
  });

/** The problem of making Lx nearest to the sets `to`, for x in the sets `from`. Its v* is the gap. */
function gapProblem({ L, from, to }: Meeting): Decomposed {
  let next = 0;
  const componentOf =
    (side: Component["side"]) =>
    ({ dim, project }: Meeting["from"][0]): Component => ({
      side,
      coordinates: filled(dim).map(() => next++),
      shift: filled(dim),
      scales: { points: project(filled(dim)), values: [], slopes: side === "B" ? [1] : [] },
      spec: null,
      built: {
        resolve(y, at, step) {
          const point = slice(y, at, dim);
          const nearest = project(point);
          y.set(
            side === "A" ? nearest : addScaled(nearest, 1 / (1 + step.value), sub(point, nearest)),
            at,
          );
        },
      },
    });
  const components = [...from.map(componentOf("A")), ...to.map(componentOf("B"))];
  return { components, L, p: L[0].length, q: L.length, dim: next };
}

function projected(sets: Meeting["from"], y: Vec): Vec {
  let at = 0;
  return sets.flatMap(({ dim, project }) => project(y.slice(at, (at += dim))));
}

/** A point x whose image is nearest to the sets `to`, the nearest such to `start`. */
function* closestApproach(meeting: Meeting, start = 0): Work<Vec | null> {
  const problem = gapProblem(meeting);
  const units = equilibrate(problem);
  const from = [...filled(problem.p, start), ...filled(problem.q)];
  const point = yield* new Projector(rescale(problem, units)).nearest(from);
  return point && projected(meeting.from, fromUnits(point, units).slice(0, problem.p));
}

/**
 * The check of a certificate. The gap w = Lx − P(Lx) is normal to the sets `to`. If −L*w is normal
 * to the sets `from` at x, then ⟨L·, w⟩ parts the two by ‖w‖².
 */
function separates({ L, from, to }: Meeting, x: Vec, dataSize: number): boolean {
  const steepness = norm(L.flat());
  const image = apply(L, x);
  const gap = sub(image, projected(to, image));
  const size =
    norm(image) +
    norm(
      apply(
        L.map((row) => row.map(Math.abs)),
        x.map(Math.abs),
      ),
    );
  if (
    !(norm(gap) > LEAST_GAP.ofPoints * size + LEAST_GAP.ofData * dataSize * Math.max(1, steepness))
  )
    return false;
  if (steepness === 0) return true;
  const reach = norm(x) + norm(gap) / steepness;
  const push = scale(applyTransposed(L, gap), -reach / (steepness * norm(gap)));
  const slide = sub(projected(from, add(x, push)), x);
  return norm(slide) <= OUT_OF_PARALLEL * reach;
}

const largest = (system: System, key: "points" | "values") =>
  maxAbs(componentsOf(system).flatMap(({ scales }) => scales[key]));

const domainsOf = ({ A, B, L }: System): Meeting => ({
  L,
  from: setsOf(A, "domain", 0),
  to: setsOf(B, "domain", 1),
});

/** True only where a certificate passes its check. */
export function* isInfeasibleNumerically(system: System): Work<boolean> {
  const domains = domainsOf(system);
  const x = yield* closestApproach(domains);
  return x !== null && separates(domains, x, largest(system, "points"));
}

/** For a minimisation that is not infeasible. Null unless a certificate passes its check. */
export function* rayNumerically(system: System): Work<Ray | null> {
  const { A, B, L } = system;
  // A gap between the ranges is a direction in which the objective falls at a steady rate.
  const minusLStar = transpose(L).map((row) => scale(row, -1));
  const ranges = { L: minusLStar, from: setsOf(B, "range", 0), to: setsOf(A, "range", -1) };
  const v = yield* closestApproach(ranges);
  if (!v || !separates(ranges, v, largest(system, "values"))) return null;
  const image = apply(minusLStar, v);
  const gap = sub(image, projected(ranges.to, image));
  const direction = gap.map((entry) => snap(entry / maxAbs(gap), OUT_OF_PARALLEL));
  // It must also have somewhere to fall from. A barrier is infinite at the edge of its domain.
  for (const start of [0, 1, -1]) {
    const from = yield* closestApproach(domainsOf(system), start);
    if (!from && start === 0) return null;
    if (from && primalObjective(system, from) < Infinity) return { from, direction };
  }
  return null;
}

/** "Infeasible" or "unbounded" where a certificate passes its check, else null. */
export function* findCause(system: System): Work<EmptySet["cause"]> {
  if (yield* isInfeasibleNumerically(system)) return "infeasible";
  return isMinimisation(system) && (yield* rayNumerically(system)) ? "unbounded" : null;
}
