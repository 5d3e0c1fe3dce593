import {
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from "mediabunny";
import type { Encoder } from "./encoder";
import { TICK } from "./timeline";

const SECONDS = TICK / 1000;
/** Bits a second for each pixel. Thin lines and type need more than a camera's pictures do. */
const DENSITY = 4;

export async function videoEncoder(
  { canvas }: CanvasRenderingContext2D,
  kind: "mp4" | "webm",
): Promise<Encoder> {
  const format =
    kind === "mp4" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, {
    codec: kind === "mp4" ? "avc" : "vp9",
    quality: new Quality({ bitrate: DENSITY * canvas.width * canvas.height }),
  });
  output.addVideoTrack(source, { frameRate: 1 / SECONDS });
  await output.start();
  let tick = 0;
  return {
    // A picture that stays is repeated: slide programs are surest of a constant rate.
    async add(ticks) {
      for (const end = tick + ticks; tick < end; tick++) await source.add(tick * SECONDS, SECONDS);
    },
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer ?? ""], { type: format.mimeType });
    },
    cancel: () => output.cancel(),
  };
}
