import { PaneFrame, type PanePlace } from "../stage/PaneFrame";
import { ChartChoices, ChosenChart } from "./Charts";

export default function ChartPane(place: PanePlace) {
  return (
    <PaneFrame {...place} title="The chart" remark="" tools={<ChartChoices />}>
      <ChosenChart />
    </PaneFrame>
  );
}
