import { parameterText } from "../../figures/method/notation";
import { sameValue } from "../../formats/writeDocument";
import { numeral } from "../../math/numerals";
import { range } from "../../math/vector";
import { setParameter } from "../../methods/choose";
import { parametersOf, type ScheduledParameter } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { PLAIN_AXES } from "../../problem/mapView";
import type { Schedule } from "../../problem/problem";
import { BALANCING, ruleOf } from "../../problem/rule";
import { isAllowed, scheduleTable, scheduleText } from "../../problem/schedule";
import { parameterAt } from "../../solver/run";
import { MathText } from "../common/MathText";
import { useEditor, useLab, useMoments } from "../lab";
import { Balancing } from "./Balancing";

const STEP_PRESETS: [string, Schedule][] = [
  ["Constant", 1],
  ["Alternating", [0.3, 3]],
  ["Settling", "1 + 9/(n + 1)"],
  ["Oscillating", "10^sin(n/2)"],
  ["Vanishing", "1/(n + 1)"],
  ["Growing", "n + 1"],
  ["Balancing", BALANCING],
];
const LAMBDA_PRESETS: [string, Schedule][] = [
  ["Constant", 1],
  ["Short, then long", [0.5, 1.8]],
  ["Settling", "1 + 0.9/(n + 1)"],
  ["Vanishing", "1/(n + 1)"],
  ["Approaching 2", "2 - 1/(n + 1)"],
];

const PRESETS = { step: STEP_PRESETS, relaxation: LAMBDA_PRESETS, number: [] };

const SHOWN = 24;
const [WIDTH, HEIGHT] = [240, 40];

function ScheduleRow({ parameter }: { parameter: ScheduledParameter }) {
  const lab = useLab();
  const { name, symbol, role, schedule } = parameter;
  const limit = useEditor(({ document }) => Math.min(SHOWN - 1, document.problem.maxIterations));
  const rule = ruleOf(parameter, schedule);
  // A rule's values are known only from its run.
  const run = useMoments(({ still }) => (rule ? still?.run : undefined));
  const last = Math.min(limit, run?.iterations ?? limit);
  const step = useEditor(({ document }) => document.view.step);
  const presets = PRESETS[role];
  const table = scheduleTable(rule?.first ?? schedule, last);
  const all = range(last + 1).map((n) =>
    run?.parameters.includes(name) ? parameterAt(run, n, name) : table[n % table.length],
  );
  // A run stops where its schedule leaves the range.
  const stop = all.findIndex((value) => !isAllowed(parameter, value));
  const values = stop > 0 ? all.slice(0, stop) : all;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const level = role === "step" ? Math.log : (x: number) => x;
  const height = (x: number) =>
    most === least ? 0.5 : (level(x) - level(least)) / (level(most) - level(least));
  const places = values.map((x, n) => [
    42 + (n * (WIDTH - 48)) / (SHOWN - 1),
    HEIGHT - 6 - height(x) * (HEIGHT - 12),
  ]);

  function choose(index: number) {
    const refusal = lab.editor.edit(setParameter(name, presets[index][1]));
    if (refusal) lab.notices.complain("schedule", refusal.message);
  }

  return (
    <div className={`schedule ${PLAIN_AXES.includes(name) ? name : ""}`}>
      <label className="row">
        <MathText>{`$${parameterText(name).includes("_") ? parameterText(name) : `${parameterText(name)}_n`}$`}</MathText>
        <select
          aria-label={`Schedule of ${symbol}`}
          value={presets.findIndex(([, preset]) => sameValue(preset, schedule))}
          onChange={({ target }) => choose(Number(target.value))}
        >
          <option value={-1} disabled>
            As typed: {scheduleText(schedule)}
          </option>
          {presets.map(([name, preset], i) => (
            <option key={name} value={i}>
              {name}: {scheduleText(preset)}
            </option>
          ))}
        </select>
      </label>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`${symbol} for n = 0 to ${values.length - 1}, between ${numeral(least)} and ${numeral(most)}`}
      >
        {[...new Set([least, most])].map((x) => (
          <text key={x} x={35} y={HEIGHT - 3 - height(x) * (HEIGHT - 12)} textAnchor="end">
            {numeral(x, 2)}
          </text>
        ))}
        <path d={`M${places.join("L")}`} />
        {places.map(([cx, cy], n) => (
          <circle key={n} cx={cx} cy={cy} r={n === step ? 3.6 : 1.8} />
        ))}
      </svg>
      {rule && (
        <p className="hint">
          Starts at {numeral(rule.first)}, and is held within [{numeral(rule.least)},{" "}
          {numeral(rule.most)}].
        </p>
      )}
    </div>
  );
}

export function Schedules() {
  const problem = useEditor(({ document }) => document.problem);
  // The steps of single blocks have their own section.
  const parameters = parametersOf(systemOf(problem), problem).filter(
    ({ name }) => !problem.blockSteps || PLAIN_AXES.includes(name),
  );
  return (
    <>
      <Balancing />
      {parameters.map((parameter) => (
        <ScheduleRow key={parameter.name} parameter={parameter} />
      ))}
      <p className="hint">
        A parameter's field also takes a list such as [0.5, 2], which repeats, or a formula in n.
        The formula may use its own <code>last</code> value and the last <code>s</code> = ‖s*‖ and{" "}
        <code>t</code> = ‖t‖, as in <code>last*sqrt(s/t) from 1 in [0.01, 100]</code>.
      </p>
    </>
  );
}
