import { centreOf, drag, example, expect, expectTrueStep, gap, Lab, test } from "./lab";

const near = (point, digits = 2) => point.map((x) => expect.closeTo(x, digits));

test("the first picture is true, and its camera and layers can be changed", async ({
  lab,
  page,
}) => {
  await test.step("the page opens solved and drawn, on axes of one scale", async () => {
    await lab.load();
    const { toMaths, perUnit } = await lab.main.scale();
    expect(perUnit[0]).toBeCloseTo(perUnit[1], 1);
    expect(toMaths(await lab.main.point("current"))).toEqual(near([-0.6, 2.9]));
    expect(toMaths(await lab.main.point("a"))).toEqual(near([-2.12, 1]));
    expect(toMaths(await lab.main.point("b"))).toEqual(near([2.875, 0.5833]));
    expect((await lab.main.points("Z")).map(toMaths).sort((a, b) => a[0] - b[0])).toEqual([
      near([-1, -1]),
      near([0.5, -1]),
    ]);
    await expectTrueStep(lab.main);
    await expect(lab.setZ).toHaveText("A segment from (−1, −1) to (0.5, −1)");
    await expect(lab.main.locator.getByText("drag me")).toBeVisible();
    expect(lab.page.workers().length).toBeGreaterThan(0);
  });

  await test.step("dragging pans, the wheel zooms about the pointer, and Fit comes back", async () => {
    await lab.open();
    const [x, y] = await lab.main.point("current");
    await drag(page, [900, 200], [860, 230]);
    await expect.poll(() => lab.main.point("current")).toEqual(near([x - 40, y + 30], 0));
    const before = await lab.main.scale();
    await page.mouse.move(...before.toPage([0, 0]));
    await page.mouse.wheel(0, -500);
    await expect
      .poll(async () => (await lab.main.scale()).perUnit[0] / before.perUnit[0])
      .toBeCloseTo(2, 1);
    expect(gap((await lab.main.scale()).toPage([0, 0]), before.toPage([0, 0]))).toBeLessThan(2);
    await lab.button("Fit").click();
    await expect.poll(() => lab.main.point("current")).toEqual([x, y]);
  });

  await test.step("layers can be switched", async () => {
    await lab.open();
    await lab.toggleLayer("Half-space");
    await expect(lab.main.layer("half-space")).toHaveCount(0);
    await lab.toggleLayer("Intersection of all half-spaces so far");
    await expect(lab.main.part("intersection")).toHaveCount(1);
  });

  await test.step("where there is no Kuhn–Tucker point the page says so, and draws none", async () => {
    await lab.open(example("no-solution"));
    await expect(lab.main.locator).toContainText("Z is empty");
    await expect(lab.main.layer("kuhn-tucker")).toHaveCount(0);
  });
});

test("the player shows a run phase by phase", async ({ lab, page }) => {
  await test.step("each phase adds its own part, lights its formula and says what happens", async () => {
    await lab.open(example("segment", { view: { phase: 0 } }));
    const phases = [
      ["a", "Resolvent of A", "−2.12"],
      ["b", "Resolvent of B", "2.875"],
      ["boundary", "Half-space", "−0.417"],
      ["projection", "Projection", "2.182"],
      ["next", "Relaxation", "−0.346"],
    ];
    for (const [phase, [, heading, number]] of phases.entries()) {
      await expect(lab.caption).toContainText(heading);
      await expect(lab.region("This step").locator("[aria-current]")).toContainText(number);
      for (const [other, [part]] of phases.entries())
        await expect(lab.main.part(part)).toHaveCount(other <= phase ? 1 : 0);
      await page.keyboard.press("ArrowRight");
    }
    await expect(lab.scrubber).toHaveValue("1");
    await lab.button("Fit").click();
    await expect(lab.main.layer("earlier-half-spaces").locator("path")).toHaveCount(1);
  });

  await test.step("keys, buttons and the scrubber move through the run", async () => {
    await lab.open();
    for (const [key, step] of [
      ["Shift+ArrowRight", 1],
      ["End", 22],
      ["ArrowLeft", 21],
      ["Shift+ArrowLeft", 20],
      ["Home", 0],
    ]) {
      await page.keyboard.press(key);
      await expect(lab.scrubber).toHaveValue(String(step));
    }
    await lab.scrubber.fill("9");
    await lab.button("Previous iteration").click();
    await lab.button("Previous phase").click();
    await lab.expectDocument({ view: { step: 8, phase: 3 } });
    await lab.scrubber.fill("20");
    await page.getByLabel("Speed").selectOption("16");
    await lab.button("Play").click();
    await expect(lab.caption).toContainText("Converged in 22 steps", { timeout: 60_000 });
    await expect(lab.button("Play")).toBeVisible();
  });
});

test("a phase is drawn gradually, unless motion is reduced", async ({ lab, page }) => {
  const lengthsSeen = async () => {
    await lab.open(example("segment", { view: { phase: 0 } }));
    await page.evaluate(() => {
      window.seen = new Set();
      new MutationObserver(() =>
        window.seen.add(document.querySelector('[data-name="resolvent-b"]')?.getAttribute("d")),
      ).observe(document.body, { subtree: true, attributes: true, childList: true });
    });
    await page.keyboard.press("ArrowRight");
    await lab.main.point("b");
    return page.evaluate(() => [...window.seen].filter(Boolean).length);
  };
  expect(await lengthsSeen()).toBe(1);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await lengthsSeen()).toBeGreaterThan(1);
});

test("the follow camera keeps steps readable and true down to a residual of 1e-10", async ({
  lab,
}) => {
  await lab.open(example("point"));
  for (const step of ["5", "30", "42"]) {
    await lab.scrubber.fill(step);
    await lab.settle();
    expect(gap(await lab.main.point("current"), await lab.main.point("next"))).toBeGreaterThan(100);
    await expectTrueStep(lab.main);
  }
  await lab.button("Fit").click();
  await lab.settle();
  expect(gap(await lab.main.point("current"), await lab.main.point("next"))).toBeLessThan(1);
});

test("a slider and its field agree, and the path redraws while it is dragged", async ({
  lab,
  page,
}) => {
  await lab.load();
  await lab.field("γ value").fill("1/10");
  await expect(lab.slider("γ")).toHaveValue("-1");
  await lab.slider("γ").fill("1");
  await expect(lab.field("γ value")).toHaveValue("10");
  await lab.settle();
  const path = await lab.main.points("ahead");
  const [x, y] = await centreOf(lab.slider("λ"));
  await drag(page, [x, y], [x - 50, y], () =>
    expect.poll(() => lab.main.points("ahead")).not.toEqual(path),
  );
  expect(await lab.field("λ value").inputValue()).toBe(await lab.slider("λ").inputValue());
});

test("a reload loses nothing @long", async ({ lab, page }) => {
  await lab.openForm();
  await lab.fill({ "A centre": "1/3", "μ value": 2 });
  await lab.scrubber.fill("2");
  await lab.expectDocument({
    problem: { mu: 2, A: [{ operator: { center: [1 / 3] } }] },
    view: { step: 2 },
  });
  await lab.settle();
  const picture = await lab.pictures();
  await page.reload();
  await lab.settle();
  expect(await lab.pictures()).toEqual(picture);
});

test("an outdated run is never drawn, and the page answers while one is under way @long", async ({
  lab,
  page,
}) => {
  const slow = {
    dim: 3,
    kind: "formula",
    expression: `x + ${"atan(".repeat(28)}x${")".repeat(28)}`,
  };
  await lab.openForm({
    A: [slow, slow],
    B: [slow, slow],
    L: Array(6).fill([1, 2, 3, 4, 5, 6]),
    start: { x: [1, 2, 3, 4, 5, 6] },
    tolerance: 0,
    lambda: 0.01,
    maxIterations: 3,
    view: { layers: { "level-curves": false } },
  });
  await lab.unfold("Start, stopping and title");
  await lab.scrubber.evaluate((input) =>
    new MutationObserver(() => (window.lengths ??= []).push(input.max)).observe(input, {
      attributeFilter: ["max"],
    }),
  );
  await lab.field("Iteration limit").fill("100000");
  await expect(page.locator(".panes")).toHaveAttribute("aria-busy", "true");
  await lab.field("Iteration limit").fill("7");
  await expect(lab.scrubber).toHaveAttribute("max", "7");
  expect(await page.evaluate(() => window.lengths)).toEqual(["7"]);
});

for (const [how, die] of [
  [
    "throws",
    () =>
      void setTimeout(() => {
        throw new Error("out of memory");
      }),
  ],
  ["is shut down", () => void setTimeout(() => self.close())],
]) {
  test(`a worker that ${how} is restarted, with a message${how === "throws" ? "" : " @long"}`, async ({
    page,
  }) => {
    await new Lab(page).goTo("");
    await expect(page.getByRole("note", { name: "Result" })).toContainText("22 steps");
    await page.workers()[0].evaluate(die);
    await expect(page.getByRole("alert")).toContainText("restarted");
    await page.getByRole("textbox", { name: "λ value" }).fill("1");
    await expect(page.getByRole("note", { name: "Result" })).toContainText(
      /(converged in|exactly after) \d steps?/,
    );
  });
}
