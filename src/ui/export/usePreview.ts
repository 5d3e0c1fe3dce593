import { useEffect, useState } from "react";
import type { Sheet } from "../../plot/export/sheet";
import type { LiveMoment } from "../../state/moment";
import { useLab } from "../../state/store";
import { analyst } from "../../state/workers";
import { jobOn } from "./asking";
import { stillSheet, type Composition } from "./compose";
import { imageAddress } from "./files";
import { causeOf } from "./useMaking";

interface Preview {
  composition: Composition;
  moment: LiveMoment;
  sheet?: Sheet;
  address?: string;
  failure?: string;
}

/** The sheet for these choices. The last one stays, as `outdated`, until the next is drawn. */
export function usePreview(composition: Composition, moment: LiveMoment) {
  const [preview, setPreview] = useState<Preview | null>(null);
  useEffect(() => {
    const current = new AbortController();
    const job = jobOn(analyst, current.signal);
    const show = (result: Partial<Preview>) =>
      current.signal.aborted || setPreview({ composition, moment, ...result });
    stillSheet(composition, moment, useLab.getState().document, job)
      .then(async (sheet) => show({ sheet, address: await imageAddress(sheet) }))
      .catch((error: unknown) => show({ failure: causeOf(error) }));
    return () => current.abort();
  }, [composition, moment]);
  return {
    ...preview,
    outdated: preview?.composition !== composition || preview.moment !== moment,
  };
}
