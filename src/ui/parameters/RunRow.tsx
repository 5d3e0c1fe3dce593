import type { ReactNode } from "react";
import { succeeded } from "../../methods/driver";
import { isPapersMethod, methodOf } from "../../methods/start";
import type { Operators } from "../../methods/system";
import { obstacleTo } from "../../methods/text/obstacle";
import { SPREAD_SIZE } from "../../problem/mapView";
import type { MethodSettings } from "../../problem/problem";
import { isOutsideTheorem } from "../../solver/needs";
import type { Costs } from "../../solver/run";
import type { SpreadEndings } from "../../solver/spread";
import type { LiveMoment } from "../../state/moments";
import { costText, stepsText, type Cost } from "./standings";

interface RowProps {
  /** Undefined while it is being worked out. */
  ending?: Costs;
  cost: Cost;
  hints: (string | false | null | undefined)[];
  button?: ReactNode;
  children: ReactNode;
}

export const RunRow = ({ ending, cost, hints, button, children }: RowProps) => (
  <tr>
    <th scope="row">
      {children}
      <span className="hint">{hints.filter(Boolean).join("; ")}</span>
    </th>
    <td>{ending && stepsText(ending)}</td>
    <td>{ending && costText(ending, cost)}</td>
    <td>{button}</td>
  </tr>
);

export const rangeText = ({ least, most }: SpreadEndings) =>
  succeeded(least)
    ? `${stepsText(least)} to ${stepsText(most)}`
    : `none of ${SPREAD_SIZE} starts converges`;

/** Why a method cannot run here, if it cannot. */
export function obstacleText(operators: Operators, { method }: MethodSettings): string | null {
  const obstacle = obstacleTo(methodOf(method), operators);
  return obstacle && `does not apply: ${obstacle.cause}`;
}

/** What keeps a run from its theorem. */
export const caveatOf = ({ problem, system }: LiveMoment, settings: MethodSettings) =>
  isOutsideTheorem(system, settings, problem.maxIterations) &&
  (!isPapersMethod(settings)
    ? "convergence not guaranteed"
    : settings.activation
      ? "outside the theorem"
      : "outside Proposition 3.5");
