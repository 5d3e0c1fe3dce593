// What memory does to a step, in sentences.
import { listed, numeral } from "../../math/numerals";
import { distance } from "../../math/vector";
import { isDeflected } from "../../solver/run";
import type { Moment } from "../figure";
import { rememberedSteps } from "./remembered";

/** Cₙ by its half-spaces, without dollars. */
export function intersectionFormula(moment: Moment): string {
  const steps = [moment.step.n, ...rememberedSteps(moment)].map((k) => `H_{${k}}`);
  return (steps.length > 3 ? [steps[0], "…", steps.at(-1)] : steps).join(" ∩ ");
}

/** A sentence names no more half-spaces than this. */
const MOST_NAMED = 4;

/** The caption of the projection, in a step that remembers earlier half-spaces. */
export function memoryText(moment: Moment): string {
  const { n, z, projection, binding, delta } = moment.step;
  const [point, H] = [`$z_{${n}}$`, `$H_{${n}}$`];
  const set = `$C_{${n}} = ${intersectionFormula(moment)}$`;
  const length = distance(z, projection);
  if (!isDeflected(moment.step))
    return delta > 0
      ? `Project ${point} on ${set}. Only ${H} binds, so this is the paper's projection, $Δ_{${n}} = ${numeral(delta, 3)}$ away.`
      : `${point} is already in ${set}, so it is its own projection.`;
  const names = binding.map((k) => `$H_{${k}}$`);
  const which = names.length > MOST_NAMED ? `${names.length} half-spaces` : listed(names);
  const digits = [3, 4, 5].find((count) => numeral(length, count) !== numeral(delta, count)) ?? 3;
  return `Project ${point} on ${set}, where ${which} ${names.length > 1 ? "bind" : "binds"}. That is $${numeral(length, digits)}$ away, and ${H} alone is $${numeral(delta, digits)}$ away.`;
}
