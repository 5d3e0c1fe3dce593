// From a problem to the verdict on Z: exactly where that can be done, else numerically.
import { keyedCache } from "../math/memo";
import { norm, type Vec } from "../math/vector";
import type { System } from "../solver/system";
import { finish, type Work } from "../solver/work";
import { passesCheck } from "./check";
import { simpleFraction } from "./exact/fraction";
import { solveExactly, type ExactResult } from "./exact/route";
import { findCause } from "./numeric/certificates";
import { solveNumerically } from "./numeric/route";
import { nearestIn } from "./projection";
import { addSamples } from "./samples";
import { provedEmpty, type Finding, type Verdict } from "./verdict";

/** Two flats that rounding has made not quite parallel meet about 1e16 away, and no nearer than this. */
const MEETING_BY_ROUNDING = 1e12;

/** What has been settled of the last few problems. */
const settled = keyedCache<{ verdict?: Verdict; exact?: ExactResult }>(4);

const numbersIn = (value: unknown): number[] =>
  typeof value === "number"
    ? [value]
    : value && typeof value === "object"
      ? Object.values(value).flatMap(numbersIn)
      : [];

/** Whether some number, such as √2, can only be a rounding of what was meant. */
const hasRoundedNumbers = ({ A, B, L }: System): boolean =>
  numbersIn([L, [...A, ...B].map(({ operator, shift }) => [operator, shift])]).some(
    (x) => Number.isFinite(x) && !simpleFraction(x),
  );

function* checkedNumerically(system: System): Work<Finding> {
  const finding = yield* solveNumerically(system);
  return finding.status === "found" && !passesCheck(system, finding)
    ? { status: "unresolved" }
    : finding;
}

/** The exact result, unless it fails the check or may rest on how the data were rounded. */
function* trustedExactly(system: System): Work<ExactResult | null> {
  const exact = yield* solveExactly(system);
  if (!exact) return null;
  const { verdict } = exact;
  if (verdict.status === "found") {
    const doubtful = norm(verdict.anchor) > MEETING_BY_ROUNDING && hasRoundedNumbers(system);
    return doubtful || !passesCheck(system, verdict) ? null : exact;
  }
  const missedByRounding =
    hasRoundedNumbers(system) && (yield* checkedNumerically(system)).status === "found";
  return missedByRounding ? null : exact;
}

/**
 * The verdict on Z. `onEarly` gets one that is true but may lack samples or a cause, for callers
 * that cannot wait.
 */
export function* findSet(system: System, onEarly?: (verdict: Verdict) => void): Work<Verdict> {
  const { key } = system;
  const known = settled(key, () => ({}));
  if (known.verdict) return known.verdict;
  const exact = yield* trustedExactly(system);
  let verdict: Verdict = { key, ...(exact?.verdict ?? (yield* checkedNumerically(system))) };
  if (verdict.status !== "unresolved") onEarly?.(verdict);
  if (verdict.status === "found") yield* addSamples(system, verdict);
  else if (!exact) {
    const cause = yield* findCause(system);
    if (cause) verdict = { key, ...provedEmpty(cause) };
  }
  Object.assign(known, { verdict, exact });
  return verdict;
}

/** The verdict, with the point of Z nearest to y where that can be found. */
export function nearestPoint(system: System, y: Vec): Verdict & { point: Vec | null } {
  const verdict = finish(findSet(system));
  if (verdict.status !== "found") return { ...verdict, point: null };
  const { exact } = settled(system.key, () => ({}));
  return {
    ...verdict,
    point: (exact && finish(exact.nearestTo(y))) ?? nearestIn(system, verdict, y),
  };
}
