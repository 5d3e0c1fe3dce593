import { count, numeral } from "../../math/numerals";
import { spoken } from "../../plot/markup";
import type { Series } from "./series";

function courseOf({ label, points }: Series): string {
  const known = points.filter(([, value]) => Number.isFinite(value));
  const [first, last] = [known[0], known.at(-1)].map(
    (point) => point && `${numeral(point[1], 3)} at step ${count(point[0])}`,
  );
  if (!first) return `${spoken(label)} has no values.`;
  return `${spoken(label)} ${first === last ? `is ${first}` : `goes from ${first} to ${last}`}.`;
}

/** Where each curve of a chart starts and ends, for a screen reader. */
export const describePlot = (series: readonly Series[]): string => series.map(courseOf).join(" ");
