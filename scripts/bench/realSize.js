// The library's step at 256 × 256 against C, its growth, and the real-size page's frames.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FRAMES, lateFrames } from "./smoothness.js";

const TRIES = 5;
/** Each side with its steps. 810² is 10.01 times 256². */
const [USUAL, LARGER] = [
  ["256", "1000"],
  ["810", "150"],
];

function measure(command, ...args) {
  const [time, residual, bytes] = execFileSync(command, args, { encoding: "utf8" })
    .split(" ")
    .map(Number);
  return { time, residual, bytes };
}

const inNode = (size) => measure("node", "--expose-gc", "scripts/bench/denoise.js", ...size);
const quickest = (results) => results.reduce((best, one) => (one.time < best.time ? one : best));

function* library() {
  const folder = mkdtempSync(join(tmpdir(), "fejer-lab-"));
  const program = join(folder, "denoise");
  execFileSync(process.env.CC ?? "cc", ["-O2", "scripts/bench/denoise.c", "-o", program, "-lm"]);
  // They take turns, so that a busy spell falls on all.
  const tries = Array.from({ length: TRIES }, () => [
    measure(program, ...USUAL),
    inNode(USUAL),
    inNode(LARGER),
    measure(program, ...LARGER),
    inNode([...USUAL, "chambollePock"]),
  ]);
  rmSync(folder, { recursive: true });
  const [inC, usual, larger, largerInC, fromText] = [0, 1, 2, 3, 4].map((i) =>
    quickest(tries.map((one) => one[i])),
  );
  const ratio = (key, one, other, text) => ({
    value: one[key] / other[key],
    unit: "×",
    note: `${text(one[key])} and ${text(other[key])}`,
  });
  const milliseconds = (time) => `${time.toPrecision(3)} ms`;
  yield {
    what: "An iteration of the library at 256 × 256 against C",
    ...ratio("time", usual, inC, milliseconds),
    most: 2.5,
    fails: !(Math.abs(usual.residual / inC.residual - 1) < 1e-3),
  };
  yield {
    what: "A step of Chambolle–Pock from its text against (3.16), at 256 × 256",
    ...ratio("time", fromText, usual, milliseconds),
    most: 2,
  };
  yield {
    what: "Ten times the pixels: time of an iteration",
    ...ratio("time", larger, usual, milliseconds),
    most: 12,
  };
  yield {
    what: "The same for the loop in C",
    ...ratio("time", largerInC, inC, milliseconds),
  };
  yield {
    what: "Ten times the pixels: memory",
    ...ratio("bytes", larger, usual, (bytes) => `${(bytes / 1e6).toFixed(1)} MB`),
    most: 12,
  };
}

/** Plays the run from its start, or moves the weight at every frame with the last step asked for. */
async function moveInPage([motion, count]) {
  const { bench } = window;
  const position = () => document.querySelector(".position").textContent;
  document.querySelector('[aria-label="First step"]').click();
  await bench.atRest();
  const idle = await bench.idleFrame();
  const weight = bench.labelled("Weight");
  const middle = weight.valueAsNumber;
  const isDrag = motion !== "playing";
  document.querySelector(isDrag ? '[aria-label="Last step"]' : ".play").click();
  if (isDrag) bench.pointer(weight, "pointerdown");
  // A slider that goes to and fro brings a gap back, so changes are counted, and not different texts.
  const shown = [];
  const durations = await bench.frames(count, (frame) => {
    const text = position() + document.querySelector(".answer").textContent;
    if (text !== shown.at(-1)) shown.push(text);
    if (isDrag) bench.type(weight, (middle + 0.4 * Math.sin(frame / 25)).toFixed(2));
  });
  if (isDrag) bench.pointer(window, "pointerup");
  return { idle, durations, pictures: shown.length };
}

/** Fewer pictures than this in a motion, and the frames were kept by showing nothing. */
const LEAST_PICTURES = 20;

export async function* realSize(withPage) {
  yield* library();
  for (const subject of ["signal", "image", "blurred"]) {
    for (const motion of ["playing", "the weight's slider"]) {
      const { idle, durations, pictures } = await withPage(null, async (page) => {
        await page.evaluate((hash) => (location.hash = hash), `real=${subject}`);
        await page.getByRole("region", { name: "Answer" }).getByText("at step").waitFor();
        return page.evaluate(moveInPage, [motion, FRAMES]);
      });
      const late = lateFrames(durations, idle);
      yield {
        what: `Late frames at real size: ${subject}, ${motion}`,
        value: (100 * late) / FRAMES,
        unit: "%",
        most: 5,
        fails: pictures < LEAST_PICTURES,
        note: `${late} of ${FRAMES}; ${pictures} pictures`,
      };
    }
  }
}
