import { SPREAD_SIZE } from "../../problem/mapView";
import { roomOf } from "../../state/rooms";
import { wantedMapOf } from "../../state/wantedMap";
import { useEditor } from "../lab";
import { PaneFrame, type PanePlace } from "../stage/PaneFrame";
import { ChartChoices, ChosenChart } from "./Charts";

export default function ChartPane(place: PanePlace) {
  const hasMedians = useEditor(
    ({ document }) =>
      roomOf(document) === "parameters" && wantedMapOf(document).grid.from === "spread",
  );
  return (
    <PaneFrame {...place} title="The chart" remark="" tools={<ChartChoices />}>
      <ChosenChart />
      {hasMedians && (
        <p className="hint chart-note">
          Each curve is one run. The table has medians of {SPREAD_SIZE} starts.
        </p>
      )}
    </PaneFrame>
  );
}
