import { succeeded } from "../../methods/driver";
import { SPREAD_SIZE } from "../../problem/mapView";
import { openCell } from "../../solver/map/grid";
import { recordAt } from "../../solver/map/records";
import { METHODS } from "../../solver/methods";
import { isComplete } from "../../state/map";
import type { LiveMoment } from "../../state/moments";
import { takeCell, wantedMapOf } from "../../state/wantedMap";
import { useEditor, useLab, useMap } from "../lab";
import { cellText } from "./mapWords";
import { describeRun, rangeText, RunRow } from "./RunRow";
import { shadingOf } from "./shading";
import { stepsText } from "./standings";
import { useSpreads } from "./useSpreads";

/** The map's best cell, and what the same steps take from other starts: is it luck? */
export function BestRow({ moment }: { moment: LiveMoment }) {
  const lab = useLab();
  const map = useMap((state) => state.map);
  const fresh = useEditor(({ document }) => wantedMapOf(document).key === map?.key);
  const best = map && fresh ? shadingOf(map).best : null;
  const found = map && best !== null ? { map, best, record: recordAt(map, best) } : null;
  const method = map?.grid.method ?? "fejer";
  const isOfSteps = found && found.map.grid.axes.every(({ sets }) => sets === "steps");
  const opened = isOfSteps
    ? openCell(found.map.grid, found.best)(lab.editor.getState().document)
    : null;
  const settings =
    opened && (opened.rivals.find((rival) => rival.method === method) ?? opened.problem);
  const [spread] = useSpreads(
    "best",
    moment.problem,
    settings && map && isComplete(map) ? [settings] : [],
  );
  const median =
    spread && succeeded(spread.least) && map?.grid.from === "start"
      ? `from ${SPREAD_SIZE} starts: median ${stepsText(spread.median)}, `
      : "";
  const text = found && cellText(found.map, found.best);
  return (
    <RunRow
      method={method}
      ending={found?.record && found.record !== "refused" ? found.record : undefined}
      hints={[
        method !== "fejer" && METHODS[method].shortName,
        settings && describeRun(moment, settings).caveat,
        spread ? median + rangeText(spread) : "the map's best",
      ]}
    >
      <span className="swatch star" aria-hidden>
        ★
      </span>{" "}
      <button
        className="link"
        title="Use the map's best cell"
        aria-label={`Take the best${text ? `: ${text}` : ""}`}
        disabled={!found}
        onClick={() => found && takeCell(lab, found.best)}
      >
        {text ?? "none yet"}
      </button>
    </RunRow>
  );
}
