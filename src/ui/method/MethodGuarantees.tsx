import { useMemo } from "react";
import { sentenceOf } from "../../figures/method/captions";
import { planOf } from "../../figures/method/plan";
import { methodName } from "../../methods/choose";
import { obstacleTo, type Obstacle } from "../../methods/text/obstacle";
import type { Problem } from "../../problem/problem";
import { remedyFor } from "../../state/remedies";
import { useEditor, useLab, useMoment } from "../lab";
import { CheckedLines } from "../steps/CheckedLines";
import { checksOf } from "./checks";

function Inapplicable({ problem, obstacle }: { problem: Problem; obstacle: Obstacle }) {
  const lab = useLab();
  // Each remedy is tried out, which a drag should not wait for.
  const dragging = useEditor(({ gesture }) => gesture !== null);
  const remedy = useMemo(() => (dragging ? null : remedyFor(problem)), [problem, dragging]);
  function apply() {
    const refusal = remedy && lab.editor.edit(remedy.edit);
    if (refusal) lab.notices.complain("edit", `Nothing was changed: ${refusal.reason}.`);
  }
  return (
    <section className="card obstacle" aria-label="Why the method does not apply">
      <p role="status">
        <strong>{methodName(problem.method)} does not apply here.</strong>{" "}
        {sentenceOf(obstacle.cause)}
      </p>
      {!remedy && !dragging && (
        <p className="hint">
          {obstacle.lacking
            ? "No other splitting of this problem was found to help."
            : "For any L, the operator on the space of x is written L* B L in place of B."}
        </p>
      )}
      {remedy && (
        <button className="outlined" onClick={apply}>
          {remedy.label}
        </button>
      )}
    </section>
  );
}

/** Why the method does not apply, if it does not. */
export function MethodObstacle() {
  const moment = useMoment();
  const plan = moment && planOf(moment.run);
  const obstacle = plan && obstacleTo(plan.method, moment.system);
  return obstacle && <Inapplicable problem={moment.problem} obstacle={obstacle} />;
}

/** Each `needs` of the method's text, and how its run keeps to Z. */
export function MethodGuarantees() {
  const moment = useMoment();
  const plan = moment && planOf(moment.run);
  const lines = plan && !obstacleTo(plan.method, moment.system) ? checksOf(moment, plan) : [];
  return (
    lines.length > 0 && (
      <section className="card guarantees" aria-label="The method's guarantees">
        <ul>
          <CheckedLines lines={lines} unlinked />
        </ul>
      </section>
    )
  );
}
