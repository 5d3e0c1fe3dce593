import { sameValue } from "../../formats/writeDocument";
import { pointText } from "../../kuhnTucker/describe";
import { numeral } from "../../math/numerals";
import { setMethod, shortName } from "../../methods/choose";
import { succeeded } from "../../methods/driver";
import { isPapersMethod, methodOf } from "../../methods/start";
import { asMain, isPinned, removeCompared, sameMethod } from "../../problem/compared";
import type { ComparedRun } from "../../problem/document";
import type { Edit } from "../../problem/edit";
import { SPREAD_SIZE } from "../../problem/mapView";
import type { MethodSettings } from "../../problem/problem";
import { isScaled } from "../../problem/source";
import { heldIn } from "../../solver/map/grid";
import { answerOf, type Run } from "../../solver/run";
import { settingsText } from "../../solver/runNames";
import type { LiveMoment } from "../../state/moments";
import { isTuned } from "../../state/tuning";
import { wantedMapOf } from "../../state/wantedMap";
import { Swatch } from "../chart/Swatch";
import { IconButton } from "../common/Icon";
import { useEditor, useLab, useMoment } from "../lab";
import { BestRow } from "./BestRow";
import { coordinateName } from "./mapWords";
import { RunButtons } from "./RunButtons";
import { caveatOf, obstacleText, rangeText, RunRow } from "./RunRow";
import { standings, stepsText } from "./standings";
import { useSpreads } from "./useSpreads";

/** Whether a step inverts more than single blocks, which the counts do not show in full. */
const solvesWithL = ({ method }: MethodSettings) =>
  methodOf(method).traced.some(
    (value) =>
      (value.type === "solve" || value.type === "resolvent") &&
      Object.keys(value.operator).some((word) => word.includes("L")),
  );

const goBackTo =
  (run: ComparedRun): Edit =>
  (snapshot) => {
    const { problem } = snapshot;
    const chosen = sameMethod(run.method, problem.method)
      ? snapshot
      : setMethod(run.method ?? "fejer")(snapshot);
    return { ...chosen, problem: asMain(problem, run) };
  };

const takesTurns = ({ activation }: MethodSettings) => !!activation && activation.order !== "all";

/** A point of more coordinates would fill the table. */
const SHOWN_COORDINATES = 4;

const endText = (trail: Run) =>
  trail.dim <= SHOWN_COORDINATES &&
  succeeded(trail) &&
  `ends at ${pointText(answerOf(trail), 1e-7, 3)}`;

function RunTable({ moment }: { moment: LiveMoment }) {
  const lab = useLab();
  const { problem, system, run, view } = moment;
  const grid = useEditor(({ document }) => wantedMapOf(document).grid);
  const overSpread = grid.from === "spread";
  const hasBest = view.map.colour !== "reached" && moment.verdict?.status !== "empty";
  const others = moment.comparisons.filter(({ passing }) => !passing);
  const own = {
    name: "this run",
    settings: problem as ComparedRun,
    trail: run,
    lane: "",
    dash: undefined,
  };
  const runs = [{ ...own, role: others.length > 0 ? ("ink" as const) : ("Z" as const) }, ...others];
  // The same starts as the map's, so that a row and its cell agree.
  const held = heldIn(grid, problem.start).filter(([i]) => i < run.dim);
  const spreads = useSpreads(
    "runs",
    problem,
    overSpread ? runs.map(({ settings }) => settings) : [],
    held,
  );
  const inTurns = runs.some(({ settings }) => takesTurns(settings));
  const cost = inTurns ? "resolvents" : "products";
  const hasOneMethod = runs.every(({ settings }) => sameMethod(settings.method, problem.method));
  const rows = runs.map((one, i) => {
    const { settings, trail } = one;
    const { method, start = problem.start } = settings;
    const values = settingsText(system, settings);
    const isPlain =
      isPinned(settings) && (isPapersMethod(settings) || (hasOneMethod && i > 0)) && values;
    const isOwnStart = sameValue(start, problem.start);
    const elsewhere = !overSpread && !isOwnStart;
    const obstacle = obstacleText(system, settings);
    const hints = [
      !isPlain && values,
      isPlain && !hasOneMethod && shortName(method),
      caveatOf(moment, settings),
      trail.cause,
      elsewhere &&
        (run.dim > SHOWN_COORDINATES
          ? "from another start"
          : `from ${pointText([...start.x, ...start.v], 0, 3)}`),
      overSpread
        ? spreads[i] && rangeText(spreads[i])
        : others.length > 0 && !elsewhere && endText(trail),
      overSpread && `${stepsText(trail)} from ${isOwnStart ? "this" : "its own"} start, as drawn`,
    ];
    return {
      ...one,
      method,
      text: isPlain || (isPinned(settings) ? shortName(method) : one.name),
      elsewhere,
      ending: overSpread ? spreads[i]?.median : trail,
      tuned: isTuned(moment, settings),
      hints: obstacle ? [obstacle] : hints,
    };
  });
  const solving = [
    ...new Set(
      rows
        .filter(({ settings }) => solvesWithL(settings) && !obstacleText(system, settings))
        .map(({ method }) => shortName(method)),
    ),
  ];
  const entrants = rows.flatMap((row) =>
    row.ending && !row.elsewhere
      ? {
          ...row,
          ending: row.ending,
          tuned: row.tuned || methodOf(row.method).parameters.length === 0,
        }
      : [],
  );
  const [first, ...rest] = rows.map(
    ({ name, lane, role, dash, settings, text, tuned, ending, hints }) => (
      <RunRow
        key={lane}
        {...{ cost, ending, hints }}
        button={
          lane && (
            <IconButton
              name="close"
              label={`Remove ${name}`}
              onClick={() => lab.editor.edit(removeCompared(settings))}
            />
          )
        }
      >
        <Swatch {...{ role, dash }} /> {!lane && <span className="unseen">this run: </span>}
        {!lane || !isPinned(settings) ? (
          text
        ) : (
          <button
            className="link"
            title="Go back to this method, these parameters and this start"
            onClick={() => lab.editor.edit(goBackTo(settings))}
          >
            {text}
            {/ \(\d\)$/.exec(name)}
          </button>
        )}{" "}
        {tuned && <span className="tuned">tuned</span>}
      </RunRow>
    ),
  );
  return (
    <>
      <table className="runs" aria-label="Runs" aria-busy={rows.some(({ ending }) => !ending)}>
        <thead>
          <tr>
            <th scope="col">
              <h2>{overSpread ? `Medians of ${SPREAD_SIZE} starts` : "Runs"}</h2>
            </th>
            <th scope="col" className="costs">
              steps
            </th>
            <th
              scope="col"
              className="costs"
              title={`${inTurns ? "Resolvents of single blocks" : "Products with L or L*"}, including the final stopping test`}
            >
              {cost}
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          {first}
          {hasBest && <BestRow {...{ moment, cost }} />}
          {rest}
        </tbody>
      </table>
      <RunButtons />
      {(others.length > 0 || (overSpread && held.length > 0)) && (
        <p className="hint" role="note" aria-label="Who wins">
          {entrants.length > 1 &&
            rows.every(({ ending }) => ending) &&
            standings(entrants, inTurns)}
          {others.length > 0 && hasBest && " ★ is not ranked."}
          {overSpread &&
            held.length > 0 &&
            ` As on the map, every start has ${held.map(([i, value]) => `${coordinateName(problem, i)} = ${numeral(value)}`).join(" and ")}.`}
          {rows.some(({ elsewhere }) => elsewhere) && " A run from another start is not ranked."}
          {!overSpread &&
            isScaled(problem) &&
            endText(run) &&
            " These points give v* in scaled units."}
          {!hasOneMethod &&
            solving.length > 0 &&
            ` ${new Intl.ListFormat("en-GB").format(solving)} also ${solving.length > 1 ? "solve" : "solves"} a problem that involves L at every step.`}
        </p>
      )}
    </>
  );
}

/** The current run, the map's best, and the runs that it is compared with. */
export function Runs() {
  const moment = useMoment();
  return (
    moment && (
      <section className="stack" aria-label="Compare">
        <RunTable moment={moment} />
      </section>
    )
  );
}
