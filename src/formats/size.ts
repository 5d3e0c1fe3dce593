// How much a document may hold. Spelling can make its file many times longer than the one it was
// read from ("pi" comes back as 17 digits), so the limit counts only the bytes that every spelling needs.
import { InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { isRecord } from "../problem/values";

/** No reader looks at more. A file of `LIMITS.bytes` is written again in at most 11 times that. */
export const MOST_BYTES_READ = 16 * LIMITS.bytes;
/** The rest is room for the view, which changes without being checked. */
export const MOST_BYTES_WRITTEN = 12 * LIMITS.bytes;

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

export const tooLarge = (what: string): InputError =>
  new InputError([], `the ${what} is too large: the limit is ${LIMITS.bytes / 1024} kB`);

/** Bytes that any file needs for a JSON value: its characters, a digit unless it is 0, a comma. */
export function contentOf(value: unknown): number {
  if (typeof value === "string") return value.length + 1;
  if (typeof value === "number") return value === 0 ? 0 : 2;
  const parts = isRecord(value) ? Object.values({ ...value, view: null }) : value;
  return Array.isArray(parts) ? parts.reduce((total, part) => total + contentOf(part), 0) : 0;
}
