// A person's own picture or column of numbers. It is read here, and goes only to the page's worker.
import type { Units } from "../../figures/realSize/signal";
import { readColumn } from "../../formats/column";
import { decode } from "../../formats/file";
import { count } from "../../math/numerals";
import { InputError } from "../../problem/inputError";
import { IMAGE_SIDE } from "../../restoration/testData";
import type { Original } from "../../state/realSize";

export const PLAIN_UNITS: Units = { low: 0, span: 1 };

const MOST_BYTES = { picture: 64 * 2 ** 20, text: 4 * 2 ** 20 };
/** The share of red, green and blue in a grey level (Rec. 601). */
const LUMA = [0.299, 0.587, 0.114];

const refusal = (reason: string) => new InputError([], reason);

/** The numbers are scaled to [0, 1], so that one weight means the same in any units. */
export function signalOf(name: string, text: string, column?: number): Original {
  const { values, remarks, index, choices } = readColumn(text, column);
  const low = Math.min(...values);
  const span = Math.max(...values) - low || 1;
  if (span === Infinity) throw refusal("its numbers are too far apart to subtract");
  const scaled = Float64Array.from(values, (value) => (value - low) / span);
  return {
    name,
    reading: [
      `${count(values.length)} numbers.`,
      ...remarks,
      "The weight is relative to their range.",
    ].join(" "),
    samples: { width: values.length, height: 1, values: scaled },
    units: { low, span },
    table: { text, index, choices },
  };
}

async function imageOf(file: File): Promise<HTMLImageElement | null> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  const isDecoded = await image.decode().then(
    () => true,
    () => false,
  );
  URL.revokeObjectURL(image.src);
  return isDecoded ? image : null;
}

/** In grey on white paper, and no larger than the test image. */
function pictureOf(name: string, image: HTMLImageElement): Original {
  const sides = [image.naturalWidth || IMAGE_SIDE, image.naturalHeight || IMAGE_SIDE];
  const shrink = Math.min(1, IMAGE_SIDE / Math.max(...sides));
  const [width, height] = sides.map((side) => Math.round(side * shrink));
  if (Math.min(width, height) < 2)
    throw refusal(`at ${sides.join(" × ")} pixels it is too thin to restore`);
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext(
    "2d",
  );
  if (!context) throw refusal("this browser cannot draw it");
  Object.assign(context, { fillStyle: "white", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const values = new Float64Array(width * height).map(
    (_, i) => LUMA.reduce((grey, share, channel) => grey + share * data[4 * i + channel], 0) / 255,
  );
  const reading = `${shrink < 1 ? "Shrunk to " : ""}${width} × ${height} pixels, in grey.`;
  return { name, reading, samples: { width, height, values }, units: PLAIN_UNITS };
}

export async function readOriginal(file: File): Promise<Original> {
  if (file.size > MOST_BYTES.picture)
    throw refusal(`it is larger than ${MOST_BYTES.picture / 2 ** 20} MB`);
  const bytes = await file
    .slice(0, MOST_BYTES.text)
    .arrayBuffer()
    .catch(() => null);
  if (!bytes) throw refusal("it is not a file that can be read");
  if (file.size === 0) throw refusal("the file is empty");
  const image = await imageOf(file);
  if (image) return pictureOf(file.name, image);
  const text = decode(new Uint8Array(bytes));
  if (file.type.startsWith("image/") || text.includes("\0"))
    throw refusal(
      "it is neither text nor a picture that this browser reads: save it as CSV, PNG or JPEG",
    );
  if (file.size > MOST_BYTES.text)
    throw refusal(`a column of numbers has at most ${MOST_BYTES.text / 2 ** 20} MB`);
  return signalOf(file.name, text);
}
