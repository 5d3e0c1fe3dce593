import { isRival } from "../../solver/rivals";
import type { ReactNode } from "react";
import type { Rival } from "../../problem/document";
import { SPREAD_SIZE, type MethodName } from "../../problem/mapView";
import type { RunSettings } from "../../problem/problem";
import { settingsText } from "../../problem/runNames";
import { brokenHypotheses } from "../../problem/schedule";
import { succeeded, type Ending } from "../../methods/driver";
import { conditionOf, METHODS, stepsOf } from "../../solver/methods";
import type { SpreadEndings } from "../../solver/spread";
import type { LiveMoment } from "../../state/moments";
import { productsText, stepsText } from "./standings";

interface RowProps {
  method: MethodName;
  /** Undefined while it is being worked out. */
  ending?: Ending;
  hints: (string | false | null | undefined)[];
  button?: ReactNode;
  children: ReactNode;
}

export const RunRow = ({ method, ending, hints, button, children }: RowProps) => (
  <tr>
    <th scope="row">
      {children}
      <span className="hint">{hints.filter(Boolean).join("; ")}</span>
    </th>
    <td>{ending && stepsText(ending)}</td>
    <td>{ending && productsText(method, ending)}</td>
    <td>{button}</td>
  </tr>
);

export const rangeText = ({ least, most }: SpreadEndings) =>
  succeeded(least)
    ? `${stepsText(least)} to ${stepsText(most)}`
    : `none of ${SPREAD_SIZE} starts converges`;

/** A run's method and steps in words, and what keeps it from a theorem. */
export function describeRun({ problem, system }: LiveMoment, settings: RunSettings | Rival) {
  if (!isRival(settings)) {
    const broken = brokenHypotheses(settings, problem.maxIterations).length > 0;
    return {
      method: "fejer" as MethodName,
      text: settingsText(settings),
      caveat: broken && "outside Proposition 3.5",
    };
  }
  const { method } = settings;
  const steps = stepsOf(settings, system.normL);
  return {
    method,
    text: METHODS[method].shortName,
    steps: settingsText(steps, METHODS[method].symbols),
    caveat: !conditionOf(method, steps, system.normL).holds && "convergence not guaranteed",
  };
}
