// A run's numbers by name, for any method: its parameters, and in the paper's a block's step and the memory.
import { isPapersMethod, parametersOf } from "./start";
import type { Operators } from "./system";
import { STEP_OF_SIDE } from "../problem/blockSettings";
import { PARAMETERS, type MethodSettings, type Schedule, type Side } from "../problem/problem";

export type Values<Value extends Schedule = Schedule> = Readonly<Record<string, Value>>;

const SIDES = ["A", "B"] as const;
type Blocks = Record<Side, readonly unknown[]>;

/** "A1", "A2", … */
export const blockNames = (blocks: Blocks, side: Side): string[] =>
  blocks[side].map((_, j) => side + (j + 1));

/** The parameters that the run reads, with their defaults filled in. */
export const valuesOf = (operators: Operators, settings: MethodSettings): Values =>
  Object.fromEntries(
    parametersOf(operators, settings).map(({ name, schedule }) => [name, schedule]),
  );

/** Whatever `withValues` can set. A block without a step of its own has the common one. */
export function valueNamed(operators: Operators, settings: MethodSettings, name: string) {
  const values: Partial<Values> = valuesOf(operators, settings);
  if (!isPapersMethod(settings)) return values[name];
  if (name === "memory") return settings.memory ?? 1;
  const side = SIDES.find((one) => blockNames(operators, one).includes(name));
  return values[name] ?? (side && values[STEP_OF_SIDE[side]]);
}

/** Where one block gets a step, the others keep the one that they had. */
export function withValues<Settings extends MethodSettings>(
  blocks: Blocks,
  settings: Settings,
  values: Values,
): Settings {
  if (!isPapersMethod(settings))
    return { ...settings, parameters: { ...settings.parameters, ...values } };
  const changed = { ...settings };
  for (const name of PARAMETERS) if (name in values) changed[name] = values[name];
  if ("memory" in values) changed.memory = values.memory === 1 ? undefined : Number(values.memory);
  for (const side of SIDES) {
    const [step, names] = [STEP_OF_SIDE[side], blockNames(blocks, side)];
    if (!names.some((name) => name in values)) continue;
    const steps = names.map(
      (name, j) => values[name] ?? settings.blockSteps?.[step]?.[j] ?? changed[step],
    );
    changed.blockSteps = { ...changed.blockSteps, [step]: steps };
  }
  return changed;
}
