import { isPapersMethod } from "../../methods/start";
import { arrangePanes } from "../../state/arranging";
import { ChartChoices, ChosenChart } from "../chart/Charts";
import { IconButton } from "../common/Icon";
import { useStacked } from "../common/layout";
import { Section } from "../common/Section";
import { useEditor, useLab, useLiveMoment } from "../lab";
import { MethodPicker } from "../method/MethodPicker";
import { AnswerCard } from "../summary/AnswerCard";
import { Iterated } from "../summary/Iterated";
import { Notes } from "../summary/Notes";
import { Statement } from "../summary/Statement";
import { IterateTable } from "./IterateTable";
import { Phases } from "./Phases";
import { Promises } from "./Promises";
import { StepNumbers } from "./StepNumbers";

export function StepsPanel() {
  const lab = useLab();
  const charted = useLiveMoment((moment) => !!moment?.view.panes.steps?.includes("chart"));
  const isPapers = useEditor(({ document }) => isPapersMethod(document.problem));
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
      <Phases captioned={!stacked} />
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
      {isPapers && <Promises />}
      <Section title="All formulas and numbers">
        <StepNumbers />
        <IterateTable />
      </Section>
    </>
  );
}
