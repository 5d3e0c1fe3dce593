// The fields `pins` and `rivals`, which hold the compared runs with and without a start of their own.
import { methodOf } from "../methods/start";
import { sameMethod, usualSettings } from "../problem/compared";
import type { ComparedRun } from "../problem/document";
import { InputError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import type { MethodChoice, Problem } from "../problem/problem";
import { readSchedule } from "../problem/schedule";
import { openRecord, orAbsent, readList, type RecordReader } from "../problem/values";
import { METHOD_KEYS, readMethodChoice, readMethodSettings } from "./readMethodSettings";
import { readSettings, SETTING_KEYS } from "./readProblem";

/** A rival may have these parameters beside its method, as in version 1. */
const SHORT_KEYS: Record<string, readonly string[]> = {
  gamma: ["gamma"],
  dualStep: ["sigma", "mu"],
  mu: ["mu"],
  lambda: ["lambda"],
};

/** Version 1 had these rivals. It wrote them with short keys, and passed over a key that one lacks. */
const FIRST_RIVALS: readonly (MethodChoice | undefined)[] = [
  "forwardBackwardForward",
  "chambollePock",
  "admm",
  "haugazeau",
];

export function readRival(raw: unknown, path: Path, problem: Problem): ComparedRun {
  const { A, B } = problem;
  const record = openRecord(raw, path, [...METHOD_KEYS, "dualStep"]);
  const method = record("method", readMethodChoice);
  const counts = { A: A.length, B: B.length };
  if (method === "fejer") {
    record("dualStep", (value, at) => {
      if (value !== undefined) throw new InputError(at, "the method “fejer” calls this “mu”");
    });
    return readMethodSettings(record, counts);
  }

  const withoutShortKeys: RecordReader = (key, read, ...rest) =>
    key in SHORT_KEYS ? read(undefined, [...path, key]) : record(key, read, ...rest);
  const parameters = { ...readMethodSettings(withoutShortKeys, counts).parameters };
  for (const [key, names] of Object.entries(SHORT_KEYS))
    record(
      key,
      orAbsent((value, at) => {
        const parameter = methodOf(method).parameters.find(({ name }) => names.includes(name));
        const schedule = readSchedule(parameter ?? (key === "lambda" ? key : "gamma"), value, at);
        if (!parameter && key !== "mu" && FIRST_RIVALS.includes(method)) return;
        if (!parameter) throw new InputError(at, "the method has no such parameter");
        if (parameter.name in parameters) throw new InputError(at, "a parameter is given twice");
        parameters[parameter.name] = schedule;
      }),
    );
  return usualSettings(method, Object.keys(parameters).length > 0 ? parameters : undefined);
}

export function readCompared(record: RecordReader, problem: Problem): ComparedRun[] {
  const readPin = (raw: unknown, path: Path) =>
    readSettings(openRecord(raw, path, SETTING_KEYS), problem);
  function readRivals(raw: unknown, path: Path) {
    const read = (one: unknown, at: Path) => readRival(one, at, problem);
    const rivals = readList(raw, path, read, LIMITS.rivals, "rivals");
    const isRepeated = ({ method }: ComparedRun, i: number) =>
      rivals.slice(0, i).some((other) => sameMethod(other.method, method));
    if (rivals.some(isRepeated)) throw new InputError(path, "a method is given twice");
    return rivals;
  }
  return [
    ...record("pins", (raw, path) => readList(raw, path, readPin, LIMITS.pins, "pinned runs"), []),
    ...record("rivals", readRivals, []),
  ];
}

/** `written` has the run's settings as a problem's are written. */
export function writeRival({ method = "fejer", parameters = {} }: ComparedRun, written: object) {
  if (method === "fejer") return { method, ...written };
  const entries = Object.entries(parameters);
  if (!FIRST_RIVALS.includes(method)) return { method, ...(entries.length > 0 && { parameters }) };
  const shortKey = (name: string) =>
    Object.keys(SHORT_KEYS).find((key) => SHORT_KEYS[key].includes(name)) ?? name;
  return { method, ...Object.fromEntries(entries.map(([name, value]) => [shortKey(name), value])) };
}
