import fc from "fast-check";
import { GifReader } from "omggif";
import { expect, test } from "vitest";
import { gifEncoder } from "./gif";
import { beatsOf, readClip, secondsOf, TICK } from "./timeline";

const SEEDED = { seed: 14, numRuns: 60 };

test("a film lasts as long as it says, and has every step of its range in order", () =>
  fc.assert(
    fc.property(
      fc.array(fc.nat(12), { minLength: 3, maxLength: 3 }),
      fc.boolean(),
      fc.constantFrom(87.5, 350, 2800),
      fc.integer({ min: 1, max: 7 }),
      (steps, phased, beat, phases) => {
        const [from, to, last] = steps.toSorted((a, b) => a - b);
        const clip = { from, to, phased, phases, beat };
        const beats = beatsOf(clip, last);
        const ticks = beats.reduce((total, one) => total + one.ticks, 0);
        expect(secondsOf(clip, last)).toBe((ticks * TICK) / 1000);
        const wanted = [];
        for (let n = from; n <= to; n++)
          for (let phase = phased && n < last ? 0 : phases - 1; phase < phases; phase++)
            wanted.push([n, phase]);
        expect(beats.map(({ n, phase }) => [n, phase])).toEqual(wanted);
      },
    ),
    SEEDED,
  ));

test("a step is read as the page writes it, and nothing else passes for one", () => {
  const read = (from) =>
    readClip({ from, to: "1,001" }, { phased: false, phases: 5, beat: 40 }, 2000);
  expect(read(" 1,000 ")).toMatchObject({ from: 1000, to: 1001 });
  for (const typed of ["", "-1", "1.5", "1,5", "1e3"])
    expect(() => read(typed)).toThrow("give a whole number from 0 to 2,000");
});

/** The frames that a decoder makes of these, which are rows of red, green and blue. */
async function throughGif(frames: number[][][]) {
  const width = frames[0].length;
  let shown = frames[0];
  const encoder = gifEncoder({
    canvas: { width, height: 1 },
    getImageData: () => ({ data: Uint8ClampedArray.from(shown.flatMap((rgb) => [...rgb, 255])) }),
  });
  for (shown of frames) await encoder.add(1);
  const reader = new GifReader(new Uint8Array(await (await encoder.finish()).arrayBuffer()));
  const data = new Uint8Array(4 * width);
  return frames.map((frame, i) => {
    reader.decodeAndBlitFrameRGBA(i, data);
    return frame.map((_, x) => [...data.subarray(4 * x, 4 * x + 3)]);
  });
}

test("a GIF of few colours is exact, whatever stays from one frame to the next", () => {
  const colour = fc.constantFrom([255, 255, 255], [254, 255, 255], [0, 0, 0], [6, 102, 179]);
  const frame = fc.array(colour, { minLength: 9, maxLength: 9 });
  return fc.assert(
    fc.asyncProperty(fc.array(frame, { minLength: 1, maxLength: 5 }), async (frames) => {
      const repeated = [...frames, frames.at(-1)];
      expect(await throughGif(repeated)).toEqual(repeated);
    }),
    SEEDED,
  );
});

test("among many colours a flat fill stays exact, and the others stay near", async () => {
  const blends = Array.from({ length: 1200 }, (_, i) => [i % 256, (i % 256) >> 1, 60 * (i >> 8)]);
  const fills = [
    [255, 255, 255],
    [252, 253, 254],
  ].flatMap((fill) => Array(50).fill(fill));
  const [decoded] = await throughGif([[...fills, ...blends]]);
  expect(decoded.slice(0, fills.length)).toEqual(fills);
  const errors = blends.flatMap((rgb, x) =>
    rgb.map((value, i) => Math.abs(value - decoded[fills.length + x][i])),
  );
  expect(Math.max(...errors)).toBeLessThan(16);
});
