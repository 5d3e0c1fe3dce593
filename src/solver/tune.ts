// Searches a method's constant parameters, within its `needs`, for the least steady median over the
// spread of starts. Every method gets the same search: a grid over its steps, then closer looks at the best.
import { significant } from "../math/rounding";
import { clamp, range, sum } from "../math/vector";
import { succeeded } from "../methods/driver";
import { methodOf, parametersOf } from "../methods/start";
import { systemOf, type Operators } from "../methods/system";
import { judge } from "../methods/text/scalars";
import { usualSettings } from "../problem/compared";
import { LIMITS } from "../problem/limits";
import type { MethodParameter, MethodSettings, Problem, Start } from "../problem/problem";
import { allowedValues } from "../problem/schedule";
import { inequalitiesOf, type Inequality } from "./needs";
import { withValues, type Values } from "../methods/parameters";
import { sortedBy, spreadOf } from "./spread";
import { trialOf, type Outcome } from "./trial";

export interface Search {
  /** An odd number of them. */
  starts: readonly Start[];
  /** The first grid's spacing and its reach on either side of 1, in decades. */
  spacing: number;
  reach: number;
  /** How many of the best get a closer look, and how many times. */
  kept: number;
  rounds: number;
}

const thorough = (problem: Problem): Search => ({
  starts: spreadOf(problem),
  spacing: 0.5,
  reach: Math.round(Math.log10(LIMITS.greatestStep)),
  kept: 3,
  rounds: 10,
});

/** How much closer each look is. */
const CLOSER = 0.65;
const RELAXATION = { first: [1, 1.6], spacing: 0.4, least: 0.05 };
/** The spacing of a parameter that is neither a step nor a relaxation is its size, or at least this. */
const LEAST_SPACING = 0.2;
/** With more parameters than this, a closer look moves them one at a time. */
const MOVED_TOGETHER = 4;
/** A bound is approached to this share, which still holds after rounding to `DIGITS`. */
const MARGIN = 0.985;
const DIGITS = 3;
/** The slowest start may take this many times the median. Steps past that suit most starts by luck. */
export const STEADY = 3;

type Numbers = Values<number>;
/** With the value that it has where the grid does not set it. */
type Tuned = MethodParameter & { value: number };

interface Candidate {
  values: Numbers;
  median: number;
  /** What is minimised. */
  score: number;
  /** Breaks ties. */
  mean: number;
}

/** Every way to take one choice from each list. */
const combinations = (lists: readonly (readonly Numbers[])[]) =>
  lists.reduce<Numbers[]>(
    (partial, list) => partial.flatMap((values) => list.map((one) => ({ ...values, ...one }))),
    [{}],
  );

const alike = (parameters: readonly Tuned[], value: number): Numbers =>
  Object.fromEntries(parameters.map(({ name }) => [name, value]));

/**
 * Over the first two steps, where the blocks of one operator count as one. It goes from the middle
 * outward: a good run early on lets the later ones be cut short.
 */
function firstGrid(parameters: readonly Tuned[], { spacing, reach }: Search): Numbers[] {
  const count = Math.round(reach / spacing);
  const powers = range(2 * count + 1, -count).map((i) => 10 ** (i * spacing));
  const withRole = (wanted: Tuned["role"]) => parameters.filter(({ role }) => role === wanted);
  const steps = withRole("step");
  const groups = [...new Set(steps.map(({ symbol }) => symbol))]
    .slice(0, 2)
    .map((shared) => steps.filter(({ symbol }) => symbol === shared));
  const relaxations = withRole("relaxation");
  return sortedBy(
    combinations([
      ...groups.map((group) => powers.map((power) => alike(group, power))),
      ...(relaxations.length > 0 ? [RELAXATION.first.map((x) => alike(relaxations, x))] : []),
    ]),
    (values) => Math.hypot(...groups.map(([{ name }]) => Math.log(values[name]))),
  );
}

function neighbours(parameters: readonly Tuned[], at: Numbers, share: number, decades: number) {
  const moves = parameters.map(({ name, role, value }) =>
    [-share, 0, share].map((move) => {
      const spacing =
        role === "relaxation" ? RELAXATION.spacing : Math.max(LEAST_SPACING, Math.abs(value));
      return {
        [name]: role === "step" ? at[name] * 10 ** (move * decades) : at[name] + move * spacing,
      };
    }),
  );
  return parameters.length <= MOVED_TOGETHER
    ? combinations(moves)
    : moves.flat().map((move) => ({ ...at, ...move }));
}

/** The bound is looked for within this many decades, and found to about a millionth. */
const PULL = { decades: 24, halvings: 26 };

/** Pulled back onto each bound that they are past, since the best are often right there. Null if that fails. */
function admissible(
  parameters: readonly Tuned[],
  inequalities: readonly Inequality[],
  operators: Operators,
  wanted: Numbers,
): Numbers | null {
  const breaks = ({ condition }: Inequality, values: Numbers) =>
    judge(condition, operators, values).met === false;
  const tidy = (values: Numbers): Numbers =>
    Object.fromEntries(
      parameters.map((parameter) => {
        const [least, most] = allowedValues(parameter);
        const value = values[parameter.name] ?? parameter.value;
        const floor = parameter.role === "relaxation" ? RELAXATION.least : least;
        return [parameter.name, significant(clamp(value, floor, most), DIGITS)];
      }),
    );
  let values = tidy(wanted);
  for (const inequality of inequalities) {
    if (!breaks(inequality, values)) continue;
    const { names } = inequality;
    const shrunk = (factor: number) => ({
      ...values,
      ...Object.fromEntries(names.map((name) => [name, factor * values[name]])),
    });
    let [inside, outside] = [10 ** -PULL.decades, 1];
    for (let i = 0; i < PULL.halvings; i++) {
      const middle = Math.sqrt(inside * outside);
      if (breaks(inequality, shrunk(middle))) outside = middle;
      else inside = middle;
    }
    const isStrict = "<>".includes(inequality.words[1]);
    const onBound = tidy(shrunk(inside));
    values =
      isStrict || breaks(inequality, onBound)
        ? tidy(shrunk(inside * MARGIN ** (1 / names.length)))
        : onBound;
  }
  return inequalities.some((inequality) => breaks(inequality, values)) ? null : values;
}

/** A run that is cut short counts the steps that it would need at its rate, so the search has a slope. */
function costOf(outcome: Outcome, tolerance: number): number {
  const { iterations, rate, residual } = outcome;
  if (succeeded(outcome)) return iterations;
  const wanted = Math.max(tolerance, Number.MIN_VALUE);
  return rate < 1 ? iterations + 1 + Math.log(wanted / residual) / Math.log(rate) : Infinity;
}

/** The median, unless the slowest start says more. Steps that fail from some start rank after all others. */
const scoreOf = (median: number, slowest: number, limit: number) =>
  slowest > limit ? limit + median : Math.max(median, slowest / STEADY);

/** The run's parameters. One with a schedule begins at the method's default. */
function tunedIn(operators: Operators, settings: MethodSettings): Tuned[] {
  const usual = parametersOf(operators, usualSettings(settings.method));
  return parametersOf(operators, settings).map(({ schedule, ...parameter }) => {
    const fallback = usual.find(({ symbol }) => symbol === parameter.symbol)?.schedule;
    return { ...parameter, value: Number(typeof schedule === "number" ? schedule : fallback) };
  });
}

/**
 * Yields the share that is done at each pause. Returns the settings with their best parameters, or
 * null if no median is within the limit. The order of activation and the memory stay as they are.
 */
export function* tune(
  problem: Problem,
  settings: MethodSettings,
  search = thorough(problem),
): Generator<number, MethodSettings | null, void> {
  const { tolerance, maxIterations: limit } = problem;
  const { starts, kept, rounds, spacing } = search;
  const [system, trial] = [systemOf(problem), trialOf(problem)];
  const parameters = tunedIn(system, settings);
  // No choice of parameters could mend a condition that has none.
  const inequalities = inequalitiesOf(methodOf(settings.method)).filter(
    ({ names }) => names.length > 0,
  );
  const grid = [{}, ...firstGrid(parameters, search)];
  const total = grid.length + rounds * kept * neighbours(parameters, {}, 1, spacing).length;
  const tried = new Set<string>();
  let best: Candidate[] = [];
  let done = 0;

  function* consider(wanted: Numbers) {
    const values = admissible(parameters, inequalities, system, wanted);
    const key = JSON.stringify(values);
    done++;
    if (!values || tried.has(key)) return;
    tried.add(key);
    const own = withValues(system, settings, values);
    const bar = best[kept - 1]?.score ?? Infinity;
    const maxIterations = Math.min(limit, Math.ceil(STEADY * bar));
    const costs: number[] = [];
    // The least that they can still come to, and after the last start what they are.
    let [median, score] = [0, 0];
    for (const start of starts) {
      const work = trial(own, start, { tolerance, maxIterations }, "rate");
      let step = work.next();
      for (; !step.done; step = work.next()) yield done / total;
      costs.push(costOf(step.value, tolerance));
      median = sortedBy(costs, (cost) => -cost)[starts.length >> 1] ?? 0;
      score = scoreOf(median, Math.max(...costs), limit);
      if (median === Infinity || score > bar) return;
    }
    const byMean = sortedBy(
      [...best, { values, median, score, mean: sum(costs) / starts.length }],
      ({ mean }) => mean,
    );
    best = sortedBy(byMean, (candidate) => candidate.score).slice(0, kept);
  }

  for (const values of grid) yield* consider(values);
  for (const round of range(rounds, 1))
    for (const { values } of best)
      for (const near of neighbours(parameters, values, CLOSER ** round, spacing))
        yield* consider(near);
  return best[0]?.median <= limit ? withValues(system, settings, best[0].values) : null;
}
