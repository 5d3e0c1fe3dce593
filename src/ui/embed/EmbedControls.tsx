import { sliderOf } from "../../state/scenes";
import { numbersOf } from "../../state/wantedMap";
import { ChartChoices, ChosenChart } from "../chart/Charts";
import { useEditor, useLab } from "../lab";
import { ParameterBar } from "../player/ParameterBar";
import { NumberSliders } from "../problem/text/NumberSliders";
import { Iterated } from "../summary/Iterated";
import { Statement } from "../summary/Statement";
import { FullPageLink } from "./FullPageLink";
import { fitFrameToStage } from "./reporting";

export default function EmbedControls() {
  const lab = useLab();
  const problem = useEditor(({ document }) => document.problem);
  return (
    <>
      {lab.offers("statement") && (
        <div className="embed-statement">
          <Statement />
        </div>
      )}
      <section
        ref={lab.reports ? fitFrameToStage : null}
        className="embed-controls"
        aria-label="Controls"
      >
        <Iterated />
        <NumberSliders numbers={numbersOf(problem).filter((one) => lab.offers(sliderOf(one)))} />
        <ParameterBar shows={(name) => lab.offers(name) || lab.offers("parameters")} />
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
    </>
  );
}
