import { keepsBack } from "../../figures/keptBack";
import { documentText } from "../../formats/documentText";
import { talkDocument, type LabDocument } from "../../problem/document";
import { dimension } from "../../problem/problem";
import { isScaled, SCALED_CAVEAT } from "../../problem/source";
import { mapLines } from "../../solver/map/table";
import { comparisonCsv, csvOf, runCsv } from "../../solver/runTable";
import type { Lab } from "../../state/lab";
import type { LiveMoment } from "../../state/moments";
import { useLab, useTalks } from "../lab";
import { finishedMap } from "../parameters/mapDrawing";
import type { Job } from "./asking";
import { textBlob } from "./files";
import type { Offer } from "./useMaking";

const csv = (text: string) => textBlob(text, "text/csv");
const json = (document: LabDocument) => textBlob(documentText(document), "application/json");

async function mapCsv(lab: Lab, { signal }: Job): Promise<Blob> {
  const map = await finishedMap(lab, lab.editor.getState().document, signal);
  return csv(csvOf(mapLines(map.grid, map, dimension(map.problem.A))));
}

/** The numbers of the run, of the compared runs and of the map, and the problem's and the talk's files. */
export function TableChoices({ moment, offer }: { moment: LiveMoment; offer: Offer }) {
  const lab = useLab();
  const { problem, run, comparisons } = moment;
  const talk = useTalks((talks) => talks.talk);
  const others = comparisons.filter(({ passing }) => !passing);
  const isOpen = !keepsBack(moment);
  return (
    <div className="row wraps">
      {offer({ name: "Run as CSV", extension: "csv", make: () => csv(runCsv(run)) }, isOpen)}
      {others.length > 0 &&
        offer(
          {
            name: "Compared runs as CSV",
            extension: "csv",
            suffix: "runs",
            make: () => csv(comparisonCsv([run, ...others.map(({ trail }) => trail)])),
          },
          isOpen,
        )}
      {offer(
        {
          name: "Map as CSV",
          extension: "csv",
          suffix: "map",
          lengthy: true,
          make: (job) => mapCsv(lab, job),
        },
        isOpen,
      )}
      {offer({
        name: "Problem as JSON",
        extension: "json",
        make: () => json(lab.router.ownDocument()),
      })}
      {talk.scenes.length > 0 &&
        offer({
          name: "Talk as JSON",
          extension: "json",
          title: talk.name,
          suffix: "talk",
          make: () => json(talkDocument(talk)),
        })}
      {!isOpen && <p className="hint">A CSV would tell what comes next, which is hidden.</p>}
      {isScaled(problem) && (
        <p className="hint">A CSV has the solver's own numbers. {SCALED_CAVEAT}</p>
      )}
    </div>
  );
}
