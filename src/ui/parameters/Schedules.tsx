import { sameValue } from "../../formats/writeDocument";
import { numeral } from "../../math/numerals";
import { range } from "../../math/vector";
import { setProblem } from "../../problem/edit";
import { GREEK, PARAMETERS, type Parameter, type Schedule } from "../../problem/problem";
import { BALANCING, ruleOf } from "../../problem/rule";
import { scheduleTable, scheduleText } from "../../problem/schedule";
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

const SHOWN = 24;
const [WIDTH, HEIGHT] = [240, 40];

function ScheduleRow({ parameter }: { parameter: Parameter }) {
  const lab = useLab();
  const schedule = useEditor(({ document }) => document.problem[parameter]);
  const limit = useEditor(({ document }) => Math.min(SHOWN - 1, document.problem.maxIterations));
  const rule = ruleOf(parameter, schedule);
  // A rule's values are known only from its run.
  const run = useMoments(({ still }) => (rule ? still?.run : undefined));
  const last = Math.min(limit, run?.iterations ?? limit);
  const step = useEditor(({ document }) => document.view.step);
  const presets = parameter === "lambda" ? LAMBDA_PRESETS : STEP_PRESETS;
  const table = scheduleTable(rule?.first ?? schedule, last);
  const values = range(last + 1).map((n) =>
    run ? parameterAt(run, n, parameter) : table[n % table.length],
  );
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const level = parameter === "lambda" ? (x: number) => x : Math.log;
  const height = (x: number) =>
    most === least ? 0.5 : (level(x) - level(least)) / (level(most) - level(least));
  const places = values.map((x, n) => [
    42 + (n * (WIDTH - 48)) / (SHOWN - 1),
    HEIGHT - 6 - height(x) * (HEIGHT - 12),
  ]);
  const symbol = GREEK[parameter];

  function choose(index: number) {
    const refusal = lab.editor.edit(setProblem({ [parameter]: presets[index][1] }));
    if (refusal) lab.notices.complain("schedule", refusal.message);
  }

  return (
    <div className={`schedule ${parameter}`}>
      <label className="row">
        <MathText>{`$${symbol}_n$`}</MathText>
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
        aria-label={`${symbol} for n = 0 to ${last}, between ${numeral(least)} and ${numeral(most)}`}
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
  return (
    <>
      <Balancing />
      {PARAMETERS.map((parameter) => (
        <ScheduleRow key={parameter} parameter={parameter} />
      ))}
      <p className="hint">
        A parameter's field also takes a list such as [0.5, 2], which repeats, or a formula in n.
        The formula may use its own <code>last</code> value and the last <code>s</code> = ‖s*‖ and{" "}
        <code>t</code> = ‖t‖, as in <code>last*sqrt(s/t) from 1 in [0.01, 100]</code>.
      </p>
    </>
  );
}
