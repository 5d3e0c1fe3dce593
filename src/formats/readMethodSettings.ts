// The fields of a file that choose the method and set its parameters.
import { blockName } from "../methods/blocks/activation";
import { methodOf } from "../methods/start";
import type { Operators } from "../methods/system";
import { obstacleTo } from "../methods/text/obstacle";
import { faultIn } from "../methods/text/readMethod";
import { canonicalName } from "../methods/text/tokens";
import { attempt, InputError, TextError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import {
  ALL_AT_ONCE,
  METHOD_IDS,
  ORDERS,
  PAPER_PARAMETERS,
  PARAMETERS,
  PROBLEM_DEFAULTS,
  type Activation,
  type MethodChoice,
  type MethodSettings,
  type Parameter,
  type Side,
} from "../problem/problem";
import { readSchedule } from "../problem/schedule";
import {
  isRecord,
  openRecord,
  orAbsent,
  readChoice,
  readInteger,
  readList,
  readText,
  suggestion,
  type Reader,
  type RecordReader,
} from "../problem/values";
import { readProblemText } from "./readSource";

export const METHOD_KEYS = ["method", "parameters", ...PARAMETERS, "activation", "memory"];

/** How many blocks each operator has. */
export type BlockCounts = Record<Side, number>;

export const readMethodChoice: Reader<MethodChoice> = (raw, path) => {
  if (typeof raw === "string" && raw.includes("="))
    throw new InputError(path, 'a method of your own is given as { "text": "…" }');
  if (!isRecord(raw)) return readChoice(raw, path, METHOD_IDS);
  const choice = { text: openRecord(raw, path, ["text"])("text", readProblemText) };
  const method = attempt(() => methodOf(choice));
  if (method instanceof TextError) throw method.within([...path, "text"]);
  return choice;
};

function readParameters(raw: unknown, path: Path, choice: MethodChoice) {
  if (!isRecord(raw)) throw new InputError(path, "expected an object in braces");
  const { parameters } = methodOf(choice);
  const names = parameters.map(({ name }) => name);
  const entries = Object.entries(raw).map(([written, value]) => {
    const at = [...path, written];
    const parameter = parameters.find(({ name }) => name === canonicalName(written));
    if (parameter && isRecord(value))
      throw new InputError(at, "a step for each block is a setting of the method “fejer” alone");
    if (parameter) return [parameter.name, readSchedule(parameter, value, at)] as const;
    const advice = names.length > 0 ? suggestion(written, names) : "it has none";
    throw new InputError(at, `the method has no such parameter: ${advice}`);
  });
  if (new Map(entries).size < entries.length)
    throw new InputError(path, "a parameter is given twice");
  return Object.fromEntries(entries);
}

export function readOrder(raw: unknown, path: Path, counts: BlockCounts): Activation["order"] {
  if (!Array.isArray(raw)) return readChoice(raw, path, ORDERS);
  const names = Array.from({ length: counts.A + counts.B }, (_, j) => blockName(j, counts.A));
  const readName: Reader<string> = (name, at) => {
    const written = readText(name, at).toUpperCase().trim();
    if (names.includes(written)) return written;
    const range = (side: Side) =>
      counts[side] > 1 ? `${side}1 to ${side}${counts[side]}` : `${side}1`;
    throw new InputError(at, `there is no block “${name}”: use ${range("A")} and ${range("B")}`);
  };
  const readEntry: Reader<string[]> = (entry, at) => {
    const blocks = Array.isArray(entry) ? readList(entry, at, readName) : [readName(entry, at)];
    if (blocks.length === 0) throw new InputError(at, "a step must refresh at least one block");
    return [...new Set(blocks)];
  };
  if (raw.length === 0) throw new InputError(path, "the list is empty");
  return readList(raw, path, readEntry, LIMITS.orderLength, "steps in an order");
}

/** Undefined for the paper's own, in which every step refreshes every block at the present iterate. */
function readActivation(raw: unknown, path: Path, counts: BlockCounts): Activation | undefined {
  const isOrder = typeof raw === "string" || Array.isArray(raw);
  const record = openRecord(isOrder ? { order: raw } : raw, path, ["order", "seed", "delay"]);
  const order = record("order", (value, at) => readOrder(value, at, counts), ALL_AT_ONCE.order);
  const readSeed: Reader<number> = (value, at) => {
    if (order !== "random") throw new InputError(at, "a seed goes only with the order “random”");
    return readInteger(value, at, 0, LIMITS.seed);
  };
  const seed = record("seed", readSeed, ALL_AT_ONCE.seed);
  const delay = record("delay", (value, at) => readInteger(value, at, 0, LIMITS.delay), 0);
  return order === "all" && delay === 0 ? undefined : { order, seed, delay };
}

export function readMethodSettings(record: RecordReader, counts: BlockCounts): MethodSettings {
  const method = record("method", readMethodChoice, "fejer");
  const onlyOfFejer = (path: Path) =>
    new InputError(
      path,
      "this is a setting of the method “fejer” alone, and the method is another",
    );
  const settings: MethodSettings = { gamma: 1, mu: 1, lambda: 1 };

  function readStep(name: Parameter, raw: unknown, path: Path): void {
    const read = (value: unknown, at: Path) => readSchedule(PAPER_PARAMETERS[name], value, at);
    if (!isRecord(raw)) return void (settings[name] = read(raw, path));
    if (name === "lambda") throw new InputError(path, "all blocks share one λ");
    if (method !== "fejer") throw onlyOfFejer(path);
    const side = name === "gamma" ? "A" : "B";
    const steps = openRecord(raw, path, ["blocks"])("blocks", (value, at) => {
      const list = readList(value, at, read);
      if (list.length === counts[side]) return list;
      throw new InputError(
        at,
        `give one schedule for each block of ${side}, which has ${counts[side]}, and this list has ${list.length}`,
      );
    });
    settings.blockSteps = { ...settings.blockSteps, [name]: steps };
  }
  for (const name of PARAMETERS)
    record(name, (raw, path) =>
      readStep(name, raw === undefined ? PROBLEM_DEFAULTS[name] : raw, path),
    );

  record(
    "parameters",
    orAbsent((raw, path) => {
      if (method !== "fejer") {
        const parameters = readParameters(raw, path, method);
        if (Object.keys(parameters).length > 0) settings.parameters = parameters;
        return;
      }
      // The paper's method may have its three here too, like any other.
      const named = isRecord(raw)
        ? Object.fromEntries(Object.entries(raw).map(([key, value]) => [canonicalName(key), value]))
        : raw;
      const own = openRecord(named, path, PARAMETERS);
      for (const name of PARAMETERS)
        own(
          name,
          orAbsent((value, at) => {
            if (record(name, (top) => top !== undefined))
              throw new InputError(at, `“${name}” is given beside “parameters” too: keep one`);
            readStep(name, value, at);
          }),
        );
    }),
  );

  const ofFejer = <Value>(key: string, read: Reader<Value | undefined>) =>
    record(
      key,
      orAbsent((raw, path) => {
        const value = read(raw, path);
        if (value !== undefined && method !== "fejer") throw onlyOfFejer(path);
        return value;
      }),
    );
  const activation = ofFejer("activation", (raw, path) => readActivation(raw, path, counts));
  const memory = ofFejer("memory", (raw, path) => {
    const size = readInteger(raw, path, 1, LIMITS.memory);
    return size > 1 ? size : undefined;
  });
  return {
    ...settings,
    ...(method !== "fejer" && { method }),
    ...(activation && { activation }),
    ...(memory && { memory }),
  };
}

/**
 * Refuses a method that cannot run on these operators. A document may hold one, since the page lets
 * a person change either, and says why it does not run.
 */
export function checkApplies({ method }: MethodSettings, operators: Operators): void {
  const obstacle = method && obstacleTo(methodOf(method), operators);
  if (!method || !obstacle) return;
  if (typeof method === "string")
    throw new InputError(["method"], `${method} does not apply to this problem: ${obstacle.cause}`);
  throw faultIn(method.text, obstacle.cause, obstacle.span).within(["method", "text"]);
}
