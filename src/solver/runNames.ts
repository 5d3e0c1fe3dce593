// Runs are called by their methods and parameters.
import { tuple } from "../math/numerals";
import { shortName } from "../methods/choose";
import { parametersOf, type ScheduledParameter } from "../methods/start";
import { systemOf, type Operators } from "../methods/system";
import { sameMethod } from "../problem/compared";
import type { ComparedRun } from "../problem/document";
import {
  ALL_AT_ONCE,
  startPoint,
  type MethodSettings,
  type Problem,
  type Schedule,
  type Variant,
} from "../problem/problem";
import { BALANCING } from "../problem/rule";
import { scheduleText } from "../problem/schedule";

/** A longer schedule would crowd the picture that it labels. */
const LONGEST = 16;

const cut = (text: string) => (text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text);

const shortSchedule = (schedule: Schedule): string =>
  schedule === BALANCING ? "balanced" : cut(scheduleText(schedule, 3).replace(/[$\\]/g, ""));

/** "cyclic", "delay 2" and "memory 64", where the run has them. */
export function variantWords({ activation = ALL_AT_ONCE, memory }: Variant): string[] {
  const { order, seed, delay } = activation;
  return [
    order !== "all" && (typeof order === "string" ? order : "listed order"),
    order === "random" && seed > 0 && `seed ${seed}`,
    delay > 0 && `delay ${delay}`,
    memory && `memory ${memory}`,
  ].filter((word) => typeof word === "string");
}

/** "γ 5, μ 0.2, λ 1.4". The steps of several blocks stand together, as in "γ 1 | 2". */
export function settingsText(
  operators: Operators,
  settings: MethodSettings,
  isShown: (parameter: ScheduledParameter) => boolean = () => true,
): string {
  const parameters = parametersOf(operators, settings).filter(isShown);
  const values = [...new Set(parameters.map(({ symbol }) => symbol))].map((shared) => {
    const own = parameters.filter(({ symbol }) => symbol === shared);
    return `${shared} ${cut(own.map(({ schedule }) => shortSchedule(schedule)).join(" | "))}`;
  });
  return [...values, ...variantWords(settings)].join(", ");
}

/**
 * A run from the same start is called by its method. A pinned one is called by its steps, with its
 * method, other parameters or start where it would otherwise be mistaken. No two are alike.
 */
export function comparedNames(problem: Problem, compared: readonly ComparedRun[]): string[] {
  const system = systemOf(problem);
  const named = [problem, ...compared.filter(({ start }) => start)];
  const scheduleIn = (run: ComparedRun, wanted: string) =>
    String(parametersOf(system, run).find(({ name }) => name === wanted)?.schedule);
  function nameOf(run: ComparedRun): string {
    const kin = named.filter(({ method }) => sameMethod(method, run.method));
    const values = settingsText(
      system,
      run,
      ({ name, role, schedule }) =>
        role === "step" || kin.some((other) => scheduleIn(other, name) !== String(schedule)),
    );
    const isPlain = values && sameMethod(run.method, problem.method);
    return isPlain ? values : [shortName(run.method), values].filter(Boolean).join(", ");
  }
  const startOf = (run: ComparedRun) =>
    tuple(startPoint({ ...run, start: run.start ?? problem.start }), 2);
  const names = compared.map((run) => {
    if (!run.start) return shortName(run.method);
    const hasTwin = named.some(
      (other) => nameOf(other) === nameOf(run) && startOf(other) !== startOf(run),
    );
    const start = startOf(run).length > LONGEST ? "another start" : startOf(run);
    return hasTwin ? `${nameOf(run)}, from ${start}` : nameOf(run);
  });
  return names.map((name, i) => {
    const earlier = names.slice(0, i).filter((other) => other === name).length;
    return earlier > 0 ? `${name} (${earlier + 1})` : name;
  });
}
