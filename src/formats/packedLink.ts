// The links that the product writes: a document's JSON, deflated, in letters and digits.
import { Deflate, deflateSync, Inflate } from "fflate";
import type { LabDocument, SavedScene } from "../problem/document";
import { InputError } from "../problem/inputError";
import { fromBase62, toBase62 } from "./base62";
import { scenesJson, screenJson } from "./documentText";
import { MOST_BYTES_READ, tooLarge } from "./size";

export const LINK_VERSION = 1;
/** The packed length and its checksum, four bytes each. */
const HEADER = 8;

/** Part of link version 1: to change one character is to break every link ever shared. */
const DICTIONARY = new TextEncoder().encode(
  '"scenes":[{"caption":"","notes":"","byHand":{"picks":[[]],"picking":true},"rivals":[{"method":"forwardBackwardForward"},' +
    '{"method":"chambollePock","dualStep":{"method":"haugazeau"}],"pins":[{"witness":"yardstick":"resolvents","map":"gammaLambda",' +
    '"chart":"comparison""objectives","dualPane":"image","blocks":"separate""overlaid","tab":"spaces""slice":[,"layers":{"intersection":true,' +
    '"earlier-half-spaces":false,"figures":{"primal":{"dual":{"main":{"camera":"follow""fit"{"center":[],"span":},"orbit":"edgeOn",' +
    '"kind":"inverse","of":{"kind":"formula","expression":"x^"kind":"curve","points":[["kind":"entropy""logBarrier""support""maxNorm"' +
    '"kind":"squaredDistance""distance"{"shape":"secondOrderCone""simplex","total":"hyperplane""halfSpace","normal":["point""l1Ball"' +
    '{"shape":"polyhedron","normals":[[]],"offsets":["kind":"huber","delta":"kind":"zero"},"z":[],"r":[},{"dim":3,"kind":"l2Norm",' +
    '{"shape":"ball","radius":1,"center":[{"dim":1,"kind":"l1Norm","weight":,"tolerance":1e-10,"maxIterations":1000,' +
    '{"version":1,"title":"A ","A":{"dim":2,"kind":"affine","matrix":[[1,0],[0,1]],"offset":[-1]},"B":[{"dim":2,"kind":"normalCone",' +
    '"set":{"shape":"box","lower":[null,0],"upper":[1,1]}},"L":[[1,0,0],[0,1,0],[0,0,1]],"start":{"x":[0,0],"v":[0,0]},' +
    '"gamma":0.5,"mu":1.5,"lambda":1.,"view":{"step":1,"phase":',
);

/** FNV-1a. */
const checksum = (bytes: Uint8Array) =>
  bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;

/** How far back deflate can refer. */
const WINDOW = 32_768;
/** The best level searches up to 32 times as long as the usual one, which only short texts afford. */
const effortFor = (json: Uint8Array) => ({ level: json.length > 8192 ? 6 : 9, mem: 4 }) as const;

const utf8 = (text: string) => new TextEncoder().encode(text);

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** The start of a deflated stream, and the dictionary with which it goes on. */
interface Opening {
  packed: Uint8Array;
  dictionary: Uint8Array;
}

const NO_OPENING: Opening = { packed: new Uint8Array(), dictionary: DICTIONARY };
const openings = new WeakMap<readonly SavedScene[], Opening>();

/** The scenes come first in a link, so that an edit of the screen need not pack them again. */
function openingOf(scenes: readonly SavedScene[]): Opening {
  let opening = openings.get(scenes);
  if (!opening) {
    const json = utf8(`{${scenesJson(scenes)},`);
    const parts: Uint8Array[] = [];
    const stream = new Deflate({ ...effortFor(json), dictionary: DICTIONARY }, (part) =>
      parts.push(part),
    );
    stream.push(json);
    stream.flush(true);
    opening = { packed: joined(parts), dictionary: joined([DICTIONARY, json]).slice(-WINDOW) };
    openings.set(scenes, opening);
  }
  return opening;
}

export function packLink(json: Uint8Array, opening = NO_OPENING): string {
  const rest = deflateSync(json, { ...effortFor(json), dictionary: opening.dictionary });
  const bytes = joined([new Uint8Array(HEADER), opening.packed, rest]);
  const header = new DataView(bytes.buffer);
  header.setUint32(0, bytes.length - HEADER);
  header.setUint32(4, checksum(bytes.subarray(HEADER)));
  return `#v${LINK_VERSION}=${toBase62(bytes)}`;
}

/** The fragment, with its "#". */
export const writeLink = (document: LabDocument): string =>
  document.scenes.length === 0
    ? packLink(utf8(screenJson(document)))
    : packLink(utf8(screenJson(document).slice(1)), openingOf(document.scenes));

export const cutOff = (): InputError =>
  new InputError([], "the link is cut off: its end is missing");

export const damaged = (): InputError =>
  new InputError([], "the link is damaged: some of its characters have changed");

/** Inflates in small bites, so that a link that unpacks to gigabytes stops near the limit. */
function inflate(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate({ dictionary: DICTIONARY }, (chunk) => {
    size += chunk.length;
    if (size > MOST_BYTES_READ) throw tooLarge("link");
    parts.push(chunk);
  });
  try {
    for (let at = 0; at < packed.length; at += 256)
      stream.push(packed.subarray(at, at + 256), at + 256 >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return joined(parts);
}

export function unpackLink(written: string): Uint8Array {
  if (written.length > 2 * MOST_BYTES_READ) throw tooLarge("link");
  // A sentence's last marks often come along when a link is copied out of it.
  const text = written.replace(/([.,;:!?)\]>]|%20|%3E|%22){1,8}$/, "");
  if (/[^0-9a-z]/i.test(text)) throw /(…|%E2%80%A6)$/.test(text) ? cutOff() : damaged();
  const bytes = fromBase62(text);
  if (bytes.length < HEADER) throw cutOff();
  const header = new DataView(bytes.buffer);
  const length = header.getUint32(0);
  if (length > MOST_BYTES_READ) throw damaged();
  if (bytes.length < HEADER + length) throw cutOff();
  const packed = bytes.subarray(HEADER, HEADER + length);
  if (checksum(packed) !== header.getUint32(4)) throw damaged();
  return inflate(packed);
}
