import { deflateSync, Inflate } from "fflate";
import { fromBase62, toBase62 } from "./base62";
import type { LabDocument } from "../problem/document";
import { checkSize, readDocumentBytes, readDocumentText } from "./file";
import { attempt, InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { writeDocument } from "./writeDocument";

const LINK_VERSION = 1;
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

export function packLink(json: Uint8Array): string {
  const packed = deflateSync(json, { level: 9, mem: 4, dictionary: DICTIONARY });
  const bytes = new Uint8Array(HEADER + packed.length);
  const header = new DataView(bytes.buffer);
  header.setUint32(0, packed.length);
  header.setUint32(4, checksum(packed));
  bytes.set(packed, HEADER);
  return `#v${LINK_VERSION}=${toBase62(bytes)}`;
}

/** The fragment, with its "#". */
export const writeLink = (document: LabDocument): string =>
  packLink(new TextEncoder().encode(JSON.stringify(writeDocument(document))));

const cutOff = () => new InputError([], "the link is cut off: its end is missing");
const damaged = () =>
  new InputError([], "the link is damaged: some of its characters have changed");

/** Inflates in small bites, so that a link that unpacks to gigabytes stops near the limit. */
function inflate(packed: Uint8Array): Uint8Array {
  const output = new Uint8Array(LIMITS.bytes);
  let size = 0;
  const stream = new Inflate({ dictionary: DICTIONARY }, (chunk) => {
    checkSize(size + chunk.length, "link");
    output.set(chunk, size);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += 256)
      stream.push(packed.subarray(at, at + 256), at + 256 >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return output.subarray(0, size);
}

function readPacked(written: string): LabDocument {
  checkSize(written.length / 2, "link");
  // A sentence's last marks often come along when a link is copied out of it.
  const text = written.replace(/([.,;:!?)\]>]|%20|%3E|%22){1,8}$/, "");
  if (/[^0-9a-z]/i.test(text)) throw /(…|%E2%80%A6)$/.test(text) ? cutOff() : damaged();
  const bytes = fromBase62(text);
  if (bytes.length < HEADER) throw cutOff();
  const header = new DataView(bytes.buffer);
  const length = header.getUint32(0);
  if (length > 2 * LIMITS.bytes) throw damaged();
  if (bytes.length < HEADER + length) throw cutOff();
  const packed = bytes.subarray(HEADER, HEADER + length);
  if (checksum(packed) !== header.getUint32(4)) throw damaged();
  return readDocumentBytes(inflate(packed));
}

function readJson(encoded: string): LabDocument {
  checkSize(encoded.length / 3, "link");
  const read = (text: string) => {
    const json = text.replace(/(%[\da-f]{2})+/gi, (run) =>
      new TextDecoder().decode(
        Uint8Array.from(run.slice(1).split("%"), (byte) => parseInt(byte, 16)),
      ),
    );
    return attempt(() => readDocumentText(json));
  };
  const document = read(encoded);
  if (!(document instanceof InputError)) return document;
  // Form encoders write a space as +.
  const spaced = read(encoded.replaceAll("+", " "));
  if (!(spaced instanceof InputError)) return spaced;
  if (!/(\}|%7D)(\s|%0A|%0D|%20|\+)*$/i.test(encoded) || document.reason.endsWith("the text ends"))
    throw cutOff();
  throw /%22(:|%3A)\+/i.test(encoded) ? spaced : document;
}

/** The document in a fragment such as "#v1=…" or "#json=…". */
export function readLink(fragment: string): LabDocument {
  const [, scheme, content] = /^#?(json|v\d+)(?:=|%3D)([^]*)$/i.exec(fragment) ?? [];
  if (scheme === undefined) throw /^#?(v\d*|j|js|jso|json)?$/.test(fragment) ? cutOff() : damaged();
  if (scheme.toLowerCase() === "json") return readJson(content);
  const version = Number(scheme.slice(1));
  if (version > LINK_VERSION) {
    throw new InputError(
      [],
      `the link comes from a newer Fejér Lab (link version ${version}): reload to update this page`,
    );
  }
  return readPacked(content);
}
