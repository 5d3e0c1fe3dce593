import type { LabDocument } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { parseLooseJson } from "./looseJson";
import { readDocument } from "./readDocument";

export function checkSize(bytes: number, what = "file"): void {
  if (bytes > LIMITS.bytes)
    throw new InputError([], `the ${what} is too large: the limit is ${LIMITS.bytes / 1024} kB`);
}

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that label as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 is told by its mark or its zero bytes; what is not UTF-8 is taken as Windows-1252. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join(
      "",
    );
  }
}

function parse(text: string): LabDocument {
  const json = parseLooseJson(text);
  const document = attempt(() => readDocument(json.value));
  if (document instanceof InputError)
    throw new InputError(document.path, document.reason, json.lineOf(document.path));
  return document;
}

export function readDocumentText(text: string): LabDocument {
  checkSize(byteLength(text));
  return parse(text);
}

export function readDocumentBytes(bytes: Uint8Array): LabDocument {
  checkSize(bytes.length);
  const text = decode(bytes);
  if (text.includes("\0"))
    throw new InputError([], "this is not a text file in UTF-8, UTF-16 or Windows-1252");
  return parse(text);
}
