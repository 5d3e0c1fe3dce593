import { cellOf } from "../math/vector";
import { boundsOn } from "../syntax/bounds";
import { compileFormula, functionOf } from "../syntax/evaluate";
import { usesVariable } from "../syntax/expression";
import { parseFormula } from "../syntax/formula";
import { keyedCache, lastResults } from "../math/memo";
import { count, numeral } from "../math/numerals";
import { InputError, type Path } from "./inputError";
import { LIMITS } from "./limits";
import { parseAt } from "./numberText";
import {
  described,
  GREEK,
  PARAMETERS,
  type AnyParameter,
  type Parameter,
  type RunSettings,
  type Schedule,
} from "./problem";
import { CLAUSE, parseRule, ruleOf } from "./rule";
import { readExtended, readList } from "./values";

/** Fewer steps than this are quicker evaluated than bounded. */
const SHORTEST_STRETCH = 512;

export const formulaInN = (formula: string) => functionOf(parseFormula(formula, "n"));

const tabulate = lastResults(12, (formula: string, last: number) => {
  const f = compileFormula(parseFormula(formula, "n"));
  const table = new Float64Array(last + 1);
  const cell = cellOf();
  for (let n = 0; n <= last; n++) {
    cell.value = n;
    f(cell);
    table[n] = cell.value;
  }
  return table;
});

/** The values for n = 0 to `last`, to be read cyclically. A rule has none before its run. */
export function scheduleTable(schedule: Schedule, last: number): Float64Array {
  if (typeof schedule === "string") return tabulate(schedule, last);
  return Float64Array.from(typeof schedule === "number" ? [schedule] : schedule);
}

/** The least and the greatest value of a parameter. */
export function allowedValues(parameter: AnyParameter): [number, number] {
  const { role } = described(parameter);
  if (role === "step") return [LIMITS.leastStep, LIMITS.greatestStep];
  return role === "number"
    ? [-LIMITS.magnitude, LIMITS.magnitude]
    : [Number.MIN_VALUE, LIMITS.greatestLambda];
}

export function isAllowed(parameter: AnyParameter, value: number): boolean {
  const [least, most] = allowedValues(parameter);
  return value >= least && value <= most;
}

function outOfRange(
  parameter: AnyParameter,
  path: Path,
  value: number,
  where = "",
  symbol = described(parameter).symbol,
): InputError {
  const [least, most] = allowedValues(parameter);
  const from = described(parameter).role === "relaxation" ? "]0" : `[${numeral(least)}`;
  return new InputError(
    path,
    `${symbol} must lie in ${from}, ${numeral(most)}], but${where} it is ${numeral(value, 7)}`,
  );
}

export function readParameter(
  parameter: AnyParameter,
  raw: unknown,
  path: Path,
  symbol?: string,
): number {
  const value = readExtended(raw, path);
  if (!isAllowed(parameter, value)) throw outOfRange(parameter, path, value, "", symbol);
  return value;
}

/** A verdict is one number, so there is room for every schedule of every scene and pin. */
const verdicts = keyedCache<number>((LIMITS.scenes + 1) * (LIMITS.pins + 1) * PARAMETERS.length);

/** The first n whose value is not allowed, or −1. Whole stretches are cleared by their bounds. */
function firstOutOfRange(parameter: AnyParameter, formula: string, last: number): number {
  return verdicts(`${described(parameter).role} ${last} ${formula}`, () => {
    const tree = parseFormula(formula, "n");
    const f = functionOf(tree);
    const [least, most] = allowedValues(parameter);
    const holds = (value: number) => value >= least && value <= most;
    function search(from: number, to: number): number {
      if (to - from < SHORTEST_STRETCH) {
        for (let n = from; n <= to; n++) if (!holds(f(n))) return n;
        return -1;
      }
      if (boundsOn(tree, [from, to]).every(holds)) return -1;
      const middle = (from + to) >> 1;
      const early = search(from, middle);
      return early >= 0 ? early : search(middle + 1, to);
    }
    return search(0, last);
  });
}

export function readSchedule(
  parameter: AnyParameter,
  raw: unknown,
  path: Path,
  maxIterations: number,
): Schedule {
  if (Array.isArray(raw)) {
    if (raw.length === 0) throw new InputError(path, "the list is empty");
    return readList(raw, path, (entry, at) => readParameter(parameter, entry, at));
  }
  if (typeof raw !== "string" || !/[a-df-zⁿα-ορ-ω]/i.test(raw))
    return readParameter(parameter, raw, path);
  const rule = parseRule(parameter, raw, path);
  if (rule) {
    const bound = [rule.least, rule.most].find((value) => !isAllowed(parameter, value));
    if (bound !== undefined) throw outOfRange(parameter, path, bound, " at a bound");
    return raw;
  }
  if (!usesVariable(parseAt(raw, "n", path))) return readParameter(parameter, raw, path);
  const n = firstOutOfRange(parameter, raw, maxIterations);
  if (n >= 0) throw outOfRange(parameter, path, formulaInN(raw)(n), ` at n = ${count(n)}`);
  return raw;
}

/** A schedule as it is typed in a field, where a list is "[0.5, 2]", "0.5, 2" or "0,5; 2". */
export function readTypedSchedule(
  parameter: AnyParameter,
  typed: string,
  maxIterations: number,
): Schedule {
  const text = typed.trim();
  const bracketed = text.startsWith("[");
  if (bracketed && !text.endsWith("]")) throw new InputError([], "a closing “]” is missing");
  const isList =
    bracketed || (/;|,\s/.test(text) && !/min|max|cl(ip|amp)/.test(text) && !CLAUSE.test(text));
  const separator = text.includes(";") ? ";" : text.includes(",") ? "," : /\s+/;
  return readSchedule(
    parameter,
    isList ? text.replace(/^\[\s*|\s*\]$/g, "").split(separator) : text,
    [],
    maxIterations,
  );
}

const STRETCH = 256;
/** Far below the least step that is allowed, and about what rounding leaves of 2 − λ. */
const VANISHED = 1e-14;
/** The least of samples of an oscillation varies by less than this share. */
const SETTLED = 0.05;

/**
 * Whether a positive sequence dies away, judged from its least values on stretches far out. At
 * n = 10^75, 10^150 and 10^300 even a + b/(log n)^c shows its limit, exactly, by Aitken's method.
 */
function vanishes(f: (n: number) => number): boolean {
  const least = (from: number, gap: number) =>
    Math.min(...Array.from({ length: STRETCH }, (_, i) => f(from + i * gap)));
  const [near, middle, far] = [1e75, 1e150, 1e300].map((from) => least(from, from / STRETCH));
  // Only up to 2^53 are there odd numbers, for (-1)^n.
  if (far <= VANISHED || least(1e15, 1) <= VANISHED) return true;
  const [first, second] = [near - middle, middle - far];
  if (!(first > second && second > SETTLED * far)) return false;
  return far - (second * second) / (first - second) < LIMITS.leastStep * far;
}

/** The hypothesis of Proposition 3.5 that a schedule breaks, if any. */
export function brokenHypothesis(
  parameter: Parameter,
  schedule: Schedule,
  maxIterations: number,
): string | null {
  const symbol = `${GREEK[parameter]}ₙ`;
  const needs = `Proposition 3.5 needs ${symbol} ∈ ${parameter === "lambda" ? "[ε, 2 − ε]" : "[ε, 1/ε]"}`;
  const rule = ruleOf(parameter, schedule);
  if (rule)
    return parameter === "lambda" && rule.most >= 2
      ? `${needs}, and its upper bound is not below 2`
      : null;
  if (
    parameter === "lambda" &&
    scheduleTable(schedule, maxIterations).some((value) => value >= 2)
  ) {
    return `${needs}, and this is not below 2`;
  }
  if (typeof schedule !== "string") return null;
  const f = formulaInN(schedule);
  if (vanishes(f)) return `${needs}, and this comes arbitrarily near 0`;
  if (parameter === "lambda")
    return vanishes((n) => 2 - f(n)) ? `${needs}, and this comes arbitrarily near 2` : null;
  return vanishes((n) => 1 / f(n)) ? `${needs}, and this grows without bound` : null;
}

export const brokenHypotheses = (settings: RunSettings, maxIterations: number): string[] =>
  PARAMETERS.flatMap(
    (parameter) => brokenHypothesis(parameter, settings[parameter], maxIterations) ?? [],
  );

export function scheduleText(schedule: Schedule, digits = 4): string {
  if (typeof schedule === "string") return schedule;
  return typeof schedule === "number"
    ? numeral(schedule, digits)
    : `[${schedule.map((x) => numeral(x, digits)).join(", ")}]`;
}
