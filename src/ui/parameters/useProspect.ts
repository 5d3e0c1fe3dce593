// Whether more steps would help a cell of the map that does not end.
import { useEffect, useEffectEvent, useState } from "react";
import type { Verdict } from "../../kuhnTucker/verdict";
import { setNumber } from "../../language";
import { succeeded } from "../../methods/driver";
import { methodOf } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { asMain } from "../../problem/compared";
import { attempt, InputError } from "../../problem/inputError";
import { inclusionKey, type MethodSettings, type Problem } from "../../problem/problem";
import { hasNumbers, placeOf, problemAt, settingsAt } from "../../solver/map/grid";
import { recordAt } from "../../solver/map/records";
import { isOutsideTheorem } from "../../solver/needs";
import type { ParameterMap } from "../../state/map";
import { useLab, useLiveMoment } from "../lab";
import type { Prospect } from "./mapWords";

/** Only a built-in method with conditions has a theorem that promises an end. */
function prospectOf(
  problem: Problem,
  runs: MethodSettings[],
  status?: Verdict["status"],
): Prospect {
  if (status === "empty") return "none";
  const isCovered = (run: MethodSettings) =>
    typeof run.method !== "object" &&
    methodOf(run.method).conditions.length > 0 &&
    !isOutsideTheorem(systemOf(problem), run, problem.maxIterations);
  return status === "found" && runs.every(isCovered) ? "sure" : "open";
}

/** For all cells at once. Over a named number each has a problem of its own, and nothing is known of all. */
export function useMapProspect(map: ParameterMap | null): Prospect {
  const status = useLiveMoment((moment) => moment?.verdict?.status);
  if (!map || hasNumbers(map.grid)) return "open";
  const { problem, grid, bounds } = map;
  const corners = [0, grid.size ** 2 - 1].map((cell) =>
    settingsAt(problem, grid, placeOf(grid, cell)),
  );
  const prospect = prospectOf(problem, corners, status);
  return prospect === "sure" && bounds?.length ? "open" : prospect;
}

/** For one cell. Where it has a problem of its own, a worker looks for that one's Z. */
export function useCellProspect(map: ParameterMap | null, cell: number | null): Prospect {
  const lab = useLab();
  const own = useLiveMoment((moment) => moment?.verdict);
  const [asked, setAsked] = useState<Verdict | null>(null);
  const record = map && cell !== null && recordAt(map, cell);
  const isGrey = map && cell !== null && record && record !== "refused" && !succeeded(record);
  const place = isGrey ? placeOf(map.grid, cell) : null;
  const made =
    map &&
    place &&
    attempt(() => problemAt(asMain(map.problem, map.grid.settings), map.grid, place, setNumber));
  const problem = made instanceof InputError ? null : made;
  const key = problem && inclusionKey(problem);
  const verdict = [own, asked].find((one) => one?.key === key);
  const ask = useEffectEvent(() => {
    if (!problem || verdict) return;
    void lab.workers.analyst
      .ask<Verdict | null>((remote) => remote.findSet(problem, "cell"))
      .then((answer) => answer && setAsked(answer));
  });
  useEffect(() => ask(), [key]);
  return map && place && problem
    ? prospectOf(problem, [settingsAt(problem, map.grid, place, problem)], verdict?.status)
    : "open";
}
