import { setProblem } from "../../problem/edit";
import { SPREAD_SIZE } from "../../problem/mapView";
import type { Problem } from "../../problem/problem";
import { BALANCING } from "../../problem/rule";
import { useLab, useMoment } from "../lab";
import { stepsText } from "./standings";
import { useSpreads } from "./useSpreads";

const BALANCED = { gamma: BALANCING, mu: BALANCING };

function Trial({ problem }: { problem: Problem }) {
  const lab = useLab();
  const { start, lambda } = problem;
  const [balanced, constant] = useSpreads("balancing", problem, [
    { start, lambda, ...BALANCED },
    { start, lambda, gamma: 1, mu: 1 },
  ]);
  return (
    <p
      className="hint"
      role="note"
      aria-label="Would balancing help"
      aria-busy={!balanced || !constant}
    >
      Balancing pulls γ and μ toward √(‖s*‖/‖t‖). Median steps at this λ, over {SPREAD_SIZE} starts:{" "}
      <strong>{balanced ? stepsText(balanced.median) : "…"}</strong> with it, and{" "}
      <strong>{constant ? stepsText(constant.median) : "…"}</strong> with γ = μ = 1.{" "}
      <button
        className="link"
        disabled={problem.gamma === BALANCING && problem.mu === BALANCING}
        onClick={() => lab.editor.edit(setProblem(BALANCED))}
      >
        Balance γ and μ
      </button>
    </p>
  );
}

/** Whether adaptive steps would help on this problem. */
export function Balancing() {
  const moment = useMoment();
  return moment && <Trial problem={moment.problem} />;
}
