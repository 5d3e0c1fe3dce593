/** A rotation and tiny steps: the path circles for as long as it is allowed to. */
const ENDLESS = {
  A: { dim: 1, kind: "zero" },
  B: { dim: 1, kind: "normalCone", set: { shape: "point" } },
  L: [[1]],
  start: { x: [2], v: [1] },
  gamma: 0.002,
  mu: 500,
  tolerance: 0,
};

const inSet = (set) => ({ dim: 2, kind: "normalCone", set });
const DISC_AND_BOX = {
  A: inSet({ shape: "ball", center: [-0.8, 0], radius: 1.4 }),
  B: inSet({ shape: "box", lower: [0, -0.6], upper: [2.2, 1.8] }),
  L: [
    [1, 0],
    [0, 1],
  ],
  start: { x: [-2.6, 2.1], v: [1.5, 1] },
  lambda: 0.5,
};

const besideForm = (...panes) => ({ room: "problem", panes: { problem: [...panes, "chart"] } });

async function openForm(page) {
  await page.getByRole("button", { name: "Form", exact: true }).click();
  await page.getByRole("group", { name: "Matrix L" }).waitFor();
}

async function heapBytes(page) {
  const session = await page.context().newCDPSession(page);
  for (let i = 0; i < 3; i++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
}

async function longRunInPage(length) {
  const { bench } = window;
  const scrubber = bench.labelled("Iteration");
  const times = [];
  for (const limit of [4, 3, 2, 1, 0].map((less) => length - less)) {
    bench.type(bench.labelled("Iteration limit"), limit);
    times.push(await bench.until(() => scrubber.max === String(limit)));
    await bench.frames(30);
  }
  let nodes = 0;
  const drawn = document.querySelector(".stage").getElementsByTagName("*");
  bench.pointer(scrubber, "pointerdown");
  const durations = await bench.frames(200, (i) => {
    bench.type(scrubber, Math.round((length * i) / 199));
    nodes = Math.max(nodes, drawn.length);
  });
  bench.pointer(window, "pointerup");
  return { time: bench.quantile(times, 0.5), nodes, frame: bench.quantile(durations, 0.95) };
}

const longRun = (withPage, length) =>
  withPage({ ...ENDLESS, maxIterations: 10, view: besideForm("main") }, async (page) => {
    await openForm(page);
    await page.getByText("Start, stopping and title").click();
    const before = await heapBytes(page);
    return {
      ...(await page.evaluate(longRunInPage, length)),
      memory: (await heapBytes(page)) - before,
    };
  });

async function editInPage([from, count]) {
  const { bench } = window;
  for (let i = from; i < from + count; i++) {
    // Two fields in turn, so that each edit is an entry of the history, and half of them change Z.
    bench.type(bench.labelled(i % 2 ? "A radius" : "γ value"), 1.2 + i / 5000);
    await bench.until(() => document.querySelector('.panes[aria-busy="false"]'));
    await bench.frame();
  }
  await bench.frames(60);
}

export async function* growth(withPage) {
  const [short, long] = [await longRun(withPage, 10_000), await longRun(withPage, 100_000)];
  const ratio = (what, key, most, show) => ({
    what: `100,000 against 10,000 iterations: ${what}`,
    value: long[key] / short[key],
    unit: "×",
    most,
    note: `${show(long[key])} and ${show(short[key])}`,
  });
  const milliseconds = (time) => `${time.toFixed(0)} ms`;
  yield ratio("time to the picture", "time", 10, milliseconds);
  yield ratio("memory of the page", "memory", 10, (bytes) => `${(bytes / 1e6).toFixed(1)} MB`);
  // The count moves a little with the number of tick labels.
  yield ratio("elements on the stage", "nodes", 1.1, String);
  yield ratio("95th-percentile frame in scrubbing", "frame", 1.1, milliseconds);

  const [before, after] = await withPage(
    { ...DISC_AND_BOX, view: besideForm("primal", "main", "dual") },
    async (page) => {
      await openForm(page);
      await page.evaluate(editInPage, [0, 500]);
      const warm = await heapBytes(page);
      await page.evaluate(editInPage, [500, 1000]);
      return [warm, await heapBytes(page)];
    },
  );
  yield {
    what: "Heap after a thousand more edits",
    value: after / before,
    unit: "×",
    most: 1.1,
    note: `${(after / 1e6).toFixed(1)} MB and ${(before / 1e6).toFixed(1)} MB`,
  };
}
