// Numbers and conditions in a scene's run. Their arithmetic is that of every other formula.
import { attempt, InputError } from "../problem/inputError";
import { checkLength } from "../problem/numberText";
import { compileFormula, plainFunction } from "../syntax/evaluate";
import { parseFormula } from "../syntax/formula";
import { Refusal } from "../syntax/tree";
import type { SceneRun } from "./quantities";
import { inputName, withInputs, type Reading } from "./references";

export interface Evaluated<Value> {
  value: Value;
  /** The quantities that it names, each once. */
  readings: Reading[];
}

/** Numbers that differ by less than this share of their size differ only by rounding. */
const ROUNDING = 1e-9;

const equal = (a: number, b: number) =>
  a === b || Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b));

const RELATIONS: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b && !equal(a, b),
  ">": (a, b) => a > b && !equal(a, b),
  "≤": (a, b) => a < b || equal(a, b),
  "≥": (a, b) => a > b || equal(a, b),
  "=": equal,
  "≠": (a, b) => (a < b || a > b) && !equal(a, b),
};
const RELATION = /([<>≤≥=≠])/;

const withSigns = (formula: string) =>
  formula
    .replace(/<=|=<|\\leq?\b/g, "≤")
    .replace(/>=|\\geq?\b/g, "≥")
    .replace(/!=|\\neq?\b/g, "≠")
    .replace(/==/g, "=")
    .replace(/\band\b|&&?|∧/g, "∧")
    .replace(/\bor\b|\s\|\|\s|∨/g, "∨");

function partsOutsideBrackets(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === "(") - Number(character === ")");
    if (character === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** Every part is worked out, so that a fault shows whatever the others come to. */
function holds(condition: string, valueOf: (formula: string) => number): boolean {
  const [either, both] = ["∨", "∧"].map((sign) => partsOutsideBrackets(condition, sign));
  if (either.length > 1) return either.map((part) => holds(part, valueOf)).includes(true);
  if (both.length > 1) return !both.map((part) => holds(part, valueOf)).includes(false);
  const isCompared = Object.keys(RELATIONS).some(
    (sign) => partsOutsideBrackets(condition, sign).length > 1,
  );
  if (!isCompared) {
    const inner = /^\s*\((.*)\)\s*$/s.exec(condition)?.[1];
    if (inner) return holds(inner, valueOf);
    throw new InputError([], "a goal compares numbers, as in steps < 30");
  }
  const parts = condition.split(RELATION);
  if (parts.some((part) => part.trim() === ""))
    throw new InputError([], "a comparison needs a number on each side");
  const sides = parts.filter((_, i) => i % 2 === 0).map(valueOf);
  return sides.slice(1).every((side, i) => RELATIONS[parts[2 * i + 1]](sides[i], side));
}

function evaluate<Value>(
  source: string,
  scene: SceneRun,
  read: (formula: string, valueOf: (formula: string) => number) => Value,
): Evaluated<Value> {
  checkLength(source, []);
  if (source.trim() === "") throw new InputError([], "it is empty");
  const { formula, readings } = withInputs(source, scene);
  const names = readings.map((_, i) => inputName(i));
  const inputs = Float64Array.from(readings, ({ value }) => value);
  function valueOf(part: string): number {
    try {
      return plainFunction(compileFormula(parseFormula(part, "n", names), inputs))(scene.n);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const inOwnWords = (name: string) => readings[names.indexOf(name)]?.written ?? name;
      throw new InputError([], error.message.replace(/q[a-j]{3}/g, inOwnWords));
    }
  }
  return {
    value: read(formula, valueOf),
    readings: [...new Map(readings.map((reading) => [reading.written, reading])).values()],
  };
}

export const numberIn = (source: string, scene: SceneRun) =>
  attempt(() => evaluate(source, scene, (formula, valueOf) => valueOf(formula)));

/** A comparison with a number that the run does not have is false. */
export const conditionIn = (source: string, scene: SceneRun) =>
  attempt(() => evaluate(source, scene, (formula, valueOf) => holds(withSigns(formula), valueOf)));
