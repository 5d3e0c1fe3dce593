// The verdict on Z, in words.
import type { Quantity } from "../language";
import { counted, listed, numeral, roundNumber, tuple } from "../math/numerals";
import { snap } from "../math/rounding";
import { clamp, distance, filled, maxAbs, scale, type Vec } from "../math/vector";
import type { MultiplierChoice } from "../problem/source";
import { describeEnding } from "../solver/describe";
import { succeeded, type Ending } from "../methods/driver";
import type { Diagnosis } from "./diagnosis";
import type { EmptySet, Finding, FoundSet } from "./verdict";

const DIGITS = { usual: 4, most: 17 };
/** Relative to a point's largest coordinate: the error that the numeric route leaves at best. */
const LEAST_ERROR = 1e-13;
/** Relative: the error of a direction that the numeric route has found. */
const DIRECTION_ERROR = 1e-6;

/** A computed point, without the digits that lie within its error, or each coordinate's own. */
export function pointText(point: Vec, errors: number | Vec, digits = DIGITS.usual): string {
  const own = typeof errors === "number" ? filled(point.length, errors) : errors;
  const rounded = point.map((x, i) => {
    if (own[i] === 0 || !Number.isFinite(x)) return x;
    return snap(x, 10 ** Math.ceil(Math.log10(Math.max(2 * own[i], LEAST_ERROR * maxAbs(point)))));
  });
  return tuple(rounded, digits);
}

const NUMBER_WORDS = "two three four five six seven eight nine ten eleven twelve".split(" ");

const CAUSES = {
  infeasible: "the problem is infeasible, since no x meets all its constraints",
  unbounded: "the problem is unbounded, since its objective improves without end",
};

function describeEmpty({ proved, radius, cause }: EmptySet): string {
  if (proved) return `Empty: ${cause ? CAUSES[cause] : "no Kuhn–Tucker point exists"}`;
  return `Empty within ${roundNumber(radius)} of the origin: no Kuhn–Tucker point lies that near`;
}

function describeLine({
  anchor,
  basis: [direction],
  ends,
  errors,
  exact,
  approximate,
}: FoundSet): string {
  const about = approximate ? "about " : "";
  const error = exact ? 0 : DIRECTION_ERROR;
  const at = (point: Vec, digits?: number) => about + pointText(point, errors, digits);
  const along = (sign: number) => pointText(scale(direction, sign / maxAbs(direction)), error);
  const [back, forth] = ends;
  if (!back || !forth) {
    const end = back ?? forth;
    return end
      ? `A ray from ${at(end)} along ${along(back ? 1 : -1)}`
      : `A line through ${at(anchor)} along ${along(1)}`;
  }
  const lead = direction.find((x) => Math.abs(x) > error) ?? 1;
  const [from, to] = lead > 0 ? [back, forth] : [forth, back];
  const shared = Math.floor(Math.log10(maxAbs(to) / distance(from, to)));
  const [first, last] = [from, to].map((end) =>
    at(end, clamp(DIGITS.usual + shared, DIGITS.usual, DIGITS.most)),
  );
  return first === last
    ? `A segment too short to write out, at ${at(from)}`
    : `A segment from ${first} to ${last}`;
}

/** Z in words. */
export function describeSet(verdict: Finding): string {
  if (verdict.status === "unresolved")
    return "Unresolved: the search for Z did not settle, so none is drawn";
  if (verdict.status === "empty") return describeEmpty(verdict);
  const { anchor, basis, affine, bounded, errors, approximate } = verdict;
  const point = `${approximate ? "about " : ""}${pointText(anchor, errors)}`;
  if (basis.length === 0) return `A single point, ${point}`;
  if (basis.length === 1) return describeLine(verdict);
  if (affine && basis.length === anchor.length)
    return "The whole space: every point is a Kuhn–Tucker point";
  const dimensional = `${NUMBER_WORDS[basis.length - 2] ?? basis.length}-dimensional`;
  if (affine)
    return `A whole ${basis.length === 2 ? "plane" : `${dimensional} flat`} through ${point}`;
  return `${bounded ? "A bounded" : "An unbounded"} ${dimensional} set`;
}

/** Why no Z is drawn, in a few words of the page's markup. Null where it is found or still sought. */
export function absenceLabel(verdict: Finding | null): string | null {
  if (verdict?.status === "unresolved") return "$Z$ is unresolved";
  if (verdict?.status !== "empty") return null;
  if (!verdict.proved) return `$Z$ is empty within ${roundNumber(verdict.radius)} of the origin`;
  return verdict.cause ? `$Z$ is empty: the problem is ${verdict.cause}` : "$Z$ is empty";
}

/** Whether the solution and its multipliers are the only ones, as a sentence. */
export function describeUniqueness(
  { unique: { x, v }, approximate }: FoundSet,
  multipliers: MultiplierChoice = v ? "one" : "many",
): string {
  const doubt = approximate ? ", to within rounding" : "";
  const solutions = x ? `The solution is unique${doubt}` : "There are many solutions";
  switch (multipliers) {
    case "one":
      return x
        ? `The solution and its multipliers are unique${doubt}.`
        : `${solutions}, all with the same multipliers${doubt}.`;
    case "many":
      return `${solutions}, ${x ? "but its multipliers are not" : "and many multipliers"}.`;
    case "none":
      return `${solutions}, but the constraints as written have no finite multipliers.`;
    case "unknown":
      return `${solutions}.`;
  }
}

/** Whether a run's last point may be called an answer. A small residual alone does not make one. */
export const isAnswer = (ending: Ending, verdict: Finding | null): boolean =>
  succeeded(ending) && verdict?.status !== "empty";

/** How a run ended, as a phrase that follows "The run" and promises nothing where Z is empty. */
export function describeOutcome(ending: Ending, verdict: Finding | null): string {
  const steps = counted(ending.iterations, "step");
  if (verdict?.status === "empty") {
    if (ending.status === "limit") return `stopped at the limit of ${steps}`;
    if (succeeded(ending)) return `met its tolerance after ${steps}, but at no Kuhn–Tucker point`;
  }
  return describeEnding(ending);
}

const quantityText = (value: Quantity): string =>
  typeof value === "number" ? numeral(value) : `(${value.map(quantityText).join(", ")})`;

/** Why there is no solution, in sentences of plain text. */
export function describeDiagnosis(diagnosis: Diagnosis): string {
  if (diagnosis.cause === "infeasible") {
    const labels = diagnosis.conflict.map(({ label }) => `“${label}”`);
    return labels.length > 1
      ? `These conflict: no point meets ${listed(labels)} together.`
      : `No point meets ${labels[0]}.`;
  }
  const { direction, missingSigns } = diagnosis;
  const changes = direction.flatMap(({ name, value }) =>
    [value].flat(2).some(Boolean) ? `${name} by ${quantityText(value)}` : [],
  );
  const way = `The objective improves without end in the direction that changes ${listed(changes)}.`;
  return missingSigns.length > 0
    ? `${way} Are signs missing? Adding ${missingSigns.join(", ")} >= 0 would bound it.`
    : way;
}
