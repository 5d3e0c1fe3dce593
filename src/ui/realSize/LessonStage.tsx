import { useEffect, useState } from "react";
import { useStore } from "zustand";
import { CARD_RUNS, original, SMALL_GAP } from "../../content/lessons/course/realSizeRuns";
import { lastResults } from "../../math/memo";
import type { RestorationFrame } from "../../restoration/session";
import { writeSettings } from "../../restoration/settings";
import { greyPixels } from "../../restoration/views";
import { createRestoration, isCaughtUp, startRestoring } from "../../state/restoration";
import { ChartAt } from "../chart/Chart";
import type { Series } from "../chart/series";
import { useLab } from "../lab";
import type { OwnStageProps } from "../lessons/ownStages";
import { GapChart, Pane, Raster, StepPlanePlot } from "./panes";

const stay = () => {};
const originalPixels = lastResults(1, () => greyPixels(original()));

const Terms = ({ isBlurred }: { isBlurred: boolean }) => (
  <p className="terms">
    <span className="blue">
      {isBlurred ? "stay between black and white" : "½ (distance to the data)²"}
    </span>
    {isBlurred && <span> + ½ (distance to the data, once blurred)²</span>}
    <span> + weight × total variation</span>
  </p>
);

function FloorChart({ gaps, values, n }: RestorationFrame) {
  const curve = (index: number) => values.map((pair, i) => [gaps[i][0], pair[index]] as const);
  const series: Series[] = [
    { name: "objective", label: "The guess's objective", role: "ink", points: curve(0) },
    { name: "floor", label: "Its floor", role: "B", points: curve(1) },
  ];
  return (
    <div className="charts">
      <ChartAt
        label="The objective falls and the floor rises, until they nearly meet"
        logarithmic={false}
        {...{ series, n }}
        goTo={stay}
      />
    </div>
  );
}

export default function LessonStage({ card, values, revealed, report }: OwnStageProps) {
  const lab = useLab();
  const { request, shows, measure } = CARD_RUNS[card];
  const [store] = useState(() => createRestoration(request(values, revealed)));
  const frame = useStore(store, (state) => state.frame);
  useEffect(() => startRestoring(lab, store), [lab, store]);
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
    original: [
      "The original",
      <Raster
        {...{ width, height }}
        pixels={originalPixels()}
        name="The picture before the damage"
      />,
    ],
    terms: ["The objective", <Terms isBlurred={frame.settings.subject === "blurred"} />],
    floor: ["The objective and its floor, step by step", <FloorChart {...frame} />],
    data: ["The data", <Raster {...{ width, height }} pixels={data} name="The damaged picture" />],
    iterate: ["The guess", <Raster {...{ width, height }} pixels={x} name="The picture so far" />],
    step: ["The step plane", <StepPlanePlot {...{ plane, reference }} whole />],
    chart: [
      "The duality gap over the objective, step by step",
      <GapChart {...{ gaps, rivalGaps, n, gap }} goTo={stay} aim={SMALL_GAP} />,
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
