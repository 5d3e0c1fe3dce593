import { writeLink } from "../../formats/link";
import { PARAMETERS } from "../../problem/problem";
import { offers } from "../../state/preferences";
import { useLab } from "../../state/store";
import { ChartChoices, ChosenChart } from "../chart/Charts";
import ParameterBar from "../player/ParameterBar";

const fullPage = () => location.pathname + writeLink(useLab.getState().document);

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
      <a
        href={location.pathname + location.hash}
        target="_blank"
        rel="noreferrer"
        onClick={({ currentTarget }) => (currentTarget.href = fullPage())}
      >
        Open in Fejér Lab
      </a>
    </section>
  );
}
