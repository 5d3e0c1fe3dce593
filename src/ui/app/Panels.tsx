import { Activity, memo } from "react";
import { ChartPanel } from "../chart/ChartPanel";
import { Section } from "../common/Section";
import { ComparePanel } from "../compare/ComparePanel";
import { ProblemPanel } from "../editor/ProblemPanel";
import { MapPanel } from "../map/MapPanel";
import { Parameters } from "../parameters/Parameters";
import { Schedules } from "../parameters/Schedules";
import { IterateTable } from "../step/IterateTable";
import { KuhnTuckerPanel, WhatToNotice } from "../step/KuhnTuckerPanel";
import { PromisesPanel } from "../step/PromisesPanel";
import { StepPanel } from "../step/StepPanel";

/** While `hidden` the panels keep what was typed in them, and do no work. */
export default memo(function Panels({ hidden }: { hidden: boolean }) {
  return (
    <Activity mode={hidden ? "hidden" : "visible"}>
      <div className="panels">
        <aside className="inputs" aria-label="Problem and parameters">
          <ProblemPanel />
          <section className="parameters" aria-label="Parameters">
            <h2>Parameters</h2>
            <Parameters />
          </section>
          <Section title="Parameter map" spot="map" open>
            <MapPanel />
          </Section>
          <Section title="Schedules">
            <Schedules />
          </Section>
        </aside>
        <aside className="outputs" aria-label="The run">
          <WhatToNotice />
          <StepPanel />
          <Section title="Convergence" spot="chart" open>
            <ChartPanel />
          </Section>
          <KuhnTuckerPanel />
          <Section title="What the theorem promises" spot="promises" open>
            <PromisesPanel />
          </Section>
          <ComparePanel />
          <Section title="Table of iterates">
            <IterateTable />
          </Section>
        </aside>
      </div>
    </Activity>
  );
});
