import { counted, numeral } from "../../math/numerals";
import { countPicked } from "../../problem/document";
import { LIMITS } from "../../problem/limits";
import { stepAt } from "../../solver/run";
import { resumeAlgorithm, pickNext, takeBackStep } from "../../state/byHand";
import { panesOf } from "../../state/rooms";
import { MathText } from "../common/MathText";
import { useEditor, useLab, useLiveMoment, useResults } from "../lab";

/** By (3.7) a pick lies in G_α for every α up to Δ/σ. */
function alphaText(delta: number, sigma: number): string {
  if (sigma === 0) return "These graph points give a point of $Z$.";
  return delta > 0
    ? `These points make progress: they meet Corollary 3.3 up to $α = ${numeral(delta / sigma, 3)}$.`
    : "These points make no progress, so they do not meet Corollary 3.3.";
}

export function ByHandBar() {
  const lab = useLab();
  const { picks, picking } = useEditor(({ document }) => document.byHand);
  const run = useResults(({ solved }) => (picks.length > 0 ? solved?.run : undefined));
  const showsBlocks = useLiveMoment((moment) => !!moment && panesOf(moment).includes("blocks"));
  if (!run) return null;
  const invitation = showsBlocks && run.iterations > 0 ? "Click a block to refresh it. " : "";
  const step = stepAt(run, run.iterations);
  const picked = countPicked(picks);
  const ended = run.status !== "limit" || !run.picking;
  return (
    <div className="by-hand row wraps" role="group" aria-label="Steps by hand">
      {picking ? (
        <>
          <button
            className="primary"
            disabled={ended || picked >= LIMITS.picks}
            onClick={() => pickNext(lab)}
          >
            Take the step
          </button>
          <button className="outlined" disabled={picked < 2} onClick={() => takeBackStep(lab)}>
            Take a step back
          </button>
          <button className="outlined" onClick={() => resumeAlgorithm(lab)}>
            Let the algorithm go on
          </button>
          <span className="hint">
            <MathText>
              {run.picking ? invitation + alphaText(step.delta, step.sigma) : "The run has ended."}
            </MathText>
          </span>
        </>
      ) : (
        <>
          <span>The algorithm goes on after {counted(picked, "step")} by hand.</span>
          <button className="outlined" onClick={() => pickNext(lab)}>
            Pick again
          </button>
        </>
      )}
    </div>
  );
}
