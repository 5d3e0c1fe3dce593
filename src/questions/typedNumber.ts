import { parseNumber } from "../problem/numberText";

const FULL_WIDTH = /[！-～]/g;
/** "x =", "θ₀ ≈" or "≈" before the number. */
const LEAD = /^(?:\p{L}[^=≈]*)?[=≈~]\s*/u;
const MIXED = /^([-+]?)(\d+)(?:\s+(\d+\s*[/⁄]\s*\d+)|\s*([¼-¾⅐-⅞]))$/;

/**
 * What a student may have meant by a number: one value, or for 1,125 two. Those are a thousand times
 * apart, so the question tells which it is. Throws an InputError where it is no number.
 */
export function meaningsOf(typed: string): number[] {
  const text = typed
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .replace(/[−‐-―]/g, "-")
    .trim()
    .replace(LEAD, "")
    .replace(/(?<=\d)\.$/, "")
    .replace(MIXED, "$1($2+$3$4)")
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "");
  const withPoints = /min|max/.test(text) ? text : text.replace(/,(?=\d)/g, ".");
  if (!/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)) return [parseNumber(withPoints)];
  const grouped = parseNumber(text.replaceAll(",", ""));
  return /[,.].*[,.]/.test(text) ? [grouped] : [parseNumber(withPoints), grouped];
}
