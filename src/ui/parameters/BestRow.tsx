import { shortName } from "../../methods/choose";
import { succeeded } from "../../methods/driver";
import { SPREAD_SIZE } from "../../problem/mapView";
import { placeOf, settingsAt } from "../../solver/map/grid";
import { recordAt } from "../../solver/map/records";
import { isComplete } from "../../state/map";
import type { LiveMoment } from "../../state/moments";
import { takeCell, wantedMapOf } from "../../state/wantedMap";
import { useEditor, useLab, useMap } from "../lab";
import { cellText } from "./mapWords";
import { caveatOf, rangeText, RunRow } from "./RunRow";
import { shadingOf } from "./shading";
import { stepsText, type Cost } from "./standings";
import { useSpreads } from "./useSpreads";

/** The map's best cell, and what the same parameters take from other starts. */
export function BestRow({ moment, cost }: { moment: LiveMoment; cost: Cost }) {
  const lab = useLab();
  const map = useMap((state) => state.map);
  const fresh = useEditor(({ document }) => wantedMapOf(document).key === map?.key);
  const best = map && fresh ? shadingOf(map).best : null;
  const found = map && best !== null ? { map, best, record: recordAt(map, best) } : null;
  const settings = found?.map.grid.axes.every(({ sets }) => sets === "parameters")
    ? settingsAt(found.map.problem, found.map.grid, placeOf(found.map.grid, found.best))
    : null;
  const [spread] = useSpreads(
    "best",
    map?.problem ?? moment.problem,
    settings && map && isComplete(map) ? [settings] : [],
  );
  const median =
    spread && succeeded(spread.least) && map?.grid.from === "start"
      ? `from ${SPREAD_SIZE} starts: median ${stepsText(spread.median)}, `
      : "";
  const own = found?.record && found.record !== "refused" ? found.record : undefined;
  const text = found && cellText(found.map, found.best);
  return (
    <RunRow
      cost={cost}
      ending={spread && map?.grid.from === "spread" ? spread.median : own}
      hints={[
        found && !found.map.grid.isMain && shortName(found.map.grid.settings.method),
        settings && caveatOf(moment, settings),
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
