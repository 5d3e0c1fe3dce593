// Late frames and lag while the gallery's examples are dragged, turned and played.
export const FRAMES = 300;
/** A frame is late if it lasts longer than this many idle frames. */
const LATE = 1.5;

export const lateFrames = (durations, idle) =>
  durations.filter((duration) => duration > LATE * idle).length;

/** Each example, and how the name of the operator's handle that is dragged in it begins, if one is. */
const HANDLES = {
  Lasso: null,
  "A polygon of solutions": "slope",
  "A disc of multipliers": null,
  "Disc meets box": "A",
  "The Fermat point": "B",
  "A consumer's problem": "budget",
  "A geometric programme": null,
};

/** Moves a control to and fro by one notch at each frame, and notes which notch each frame shows. */
async function dragInPage([control, count]) {
  const { bench } = window;
  const NOTCHES = 40;
  const notchAt = (frame) => Math.abs(((frame + NOTCHES) % (2 * NOTCHES)) - NOTCHES);
  const figure = document.querySelector("figure:has(.canvas)");
  const slides = control === "λ";
  const target = slides
    ? bench.labelled("λ")
    : document.querySelector(`.handle[aria-label^="${control}"]`);
  // The start stands at the picture's edge, and is moved inward to stay in sight.
  const [at, pane] = [target, figure].map((element) => element.getBoundingClientRect());
  const inward = [pane.x + pane.width / 2 - at.x, pane.y + pane.height / 2 - at.y].map(Math.sign);
  const [right, down] = control === "Start" ? inward : [1, 1];
  const moveTo = (notch) =>
    slides
      ? bench.type(target, 1 + notch / 100)
      : window.dispatchEvent(
          new PointerEvent("pointermove", {
            clientX: right * (3 + notch),
            clientY: (down * notch) / 2,
            altKey: true,
          }),
        );
  // Both are drawn from the run's own problem, so they show the newest move that has been solved.
  const shown = () =>
    slides
      ? figure.querySelector('[data-name="next"]').outerHTML
      : target.getAttribute("transform");

  const seen = [];
  const idle = await bench.idleFrame();
  bench.pointer(target, "pointerdown");
  const durations = await bench.frames(count, (frame) => {
    // What is in the document now is painted in this frame, while the pointer is at its next place.
    const withZ = figure.querySelector('[data-layer="kuhn-tucker"]') !== null;
    seen.push({ time: performance.now(), picture: shown(), withZ });
    moveTo(notchAt(frame));
  });
  // A slow pass afterwards tells which picture belongs to which notch.
  const pictures = [];
  for (let notch = 0; notch <= NOTCHES; notch++) {
    moveTo(notch);
    await bench.frames(5);
    pictures.push(shown());
  }
  bench.pointer(window, "pointerup");
  if (new Set(pictures).size < NOTCHES / 2) throw new Error(`${control} hardly moved`);
  const lags = seen.map(({ time, picture }, frame) => {
    const move = seen.findLastIndex((_, i) => i < frame && pictures[notchAt(i)] === picture);
    return time - seen[Math.max(0, move)].time;
  });
  const withoutZ = seen.filter(({ withZ }) => !withZ).length;
  return { idle, durations, lag: bench.quantile(lags, 0.95), withoutZ };
}

/** Turns a figure in space, or pans it or the map in the plane. */
async function turnInPage([selector, count]) {
  const { bench } = window;
  const svg = document.querySelector(selector);
  const mouse = (target, type, clientX) =>
    target.dispatchEvent(
      new MouseEvent(type, { bubbles: true, view: window, clientX, clientY: 300 }),
    );
  const pictures = [];
  const idle = await bench.idleFrame();
  mouse(svg, "mousedown", 600);
  const durations = await bench.frames(count, (frame) => {
    pictures.push(svg.querySelector('[data-name="current"]')?.outerHTML);
    mouse(window, "mousemove", 600 + 150 * Math.sin(frame / 25));
  });
  mouse(window, "mouseup", 600);
  if (pictures.filter((picture, i) => picture !== pictures[i - 1]).length < count / 2)
    throw new Error("The camera hardly moved");
  return { idle, durations };
}

async function playInPage(count) {
  const { bench } = window;
  const idle = await bench.idleFrame();
  const speed = bench.labelled("Speed");
  speed.value = "4";
  speed.dispatchEvent(new Event("change", { bubbles: true }));
  document.querySelector(".play").click();
  const durations = await bench.frames(count);
  if (bench.labelled("Iteration").value === "0") throw new Error("Nothing was played");
  return { idle, durations };
}

/** Opens an example in Steps as a person would, and lets it come to rest. */
async function openExample(page, title) {
  await page.getByRole("button", { name: "Open a problem" }).click();
  await page.locator("dialog [aria-busy]").last().waitFor({ state: "detached" });
  await page.getByRole("dialog").getByText(title, { exact: true }).click();
  await page.evaluate(() => window.bench.atRest());
}

/** The same in Parameters, where every move outdates the map. */
const besideMap = (move, given) => async (page) => {
  await page.getByRole("navigation", { name: "Rooms" }).getByText("Parameters").click();
  await page.evaluate(() => window.bench.atRest());
  return page.evaluate(move, given);
};

/** The same with another method as the main run. */
const withMethod = (name, move, given) => async (page) => {
  await page.getByRole("button", { name: "Method:" }).click();
  await page.getByRole("button", { name, exact: true }).click();
  await page.evaluate(() => window.bench.atRest());
  return page.evaluate(move, given);
};

/** The same with the last 64 half-spaces remembered. */
const withMemory = (move, given) => async (page) => {
  const rooms = page.getByRole("navigation", { name: "Rooms" });
  await rooms.getByText("Parameters").click();
  await page.getByText("Blocks and memory").click();
  await page.getByRole("textbox", { name: "Memory" }).fill("64");
  await page.getByText("Blocks and memory: memory 64").waitFor();
  await rooms.getByText("Steps").click();
  // By then the figures have ten half-spaces to draw.
  await page.getByRole("slider", { name: "Iteration" }).fill("10");
  await page.evaluate(() => window.bench.atRest());
  return page.evaluate(move, given);
};

const MEMORY_MOTIONS = {
  "the start, memory 64": withMemory(dragInPage, ["Start", FRAMES]),
  "a constraint, memory 64": withMemory(dragInPage, ["land", FRAMES]),
};

const motionsOf = (handle) => ({
  ...(handle && {
    [`${handle}'s handle`]: (page) => page.evaluate(dragInPage, [handle, FRAMES]),
  }),
  "the start": (page) => page.evaluate(dragInPage, ["Start", FRAMES]),
  "λ's slider": (page) => page.evaluate(dragInPage, ["λ", FRAMES]),
  "the camera": (page) => page.evaluate(turnInPage, [".canvas > svg", FRAMES]),
  "playing at 4×": (page) => page.evaluate(playInPage, FRAMES),
  "the start, Chambolle–Pock": withMethod("Chambolle–Pock", dragInPage, ["Start", FRAMES]),
  "the start, beside the map": besideMap(dragInPage, ["Start", FRAMES]),
  "λ's slider, beside the map": besideMap(dragInPage, ["λ", FRAMES]),
  "panning the map": besideMap(turnInPage, [".map > svg", FRAMES]),
});

export async function* smoothness(withPage) {
  const only = new RegExp(process.env.FEJER_LAB_ONLY ?? "");
  const cases = [
    ...Object.entries(HANDLES).map(([title, handle]) => [title, motionsOf(handle)]),
    ["A linear programme", MEMORY_MOTIONS],
  ];
  for (const [title, motions] of cases) {
    for (const [motion, measure] of Object.entries(motions)) {
      if (!only.test(`${title}, ${motion}`)) continue;
      const { idle, durations, lag, withoutZ } = await withPage(null, async (page) => {
        await openExample(page, title);
        return measure(page);
      });
      const late = lateFrames(durations, idle);
      const notes = [
        `${late} of ${FRAMES}`,
        lag !== undefined && `lag ${lag.toFixed(0)} ms`,
        withoutZ !== undefined && `${withoutZ} without Z`,
      ];
      yield {
        what: `Late frames: ${title}, ${motion}`,
        value: (100 * late) / FRAMES,
        unit: "%",
        most: 5,
        fails: withoutZ > 0.05 * FRAMES,
        note: notes.filter(Boolean).join("; "),
      };
    }
  }
}
