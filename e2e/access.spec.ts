import AxeBuilder from "@axe-core/playwright";
import { centreOf, example, expect, gap, PHONE, swipe, test } from "./lab";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const dialog = (name) => (lab) =>
  lab
    .button(name)
    .click()
    .then(() => expect(lab.page.locator(".dialog-body > *").first()).toBeVisible());
const withScene = example("segment", {
  scenes: [example("lasso", { caption: "A $\\ell^1$ penalty" })],
});

const STATES = {
  plane: [""],
  space: [example("polygon")],
  "blocks, pins and rivals": [
    example("coupled", {
      lambda: 2.1,
      gamma: [1, 2],
      pins: [{}, { mu: 2 }, { mu: 3 }],
      rivals: [{ method: "chambollePock", gamma: 9 }, { method: "haugazeau" }],
    }),
    async (lab) => {
      for (const title of ["Schedules", "Table of iterates", "Its dual, and Z", "Start, stopping"])
        await lab.unfold(title);
      await lab.field("A1 weight").fill("-");
    },
  ],
  "slice and layers": [
    example("lasso", { view: { tab: "slice", chart: "objectives" } }),
    (lab) => lab.button("Layers").click(),
  ],
  source: [
    "",
    (lab) =>
      lab
        .button("Source")
        .click()
        .then(() => lab.field("Problem file").fill("{ x")),
  ],
  "lesson by hand": ["#lesson=3.2"],
  "damaged link": ["#v1=abc"],
  gallery: ["", dialog(/^Open a problem/)],
  kinds: ["", dialog(/^Kind of A/)],
  lessons: ["", dialog("Lessons")],
  scenes: [withScene, dialog("Scenes")],
  share: ["", dialog("Share")],
  export: [example("lasso"), dialog("Export")],
  presenting: [withScene, (lab) => lab.button("Present").click()],
  embed: ["?embed=gamma,lambda,views,chart,handles"],
};

for (const colorScheme of ["light", "dark"]) {
  for (const [name, [start, act]] of Object.entries(STATES)) {
    test(`no axe violations: ${name}, ${colorScheme}`, async ({ lab, page }) => {
      await page.emulateMedia({ colorScheme });
      await lab.open(start);
      if (name !== "embed") await expect(page.locator(".katex").first()).toBeVisible();
      await act?.(lab);
      await lab.settle();
      const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
        ),
      ).toEqual([]);
    });
  }
}

test("the theme can be chosen, and is remembered", async ({ lab, page }) => {
  await lab.open();
  await lab.button("More").click();
  await page.getByLabel("Dark").check();
  await page.reload();
  await expect(page.locator("main")).toHaveCSS("background-color", "rgb(20, 23, 29)");
});

test("Tab reaches the handles, the player, the form and the map, each with a visible focus", async ({
  lab,
  page,
}) => {
  await lab.open();
  await expect(lab.field("A weight")).toBeVisible();
  const reached = [];
  for (let i = 0; i < 90; i++) {
    await page.keyboard.press("Tab");
    const focus = await page.evaluate(() => {
      const element = document.activeElement;
      const ring = element.matches(".handle")
        ? getComputedStyle(element.querySelector(".hit")).stroke
        : getComputedStyle(element).outlineStyle;
      return element === document.body
        ? null
        : { name: element.ariaLabel ?? element.textContent, ring };
    });
    if (!focus) break;
    expect(focus.ring, focus.name).not.toBe("none");
    reached.push(focus.name);
  }
  expect(reached).toEqual(
    expect.arrayContaining([
      "Start point",
      "A: kink",
      "Play",
      "Iteration",
      "A weight",
      "γ",
      expect.stringContaining("Iterations to tolerance"),
    ]),
  );
  await expect(lab.main.locator.getByRole("img")).toHaveAccessibleName(
    /At step 0, x = −0.6 and v\* = 2.9.*Z: A segment/,
  );
});

const overflow = (page) =>
  page.evaluate(
    () =>
      [
        document.documentElement,
        ...document.querySelectorAll("aside, .panels, .dialog-body"),
      ].filter((part) => part.scrollWidth > part.clientWidth + 1).length,
  );

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`at ${width} × ${height} the stage and the player fit, and nothing scrolls sideways`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await lab.open(example("fermat"));
    await expect(lab.slider("γ")).toBeInViewport();
    await expect(lab.button("Play")).toBeInViewport({ ratio: 1 });
    expect(await overflow(page)).toBe(0);
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the stage and player come first, and nothing scrolls sideways", async ({ lab, page }) => {
    for (const start of [
      "",
      example("fermat", { pins: [{}] }),
      example("quadratic", { view: { tab: "slice" } }),
      "#lesson=7.2",
    ]) {
      await lab.open(start);
      await expect(lab.slider("γ")).toBeAttached();
      await expect(lab.main.locator).toBeInViewport({ ratio: 1 });
      await expect(lab.button("Play")).toBeInViewport({ ratio: 1 });
      expect(await overflow(page)).toBe(0);
      expect((await new AxeBuilder({ page }).withTags(WCAG).analyze()).violations).toEqual([]);
    }
    await lab.button("More").tap();
    await lab.button("Share").tap();
    await expect(lab.field("Link")).toBeVisible();
    expect(await overflow(page)).toBe(0);
  });

  test("a lesson's control and its effect are on screen together, and so is the verdict", async ({
    lab,
    page,
  }) => {
    await lab.open("#lesson=5.2");
    await lab.button("Show me").tap();
    await expect(page.getByRole("note", { name: "Map cell" })).toContainText("Best:", {
      timeout: 60_000,
    });
    await lab.button("Take the best").tap();
    await expect(lab.main.part("Z")).toBeInViewport();
    await expect(lab.region("Messages")).toContainText("Done");
  });

  test("by hand in four dimensions, the panes with the handles come into view", async ({ lab }) => {
    await lab.open(example("disc-box"));
    await lab.button("By hand").tap();
    await expect(lab.figure("Dual space").handle("Pick b")).toBeInViewport();
  });

  test("a finger drags the start, two zoom, and one turns the space", async ({ lab, page }) => {
    await lab.open();
    await swipe(page, [
      await centreOf(lab.main.handle("Start point")),
      (await lab.main.scale()).toPage([2, 4]),
    ]);
    await lab.expectDocument({ problem: { start: { x: [2], v: [4] } } });
    await lab.settle();
    const [before] = (await lab.main.scale()).perUnit;
    await swipe(
      page,
      [
        [150, 560],
        [100, 560],
      ],
      [
        [250, 560],
        [300, 560],
      ],
    );
    await expect.poll(async () => (await lab.main.scale()).perUnit[0] / before).toBeCloseTo(2, 1);

    await lab.open(example("projection"));
    const start = await lab.main.point("Z");
    await swipe(page, [
      [100, 560],
      [200, 540],
    ]);
    await expect.poll(async () => gap(await lab.main.point("Z"), start)).toBeGreaterThan(5);
    await lab.button("Next iteration").tap();
    await expect(lab.scrubber).toHaveValue("1");
  });
});
