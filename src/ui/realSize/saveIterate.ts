import type { Lab } from "../../state/lab";
import { download } from "../export/files";
import { PLAIN_UNITS } from "./ownData";

/** Downloads the step on show: a signal as CSV in its own units, and an image as PNG. */
export function saveIterate(lab: Lab): void {
  const { frame } = lab.realSize.restoration.getState();
  if (!frame) return;
  const { x, n, width, height } = frame;
  const title = `restored, step ${n}`;
  if (x instanceof Float64Array) {
    const { low, span } = lab.realSize.getState().signal?.units ?? PLAIN_UNITS;
    const lines = Array.from(x, (value) => `${low + value * span}\n`);
    return download(new Blob(["x\n", ...lines], { type: "text/csv" }), title, "csv");
  }
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(x, width, height), 0, 0);
  canvas.toBlob((blob) => blob && download(blob, title, "png"));
}
