import {
  BufferTarget,
  canEncodeVideo,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from "mediabunny";
import type { Encoder } from "./encoder";
import { TICK } from "./timeline";

const CODECS = {
  mp4: { codec: "avc", name: "H.264" },
  webm: { codec: "vp9", name: "VP9" },
} as const;
const SECONDS = TICK / 1000;
/** Bits a second for each pixel. Thin lines and type need more than a camera's pictures do. */
const DENSITY = 4;

export async function videoEncoder(
  { canvas }: CanvasRenderingContext2D,
  kind: "mp4" | "webm",
): Promise<Encoder> {
  const { codec, name } = CODECS[kind];
  const { width, height } = canvas;
  const quality = new Quality({ bitrate: DENSITY * width * height });
  if (!(await canEncodeVideo(codec, { width, height, quality })))
    throw new Error(
      `this browser cannot encode ${name} at ${width} × ${height}; take another kind of file`,
    );
  const format =
    kind === "mp4" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality });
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
