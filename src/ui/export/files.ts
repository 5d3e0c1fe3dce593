import mainFont from "katex/dist/fonts/KaTeX_Main-Regular.woff2?inline";
import mathFont from "katex/dist/fonts/KaTeX_Math-Italic.woff2?inline";
import type { Sheet } from "../../plot/export/sheet";
import { svgFile } from "../../plot/export/svgFile";

export const FONT_FACES =
  `@font-face{font-family:KaTeX_Main;src:url(${mainFont})}` +
  `@font-face{font-family:KaTeX_Math;font-style:italic;src:url(${mathFont})}`;

export const svgBlob = (sheet: Sheet): Blob =>
  new Blob([svgFile(sheet, FONT_FACES)], { type: "image/svg+xml" });

export const PNG_SCALE = 3;

export async function pngBlob(sheet: Sheet): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgFile(sheet, FONT_FACES))}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: PNG_SCALE * sheet.width,
    height: PNG_SCALE * sheet.height,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the picture is too large")))),
  );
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
