import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const corner = JSON.parse(readFileSync("src/testing/reference/corner.json", "utf8"));
const TRIES = 5;
/** Code makes garbage until it is optimised, and a compiler in the background takes a varying time. */
const COUNT_COLLECTIONS = [
  "--trace-gc",
  "--max-semi-space-size=1",
  "--no-concurrent-recompilation",
];

const methodOf = ({ method = "fejer" }) => ["--method", method];
const sweep = (file, grid, ...flags) =>
  execFileSync(
    "node",
    [...flags, "dist/cli/main.js", "sweep", "-", "--grid", String(grid), ...methodOf(file)],
    {
      input: JSON.stringify(file),
      encoding: "utf8",
      maxBuffer: 1e8,
    },
  );
const iterationsIn = (csv) =>
  [...csv.matchAll(/,(\d+),[a-z]+$/gm)].reduce((total, [, count]) => total + Number(count), 0);

function nanosecondsInC() {
  const folder = mkdtempSync(join(tmpdir(), "fejer-lab-"));
  const program = join(folder, "limit");
  execFileSync(process.env.CC ?? "cc", ["-O2", "scripts/bench/limit.c", "-o", program, "-lm"]);
  const times = Array.from({ length: TRIES }, () =>
    Number(/([\d.]+) ns/.exec(execFileSync(program, { encoding: "utf8" }))[1]),
  );
  rmSync(folder, { recursive: true });
  return Math.min(...times);
}

const oneWorker = (page) =>
  page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));

/** Types another λ and, while that map is filling, the problem's own again. Times the second map. */
async function timeMapInPage(tries) {
  const { bench } = window;
  async function change(lambda) {
    const start = performance.now();
    bench.type(bench.labelled("λ value"), lambda);
    await bench.until(() => document.querySelector(".map.outdated"));
    await bench.until(() => !document.querySelector(".map.outdated"));
    await bench.frame();
    return start;
  }
  const [coarse, whole] = [[], []];
  await bench.mapFilled();
  const idle = await bench.idleFrame();
  for (let i = 0; i < tries; i++) {
    await change(1.5);
    await bench.frames(10);
    const start = await change(1);
    coarse.push(performance.now() - start);
    await bench.mapFilled();
    whole.push(performance.now() - start);
  }
  return { whole: Math.min(...whole), coarse: Math.max(...coarse), idle };
}

/** The worker first maps a problem of many kinds, so that it is not specialised to this one. */
async function timeMap(page) {
  await page.evaluate(() => window.bench.mapFilled());
  await page.evaluate(
    (file) => (location.hash = `json=${encodeURIComponent(JSON.stringify(file))}`),
    { ...corner, view: { room: "parameters" } },
  );
  await page.getByRole("button", { name: `Now: ${corner.title}` }).waitFor();
  return page.evaluate(timeMapInPage, TRIES);
}

const block = (kind, fields) => ({ dim: 1, kind, ...fields });
const set = { shape: "polyhedron", normals: [[1], [-1]], offsets: [1, 1] };
/** Twelve kinds at once, in a problem with no solution, so that every run takes all its steps. */
const MIXED = {
  A: [
    block("affine", { matrix: 1 }),
    block("huber", { delta: 1 }),
    block("maxNorm"),
    block("entropy"),
    block("formula", { expression: "x^3" }),
    block("zero", { z: 1 }),
  ],
  B: [
    block("l2Norm"),
    block("logBarrier"),
    block("support", { set }),
    block("distance", { set }),
    block("curve", {
      points: [
        [0, 0],
        [1, 2],
      ],
    }),
    block("inverse", { of: { kind: "l1Norm" } }),
  ],
  L: Array.from({ length: 6 }, (_, k) => [1, 2, 3, 4, 5, 0].map((x) => x && Math.sin(x + 7 * k))),
};

/** Each run takes all its steps, and the difference of two lengths leaves out the start of the program. */
function nanosecondsOfStep(method) {
  const time = (maxIterations) => {
    const start = performance.now();
    const steps = iterationsIn(sweep({ ...corner, method, tolerance: 0, maxIterations }, 16));
    return [performance.now() - start, steps];
  };
  const [short, long] = [time(1000), time(100_000)];
  return (1e6 * (long[0] - short[0])) / (long[1] - short[1]);
}

export async function* map(withPage) {
  const inC = nanosecondsInC();
  const iterations = iterationsIn(sweep(corner, 128));
  const { whole, coarse, idle } = await withPage(
    { ...MIXED, maxIterations: 5, view: { room: "parameters" } },
    timeMap,
    oneWorker,
  );
  const inPage = (1e6 * whole) / iterations;
  yield {
    what: "Map of the corner problem, time per iteration against C",
    value: inPage / inC,
    unit: "×",
    most: 4,
    note: `${inPage.toFixed(0)} ns and ${inC} ns`,
  };
  yield {
    what: "From a change to a coarse map",
    value: coarse / idle,
    unit: " idle frames",
    most: 10,
  };

  const tries = Array.from({ length: TRIES }, () =>
    ["chambollePock", "fejer"].map(nanosecondsOfStep),
  );
  const [fromText, kernel] = [0, 1].map((i) => Math.min(...tries.map((one) => one[i])));
  yield {
    what: "A step of Chambolle–Pock from its text against (3.16), on the corner problem",
    value: fromText / kernel,
    unit: "×",
    most: 2,
    note: `${fromText.toFixed(0)} ns and ${kernel.toFixed(0)} ns`,
  };

  for (const [method, name] of [
    ["fejer", "(3.16)"],
    ["chambollePock", "Chambolle–Pock from its text"],
  ]) {
    const [few, many] = [50_000, 100_000].map((maxIterations) =>
      sweep({ ...MIXED, method, maxIterations }, 4, ...COUNT_COLLECTIONS),
    );
    const megabytes = many.match(/Scavenge/g).length - few.match(/Scavenge/g).length;
    yield {
      what: `Garbage per iteration of ${name}, twelve kinds at once`,
      value: Math.max(0, (megabytes * 2 ** 20) / (iterationsIn(many) - iterationsIn(few))),
      unit: " bytes",
      most: 4,
    };
  }
}
