import { isPapersMethod } from "../../methods/start";
import { arrangePanes } from "../../state/arranging";
import { ChartChoices, ChosenChart } from "../chart/Charts";
import { IconButton } from "../common/Icon";
import { late } from "../common/late";
import { useStacked } from "../common/layout";
import { Section } from "../common/Section";
import { useEditor, useLab, useLiveMoment, useMethodChoice } from "../lab";
import { MethodGuarantees, MethodObstacle } from "../method/MethodGuarantees";
import { MethodPicker } from "../method/MethodPicker";
import { AnswerCard } from "../summary/AnswerCard";
import { Iterated } from "../summary/Iterated";
import { KeptBack } from "../summary/KeptBack";
import { Notes } from "../summary/Notes";
import { Statement } from "../summary/Statement";
import { IterateTable } from "./IterateTable";
import { Phases } from "./Phases";
import { Guarantees } from "./Guarantees";
import { StepNumbers } from "./StepNumbers";

const MethodText = late(() => import("../method/MethodText"));

export function StepsPanel() {
  const lab = useLab();
  const charted = useLiveMoment((moment) => !!moment?.view.panes.steps?.includes("chart"));
  const isPapers = useEditor(({ document }) => isPapersMethod(document.problem));
  const isOwn = useEditor(({ document }) => typeof document.problem.method === "object");
  const showsText = useMethodChoice(({ editing, typed }) => typed !== null || (isOwn && editing));
  const stacked = useStacked();
  return (
    <>
      <Statement />
      <Iterated switched />
      {isPapers ? (
        <Notes>Each step finds a half-space that holds every solution, and moves toward it.</Notes>
      ) : (
        <Notes />
      )}
      <MethodPicker />
      {showsText && <MethodText />}
      <MethodObstacle />
      <Phases captioned={!stacked} />
      <KeptBack>
        <MethodGuarantees />
      </KeptBack>
      {!charted && (
        <section className="convergence" aria-label="Convergence">
          <div className="row heading">
            <ChartChoices />
            <span className="spacer" />
            <IconButton
              name="enlarge"
              label="Put the chart on the stage"
              onClick={() => arrangePanes(lab, (panes) => [...panes, "chart"])}
            />
          </div>
          <ChosenChart />
        </section>
      )}
      <AnswerCard />
      <KeptBack>{isPapers && <Guarantees />}</KeptBack>
      <Section title="All formulas and numbers">
        <StepNumbers />
        <IterateTable />
      </Section>
    </>
  );
}
