// Who wins among the runs that are compared, and whether the race was fair.
import { count } from "../../math/numerals";
import { shortName } from "../../methods/choose";
import { succeeded, type Ending } from "../../methods/driver";
import { sameMethod } from "../../problem/compared";
import type { MethodChoice } from "../../problem/problem";
import type { Costs } from "../../solver/run";

export interface Entrant {
  name: string;
  method?: MethodChoice;
  ending: Costs;
  /** Also true of a method that has nothing to tune. */
  tuned: boolean;
}

export type Cost = "resolvents" | "products";

const hasCost = ({ status }: Ending) => status !== "diverged" && status !== "failed";

const bounded = (ending: Ending, cost: number) =>
  `${succeeded(ending) ? "" : ">\u00a0"}${count(cost)}`;

export const stepsText = (ending: Ending): string =>
  hasCost(ending) ? bounded(ending, ending.iterations) : ending.status;

export const costText = (ending: Costs, cost: Cost): string =>
  hasCost(ending) ? bounded(ending, ending[cost]) : "";

const listed = (names: Iterable<string>) => new Intl.ListFormat("en-GB").format(new Set(names));

function fewest(entrants: readonly Entrant[], cost: Cost | "iterations"): string {
  const finished = entrants.filter(({ ending }) => succeeded(ending));
  const least = Math.min(...finished.map(({ ending }) => ending[cost]));
  // A run that reached the limit at a lower cost might still have won.
  if (entrants.some(({ ending }) => ending.status === "limit" && ending[cost] < least)) return "";
  return listed(
    finished
      .filter(({ ending }) => ending[cost] === least)
      .map(({ name }) => (name.includes(",") ? `“${name}”` : name)),
  );
}

/** All entrants ran from the same starts to the same tolerance. Where blocks take turns, resolvents count. */
export function standings(entrants: readonly Entrant[], inTurns = false): string {
  if (!entrants.some(({ ending }) => succeeded(ending))) return "No run reaches the tolerance.";
  const running = entrants.filter(({ ending }) => ending.status !== "failed");
  const methods = running.filter(
    (one, i) => running.findIndex(({ method }) => sameMethod(method, one.method)) === i,
  );
  const untuned = methods.filter(
    ({ method }) => !running.some((one) => sameMethod(one.method, method) && one.tuned),
  );
  const fairness =
    untuned.length === 0
      ? "Every method is tuned."
      : untuned.length === methods.length
        ? "No method is tuned."
        : `Not a fair comparison: ${listed(untuned.map(({ method }) => shortName(method)))} ${untuned.length > 1 ? "are" : "is"} not tuned.`;
  const winner = (words: string, cost: Cost | "iterations") => {
    const names = fewest(entrants, cost);
    return names && `Fewest ${words}: ${names}.`;
  };
  return [
    winner("steps", "iterations"),
    inTurns && winner("resolvents", "resolvents"),
    methods.length > 1 && winner("products with L", "products"),
    methods.length > 1 && fairness,
  ]
    .filter(Boolean)
    .join(" ");
}
