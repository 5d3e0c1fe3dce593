import { cellOf } from "../math/vector";
import { plainFunction } from "../syntax/evaluate";
import { usesVariable } from "../syntax/expression";
import { lastResults } from "../math/memo";
import { count, numeral } from "../math/numerals";
import { compileChoices, readFormula } from "./choices";
import { InputError, type Path } from "./inputError";
import { LIMITS } from "./limits";
import { described, GREEK, type AnyParameter, type Parameter, type Schedule } from "./problem";
import { CLAUSE, parseRule, ruleOf } from "./rule";
import { readExtended, readList } from "./values";

const compiled = (formula: string) => compileChoices(readFormula(formula, []));
export const formulaInN = (formula: string) => plainFunction(compiled(formula));

const tabulate = lastResults(12, (formula: string, last: number) => {
  const f = compiled(formula);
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
  value: number,
  where = "",
  symbol = described(parameter).symbol,
): string {
  const [least, most] = allowedValues(parameter);
  const from = described(parameter).role === "relaxation" ? "]0" : `[${numeral(least)}`;
  const found = Number.isNaN(value) ? "has no value" : `is ${numeral(value, 7)}`;
  return `${symbol} must lie in ${from}, ${numeral(most)}], but${where} it ${found}`;
}

export const outOfRangeAt = (parameter: AnyParameter, value: number, n: number): string =>
  outOfRange(parameter, value, ` at n = ${count(n)}`);

export function readParameter(
  parameter: AnyParameter,
  raw: unknown,
  path: Path,
  symbol?: string,
): number {
  const value = readExtended(raw, path);
  if (!isAllowed(parameter, value))
    throw new InputError(path, outOfRange(parameter, value, "", symbol));
  return value;
}

export function readSchedule(parameter: AnyParameter, raw: unknown, path: Path): Schedule {
  if (Array.isArray(raw)) {
    if (raw.length === 0) throw new InputError(path, "the list is empty");
    return readList(raw, path, (entry, at) => readParameter(parameter, entry, at));
  }
  if (typeof raw !== "string" || !/[a-df-zⁿα-ορ-ω]/i.test(raw))
    return readParameter(parameter, raw, path);
  const rule = parseRule(parameter, raw, path);
  if (rule) {
    const bound = [rule.least, rule.most].find((value) => !isAllowed(parameter, value));
    if (bound !== undefined)
      throw new InputError(path, outOfRange(parameter, bound, " at a bound"));
    return raw;
  }
  const formula = readFormula(raw, path);
  if (formula.type !== "choice" && !usesVariable(formula))
    return readParameter(parameter, raw, path);
  // Every run has a step 0. One that reaches a later value out of range stops there.
  const first = formulaInN(raw)(0);
  if (!isAllowed(parameter, first)) throw new InputError(path, outOfRangeAt(parameter, first, 0));
  return raw;
}

/** A schedule as it is typed in a field, where a list is "[0.5, 2]", "0.5, 2" or "0,5; 2". */
export function readTypedSchedule(parameter: AnyParameter, typed: string): Schedule {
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

export function scheduleText(schedule: Schedule, digits = 4): string {
  if (typeof schedule === "string") return schedule;
  return typeof schedule === "number"
    ? numeral(schedule, digits)
    : `[${schedule.map((x) => numeral(x, digits)).join(", ")}]`;
}
