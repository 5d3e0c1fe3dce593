import { useCallback, useEffect, useState } from "react";
import type { Sheet } from "../../plot/export/sheet";
import type { LiveMoment } from "../../state/moments";
import { useLab } from "../lab";
import { jobOn, type Job } from "./asking";
import { fixedPainters, stillSheet, type Composition, type FixedPainters } from "./compose";
import { imageAddress } from "./files";
import { causeOf } from "./useMaking";

type Work<Result> = (job: Job) => Promise<Result> | null;

/** What `work` gives, unless it is not ready to start. The last result stays, as `outdated`, until the next. */
function useWork<Result>(work: Work<Result>) {
  const lab = useLab();
  const [last, setLast] = useState<{ work: Work<Result>; result?: Result; failure?: string }>();
  useEffect(() => {
    const current = new AbortController();
    work(jobOn(lab.workers.analyst, current.signal))?.then(
      (result) => current.signal.aborted || setLast({ work, result }),
      (error) => current.signal.aborted || setLast({ work, failure: causeOf(error) }),
    );
    return () => current.abort();
  }, [lab, work]);
  return { result: last?.result, failure: last?.failure, outdated: last?.work !== work };
}

/** The sheet for these choices. A map takes long, so it is computed once for all sizes and titles. */
export function usePreview(composition: Composition, moment: LiveMoment) {
  const lab = useLab();
  const { panes } = composition;
  const painters = useWork<FixedPainters>(
    useCallback(
      (job: Job) => fixedPainters(lab, panes, lab.editor.getState().document, job),
      [lab, panes],
    ),
  );
  const fixed = painters.outdated ? undefined : painters.result;
  const drawn = useWork<{ sheet: Sheet; address: string }>(
    useCallback(
      (job: Job) =>
        fixed
          ? stillSheet(composition, moment, fixed, job).then(async (sheet) => ({
              sheet,
              address: await imageAddress(sheet),
            }))
          : null,
      [composition, moment, fixed],
    ),
  );
  const { result, failure, outdated } =
    painters.failure && !painters.outdated ? { ...painters, result: undefined } : drawn;
  return { fixed, sheet: result?.sheet, address: result?.address, failure, outdated };
}
