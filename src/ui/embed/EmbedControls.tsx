import { ChartChoices, ChosenChart } from "../chart/Charts";
import { useLab } from "../lab";
import { ParameterBar } from "../player/ParameterBar";
import { Iterated } from "../summary/Iterated";
import { FullPageLink } from "./FullPageLink";

export default function EmbedControls() {
  const lab = useLab();
  return (
    <section className="embed-controls" aria-label="Controls">
      <Iterated />
      <ParameterBar shows={lab.offers} />
      {lab.offers("chart") && (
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
