// Runs are called by their parameters.
import { tuple } from "../math/numerals";
import {
  GREEK,
  PARAMETERS,
  startPoint,
  type Parameter,
  type RunSettings,
  type Schedule,
} from "./problem";
import { BALANCING } from "./rule";
import { scheduleText } from "./schedule";

/** A longer schedule would crowd the picture that it labels. */
const LONGEST = 16;

function shortSchedule(schedule: Schedule): string {
  if (schedule === BALANCING) return "balanced";
  const text = scheduleText(schedule, 3).replace(/[$\\]/g, "");
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
}

/** "γ 5, μ 0.2, λ 1.4" */
export const settingsText = (
  settings: Omit<RunSettings, "start">,
  symbols: Partial<Record<Parameter, string>> = GREEK,
): string =>
  PARAMETERS.filter((name) => symbols[name])
    .map((name) => `${symbols[name]} ${shortSchedule(settings[name])}`)
    .join(", ");

/** γ and μ, with λ or the start where a pin would otherwise be mistaken for another run. No two are alike. */
export function pinNames(current: RunSettings, pins: readonly RunSettings[]): string[] {
  const sameLambda = pins.every(({ lambda }) => String(lambda) === String(current.lambda));
  const nameOf = (run: RunSettings) =>
    settingsText(run, { ...GREEK, lambda: sameLambda ? undefined : "λ" });
  const startOf = (run: RunSettings) => tuple(startPoint(run), 2);
  const names = pins.map((pin) => {
    const hasTwin = [current, ...pins].some(
      (run) => nameOf(run) === nameOf(pin) && startOf(run) !== startOf(pin),
    );
    const start = startOf(pin).length > LONGEST ? "another start" : startOf(pin);
    return hasTwin ? `${nameOf(pin)}, from ${start}` : nameOf(pin);
  });
  return names.map((name, i) => {
    const earlier = names.slice(0, i).filter((other) => other === name).length;
    return earlier > 0 ? `${name} (${earlier + 1})` : name;
  });
}
