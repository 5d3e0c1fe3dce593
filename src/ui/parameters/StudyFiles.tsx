import { useEffect, useState } from "react";
import { dimension } from "../../problem/problem";
import { mapLines } from "../../solver/map/table";
import { comparisonCsv, csvOf } from "../../solver/runTable";
import { useMoments } from "../../state/moment";
import { complain } from "../../state/notices";
import { useLab } from "../../state/store";

async function save(text: string, what: string): Promise<void> {
  const { download } = await import("../export/files");
  download(
    new Blob([text], { type: "text/csv" }),
    `${useLab.getState().document.problem.title} ${what}`,
    "csv",
  );
}

const failed = (error: unknown) =>
  complain("export", `The file was not saved: ${(error as Error).message}.`);

function saveRuns(): void {
  const moment = useMoments.getState().still;
  if (!moment) return;
  const others = moment.comparisons.filter(({ passing }) => !passing);
  save(comparisonCsv(moment.problem, moment.run, others), "runs").catch(failed);
}

/** The compared runs and the map, as tables. */
export function StudyFiles() {
  const [waiting, setWaiting] = useState(false);
  useEffect(() => {
    if (!waiting) return;
    const stopping = new AbortController();
    import("./mapDrawing")
      .then(({ finishedMap }) => finishedMap(useLab.getState().document, stopping.signal))
      .then((map) => save(csvOf(mapLines(map.grid, map, dimension(map.problem.A))), "map"))
      .catch((error) => stopping.signal.aborted || failed(error))
      .finally(() => stopping.signal.aborted || setWaiting(false));
    return () => stopping.abort();
  }, [waiting]);
  return (
    <div className="row wraps">
      <button
        className="outlined"
        title="Every step of this run, the pins and the other methods"
        onClick={saveRuns}
      >
        The compared runs
      </button>
      <button className="outlined" title="Every cell" onClick={() => setWaiting(!waiting)}>
        {waiting ? "Finishing the map… Stop" : "The map"}
      </button>
    </div>
  );
}
