import { useLab, useResults } from "../lab";

/** Shows while a run keeps the stage waiting. */
export function LongRun() {
  const lab = useLab();
  const slow = useResults((results) => results.slow);
  return (
    slow && (
      <div className="long-run row" role="status" aria-label="Long run">
        The run is still being worked out.
        <button className="outlined" onClick={lab.results.stopRun}>
          Stop here
        </button>
      </div>
    )
  );
}
