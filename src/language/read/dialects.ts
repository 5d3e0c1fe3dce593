// Which dialect a text is written in, and the reader of each.
import type { Dialect } from "../../problem/source";
import type { Reader } from "./reader";

/** A dialect that is not listed is read as on paper. */
export const READERS: Partial<Record<Dialect, Reader>> = {};

export function dialectOf(text: string): Dialect {
  if (/^[ \t]*cvx_begin\b/m.test(text)) return "matlab";
  if (/\b(Minimize|Maximize|Problem)\(/.test(text) && /\bVariable\(/.test(text)) return "python";
  return /^[ \t]*end\s*$(?![^])/im.test(text) ? "lp" : "paper";
}
