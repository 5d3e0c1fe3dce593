import type { LabDocument } from "../problem/document";
import { attempt, InputError, TextError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { checkFits, isFromFirstRelease } from "./documentText";
import { afterHeading, parseLooseJson, shortened, type LooseJson } from "./looseJson";
import { readDocument } from "./readDocument";
import { byteLength, contentOf, MOST_BYTES_READ, tooLarge } from "./size";

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode that label as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 is told by its mark or its zero bytes; what is not UTF-8 is taken as Windows-1252. */
export function decode(bytes: Uint8Array): string {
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

/** Reads a problem's text. A refusal has the line of that text. */
function readProblemText(written: string): LabDocument {
  const start = afterHeading(written);
  // Blank out a code fence and any JSON comment above the problem, keeping the line numbers.
  const heading = written
    .slice(0, start)
    .replace(/([#%].*)|\/\/(.*)|\/\*[^]*?\*\//g, (whole, own, slashed) =>
      slashed === undefined ? (own ?? whole.replace(/./g, "")) : `#${slashed}`,
    );
  const text = (heading + written.slice(start))
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff|^```\w*$/gm, "");
  const document = attempt(() => readDocument({ text }));
  if (document instanceof TextError) throw document.within([]);
  if (document instanceof InputError) throw document;
  checkFits(document);
  return document;
}

function parseJson(text: string): LooseJson {
  const json = parseLooseJson(text, "program");
  if (!/\\[bfnrt][a-z]/i.test(text)) return json;
  return parseLooseJson(text, isFromFirstRelease(text, json.value) ? "likelyProgram" : "anyone");
}

function readJson(parse: () => LooseJson, size: number): LabDocument {
  const json = attempt(parse);
  if (size > LIMITS.bytes && (json instanceof InputError || contentOf(json.value) > LIMITS.bytes))
    throw tooLarge("file");
  const document = json instanceof InputError ? json : attempt(() => readDocument(json.value));
  if (document instanceof InputError) {
    // A fault in a problem's text has the line of that text.
    if (document instanceof TextError) throw document;
    const path = document.path.map((key) => (typeof key === "string" ? shortened(key) : key));
    const line = json instanceof InputError ? json.line : json.lineOf(document.path);
    throw new InputError(path, document.reason, line);
  }
  checkFits(document);
  return document;
}

/** Whether a file holds a problem's text: comments aside, it does not begin with a brace. */
export const isProblemText = (text: string): boolean => text[afterHeading(text)] !== "{";

function read(text: string, size: number): LabDocument {
  if (size > (isProblemText(text) ? LIMITS.bytes : MOST_BYTES_READ)) throw tooLarge("file");
  if (afterHeading(text) === text.length) throw new InputError([], "the file is empty");
  return isProblemText(text) ? readProblemText(text) : readJson(() => parseJson(text), size);
}

/** A problem file, or a problem's text. */
export const readDocumentText = (text: string): LabDocument => read(text, byteLength(text));

export function readDocumentBytes(bytes: Uint8Array): LabDocument {
  const text = decode(bytes.subarray(0, MOST_BYTES_READ));
  if (text.includes("\0") && bytes.length <= LIMITS.bytes)
    throw new InputError([], "this is not a text file in UTF-8, UTF-16 or Windows-1252");
  return read(text, bytes.length);
}

/** JSON that a program wrote, in which every escape means what JSON says. */
export const readWrittenBytes = (bytes: Uint8Array): LabDocument =>
  readJson(() => parseLooseJson(decode(bytes), "program"), bytes.length);
