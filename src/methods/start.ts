// From a run's settings to its method at work.
import {
  PAPER_PARAMETERS,
  type MethodChoice,
  type MethodParameter,
  type MethodSettings,
  type Schedule,
} from "../problem/problem";
import { BlockSplitting } from "./blocks/blockSplitting";
import { BUILT_IN } from "./builtIn";
import { ProjectiveSplitting } from "./projectiveSplitting";
import { scheduled, type Scheduled } from "./schedules";
import type { Stepper } from "./stepper";
import type { Operators } from "./system";
import type { Method } from "./text/method";
import { readMethod } from "./text/readMethod";
import { withDefaults } from "./text/scalars";
import { TextStepper } from "./text/textStepper";

export const textOf = (choice: MethodChoice = "fejer"): string =>
  typeof choice === "string" ? BUILT_IN[choice].text : choice.text;

export const methodOf = (choice?: MethodChoice): Method => readMethod(textOf(choice));

/** Whether the run is the paper's own iteration, with or without the settings for blocks and memory. */
export const isPapersMethod = ({ method = "fejer" }: Pick<MethodSettings, "method">): boolean =>
  method === "fejer";

export const hasVariant = ({ blockSteps, activation, memory }: Partial<MethodSettings>): boolean =>
  !!(blockSteps?.gamma ?? blockSteps?.mu ?? activation ?? memory);

export function stepperOf(operators: Operators, settings: Partial<MethodSettings>): Stepper {
  if (!isPapersMethod(settings)) return new TextStepper(methodOf(settings.method), operators);
  return hasVariant(settings)
    ? new BlockSplitting(operators, settings)
    : new ProjectiveSplitting(operators, operators.A.length + operators.B.length);
}

export type ScheduledParameter = MethodParameter & { schedule: Schedule };

/** Each parameter of the run's method, with its schedule or its default. A block's step has the block's name. */
export function parametersOf(operators: Operators, settings: MethodSettings): ScheduledParameter[] {
  if (isPapersMethod(settings))
    return Object.values(PAPER_PARAMETERS).flatMap((parameter): ScheduledParameter[] => {
      const { name } = parameter;
      const ofBlocks = name !== "lambda" && settings.blockSteps?.[name];
      if (!ofBlocks) return [{ ...parameter, schedule: settings[name] }];
      const side = name === "gamma" ? "A" : "B";
      return ofBlocks.map((schedule, j) => ({ ...parameter, name: side + (j + 1), schedule }));
    });
  const method = methodOf(settings.method);
  const given = new Map(Object.entries(settings.parameters ?? {}));
  const constants = [...given].filter(
    (entry): entry is [string, number] => typeof entry[1] === "number",
  );
  const defaults = withDefaults(method, operators, Object.fromEntries(constants));
  return method.parameters.map(({ name, symbol, role }) => ({
    name,
    symbol,
    role,
    schedule: given.get(name) ?? defaults[name],
  }));
}

/** What the driver needs to give a stepper these settings' parameters, up to a last step. */
export const schedulesOf = (
  stepper: Stepper,
  operators: Operators,
  settings: MethodSettings,
  lastStep: number,
): Scheduled[] =>
  parametersOf(operators, settings).flatMap((parameter) => {
    const cell = stepper.parameters.get(parameter.name);
    return cell ? [scheduled(cell, parameter, parameter.schedule, lastStep)] : [];
  });
