import type { Scale } from "../../plot/export/formats";
import type { Sheet } from "../../plot/export/sheet";
import { svgFile } from "../../plot/export/svgFile";
import type { Size } from "../../plot/viewport";
import { fontFacesOf } from "./fonts";

export const textBlob = (content: string, type: string): Blob =>
  new Blob([content], { type: `${type};charset=utf-8` });

export const svgBlob = async (sheet: Sheet, scale: Scale): Promise<Blob> =>
  new Blob([svgFile(sheet, await fontFacesOf(sheet), scale.svg)], { type: "image/svg+xml" });

/** The sheet's own SVG, so that every image shows just what that file does. */
export const imageAddress = async (sheet: Sheet): Promise<string> =>
  `data:image/svg+xml,${encodeURIComponent(svgFile(sheet, await fontFacesOf(sheet)))}`;

/** The height follows the rounded width, so that a tall picture keeps its shape. */
export function pixelsOf({ width, height }: Size, scale: number): Size {
  const across = Math.round(scale * width);
  return { width: across, height: Math.round((across * height) / width) };
}

export function contextOf(size: Size, settings?: CanvasRenderingContext2DSettings) {
  const canvas = Object.assign(document.createElement("canvas"), size);
  const context = canvas.getContext("2d", settings);
  if (!context) throw new Error("the picture is too large for this browser");
  return context;
}

/** Fills the canvas with the image at this address. */
export async function paint(context: CanvasRenderingContext2D, address: string): Promise<void> {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const { width, height } = context.canvas;
  // A side that was rounded to whole pixels would otherwise end in a clear sliver.
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
}

export async function pngBlob(sheet: Sheet, scale: Scale): Promise<Blob> {
  const context = contextOf(pixelsOf(sheet, scale.png));
  await paint(context, await imageAddress(sheet));
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("the picture is too large for this browser")),
    ),
  );
}

/**
 * Whether the tab was opened from a sandboxed frame. It then inherits the frame's limits, and no
 * page can tell whether these let a download through.
 */
export function isSandboxed(): boolean {
  if (self.origin === "null" && location.protocol !== "file:") return true;
  try {
    // No browser takes this domain. One that keeps its origin in a sandbox says so in refusing.
    document.domain = "";
    return false;
  } catch (error) {
    return /sandbox/i.test(String(error));
  }
}

export function download(blob: Blob, title: string, extension: string): void {
  const name =
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") || "fejer-lab";
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: `${name}.${extension}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
