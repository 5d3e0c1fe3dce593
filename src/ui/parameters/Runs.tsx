import { sameValue } from "../../formats/writeDocument";
import { pointText } from "../../kuhnTucker/describe";
import { count } from "../../math/numerals";
import type { Rival } from "../../problem/document";
import { RIVAL_METHODS } from "../../problem/mapView";
import { setProblem } from "../../problem/edit";
import { LIMITS } from "../../problem/limits";
import {
  GREEK,
  PARAMETERS,
  startPoint,
  type Problem,
  type RunSettings,
} from "../../problem/problem";
import { brokenHypotheses, scheduleText } from "../../problem/schedule";
import { succeeded } from "../../solver/iterate";
import { METHODS } from "../../solver/methods";
import { pointAt, type Trail } from "../../solver/run";
import { addRival, pinRun, type Compared } from "../../state/comparisons";
import { useMoment } from "../../state/following";
import { edit, useLab } from "../../state/store";
import { Swatch } from "../chart/Swatch";
import { IconButton } from "../common/Icon";
import { Menu } from "../common/Menu";
import { cellText, takeCell, useShownMap } from "./mapCells";
import { RivalCard } from "./RivalCard";

const settingsText = (settings: RunSettings) =>
  PARAMETERS.map(
    (parameter) => `${GREEK[parameter]}\u00a0${scheduleText(settings[parameter], 3)}`,
  ).join(", ");

const stepsText = (trail: Trail) =>
  succeeded(trail)
    ? count(trail.iterations)
    : trail.status === "limit"
      ? `over ${count(trail.iterations)}`
      : "diverged";

/** Who reached the tolerance first, whoever it is. */
function verdict(run: Trail, others: readonly Compared[]): string {
  const finished = [{ name: "this run", trail: run }, ...others].filter(({ trail }) =>
    succeeded(trail),
  );
  const least = Math.min(...finished.map(({ trail }) => trail.iterations));
  const winners = finished
    .filter(({ trail }) => trail.iterations === least)
    .map(({ name }) => name);
  return winners.length === 0
    ? "None reaches the tolerance."
    : `Fewest steps of those compared: ${winners.join(" and ")}, with ${count(least)}.`;
}

const EndsAt = ({ trail }: { trail: Trail }) =>
  trail.status !== "diverged" && (
    <span className="hint clipped">
      ends at {pointText(pointAt(trail, trail.iterations), 1e-7, 3)}
    </span>
  );

function ComparedRow({ compared, problem }: { compared: Compared; problem: Problem }) {
  const { name, role, dash, settings, trail } = compared;
  const remove = () =>
    edit((document) => ({
      ...document,
      pins: document.pins.filter((pin) => pin !== settings),
      rivals: document.rivals.filter((rival) => rival !== settings),
    }));
  return (
    <tr>
      <th scope="row">
        <Swatch {...{ role, dash }} />{" "}
        {"method" in settings ? (
          name
        ) : (
          <>
            <button
              className="link"
              title="Go back to these parameters and this start"
              onClick={() => edit(setProblem(settings))}
            >
              {name}
            </button>{" "}
            {settingsText(settings)}
            {!sameValue(settings.start, problem.start) &&
              `, from ${pointText(startPoint(settings), 0, 3)}`}
            {brokenHypotheses(settings, problem.maxIterations).length > 0 &&
              " (outside the theorem)"}
          </>
        )}
        <EndsAt trail={trail} />
      </th>
      <td>{stepsText(trail)}</td>
      <td>
        <IconButton name="close" label={`Remove ${name}`} onClick={remove} />
      </td>
    </tr>
  );
}

function BestRow() {
  const { kind, best, summary } = useShownMap();
  return (
    <tr>
      <th scope="row">
        <span className="swatch star" aria-hidden>
          ★
        </span>{" "}
        <button
          className="link"
          disabled={best === null}
          onClick={() => best !== null && takeCell(kind, best)}
        >
          Take the best
        </button>{" "}
        {best !== null && cellText(kind, best)}
      </th>
      <td>{best !== null && summary && count(summary.least)}</td>
      <td />
    </tr>
  );
}

function AddMethod({ rivals }: { rivals: readonly Rival[] }) {
  return (
    <Menu label="Add a method" className="outlined">
      {RIVAL_METHODS.map((method) => (
        <button
          key={method}
          disabled={rivals.some((rival) => rival.method === method)}
          onClick={() => addRival(method)}
        >
          {METHODS[method].name}
        </button>
      ))}
    </Menu>
  );
}

/** The current run, the map's best, and the pins and rivals that it is compared with. */
export function Runs() {
  const moment = useMoment();
  const pinned = useLab(({ document }) => document.pins.length);
  const rivals = useLab(({ document }) => document.rivals);
  if (!moment) return null;
  const { problem, run } = moment;
  const others = moment.comparisons.filter(({ passing }) => !passing);
  return (
    <section className="stack" aria-label="Compare" data-spot="compare">
      <table className="runs" aria-label="Runs">
        <thead>
          <tr>
            <th scope="col">
              <h2>Runs</h2>
            </th>
            <th scope="col">steps</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">
              <Swatch role={others.length > 0 ? "ink" : "Z"} /> this run: {settingsText(problem)}
              {others.length > 0 && <EndsAt trail={run} />}
            </th>
            <td>{stepsText(run)}</td>
            <td />
          </tr>
          <BestRow />
          {others.map((compared) => (
            <ComparedRow key={compared.name} {...{ compared, problem }} />
          ))}
        </tbody>
      </table>
      {others.length > 0 && <p className="hint">{verdict(run, others)}</p>}
      <div className="row wraps">
        <button
          className="outlined"
          disabled={pinned >= LIMITS.pins}
          title={`${pinned} of ${LIMITS.pins} pinned`}
          onClick={pinRun}
        >
          Pin this run
        </button>
        <AddMethod rivals={rivals} />
      </div>
      {rivals.map((rival) => (
        <RivalCard key={rival.method} rival={rival} />
      ))}
    </section>
  );
}
