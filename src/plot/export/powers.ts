// The page writes 2e−8 to save room. Print writes 2×10⁻⁸.
import type { Drawing, Mark } from "../drawing";
import { parseMarkup } from "../markup";

const EXPONENTIAL = /(?<![\p{L}\d.])([−+]?)(\d+(?:\.\d+)?)e(−?\d+)(?![\p{L}\d])/gu;

export const inPowers = (markup: string): string =>
  markup
    .split("$")
    .map((part, i) =>
      part.replace(EXPONENTIAL, (_, sign, digits, exponent) => {
        const power = `${sign}${digits === "1" ? "" : `${digits}×`}10^{${exponent}}`;
        return i % 2 ? power : `$${power}$`;
      }),
    )
    .join("$");

function printed(mark: Mark): Mark {
  if (mark.type !== "text" || mark.layer !== "grid" || !mark.markup) return mark;
  const markup = inPowers(mark.markup);
  return markup === mark.markup ? mark : { ...mark, markup, runs: parseMarkup(markup) };
}

/** The drawing with its ticks and scales in powers of ten. */
export const withPowers = (drawing: Drawing): Drawing => ({
  ...drawing,
  marks: drawing.marks.map(printed),
});
