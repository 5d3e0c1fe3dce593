// From frames to a file. The encoders load when they are first used.
import type { Scale } from "../../../plot/export/formats";
import type { Size } from "../../../plot/viewport";
import { contextOf, imageAddress, paint, pixelsOf } from "../files";
import type { Encoder } from "./encoder";
import type { FilmFrame } from "./frames";

export const FILM_NAMES = { gif: "GIF", mp4: "MP4", webm: "WebM" };
export type FilmKind = keyof typeof FILM_NAMES;

/**
 * Which codecs it has is asked only when a video is wanted. The question alone can bring down a
 * WebKit whose media plugins are missing.
 */
export const encodesVideo = typeof VideoEncoder !== "undefined";

async function begin(kind: FilmKind, sheet: Size, scale: Scale) {
  if (kind === "gif") {
    const context = contextOf(pixelsOf(sheet, scale.gif), { willReadFrequently: true });
    return { context, encoder: (await import("./gif")).gifEncoder(context) };
  }
  // A video's sides are even.
  const context = contextOf(pixelsOf(pixelsOf(sheet, scale.video / 2), 2));
  return { context, encoder: await (await import("./video")).videoEncoder(context, kind) };
}

/**
 * Drawing and encoding can go from one frame to the next without ever letting the page paint, or
 * hear Stop. A timer would do this too, but crawls in a hidden tab.
 */
function letThePageIn(): Promise<unknown> {
  const channel = new MessageChannel();
  channel.port2.postMessage(null);
  return new Promise((resolve) => (channel.port1.onmessage = resolve));
}

/** `report` hears how much is done, and sees each picture. */
export async function filmBlob(
  kind: FilmKind,
  frames: AsyncIterable<FilmFrame>,
  scale: Scale,
  report: (done: number, picture: string) => void,
): Promise<Blob> {
  let film: { context: CanvasRenderingContext2D; encoder: Encoder } | undefined;
  // The picture on the canvas waits there until another comes, since it may yet stay longer.
  let waiting = { address: "", ticks: 0 };
  try {
    for await (const { sheet, ticks, done } of frames) {
      film ??= await begin(kind, sheet, scale);
      const address = await imageAddress(sheet);
      if (address !== waiting.address) {
        if (waiting.ticks > 0) await film.encoder.add(waiting.ticks);
        await paint(film.context, address);
        waiting = { address, ticks: 0 };
      }
      waiting.ticks += ticks;
      report(done, address);
      await letThePageIn();
    }
    if (!film) throw new Error("it has no frames");
    await film.encoder.add(waiting.ticks);
    return await film.encoder.finish();
  } catch (error) {
    await film?.encoder.cancel?.().catch(() => {});
    throw error;
  }
}
