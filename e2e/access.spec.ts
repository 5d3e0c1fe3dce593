import { shortAndLong } from "../src/testing/long";
import { faultsOf } from "./axe";
import { centreOf, example, inRoom, expect, gap, PHONE, swipe, test } from "./lab";

const dialog = (name) => (lab) =>
  (["Lessons", "Scenes", "Export"].includes(name) ? lab.more(name) : lab.button(name).click()).then(
    () => expect(lab.page.locator(".dialog-body > *").first()).toBeVisible(),
  );
const withScene = example("segment", {
  scenes: [example("lasso", { caption: "A $\\ell^1$ penalty" })],
});

const crowded = example("coupled", {
  lambda: 2.1,
  gamma: [1, 2],
  maxIterations: 60,
  pins: [{}, { mu: 2 }, { mu: 3 }],
  rivals: [{ method: "chambollePock", gamma: 9 }, { method: "haugazeau" }],
});
const form = (lab) => lab.enter("Problem").then(() => lab.button("Form").click());

const STATES = {
  plane: [""],
  space: [example("polygon")],
  "Steps with blocks, pins and rivals": [crowded, (lab) => lab.unfold("All formulas and numbers")],
  "Parameters with pins and rivals": [
    inRoom("parameters", crowded),
    (lab) => lab.unfold("Schedules"),
  ],
  "Problem with a fault in the form": [
    crowded,
    async (lab) => {
      await form(lab);
      for (const title of ["Its dual, and Z", "Start, stopping"]) await lab.unfold(title);
      await lab.field("A1 weight").fill("-");
    },
  ],
  "slice and layers": [
    example("lasso", { view: { tab: "slice", chart: "objectives" } }),
    (lab) => lab.button("Layers").click(),
  ],
  "other panes": [
    example("lasso", { view: { panes: { steps: ["statement", "chart", "bars"] } } }),
    (lab) => lab.button("Change this pane").first().click(),
  ],
  file: [
    inRoom("problem", example("segment")),
    (lab) =>
      lab
        .button("File")
        .click()
        .then(() => lab.field("Problem file").fill("{ x")),
  ],
  "Problem with a text": [
    inRoom("problem", example("farm")),
    (lab) =>
      lab
        .button("Text")
        .click()
        .then(() => lab.unfold("As 0")),
  ],
  "lesson with a task": ["#lesson=splitting.2", (lab) => lab.slider("γ, μ").fill("9")],
  "lesson with a prediction": ["#lesson=3.1", (lab) => lab.button("Always inside it").click()],
  "damaged link": ["#v1=abc"],
  kinds: ["", (lab) => form(lab).then(() => dialog(/^Kind of A/)(lab))],
  presenting: [withScene, (lab) => lab.button("Present").click()],
  embed: ["?embed=gamma,lambda,views,chart,handles"],
};

/** The rules whose verdict can depend on the theme. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

const THEMES = { light: [], dark: ["rule", COLOUR_RULES] };

async function expectAccessible(page, themes = Object.keys(THEMES)) {
  for (const colorScheme of themes) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    expect(await faultsOf(page, ...THEMES[colorScheme]), colorScheme).toEqual([]);
  }
}

const checksOf = (name) =>
  name === "plane" ? shortAndLong(["light"], ["dark"]) : [[" @long", ["light", "dark"]]];

for (const [name, [start, act]] of Object.entries(STATES))
  for (const [tag, themes] of checksOf(name)) {
    test(`no axe violations, ${themes.join(" or ")}: ${name}${tag}`, async ({ lab, page }) => {
      await lab.load(start);
      await act?.(lab);
      if (!/^(embed|lesson|file)/.test(name))
        await expect(page.locator(".katex:visible").first()).toBeVisible();
      await lab.settle();
      await expectAccessible(page, themes);
    });
  }

test("no axe violations, light or dark: the dialogs @long", async ({ lab, page }) => {
  await lab.open(example("lasso", { scenes: withScene.scenes }));
  await lab.button("Dismiss").click();
  for (const name of ["Lessons", "Scenes", "Share", "Export", /^Open a problem/]) {
    await dialog(name)(lab);
    await test.step(String(name), () => expectAccessible(page));
    await page.keyboard.press("Escape");
  }
});

test("the theme can be chosen, and is remembered", async ({ lab, page }) => {
  await lab.load();
  await lab.button("More").click();
  await page.getByLabel("Dark").check();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("background-color", "rgb(20, 23, 29)");
});

test("Tab reaches the handles, the player, the form and the map, each with a visible focus @long", async ({
  lab,
  page,
}) => {
  await lab.load();
  await expect(lab.main.locator.getByRole("img")).toHaveAccessibleName(
    /At step 0, x = −0.6 and v\* = 2.9.*Z: A segment/,
  );
  const reached = [];
  for (const room of ["Steps", "Problem", "Parameters"]) {
    await lab.enter(room);
    if (room === "Problem") await lab.button("Form").click();
    await expect(lab.slider("γ")).toBeVisible();
    await lab.button(/^Open a problem/).focus();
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
  }
  expect(reached).toEqual(
    expect.arrayContaining([
      "Start point",
      "A: kink",
      "Play",
      "Iteration",
      "A weight",
      "γ",
      expect.stringContaining("Steps needed. Arrow keys"),
    ]),
  );
});

const overflow = (page) =>
  page.evaluate(
    () =>
      [
        document.documentElement,
        ...document.querySelectorAll("aside, .panes, .dialog-body"),
      ].filter((part) => part.scrollWidth > part.clientWidth + 1).length,
  );

test("on a small screen and a large one the stage and the player fit, and nothing scrolls sideways", async ({
  lab,
  page,
}) => {
  for (const [width, height] of [
    [1024, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await lab.open(example("fermat"));
    await expect(lab.slider("γ")).toBeInViewport();
    await expect(lab.button("Play")).toBeInViewport({ ratio: 1 });
    expect(await overflow(page), `${width} wide`).toBe(0);
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the stage and player come first, and nothing scrolls sideways @long", async ({
    lab,
    page,
  }) => {
    for (const start of [
      "",
      example("fermat", { pins: [{}] }),
      example("quadratic", { view: { tab: "slice" } }),
    ]) {
      await (start ? lab.open(start) : lab.load());
      await expect(lab.slider("γ")).toBeAttached();
      await expect(lab.leading.locator).toBeInViewport({ ratio: 1 });
      await expect(lab.button("Play")).toBeInViewport({ ratio: 1 });
      expect(await overflow(page)).toBe(0);
      expect(await faultsOf(page)).toEqual([]);
    }
    await lab.button("More").tap();
    await lab.button("Share").tap();
    await expect(lab.field("Link")).toBeVisible();
    expect(await overflow(page)).toBe(0);
  });

  test("handles are within a finger's reach", async ({ lab, page }) => {
    await test.step("a finger drags the start, two zoom, and one turns the space", async () => {
      await lab.open();
      await swipe(page, [
        await centreOf(lab.main.handle("Start point")),
        (await lab.main.scale()).toPage([2, 3]),
      ]);
      await lab.expectDocument({ problem: { start: { x: [2], v: [3] } } });
      await lab.settle();
      const [before] = (await lab.main.scale()).perUnit;
      await swipe(
        page,
        [
          [150, 400],
          [100, 400],
        ],
        [
          [250, 400],
          [300, 400],
        ],
      );
      await expect.poll(async () => (await lab.main.scale()).perUnit[0] / before).toBeCloseTo(2, 1);

      await lab.open(example("projection"));
      const start = await lab.main.point("Z");
      await swipe(page, [
        [100, 400],
        [200, 396],
      ]);
      await expect.poll(async () => gap(await lab.main.point("Z"), start)).toBeGreaterThan(5);
      await lab.button("Next iteration").tap();
      await expect(lab.scrubber).toHaveValue("1");
    });

    await test.step("by hand in four dimensions, the panes with the handles come into view", async () => {
      await lab.open(example("disc-box"));
      await lab.button("Pick by hand").tap();
      await expect(lab.pane("primal").handle("Pick a")).toBeInViewport();
      await expect(lab.pane("dual").handle("Pick b")).toBeInViewport();
    });
  });
});
