// What a person can set, and how it stands in a link. Their own data are never part of it.
import { numeral } from "../math/numerals";
import { InputError } from "../problem/inputError";
import { SUBJECTS, type Subject } from "./model";

export const RANGES = {
  weight: [0.0001, 10],
  balance: [0.01, 100],
  gamma: [0.01, 100],
  mu: [0.01, 100],
  lambda: [0.01, 3],
} as const;

export type Knob = keyof typeof RANGES;
const KNOBS = Object.keys(RANGES) as Knob[];

export interface RestorationSettings extends Record<Knob, number> {
  subject: Subject;
}

/** Each balance is about the best for its weight. */
const SUITED = {
  signal: { weight: 0.3, balance: 0.1 },
  image: { weight: 0.12, balance: 0.2 },
  blurred: { weight: 0.003, balance: 10 },
};

export const LAST_STEP: Record<Subject, number> = { signal: 2000, image: 1000, blurred: 1000 };

export const usualSettings = (subject: Subject): RestorationSettings => ({
  subject,
  ...SUITED[subject],
  gamma: 1,
  mu: 1,
  lambda: 1,
});

export function checked(knob: Knob, value: number): number {
  const [least, most] = RANGES[knob];
  if (value >= least && value <= most) return value;
  throw new InputError([knob], `it must be a number from ${least} to ${numeral(most)}`);
}

/** As in "image&weight=0.2". */
export function writeSettings(settings: RestorationSettings): string {
  const usual = usualSettings(settings.subject);
  const changed = KNOBS.filter((knob) => settings[knob] !== usual[knob]);
  return [settings.subject, ...changed.map((knob) => `${knob}=${settings[knob]}`)].join("&");
}

export function readSettings(text: string): RestorationSettings {
  const [name, ...pairs] = text.split("&");
  const subject = SUBJECTS.find((known) => known === name);
  if (!subject) throw new InputError([], `after “#real=” comes one of ${SUBJECTS.join(", ")}`);
  const settings = usualSettings(subject);
  for (const [key, value] of new URLSearchParams(pairs.join("&"))) {
    const knob = KNOBS.find((known) => known === key);
    if (!knob) throw new InputError([], `its settings are ${KNOBS.join(", ")}`);
    settings[knob] = checked(knob, Number(value));
  }
  return settings;
}
