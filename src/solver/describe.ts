import { count, counted, roundNumber, tuple } from "../math/numerals";
import { niceStep, snap } from "../math/rounding";
import { maxAbs, scale, type Vec } from "../math/vector";
import type { Ending } from "./iterate";
import { isBounded, type Survey } from "./survey";

/** A computed point without the digits that are only noise. */
export function pointText(point: Vec, digits = 4): string {
  const grain = niceStep(1e-6 * Math.max(1, Math.min(maxAbs(point), 100)));
  return tuple(
    point.map((x) => (Math.abs(x) < grain ? snap(x, 2 * grain) : x)),
    digits,
  );
}

const NUMBER_WORDS = "two three four five six seven eight nine ten eleven twelve".split(" ");

/** Z in words. */
export function describeSet(survey: Survey): string {
  if (survey.status === "unresolved")
    return "Unresolved: the search for Z ran out of rounds, so none is drawn";
  if (survey.status === "empty")
    return `Empty: there is no Kuhn–Tucker point within ${roundNumber(survey.radius)} of the origin`;
  const { anchor, basis, extremes, affine } = survey;
  if (basis.length === 0) return `A single point, ${pointText(anchor)}`;
  if (basis.length === 1) {
    const along = (sign: number) => pointText(scale(basis[0], sign / maxAbs(basis[0])));
    const [back, forth] = extremes;
    if (back.unbounded && forth.unbounded)
      return `A line through ${pointText(anchor)} along ${along(1)}`;
    if (forth.unbounded) return `A ray from ${pointText(back.point)} along ${along(1)}`;
    if (back.unbounded) return `A ray from ${pointText(forth.point)} along ${along(-1)}`;
    const lead = basis[0].find((x) => Math.abs(x) > 1e-6) ?? 1;
    const [from, to] = lead > 0 ? [back, forth] : [forth, back];
    return `A segment from ${pointText(from.point)} to ${pointText(to.point)}`;
  }
  if (affine && basis.length === anchor.length)
    return "The whole space: every point is a Kuhn–Tucker point";
  const dimensional = `${NUMBER_WORDS[basis.length - 2]}-dimensional`;
  if (affine)
    return `A whole ${basis.length === 2 ? "plane" : `${dimensional} flat`} through ${pointText(anchor)}`;
  return `${isBounded(survey) ? "A bounded" : "An unbounded"} ${dimensional} set`;
}

/** How a run ended, as a phrase. */
export function describeEnding({ status, iterations }: Ending): string {
  if (status === "terminated")
    return `terminated exactly after ${counted(iterations, "iteration")}`;
  if (status === "converged") return `converged in ${counted(iterations, "iteration")}`;
  if (status === "diverged") return `diverged after ${counted(iterations, "iteration")}`;
  return `stopped at the limit of ${count(iterations)}`;
}
