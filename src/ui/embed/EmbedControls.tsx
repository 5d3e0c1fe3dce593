import { PARAMETERS } from "../../problem/problem";
import { offers } from "../../state/preferences";
import { ChartChoices, ChosenChart } from "../chart/Charts";
import ParameterBar from "../player/ParameterBar";
import { FullPageLink } from "./FullPageLink";

export default function EmbedControls() {
  return (
    <section className="embed-controls" aria-label="Controls">
      <ParameterBar only={PARAMETERS.filter(offers)} />
      {offers("chart") && (
        <div className="embed-chart">
          <div className="row">
            <ChartChoices />
          </div>
          <ChosenChart />
        </div>
      )}
      <FullPageLink />
    </section>
  );
}
