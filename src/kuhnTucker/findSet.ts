// From a problem to the verdict on Z: exactly where that can be done, else numerically.
import { keyedCache } from "../math/memo";
import type { Vec } from "../math/vector";
import type { System } from "../methods/system";
import { finish, type Work } from "../math/work";
import { passesCheck } from "./check";
import { rayExactly } from "./exact/certificates";
import { solveExactly, type ExactResult } from "./exact/route";
import { findCause, rayNumerically } from "./numeric/certificates";
import { solveNumerically } from "./numeric/route";
import { nearestIn } from "./projection";
import { addSamples } from "./samples";
import { provedEmpty, type Finding, type Verdict } from "./verdict";

/** What has been settled of the last few problems. */
const settled = keyedCache<{ verdict?: Verdict; exact?: ExactResult }>(4);

function* checkedNumerically(system: System): Work<Finding> {
  const finding = yield* solveNumerically(system);
  return finding.status === "found" && !passesCheck(system, finding)
    ? { status: "unresolved" }
    : finding;
}

const dimensionOf = (finding: Finding) => (finding.status === "found" ? finding.basis.length : -1);

/** The exact result, unless it fails the check, or rounded data have made Z smaller than intended. */
function* trustedExactly(system: System): Work<ExactResult | null> {
  const exact = yield* solveExactly(system);
  if (!exact || (exact.verdict.status === "found" && !passesCheck(system, exact.verdict)))
    return null;
  if (!exact.fragile) return exact;
  const tolerant = yield* checkedNumerically(system);
  const overruled =
    dimensionOf(tolerant) > dimensionOf(exact.verdict) ||
    (tolerant.status === "empty" && exact.verdict.status === "found");
  return overruled ? null : exact;
}

/** Whether Z has a point. It neither uses nor displaces what is remembered of other problems. */
export function* hasSolution(system: System): Work<boolean> {
  const exact = yield* trustedExactly(system);
  return (exact?.verdict ?? (yield* checkedNumerically(system))).status === "found";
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
  if (verdict.status === "empty" && verdict.cause === "unbounded") {
    const ray = (yield* rayExactly(system)) ?? (yield* rayNumerically(system));
    if (ray) verdict = { ...verdict, ray };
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
