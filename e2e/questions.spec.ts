// A researcher's questions, each on a problem whose answer is known without the solver.
import { readFileSync } from "node:fs";
import { drag, expect, inRoom, PHONE, swipe, test } from "./lab";
import {
  choose,
  filled,
  mapOf,
  numbersAt,
  placeOf,
  readoutOf,
  rowOf,
  stepsOfRun,
  valuesAt,
} from "./map";

/** Ax = cx alone, as L = 0 and any v* will do. A step multiplies x by 1 − λγc/(1 + γc), and σ = |cx|/(1 + γc). */
const shrinking = (c, changes = {}) =>
  inRoom("parameters", {
    A: { dim: 1, kind: "affine", matrix: c },
    B: { dim: 1, kind: "normalCone", set: { shape: "point", center: 0 } },
    L: 0,
    start: { x: 1 },
    ...changes,
  });

/** Lx = 0 with no objective, on which every method is a rotation about Z = {0}. */
const rotation = (changes = {}) =>
  inRoom("parameters", {
    A: { dim: 1, kind: "zero" },
    B: { dim: 1, kind: "normalCone", set: { shape: "point", center: 0 } },
    L: 2,
    start: { x: 1, v: 1 },
    maxIterations: 300,
    ...changes,
  });

const cellsOf = async (row) =>
  (await row.getByRole("cell").allTextContents()).slice(0, 2).map(Number);

async function saved(lab, name) {
  const [file] = await Promise.all([lab.page.waitForEvent("download"), lab.button(name).click()]);
  return readFileSync(await file.path(), "utf8")
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
}

test("is the best cell luck? A start that is nearly a solution does well, and the spread tells @long", async ({
  lab,
  page,
}) => {
  // With λ = 1, σₙ = |x₀|/(1 + γ)ⁿ⁺¹. The spread is nine points round a circle of radius 2.
  await lab.open(shrinking(1, { start: { x: 1e-5 }, maxIterations: 100 }));
  await filled(page);
  const best = rowOf(page, /Take the best/);
  expect(await cellsOf(best)).toEqual([1, 8]);
  const [gamma] = /[\d.]+/.exec(await readoutOf(page).textContent()).map(Number);
  const stepsFrom = (x, step) => Math.ceil(Math.log(x / 1e-8) / Math.log(1 + step)) - 1;
  expect(stepsFrom(1e-5, gamma)).toBe(1);
  await expect(best).toContainText(`from 9 starts: median ${stepsFrom(2 * Math.SQRT1_2, gamma)},`);

  await choose(page, { From: "the median of 9 starts" });
  await filled(page);
  const [step, median] = await numbersAt(page, 64, 30, /^γ ([\d.]+), μ [\d.]+: (\d+) steps$/);
  await page.mouse.click(...(await placeOf(page, 64, 30)));
  await expect(page.getByText(`step 0 of ${median}`, { exact: true })).toBeVisible();
  await expect.poll(() => lab.document().problem.gamma).toBeCloseTo(step, 2);
  const { start, gamma: taken } = lab.document().problem;
  expect(Math.abs(start.x[0])).toBeGreaterThan(0.5);
  expect(median).toBe(stepsFrom(Math.abs(start.x[0]), taken));
  await expect(mapOf(page)).toHaveAttribute("aria-busy", "false");
});

test("a median cell that is not computed yet opens the median's run all the same @long", async ({
  lab,
  page,
}) => {
  // Most cells take all their steps, so the map is far from whole when the cell is taken.
  await lab.open(shrinking(1e-3, { maxIterations: 100000, view: { map: { from: "spread" } } }));
  await page.mouse.click(...(await placeOf(page, 127, 0)));
  await expect.poll(() => lab.document().problem.gamma).toBe(100);
  await expect(mapOf(page)).toHaveAttribute("aria-busy", "true");
  expect(lab.document().problem.start.x[0]).not.toBe(1);
  await expect(stepsOfRun(page)).toHaveText(await lab.scrubber.getAttribute("max"));
});

test("does the method beat a rival that is tuned too? Each has its bound on its map, and all is saved", async ({
  lab,
  page,
}) => {
  await lab.open(
    rotation({
      rivals: [{ method: "forwardBackwardForward" }],
      pins: [{ gamma: 3, start: { x: 1, v: 1 } }],
    }),
  );
  const verdict = page.getByRole("note", { name: "Who wins" });
  await expect(verdict).toContainText("No method is tuned");

  await choose(page, { Method: "Chambolle–Pock" });
  await filled(page);
  const bound = await lab.pane("map").points("bound");
  for (const pixel of [bound[0], bound[40], bound.at(-1)]) {
    const [gamma, sigma] = await valuesAt(page, pixel, [true, true]);
    expect(4 * gamma * sigma).toBeCloseTo(1, 2);
  }

  await choose(page, { Method: "Douglas–Rachford on the graph of L" });
  await lab.button("Tune").click();
  await expect(verdict).toContainText("Every method is tuned");
  await expect(verdict).toContainText("DR on the graph also solves a problem that involves L");
  await expect(page.getByText("tuned", { exact: true })).toHaveCount(3);
  // Forward-backward-forward shrinks by √(1 − g² + g⁴) with g = γ‖L‖, at best by √3/2. From
  // a distance of 2, its residual is ‖L‖·2·√(1 + g²) = 4.9, and so it takes 140 steps.
  await expect
    .poll(() => lab.document().compared[1].parameters.gamma * 2)
    .toBeCloseTo(Math.SQRT1_2, 1);
  const [steps, products] = await cellsOf(rowOf(page, /Remove FBF/));
  expect(Math.abs(steps - Math.log(4.9e8) / -Math.log(Math.sqrt(3) / 2))).toBeLessThan(1.5);
  expect(products).toBe(4 * (steps + 1));
  expect((await cellsOf(rowOf(page, /this run/)))[0]).toBeLessThan(steps);

  await lab.button("Undo").click();
  await expect(verdict).toContainText("No method is tuned");
  await lab.button("Redo").click();
  await expect(verdict).toContainText("Every method is tuned");

  await lab.field("γ value").fill("0.01");
  await expect(verdict).toContainText("Not a fair comparison: (3.16) is not tuned");

  await lab.more("Export");
  const [header, ...rows] = await saved(lab, "Compared runs as CSV");
  expect(header.join()).toBe("run,method,n,products,gamma,mu,lambda,x1,v1,residual");
  expect([...new Set(rows.map(([run, method]) => run + method))]).toEqual([
    "0fejer",
    "1fejer",
    "2forwardBackwardForward",
    "3admm",
  ]);
  const radii = rows.filter(([run]) => run === "2").map((row) => Math.hypot(row[7], row[8]));
  expect(radii[10] / radii[9]).toBeCloseTo(Math.sqrt(3) / 2, 2);
  const map = await saved(lab, "Map as CSV");
  expect(map[0].join()).toBe("gamma,lambda,iterations,status,start_x1,start_v1");
  expect(map).toHaveLength(1 + 128 * 128);
});

test("tuning shows its progress, and stopping it changes nothing", async ({ lab, page }) => {
  await lab.load(
    rotation({
      tolerance: 0,
      maxIterations: 100000,
      A: { dim: 1, kind: "formula", expression: "x^3", z: 1 },
      view: { panes: { parameters: ["chart"] } },
    }),
  );
  await lab.button("Tune").click();
  await expect
    .poll(() =>
      page.getByRole("progressbar", { name: "Tuning (3.16)" }).evaluate((bar) => bar.value),
    )
    .toBeGreaterThan(0);
  await lab.button("Stop").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(lab.button("Undo")).toBeDisabled();
});

test("would adaptive steps help? With t = 0 the rule lengthens γ to its bound", async ({
  lab,
  page,
}) => {
  // With γ = 1 each step divides x by 1.05, and with γ = 100 by 6.
  await lab.open(
    shrinking(0.05, { view: { panes: { parameters: ["chart"] }, chart: "residuals" } }),
  );
  await expect(stepsOfRun(page)).toHaveText(
    String(Math.ceil(Math.log(0.05e8) / Math.log(1.05)) - 1),
  );
  await lab.unfold("Schedules and adaptive steps");
  await expect(page.getByRole("note", { name: "Would balancing help" })).toContainText(
    / 9 with it, and 322 with γ = μ = 1/,
  );
  await lab.button("Balance γ and μ").click();
  await expect(stepsOfRun(page)).toHaveText(
    String(Math.ceil(Math.log(0.05e8 / 1.05) / Math.log(6))),
  );
  await expect(page.getByText("Starts at 1, and is held within [0.01, 100].")).toHaveCount(2);
  await lab.scrubber.fill("1");
  await expect(lab.slider("γ")).toHaveAttribute("aria-valuetext", "100");
  // x₁ = 1/1.05, and a₁ is a sixth of that.
  await expect(page.getByRole("listitem").filter({ hasText: /∥xn − an∥/ })).toContainText("0.79");
  await expect(page.getByRole("listitem").filter({ hasText: /∥Lxn − bn∥/ })).toContainText(/ 0$/);
});

test("what lies beyond 0.01 to 100? The rate points there, and the map zooms out to it @long", async ({
  lab,
  page,
}) => {
  await lab.load(shrinking(1e-4, { maxIterations: 100 }));
  await expect(readoutOf(page)).toHaveText("Every cell needs more than 100 steps.");
  await choose(page, { Colour: "observed rate" });
  await filled(page);
  await expect(readoutOf(page)).toHaveText(
    /^Best: γ 100, μ [\d.]+: rate 0\.9901, more than 100 steps$/,
  );

  await choose(page, { Colour: "steps to 1e−8" });
  await page.mouse.move(...(await placeOf(page, 30, 30)));
  await page.mouse.wheel(0, 2000);
  await lab.expectDocument({ view: { map: { acrossRange: [1e-6, 1e6], upRange: [1e-6, 1e6] } } });
  await filled(page);
  // σₙ = 1e-4/101ⁿ⁺¹
  expect(await numbersAt(page, 127, 5, /^γ (\S+), μ \S+: (\d+) step$/)).toEqual([1e6, 1]);

  await lab.button("Show the usual range").click();
  const [from, to] = [await placeOf(page, 100, 20), await placeOf(page, 100 - 127 / 4, 20)];
  await drag(page, from, to);
  await expect
    .poll(() => lab.document().view.map.acrossRange?.map(Math.log10))
    .toEqual([expect.closeTo(-1, 1), expect.closeTo(3, 1)]);
  await expect(lab.button("Undo")).toBeDisabled();
  const box = await mapOf(page).boundingBox();
  const current = await lab.pane("map").point("current");
  expect(await valuesAt(page, current, [true, true])).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);
  await drag(page, [box.x + current[0], box.y + current[1]], await placeOf(page, 127, 127));
  await expect.poll(() => Math.log10(lab.document().problem.gamma)).toBeCloseTo(3, 1);
});

test("which point is reached, and how does a named number move it? @long", async ({
  lab,
  page,
}) => {
  // From outside an interval, one step lands on its nearer end.
  await lab.open(
    inRoom("parameters", {
      A: { dim: 1, kind: "normalCone", set: { shape: "box", lower: -1, upper: 2 } },
      B: { dim: 1, kind: "zero" },
      L: 0,
      start: { x: 1 },
    }),
  );
  await choose(page, { Colour: "the point reached" });
  await filled(page);
  await expect(page.getByRole("note", { name: "Legend" })).toContainText(/x: −1\s*2/);
  const REACHED = /^start x (\S+), start v\* \S+: reaches \((\S+), 0\)/;
  expect(await numbersAt(page, 127, 9, REACHED)).toEqual([5, 2]);
  const colours = await mapOf(page)
    .locator("canvas")
    .evaluate((canvas) => {
      const row = new Uint32Array(canvas.getContext("2d").getImageData(0, 50, 128, 1).data.buffer);
      return [0, 40, 64, 75, 100, 127].map((column) => row[column]);
    });
  expect(colours.map((colour) => colours.indexOf(colour))).toEqual([0, 0, 2, 3, 4, 4]);
  await choose(page, { Colour: "observed rate" });
  await expect(page.getByLabel("Across", { exact: true })).toHaveValue("gamma");
  await expect(page.getByLabel("Up", { exact: true })).toHaveValue("mu");

  await lab.open(inRoom("parameters", { text: "w = 1\nmin w|x| + (x - 3)^2/2" }));
  await choose(page, { Across: "w", Colour: "the point reached" });
  await filled(page);
  const [w, x] = await numbersAt(page, 51, 64, /^w (\S+), μ \S+: reaches \((\S+),/);
  expect(x).toBeCloseTo(3 - w, 1);
  const steps = /in (\d+) step/.exec(await readoutOf(page).textContent())[1];
  await page.mouse.click(...(await placeOf(page, 51, 64)));
  await lab.expectDocument({ problem: { source: { text: "w = 2.008\nmin w|x| + (x - 3)^2/2" } } });
  await expect(stepsOfRun(page)).toHaveText(steps);
  await expect(mapOf(page)).toHaveAttribute("aria-busy", "false");
  await lab.region("The text's numbers").getByText("w = 2.008").click();
  await lab.slider("w").fill("4");
  await lab.expectDocument({ problem: { source: { text: "w = 4\nmin w|x| + (x - 3)^2/2" } } });
});

test.describe("on a phone", () => {
  test.use(PHONE);
  test("a tap takes a cell, and a pinch zooms the map @long", async ({ lab, page }) => {
    await lab.open(rotation({ maxIterations: 20 }));
    await page.touchscreen.tap(...(await placeOf(page, 110, 20)));
    await expect.poll(() => Math.log10(lab.document().problem.gamma)).toBeCloseTo(1.46, 1);
    const at = (column) => placeOf(page, column, 100);
    await swipe(page, [await at(48), await at(32)], [await at(79), await at(94)]);
    await expect
      .poll(() => lab.document().view.map.acrossRange?.map(Math.log10))
      .toEqual([expect.closeTo(-1, 1), expect.closeTo(1, 1)]);
  });
});
