import { useEffect, useState } from "react";
import { useStore } from "zustand";
import { CARD_RUNS } from "../../content/lessons/course/realSizeRuns";
import { writeSettings } from "../../restoration/settings";
import { createRestoration, isCaughtUp, startRestoring } from "../../state/restoration";
import type { OwnStageProps } from "../lessons/ownStages";
import { GapChart, Pane, Raster, StepPlanePlot } from "./panes";

const stay = () => {};

export default function LessonStage({ card, values, revealed, report }: OwnStageProps) {
  const { request, shows, measure } = CARD_RUNS[card];
  const [store] = useState(() => createRestoration(request(values, revealed)));
  const frame = useStore(store, (state) => state.frame);
  useEffect(() => startRestoring(store), [store]);
  useEffect(() => {
    const [wanted, { settings, target }] = [request(values, revealed), store.getState()];
    if (wanted.target !== target || writeSettings(wanted.settings) !== writeSettings(settings))
      store.setState(wanted);
  }, [store, request, values, revealed]);
  useEffect(() => {
    if (frame) report(measure(frame, isCaughtUp(frame)));
  }, [frame, measure, report]);
  if (!frame) return <div className="pane-row in-lesson" aria-busy />;

  const { width, height, data, x, plane, reference, gaps, rivalGaps, n, gap } = frame;
  const panes = {
    data: ["The data", <Raster {...{ width, height }} pixels={data} name="The damaged picture" />],
    iterate: ["The guess", <Raster {...{ width, height }} pixels={x} name="The picture so far" />],
    step: ["The step plane", <StepPlanePlot {...{ plane, reference }} whole />],
    chart: [
      "The duality gap, step by step",
      <GapChart {...{ gaps, rivalGaps, n, gap }} goTo={stay} />,
    ],
  } as const;
  return (
    <div className="pane-row in-lesson" aria-busy={!isCaughtUp(frame)}>
      {shows(revealed).map((name) => (
        <Pane key={name} title={panes[name][0]}>
          {panes[name][1]}
        </Pane>
      ))}
    </div>
  );
}
