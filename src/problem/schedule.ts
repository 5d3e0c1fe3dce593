import { compileFormula, plainFunction } from "../syntax/evaluate";
import { parseFormula, usesVariable } from "../syntax/parse";
import { lastResults } from "../math/memo";
import { count, numeral } from "../math/numerals";
import { InputError, type Path } from "./inputError";
import { LIMITS } from "./limits";
import { parseAt } from "./numberText";
import { GREEK, PARAMETERS, type Parameter, type RunSettings, type Schedule } from "./problem";
import { readExtended, readList } from "./values";

const formulaInN = (formula: string) => plainFunction(compileFormula(parseFormula(formula, "n")));

const tabulate = lastResults(12, (formula: string, last: number) => {
  const f = formulaInN(formula);
  return new Float64Array(last + 1).map((_, n) => f(n));
});

/** The values for n = 0 to `last`, to be read cyclically. */
export function scheduleTable(schedule: Schedule, last: number): Float64Array {
  if (typeof schedule === "string") return tabulate(schedule, last);
  return Float64Array.from(typeof schedule === "number" ? [schedule] : schedule);
}

export function scheduleValue(schedule: Schedule, n: number): number {
  if (typeof schedule === "string") return formulaInN(schedule)(n);
  return typeof schedule === "number" ? schedule : schedule[n % schedule.length];
}

const allowed = (parameter: Parameter, value: number) =>
  parameter === "lambda"
    ? value > 0 && value <= LIMITS.greatestLambda
    : value >= LIMITS.leastStep && value <= LIMITS.greatestStep;

function outOfRange(
  parameter: Parameter,
  path: Path,
  value: number,
  where = "",
  symbol = GREEK[parameter],
): InputError {
  const interval =
    parameter === "lambda"
      ? `]0, ${LIMITS.greatestLambda}]`
      : `[${numeral(LIMITS.leastStep)}, ${numeral(LIMITS.greatestStep)}]`;
  return new InputError(
    path,
    `${symbol} must lie in ${interval}, but${where} it is ${numeral(value, 7)}`,
  );
}

export function readParameter(
  parameter: Parameter,
  raw: unknown,
  path: Path,
  symbol?: string,
): number {
  const value = readExtended(raw, path);
  if (!allowed(parameter, value)) throw outOfRange(parameter, path, value, "", symbol);
  return value;
}

export function readSchedule(
  parameter: Parameter,
  raw: unknown,
  path: Path,
  maxIterations: number,
): Schedule {
  if (Array.isArray(raw)) {
    if (raw.length === 0) throw new InputError(path, "the list is empty");
    return readList(raw, path, (entry, at) => readParameter(parameter, entry, at));
  }
  if (typeof raw !== "string" || !/[a-df-z]/i.test(raw) || !usesVariable(parseAt(raw, "n", path))) {
    return readParameter(parameter, raw, path);
  }
  const table = tabulate(raw, maxIterations);
  const n = table.findIndex((value) => !allowed(parameter, value));
  if (n >= 0) throw outOfRange(parameter, path, table[n], ` at n = ${count(n)}`);
  return raw;
}

/** A schedule as it is typed in a field, where a list is "[0.5, 2]", "0.5, 2" or "0,5; 2". */
export function readTypedSchedule(
  parameter: Parameter,
  typed: string,
  maxIterations: number,
): Schedule {
  const text = typed.trim();
  const bracketed = text.startsWith("[");
  if (bracketed && !text.endsWith("]")) throw new InputError([], "a closing “]” is missing");
  const isList = bracketed || (/;|,\s/.test(text) && !/min|max/.test(text));
  const separator = text.includes(";") ? ";" : text.includes(",") ? "," : /\s+/;
  return readSchedule(
    parameter,
    isList ? text.replace(/^\[\s*|\s*\]$/g, "").split(separator) : text,
    [],
    maxIterations,
  );
}

/** Whether a positive sequence dies away, judged from two long stretches far out. */
function vanishes(f: (n: number) => number): boolean {
  const least = (from: number) => Math.min(...Array.from({ length: 64 }, (_, i) => f(from + i)));
  return !(least(1e12) > 0.7 * least(1e6));
}

/** The hypothesis of Proposition 3.5 that a schedule breaks, if any. */
export function brokenHypothesis(
  parameter: Parameter,
  schedule: Schedule,
  maxIterations: number,
): string | null {
  const symbol = `${GREEK[parameter]}ₙ`;
  const needs = `Proposition 3.5 needs ${symbol} ∈ ${parameter === "lambda" ? "[ε, 2 − ε]" : "[ε, 1/ε]"}`;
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
