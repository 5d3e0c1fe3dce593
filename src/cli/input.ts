import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../problem/inputError";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EPERM: "permission to read it is denied",
  EACCES: "permission to read it is denied",
};

/** A pipe that does not block says "try again" while its writer is slow. On Windows its end is an error. */
function readWaiting(descriptor: number, into: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** The start of a file, or of standard input for "-". An endless one is not read to its end. */
export function readAtMost(file: string, limit: number): Uint8Array {
  const bytes = new Uint8Array(limit);
  let size = 0;
  try {
    const descriptor = file === "-" ? 0 : openSync(file, "r");
    for (let read = 1; read > 0 && size < limit; size += read)
      read = readWaiting(descriptor, bytes.subarray(size));
    closeSync(descriptor);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError([], CAUSES[code] ?? message);
  }
  return bytes.subarray(0, size);
}
