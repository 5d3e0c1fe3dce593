import { count, numeral } from "../../math/numerals";
import { RIVAL_METHODS } from "../../problem/document";
import { setProblem } from "../../problem/edit";
import { LIMITS } from "../../problem/limits";
import { GREEK, PARAMETERS, startPoint, type RunSettings } from "../../problem/problem";
import { brokenHypotheses, scheduleText } from "../../problem/schedule";
import { sameValue } from "../../formats/writeDocument";
import { pointText } from "../../kuhnTucker/describe";
import { pointAt, type Trail } from "../../solver/run";
import { succeeded } from "../../solver/sweep";
import { pinRun, type Compared } from "../../state/comparisons";
import { useMoment } from "../../state/moment";
import { edit, useLab } from "../../state/store";
import { Swatch } from "../chart/Chart";
import { IconButton } from "../common/Icon";
import { Section } from "../common/Section";
import { RivalCard } from "./RivalCard";

const settingsText = (settings: RunSettings) =>
  PARAMETERS.map(
    (parameter) => `${GREEK[parameter]}\u00a0${scheduleText(settings[parameter], 3)}`,
  ).join(", ");

const iterationsText = (trail: Trail) =>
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
    : `Fewest iterations: ${winners.join(" and ")}, with ${count(least)}.`;
}

function Ending({ trail }: { trail: Trail }) {
  return (
    <>
      <td>{iterationsText(trail)}</td>
      <td>
        {trail.status === "diverged"
          ? "none"
          : pointText(pointAt(trail, trail.iterations), 1e-7, 3)}
      </td>
    </>
  );
}

function Runs() {
  const moment = useMoment();
  const pins = useLab(({ document }) => document.pins);
  const others = moment?.comparisons.filter(({ passing }) => !passing) ?? [];
  if (!moment || others.length === 0) return null;
  const { problem, run } = moment;
  return (
    <>
      <table className="runs" aria-label="Runs">
        <thead>
          <tr>
            <th scope="col">Run</th>
            <th scope="col">Iterations</th>
            <th scope="col">Ends at</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">
              <Swatch role="ink" /> this run <span className="hint">{settingsText(problem)}</span>
            </th>
            <Ending trail={run} />
          </tr>
          {others.map(({ name, role, dash, settings, trail }) => (
            <tr key={name}>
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
                    </button>
                    <IconButton
                      name="close"
                      label={`Remove ${name}`}
                      onClick={() =>
                        edit((document) => ({
                          ...document,
                          pins: pins.filter((pin) => pin !== settings),
                        }))
                      }
                    />
                    <span className="hint">
                      {settingsText(settings)}
                      {!sameValue(settings.start, problem.start) &&
                        `, from ${pointText(startPoint(settings), 0, 3)}`}
                      {brokenHypotheses(settings, problem.maxIterations).length > 0 &&
                        " (outside the theorem)"}
                    </span>
                  </>
                )}
              </th>
              <Ending trail={trail} />
            </tr>
          ))}
        </tbody>
      </table>
      <p className="verdict">{verdict(run, others)}</p>
    </>
  );
}

function NormOfL() {
  const normL = useMoment()?.system.normL;
  return (
    <p className="hint">
      Rivals, from the same start. The first two need ‖L‖ = {numeral(normL ?? 0)}.
    </p>
  );
}

export function ComparePanel() {
  const pinned = useLab(({ document }) => document.pins.length);
  const compares = useLab(({ document }) => document.pins.length + document.rivals.length > 0);
  return (
    <Section title="Compare" spot="compare" open={compares}>
      <div className="row">
        <button className="outlined" disabled={pinned >= LIMITS.pins} onClick={pinRun}>
          Pin this run
        </button>
        <span className="hint">
          {pinned} of {LIMITS.pins} pinned
        </span>
      </div>
      <Runs />
      <NormOfL />
      {RIVAL_METHODS.map((method) => (
        <RivalCard key={method} method={method} />
      ))}
    </Section>
  );
}
