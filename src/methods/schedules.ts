// The values of a method's parameters, step by step.
import { measure } from "../math/inPlace";
import { cellOf, type Cell } from "../math/vector";
import { LIMITS } from "../problem/limits";
import type { MethodParameter, Schedule } from "../problem/problem";
import { compileRule, ruleOf, type Adapt } from "../problem/rule";
import { allowedValues, formulaInN, outOfRangeAt, scheduleTable } from "../problem/schedule";
import type { Stepper } from "./stepper";

/** A schedule, and the cell of the stepper that it fills. */
export interface Scheduled {
  cell: Cell;
  /** Read cyclically. With `adapt` it holds only the first value. */
  table: ArrayLike<number>;
  adapt: Adapt | null;
  /** For a formula in n, which has no bounds of its own and so may leave the allowed range. */
  guard?: { parameter: MethodParameter; least: number; most: number };
}

export function scheduled(
  cell: Cell,
  parameter: MethodParameter,
  schedule: Schedule,
  lastStep: number,
): Scheduled {
  if (typeof schedule === "number") return { cell, table: [schedule], adapt: null };
  const rule = ruleOf(parameter, schedule);
  if (rule) return { cell, table: [rule.first], adapt: compileRule(rule) };
  if (typeof schedule !== "string")
    return { cell, table: scheduleTable(schedule, lastStep), adapt: null };
  const [least, most] = allowedValues(parameter);
  const guard = { parameter, least, most };
  if (lastStep <= LIMITS.iterations)
    return { cell, table: scheduleTable(schedule, lastStep), adapt: null, guard };
  // A table for so long a run would be as large as a history.
  const f = formulaInN(schedule);
  return { cell, table: [f(0)], adapt: (own, n) => void (own.value = f(n)), guard };
}

export const varies = ({ table, adapt }: Scheduled): boolean => table.length > 1 || !!adapt;

/** ‖s*‖ and ‖t‖ of the step before, which a rule may use. */
const norms = new Float64Array(2);
const length = cellOf();

/** A value out of range halts the stepper, whose parameter then stays as it was. */
export function setParameters(stepper: Stepper, schedules: readonly Scheduled[], n: number): void {
  let hasNorms = false;
  for (let j = 0; j < schedules.length; j++) {
    const { cell, table, adapt, guard } = schedules[j];
    const before = cell.value;
    if (!adapt || n === 0) cell.value = table[n % table.length];
    else {
      for (let part = 0; part < 2 && !hasNorms; part++) {
        measure(length, part === 0 ? stepper.s : stepper.t);
        norms[part] = length.value;
      }
      hasNorms = true;
      adapt(cell, n, norms);
    }
    if (guard && !(cell.value >= guard.least && cell.value <= guard.most)) {
      stepper.halt ??= { status: "failed", cause: outOfRangeAt(guard.parameter, cell.value, n) };
      cell.value = before;
    }
  }
}
