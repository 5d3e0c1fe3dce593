import { memo, type ComponentType } from "react";
import { late } from "../common/late";
import { Guard } from "../common/Guard";
import { FigurePane } from "./FigurePane";
import type { PanePlace } from "./PaneFrame";

const OTHER_PANES: Record<string, ComponentType<PanePlace> | undefined> = {
  chart: late(() => import("../chart/ChartPane"), <figure className="pane" aria-busy />),
  map: late(() => import("../parameters/MapPane"), <figure className="pane" aria-busy />),
  statement: late(() => import("../summary/StatementPane"), <figure className="pane" aria-busy />),
};

/** Anything that can be looked at, by its id. A fault in one pane leaves the others standing. */
export const Pane = memo(function Pane(place: PanePlace) {
  const Content = OTHER_PANES[place.id] ?? FigurePane;
  return (
    <Guard name="This pane">
      <Content {...place} />
    </Guard>
  );
});
