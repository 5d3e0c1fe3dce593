import { PARAMETERS } from "../../problem/problem";
import { writeLink } from "../../formats/link";
import { offers } from "../../state/preferences";
import { useLab } from "../../state/store";
import { ChartPanel } from "../chart/ChartPanel";
import { Parameters } from "../parameters/Parameters";

const fullPage = () => location.pathname + writeLink(useLab.getState().document);

export default function EmbedControls() {
  return (
    <section className="embed-controls" aria-label="Controls">
      <Parameters only={PARAMETERS.filter(offers)} />
      {offers("chart") && (
        <div className="embed-chart">
          <ChartPanel />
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
