// Exported files, read back by decoders that had no part in making them.
import { readFileSync } from "node:fs";
import { GifReader } from "omggif";
import { PNG } from "pngjs";

export async function saved(lab, name) {
  // A tab behind another gets one frame a second.
  await lab.page.bringToFront();
  const [download] = await Promise.all([
    lab.page.waitForEvent("download", { timeout: 50_000 }),
    lab.button(name).click(),
  ]);
  return Object.assign(readFileSync(await download.path()), { name: download.suggestedFilename() });
}

export const readPng = (bytes) => PNG.sync.read(bytes);

/** The browser paints an element from the nearest whole pixel. */
export async function shotOf(locator) {
  const box = Object.entries(await locator.boundingBox());
  const clip = Object.fromEntries(box.map(([side, length]) => [side, Math.round(length)]));
  return readPng(await locator.page().screenshot({ clip }));
}

export const colourAt = ({ data, width }, x, y) => {
  const at = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(at, at + 3)];
};

/** `at` gives the picture at some milliseconds from the start. */
export function readGif(bytes) {
  const reader = new GifReader(bytes);
  const { width, height } = reader;
  const delays = Array.from(
    { length: reader.numFrames() },
    (_, i) => 10 * reader.frameInfo(i).delay,
  );
  const at = (time) => {
    const data = new Uint8Array(4 * width * height);
    for (let i = 0, start = 0; start <= time; start += delays[i++])
      reader.decodeAndBlitFrameRGBA(i, data);
    return { data, width, height };
  };
  const duration = delays.reduce((total, delay) => total + delay);
  return { width, height, delays, duration, loops: reader.loopCount() === 0, at };
}

/** A video as the browser plays it: its length in milliseconds, and its pictures at these times. */
export async function readVideo(page, bytes, times) {
  await page.bringToFront();
  const { duration, pictures } = await page.evaluate(
    async ([base64, times]) => {
      const content = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const video = document.createElement("video");
      const event = (name) =>
        new Promise((resolve, reject) => {
          video.addEventListener(name, resolve, { once: true });
          video.onerror = () => reject(new Error(video.error.message));
        });
      video.src = URL.createObjectURL(new Blob([content]));
      await event("loadeddata");
      const size = { width: video.videoWidth, height: video.videoHeight };
      const canvas = Object.assign(document.createElement("canvas"), size);
      const pictures = [];
      for (const time of times) {
        video.currentTime = time / 1000;
        await event("seeked");
        // The element may still hold the frame from before the seek. A frame lasts 40 ms.
        for (let drawn = false; !drawn;) {
          const frame = new VideoFrame(video);
          drawn = Math.abs(frame.timestamp / 1000 - time) < 40;
          if (drawn) canvas.getContext("2d").drawImage(frame, 0, 0);
          frame.close();
          await new Promise((resolve) => setTimeout(resolve, 5));
        }
        pictures.push(canvas.toDataURL().split(",")[1]);
      }
      return { duration: Math.round(1000 * video.duration), pictures };
    },
    [bytes.toString("base64"), times],
  );
  return { duration, pictures: pictures.map((picture) => readPng(Buffer.from(picture, "base64"))) };
}

/** Pixels of the screen. A mean over such a square forgives smoothing, but not a line that has moved. */
const SQUARE = 8;
const VISIBLE = 32;

function meanOf({ data, width }, left, top, side) {
  const mean = [0, 0, 0];
  for (let y = top; y < top + side; y++)
    for (let x = left; x < left + side; x++)
      for (let i = 0; i < 3; i++) mean[i] += data[4 * (y * width + x) + i] / side ** 2;
  return mean;
}

/** In how many squares a picture, `scale` times as large, visibly differs from the screen. */
export function differences(picture, screen, scale = 1) {
  let count = 0;
  for (let y = 0; y + SQUARE < screen.height; y += SQUARE)
    for (let x = 0; x + SQUARE < screen.width; x += SQUARE) {
      const seen = meanOf(screen, x, y, SQUARE);
      const made = meanOf(picture, scale * x, scale * y, scale * SQUARE);
      if (seen.some((value, i) => Math.abs(value - made[i]) > VISIBLE)) count++;
    }
  return count;
}

/** Opens an SVG file as a document of its own. A file that is not well formed fails here. */
export async function openSvg(page, bytes) {
  await page.goto(`data:image/svg+xml;base64,${bytes.toString("base64")}`);
  return page.evaluate(async () => {
    await document.fonts.ready;
    const root = document.documentElement;
    if (document.querySelector("parsererror")) throw new Error(root.textContent);
    const points = (pixels) => (pixels * 72) / 96;
    const whole = root.getBoundingClientRect();
    const texts = [...document.querySelectorAll("text:not([aria-hidden])")].map((text) => {
      const { width } = text.ownerSVGElement;
      const box = text.getBBox();
      // An axis's title may be turned.
      const turn = text.transform.baseVal.consolidate()?.matrix;
      const edges = [0, 1].map(
        (far) =>
          new DOMPoint(box.x + far * box.width, box.y + far * box.height).matrixTransform(turn).x,
      );
      const { a, b } = text.getScreenCTM();
      // A script is raised or lowered, and is meant to be smaller.
      let rise = 0;
      const sizes = (text.children.length > 0 ? [...text.children] : [text])
        .filter((run) => Math.abs((rise += Number(run.getAttribute("dy")))) < 0.1)
        .map((run) => points(parseFloat(getComputedStyle(run).fontSize) * Math.hypot(a, b)));
      return {
        text: text.textContent,
        name: text.dataset.name,
        points: Math.min(...sizes),
        clipped: edges.some((x) => x < -0.5 || x > width.baseVal.value + 0.5),
      };
    });
    const fonts = [...document.fonts].filter(({ status }) => status === "loaded");
    return {
      points: [whole.width, whole.height].map(points),
      texts,
      fonts: fonts.map(({ family }) => family),
    };
  });
}
