import { isRival } from "../../solver/rivals";
import { sameValue } from "../../formats/writeDocument";
import { pointText } from "../../kuhnTucker/describe";
import type { Rival } from "../../problem/document";
import { setProblem } from "../../problem/edit";
import { SPREAD_SIZE } from "../../problem/mapView";
import type { RunSettings } from "../../problem/problem";
import { isScaled } from "../../problem/source";
import { METHODS } from "../../solver/methods";
import { answerOf, type Run } from "../../solver/run";
import type { Lab } from "../../state/lab";
import type { LiveMoment } from "../../state/moments";
import { isTuned } from "../../state/tuning";
import { wantedMapOf } from "../../state/wantedMap";
import { Swatch } from "../chart/Swatch";
import { IconButton } from "../common/Icon";
import { useEditor, useLab, useMoment } from "../lab";
import { BestRow } from "./BestRow";
import { RunButtons } from "./RunButtons";
import { describeRun, rangeText, RunRow } from "./RunRow";
import { standings } from "./standings";
import { useSpreads } from "./useSpreads";

const remove = (lab: Lab, settings: RunSettings | Rival) =>
  lab.editor.edit((document) => ({
    ...document,
    pins: document.pins.filter((pin) => pin !== settings),
    rivals: document.rivals.filter((rival) => rival !== settings),
  }));

/** A point of more coordinates would fill the table. */
const SHOWN_COORDINATES = 4;

const endText = (trail: Run) =>
  trail.dim <= SHOWN_COORDINATES &&
  trail.status !== "diverged" &&
  `ends at ${pointText(answerOf(trail), 1e-7, 3)}`;

function RunTable({ moment }: { moment: LiveMoment }) {
  const lab = useLab();
  const { problem, run, view } = moment;
  const overSpread = useEditor(({ document }) => wantedMapOf(document).grid.from === "spread");
  const hasBest = view.map.colour !== "reached" && moment.verdict?.status !== "empty";
  const others = moment.comparisons.filter(({ passing }) => !passing);
  const own = {
    name: "this run",
    settings: problem,
    start: problem.start,
    trail: run,
    lane: "",
    dash: undefined,
  };
  const runs = [{ ...own, role: others.length > 0 ? ("ink" as const) : ("Z" as const) }, ...others];
  const spreads = useSpreads(
    "runs",
    problem,
    overSpread ? runs.map(({ settings }) => settings) : [],
  );
  const rows = runs.map((one, i) => {
    const { method, text, steps, caveat } = describeRun(moment, one.settings);
    const elsewhere = !overSpread && !sameValue(one.start, problem.start);
    const hints = [
      steps,
      caveat,
      elsewhere &&
        (run.dim > SHOWN_COORDINATES
          ? "from another start"
          : `from ${pointText([...one.start.x, ...one.start.v], 0, 3)}`),
      overSpread
        ? spreads[i] && rangeText(spreads[i])
        : others.length > 0 && !elsewhere && endText(one.trail),
    ];
    const ending = overSpread ? spreads[i]?.median : one.trail;
    return {
      ...one,
      method,
      text,
      elsewhere,
      ending,
      tuned: isTuned(moment, one.settings),
      hints,
    };
  });
  const entrants = rows.flatMap((row) =>
    row.ending && !row.elsewhere ? { ...row, ending: row.ending } : [],
  );
  const [first, ...rest] = rows.map(
    ({ name, lane, role, dash, settings, method, text, tuned, ending, hints }) => (
      <RunRow
        key={lane}
        {...{ method, ending, hints }}
        button={
          lane && (
            <IconButton
              name="close"
              label={`Remove ${name}`}
              onClick={() => remove(lab, settings)}
            />
          )
        }
      >
        <Swatch {...{ role, dash }} /> {!lane && <span className="unseen">this run: </span>}
        {!lane || isRival(settings) ? (
          text
        ) : (
          <button
            className="link"
            title="Go back to these parameters and this start"
            onClick={() => lab.editor.edit(setProblem(settings))}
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
              title="Products with L or L*, including the final stopping test"
            >
              products
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          {first}
          {hasBest && <BestRow moment={moment} />}
          {rest}
        </tbody>
      </table>
      <RunButtons />
      {(others.length > 0 || overSpread) && (
        <p className="hint" role="note" aria-label="Who wins">
          {entrants.length > 1 && rows.every(({ ending }) => ending) && standings(entrants)}
          {others.length > 0 && hasBest && " ★ is not ranked."}
          {overSpread && " The paths and the chart are from this start."}
          {rows.some(({ elsewhere }) => elsewhere) && " A run from another start is not ranked."}
          {!overSpread &&
            isScaled(problem) &&
            endText(run) &&
            " These points give v* in scaled units."}
          {rows.some(({ method }) => METHODS[method].solves) &&
            " ADMM also needs a linear solve with L at every step, which projective splitting does not."}
        </p>
      )}
    </>
  );
}

/** The current run, the map's best, and the pins and rivals that it is compared with. */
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
