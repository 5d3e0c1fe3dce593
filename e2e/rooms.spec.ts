import { shortAndLong } from "../src/testing/long";
import { centreOf, example, expect, gap, inRoom, OWN_PROFILE, PHONE, swipe, test } from "./lab";

const shownPanes = (page) =>
  page.locator("figure").evaluateAll((all) => all.map(({ dataset }) => dataset.pane));
const expectPanes = (page, ids) => expect.poll(() => shownPanes(page)).toEqual(ids);

for (const [tag, [width, height]] of shortAndLong([1366, 660], [1440, 900])) {
  test(`at ${width} × ${height} the stage has 70% of the width, and no room needs scrolling${tag}`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await lab.open(example("lasso", { maxIterations: 60 }));
    const purposes = {
      Steps: [
        lab.region("This step"),
        lab.region("Convergence"),
        lab.region("Answer"),
        lab.region("All formulas and numbers"),
      ],
      Problem: [page.getByRole("group", { name: "Edit as" }), lab.region("Answer")],
      Parameters: [
        page.getByRole("application"),
        lab.region("Compare"),
        page.getByRole("note", { name: "Map cell" }),
      ],
    };
    for (const [room, parts] of Object.entries(purposes)) {
      await lab.enter(room);
      await expect(page.getByRole("complementary")).toHaveCount(1);
      expect((await lab.region("Stage").boundingBox()).width).toBeGreaterThanOrEqual(0.7 * width);
      for (const part of [...parts, lab.button("Play"), lab.slider("λ")])
        await expect(part).toBeInViewport({ ratio: 0.999 });
    }
  });
}

test("the room and its panes travel in the link @long", async ({ lab, page }) => {
  await lab.open(example("lasso", { maxIterations: 60 }));
  await expectPanes(page, ["primal", "main", "dual"]);
  await lab.showInstead(lab.pane("dual"), "The chart");
  await lab.enter("Parameters");
  await expectPanes(page, ["map", "primal", "chart"]);
  await lab.expectDocument({ view: { room: "parameters" } });
  await lab.load(page.url());
  await expect(lab.button("Parameters")).toHaveAttribute("aria-current", "page");
  await lab.enter("Steps");
  await expectPanes(page, ["primal", "main", "chart"]);
});

test("panes are arranged at will", async ({ lab, page }) => {
  await test.step("any pane can take any place or the whole stage, and no cell stays empty", async () => {
    await lab.open(example("lasso", { maxIterations: 20 }));
    const stage = await lab.region("Stage").boundingBox();
    async function expectCovered() {
      await lab.settle();
      const areas = await page
        .locator("figure")
        .evaluateAll((all) => all.map((pane) => pane.clientWidth * pane.clientHeight));
      expect(areas.reduce((a, b) => a + b) / (stage.width * stage.height)).toBeGreaterThan(0.99);
    }
    await lab.showInstead(lab.leading, "The step");
    await expectPanes(page, ["main", "primal", "dual"]);
    await lab.showInstead(lab.leading, "The problem, typeset");
    await expect(lab.leading.locator.locator(".katex").first()).toBeVisible();
    await lab.showInstead(lab.pane("dual"), "The map");
    for (let count = 4; count <= 6; count++) {
      await lab.button("Change this pane").first().click();
      await lab.button("Add a pane").click();
      await expect(page.getByRole("figure")).toHaveCount(count);
      await expectCovered();
    }
    await lab.pane("map").locator.getByRole("button", { name: "Fill the stage" }).click();
    await expectPanes(page, ["map"]);
    await expectCovered();
    await lab.button("Show all panes").click();
    await lab.button("Change this pane").first().click();
    await lab.button("Back to the usual panes").click();
    await expectPanes(page, ["primal", "main", "dual"]);
  });

  await test.step("the chart starts with one curve, and the guarantees are one line until one fails", async () => {
    await lab.open();
    await expect(page.locator("[data-series]")).toHaveCount(1);
    const guarantees = lab.region("The guarantees of Proposition 3.5");
    await expect(guarantees).toHaveText("✓ Proposition 3.5: all four guarantees hold");
    await lab.field("λ value").fill("2.5");
    await expect(guarantees.getByRole("img", { name: "broken" })).toBeVisible();
  });
});

test(
  "a first visit says what this is, unfolds one step, and offers a place to start",
  OWN_PROFILE,
  async ({ lab, page }) => {
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await page.clock.install();
    await page.goto("");
    await expect(lab.region("Welcome")).toContainText("each step finds a half-space");
    await expect(lab.button("Pause")).toBeVisible();
    await expect(lab.main.part("next")).toHaveCount(0);
    await page.clock.runFor(8000);
    await expect(lab.button("Play")).toBeVisible();
    await expect(lab.main.part("next")).toHaveCount(1);
    await expect(lab.scrubber).toHaveValue("0");
    expect(new URL(page.url()).hash).toBe("");
    await lab.button("Start here").click();
    await expect(page).toHaveURL(/#lesson=slopes\.1$/);
    await expect(lab.region("Welcome")).toHaveCount(0);
  },
);

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the problem's picture and the step take turns, with the sliders in sight", async ({
    lab,
  }) => {
    await lab.open(example("lasso"));
    await expect(lab.pane("primal").part("boundary")).toBeInViewport();
    await lab.button("Step").tap();
    await lab.settle();
    const next = await lab.main.point("next");
    for (const part of [lab.main.locator, ...["γ", "μ", "λ"].map(lab.slider)])
      await expect(part).toBeInViewport({ ratio: 0.999 });
    await lab.slider("λ").fill("0.5");
    await expect.poll(async () => gap(await lab.main.point("next"), next)).toBeGreaterThan(10);
  });

  test("a swipe on a figure, the map or the chart scrolls the page, and changes nothing @long", async ({
    lab,
    page,
  }) => {
    await lab.open();
    for (const pane of ["primal", "map", "chart"]) {
      const view = { panes: { steps: [pane] } };
      await lab.open(inRoom("steps", example("quadratic", { maxIterations: 20, view })));
      await page.evaluate(() => scrollTo(0, 0));
      const before = page.url();
      const [, y] = await centreOf(lab.leading.locator);
      await swipe(page, [
        [330, y + 120],
        [330, y],
      ]);
      await expect.poll(() => page.evaluate(() => scrollY), pane).toBeGreaterThan(50);
      await expect(lab.leading.locator).toBeInViewport({ ratio: 0.999 });
      expect(page.url(), pane).toBe(before);
    }
  });
});
