import { isPapersMethod } from "../../methods/start";
import { setProblem } from "../../problem/edit";
import { SPREAD_SIZE } from "../../problem/mapView";
import type { Problem, Schedule } from "../../problem/problem";
import { BALANCING } from "../../problem/rule";
import { useLab, useMoment } from "../lab";
import { stepsText } from "./standings";
import { useSpreads } from "./useSpreads";

const commonSteps = (step: Schedule) => ({ gamma: step, mu: step, blockSteps: undefined });

function Trial({ problem }: { problem: Problem }) {
  const lab = useLab();
  const withStep = (step: Schedule) => ({ ...problem, ...commonSteps(step) });
  const [balanced, constant] = useSpreads("balancing", problem, [withStep(BALANCING), withStep(1)]);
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
        disabled={!problem.blockSteps && problem.gamma === BALANCING && problem.mu === BALANCING}
        onClick={() => lab.editor.edit(setProblem(commonSteps(BALANCING)))}
      >
        Balance γ and μ
      </button>
    </p>
  );
}

/** Whether adaptive steps would help on this problem. */
export function Balancing() {
  const moment = useMoment();
  return moment && isPapersMethod(moment.problem) && <Trial problem={moment.problem} />;
}
