// Links that a person or a script makes: a percent-encoded file, or a problem's text.
import type { LabDocument } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import { isProblemText, readDocumentText } from "./file";
import { cutOff } from "./packedLink";
import { MOST_BYTES_READ, tooLarge } from "./size";

/** A % that begins no escape stands for itself. */
function percentDecoded(encoded: string): string {
  if (encoded.length > 3 * MOST_BYTES_READ) throw tooLarge("link");
  const bytes = new TextEncoder().encode(encoded);
  const digit = (at: number) => parseInt(String.fromCharCode(bytes[at]), 16);
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === 0x25 ? 16 * digit(at + 1) + digit(at + 2) : NaN;
    bytes[size++] = Number.isNaN(escaped) ? bytes[at] : escaped;
    if (!Number.isNaN(escaped)) at += 2;
  }
  return new TextDecoder().decode(bytes.subarray(0, size));
}

/** Form encoders write a space as +. */
const formDecoded = (encoded: string) => percentDecoded(encoded.replaceAll("+", " "));

export function readJsonLink(encoded: string): LabDocument {
  const read = (text: string) =>
    attempt(() =>
      isProblemText(text)
        ? new InputError([], "it does not begin with “{”: a problem's text goes after #text=")
        : readDocumentText(text),
    );
  const document = read(percentDecoded(encoded));
  if (!(document instanceof InputError)) return document;
  const text = formDecoded(encoded);
  const spaced = read(text);
  if (!(spaced instanceof InputError)) return spaced;
  if (!text.trimEnd().endsWith("}") || document.reason.endsWith("the text ends")) throw cutOff();
  throw /%22(:|%3A)\+/i.test(encoded) ? spaced : document;
}

/** A + where no sum could have one: after a keyword, or before a relation. */
const PLUS_AS_SPACE = /\b(min|max|m(in|ax)imi[sz]e|solve|find|subject)\+|\+[=<>≤≥∈]/i;

/** Such a text has no space of its own, and its true plus signs are escaped. */
function isFormEncoded(encoded: string): boolean {
  const text = percentDecoded(encoded);
  return !text.includes(" ") && (/%2B/i.test(encoded) || PLUS_AS_SPACE.test(text));
}

export function readTextLink(encoded: string): LabDocument {
  // Half an escape would be read as a comment, and what is left as the whole problem.
  if (/^$|(%[\da-f]?|…|%E2%80%A6)$/i.test(encoded)) throw cutOff();
  return readDocumentText(isFormEncoded(encoded) ? formDecoded(encoded) : percentDecoded(encoded));
}
