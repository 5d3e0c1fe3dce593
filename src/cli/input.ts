import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../problem/inputError";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission to read it is denied",
};

/** The start of a file, or of standard input for "-". An endless one is not read to its end. */
export function readAtMost(file: string, limit: number): Uint8Array {
  const bytes = new Uint8Array(limit);
  let size = 0;
  try {
    const descriptor = file === "-" ? 0 : openSync(file, "r");
    for (let read = 1; read > 0 && size < limit; size += read)
      read = readSync(descriptor, bytes, size, limit - size, null);
    closeSync(descriptor);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError([], CAUSES[code] ?? message);
  }
  return bytes.subarray(0, size);
}
