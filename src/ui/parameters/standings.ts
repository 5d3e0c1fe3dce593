// Who wins among the runs that are compared, and whether the race was fair.
import { count } from "../../math/numerals";
import type { MethodName } from "../../problem/mapView";
import { succeeded, type Ending } from "../../methods/driver";
import { METHODS } from "../../solver/methods";

export interface Entrant {
  name: string;
  method: MethodName;
  ending: Ending;
  tuned: boolean;
}

const bounded = (ending: Ending, cost: number) =>
  `${succeeded(ending) ? "" : ">\u00a0"}${count(cost)}`;

export const stepsText = (ending: Ending): string =>
  ending.status === "diverged" ? "diverged" : bounded(ending, ending.iterations);

/** A run of n steps has also worked out step n, to find that it may stop. */
const productsOf = ({ method, ending }: Pick<Entrant, "method" | "ending">) =>
  METHODS[method].products * (ending.iterations + 1);

export const productsText = (method: MethodName, ending: Ending): string =>
  ending.status === "diverged" ? "" : bounded(ending, productsOf({ method, ending }));

const listed = (names: Iterable<string>) => new Intl.ListFormat("en-GB").format(new Set(names));

function fewest(entrants: readonly Entrant[], cost: (entrant: Entrant) => number): string {
  const finished = entrants.filter(({ ending }) => succeeded(ending));
  const least = Math.min(...finished.map(cost));
  // A run that reached the limit at a lower cost might still have won.
  if (entrants.some((one) => one.ending.status === "limit" && cost(one) < least)) return "";
  return listed(
    finished
      .filter((one) => cost(one) === least)
      .map(({ name }) => (name.includes(",") ? `“${name}”` : name)),
  );
}

/** All entrants ran from the same starts to the same tolerance. */
export function standings(entrants: readonly Entrant[]): string {
  if (!entrants.some(({ ending }) => succeeded(ending))) return "No run reaches the tolerance.";
  const bySteps = fewest(entrants, ({ ending }) => ending.iterations);
  const byProducts = fewest(entrants, productsOf);
  const methods = [...new Set(entrants.map(({ method }) => method))];
  const untuned = methods.filter(
    (method) => !entrants.some((one) => one.method === method && one.tuned),
  );
  const fairness =
    untuned.length === 0
      ? "Every method is tuned."
      : untuned.length === methods.length
        ? "No method is tuned."
        : `Not a fair comparison: ${listed(untuned.map((method) => METHODS[method].shortName))} ${untuned.length > 1 ? "are" : "is"} not tuned.`;
  return [
    `Fewest steps: ${bySteps}.`,
    methods.length > 1 && byProducts && `Fewest products with L: ${byProducts}.`,
    methods.length > 1 && fairness,
  ]
    .filter(Boolean)
    .join(" ");
}
