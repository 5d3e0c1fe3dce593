const FRAMES = 240;
const SLOW = { gamma: 0.02, mu: 50, lambda: 0.5, tolerance: 0, maxIterations: 1000 };
const within = (dim, set) => ({ dim, kind: "normalCone", set });

export const VIEWS = {
  plane: {
    A: { dim: 1, kind: "formula", expression: "x^3/8" },
    B: { dim: 1, kind: "huber", delta: 1.5, center: [2] },
    L: [[1]],
    start: { x: [-2], v: [2.5] },
    ...SLOW,
  },
  "3D view": {
    A: {
      dim: 2,
      kind: "affine",
      matrix: [
        [1, 0],
        [0, 2],
      ],
      offset: [-2, -2],
    },
    B: within(1, { shape: "box", lower: [null], upper: [1] }),
    L: [[1, 1]],
    start: { x: [-2.5, 2], v: [3] },
    ...SLOW,
  },
  "step plane": {
    A: within(2, { shape: "ball", center: [-0.8, 0], radius: 1.4 }),
    B: within(2, { shape: "box", lower: [0, -0.6], upper: [2.2, 1.8] }),
    L: [
      [1, 0],
      [0, 1],
    ],
    start: { x: [-2.6, 2.1], v: [1.5, 1] },
    ...SLOW,
    gamma: 30,
    mu: 30,
  },
};

/**
 * Moves a control at every frame. The stage's own text tells which move it shows: the caption
 * names the run's λ, and the start's handle stands where the run began.
 */
async function dragInPage([control, count]) {
  const { bench } = window;
  await bench.mapFilled();
  const idle = await bench.idleFrame();
  const target =
    control === "slider"
      ? bench.labelled("λ")
      : document.querySelector('.handle[aria-label^="Start"]');
  const place = () => Number(/\(([\d.]+)/.exec(target.getAttribute("transform"))[1]);
  const origin = control === "slider" ? 0 : place();
  const shown = () =>
    Math.round(
      control === "slider"
        ? 100 * Number(/λ = ([\d.]+)/.exec(document.querySelector(".caption").textContent)[1]) - 50
        : place() - origin,
    );
  const moves = [0];
  const lags = [];
  const lengths = new Set();
  bench.pointer(target, "pointerdown");
  const durations = await bench.frames(count, (i) => {
    // What is in the document now is painted in this frame, while the pointer is at its next place.
    lags.push(moves.length - moves.lastIndexOf(shown()));
    lengths.add(bench.labelled("Iteration").max);
    moves.push(2 + (i % 40));
    if (control === "slider") bench.type(target, (50 + moves.at(-1)) / 100);
    else
      window.dispatchEvent(
        new PointerEvent("pointermove", { clientX: moves.at(-1), altKey: true }),
      );
  });
  bench.pointer(window, "pointerup");
  return {
    frame: bench.quantile(durations, 0.95) / idle,
    lag: bench.quantile(lags, 0.95),
    lengths: [...lengths],
  };
}

export async function* dragging(withPage) {
  for (const [view, file] of Object.entries(VIEWS)) {
    for (const control of ["slider", "start"]) {
      const { frame, lag, lengths } = await withPage(file, (page) =>
        page.evaluate(dragInPage, [control, FRAMES]),
      );
      if (String(lengths) !== "1000")
        throw new Error(`The runs in the ${view} took ${lengths} iterations, not 1000`);
      // Frame times come in whole refreshes, and their stamps jitter by a tenth of a millisecond.
      yield {
        what: `Dragging the ${control}, ${view}: 95th-percentile frame`,
        value: Math.round(10 * frame) / 10,
        unit: "× idle",
        most: 2,
      };
      yield {
        what: `Dragging the ${control}, ${view}: frames that the path is behind`,
        value: lag,
        unit: "",
        most: 2,
      };
    }
  }
}
