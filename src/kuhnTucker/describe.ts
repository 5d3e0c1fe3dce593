import { roundNumber, tuple } from "../math/numerals";
import { snap } from "../math/rounding";
import { clamp, distance, maxAbs, scale, type Vec } from "../math/vector";
import { isBounded, type Survey } from "./survey";

/** A computed point, without the digits that lie within its `blur`. */
export function pointText(point: Vec, blur: number, digits = 4): string {
  const grain = 10 ** Math.ceil(Math.log10(Math.max(2 * blur, 1e-13 * maxAbs(point), 1e-300)));
  return tuple(
    point.map((x) => (Number.isFinite(x) ? snap(x, grain) : x)),
    digits,
  );
}

const NUMBER_WORDS = "two three four five six seven eight nine ten eleven twelve".split(" ");

/** Z in words. */
export function describeSet(survey: Survey): string {
  if (survey.status === "unresolved")
    return "Unresolved: the search for Z ran out of rounds, so none is drawn";
  if (survey.status === "empty")
    return `Empty within ${roundNumber(survey.radius)} of the origin: no Kuhn–Tucker point lies that near`;
  const { anchor, basis, extremes, affine, blur } = survey;
  const at = (point: Vec, digits?: number) => pointText(point, blur, digits);
  if (basis.length === 0) return `A single point, ${blur > 1e-5 ? "about " : ""}${at(anchor)}`;
  if (basis.length === 1) {
    const along = (sign: number) => pointText(scale(basis[0], sign / maxAbs(basis[0])), 1e-6);
    const [back, forth] = extremes;
    if (back.unbounded && forth.unbounded) return `A line through ${at(anchor)} along ${along(1)}`;
    if (forth.unbounded) return `A ray from ${at(back.point)} along ${along(1)}`;
    if (back.unbounded) return `A ray from ${at(forth.point)} along ${along(-1)}`;
    const lead = basis[0].find((x) => Math.abs(x) > 1e-6) ?? 1;
    const [from, to] = lead > 0 ? [back, forth] : [forth, back];
    const digits =
      4 + clamp(Math.floor(Math.log10(maxAbs(to.point) / distance(from.point, to.point))), 0, 10);
    return `A segment from ${at(from.point, digits)} to ${at(to.point, digits)}`;
  }
  if (affine && basis.length === anchor.length)
    return "The whole space: every point is a Kuhn–Tucker point";
  const dimensional = `${NUMBER_WORDS[basis.length - 2]}-dimensional`;
  if (affine)
    return `A whole ${basis.length === 2 ? "plane" : `${dimensional} flat`} through ${at(anchor)}`;
  return `${isBounded(survey) ? "A bounded" : "An unbounded"} ${dimensional} set`;
}

export { answerText, describeStop as describeEnding } from "../solver/describe";
