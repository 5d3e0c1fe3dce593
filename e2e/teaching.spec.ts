import { LESSONS } from "../src/content/lessons";
import { example, expect, gap, side, test } from "./lab";

/** What a learner does at each lesson's tasks, in order. */
const SOLUTIONS = [
  [(lab) => lab.main.dragHandle("A: kink", [-1, -0.5])],
  [(lab) => lab.slider("γ").fill("-0.8")],
  [
    (lab) => lab.main.dragHandle("Pick a", [2, -1]),
    async (lab) => {
      for (let i = 0; i < 6; i++) await lab.button("Next iteration").click();
    },
  ],
  [(lab) => lab.slider("λ").fill("2.5")],
  [
    async (lab) => {
      await expect(lab.page.getByRole("note", { name: "Map cell" })).toContainText(
        /Best.*: (1?\d|2[0-5]) steps/,
        {
          timeout: 60_000,
        },
      );
      await lab.button("Take the best").click();
    },
  ],
  [(lab) => lab.field("L").fill("3")],
  [
    (lab) => lab.button("Edge-on").click(),
    (lab) => lab.pane("primal").dragHandle("B1: centre", [0, -0.6]),
  ],
  [(lab) => lab.main.dragHandle("B: lower corner", [-1, 0])],
];

LESSONS.forEach(({ title, steps }, lesson) => {
  test(`lesson ${lesson + 1} is completed by its tasks`, async ({ lab, page }) => {
    const solutions = [...SOLUTIONS[lesson]];
    await lab.open();
    await lab.more("Lessons");
    await page.getByRole("dialog").getByText(title, { exact: true }).click();
    for (const [step, { task }] of steps.entries()) {
      if (step > 0) await lab.button("Next").click();
      await expect(page).toHaveURL(new RegExp(`#lesson=${lesson + 1}\\.${step + 1}$`));
      await lab.settle();
      if (!task) continue;
      await expect(page.getByRole("status", { name: "Task" })).toContainText("Your turn");
      await solutions.shift()(lab);
      await expect(page.getByRole("status", { name: "Task" })).toContainText("Done");
    }
    await lab.more("Lessons");
    await expect(page.getByRole("dialog").getByRole("button", { name: title })).toContainText(
      "Done",
    );
  });
});

test("a lesson's step has its own link, and leaving restores the person's problem, even after a reload", async ({
  lab,
  page,
}) => {
  await lab.openForm(example("lasso"));
  await lab.field("A weight").fill("7");
  await lab.expectDocument({ problem: { A: [{ operator: { weight: 7 } }] } });
  await page.evaluate(() => (location.hash = "#lesson=4.3"));
  await expect(lab.field("λ value")).toHaveValue("2");
  await page.reload();
  await expect(lab.region("Lesson")).toContainText("reflection");
  await lab.button("Leave the lesson").click();
  await lab.expectDocument({ problem: { A: [{ dim: 2, operator: { weight: 7 } }] } });
});

test("by hand: the half-space follows the picks and keeps Z; steps are taken, undone and handed over", async ({
  lab,
  page,
}) => {
  await lab.open(
    example("segment", {
      view: { figures: { main: { camera: { center: [0.5, 1], span: 3.5 } } } },
    }),
  );
  await lab.button("Pick by hand").click();
  await lab.settle();
  await lab.main.dragHandle("Pick a", [-1, 0]);
  await lab.main.dragHandle("Pick b", [2.75, 0.5]);
  await lab.settle();
  const { toMaths } = await lab.main.scale();
  const boundary = (await lab.main.points("boundary")).map(toMaths);
  for (const corner of [
    [-1, 0.5],
    [2.75, 0],
  ])
    expect(side(boundary, corner)).toBeCloseTo(0, 1);
  // ⟨z − (a, b*), (s*, t)⟩ / τ with (s*, t) = (0.5, 3.75) is 0.643.
  await expect(page.getByRole("group", { name: "Steps by hand" })).toContainText("up to α = 0.64");

  const next = await lab.main.point("next");
  await lab.button("Take the step").click();
  await expect.poll(() => lab.main.point("current")).toEqual(next);
  await lab.button("Take the step").click();
  await lab.button("Take one back").click();
  await lab.button("Hand over").click();
  await lab.expectDocument({
    byHand: { picks: [[expect.closeTo(-1, 1), expect.closeTo(3.25, 1)]], picking: false },
  });
  await lab.open(page.url());
  expect(await lab.main.point("current")).toEqual(next);
  await expect(lab.result).toContainText("converged");
});

test("by hand: a half-space that contains the iterate moves nothing, and the page says why", async ({
  lab,
}) => {
  await lab.open(example("segment", { byHand: { picks: [[3, -3]], picking: true } }));
  await expect(lab.caption).toContainText("its own projection, and nothing moves");
  await expect(lab.main.part("next")).toHaveCount(0);
});

test("by hand: the camera ignores the picks, and going forward takes the step, also in present mode", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.button("Pick by hand").click();
  await lab.settle();
  const graph = await lab.main.points("graph-A");
  await lab.main.dragHandle("Pick a", [-1, 0]);
  await lab.settle();
  expect(await lab.main.points("graph-A")).toEqual(graph);
  await lab.button("Next iteration").click();
  await expect(lab.scrubber).toHaveValue("1");
  await lab.button("Present").click();
  await expect(lab.button("Hand over")).toBeVisible();
  await page.keyboard.press("PageDown");
  await lab.expectDocument({ view: { step: 2 }, byHand: { picking: true } });
});

test("by hand in four dimensions, the resolvent's argument is dragged", async ({ lab }) => {
  await lab.open(example("disc-box"));
  await lab.button("Pick by hand").click();
  await lab.settle();
  const pane = lab.pane("primal");
  await pane.dragHandle("Pick a", [-0.8, 2]);
  await lab.settle();
  expect(gap((await pane.scale()).toMaths(await pane.point("a")), [-0.8, 1.4])).toBeLessThan(0.03);
});

test("the promises hold, the watched point stays in Z, and λ = 2.5 breaks one", async ({
  lab,
  page,
}) => {
  await lab.open();
  const panel = lab.region("What the theorem promises");
  await lab.unfold("four promises hold");
  await expect(panel.getByRole("img", { name: "holds" })).toHaveCount(4);
  await page.getByLabel("Show w, to drag within Z").check();
  await lab.main.dragHandle("Watched point of Z", [2, -1.3]);
  await lab.settle();
  const { toMaths } = await lab.main.scale();
  for (const point of await lab.main.points("circle-before"))
    expect(gap(toMaths(point), [0.5, -1])).toBeCloseTo(gap([-0.6, 2.9], [0.5, -1]), 2);
  await lab.field("λ value").fill("2.5");
  await expect(
    panel.getByRole("listitem").filter({ has: page.getByRole("img", { name: "broken" }) }),
  ).toHaveText(/never grows It grows from/);
});

test("a symbol and its object light each other up, by pointer and by focus", async ({
  lab,
  page,
}) => {
  await lab.open(example("segment", { view: { phase: 0 } }));
  const symbol = lab.region("This step").locator('span[data-subject="a"]').first();
  await expect(lab.main.part("a")).toHaveCSS("filter", "none");
  await symbol.hover();
  await expect(lab.main.part("a")).toHaveCSS("filter", /drop-shadow/);
  await expect(lab.main.part("current")).toHaveCSS("filter", "none");
  await page.mouse.move(0, 0);
  await lab.main.part("a").hover();
  await expect(symbol).toHaveCSS("filter", /drop-shadow/);
  await lab.unfold("All formulas and numbers");
  await page.mouse.move(0, 0);
  await lab.region("All formulas and numbers").locator('[data-subject="Z"]').focus();
  await expect(lab.main.part("Z")).toHaveCSS("filter", /drop-shadow/);
});

test("the table of iterates follows the player", async ({ lab, page }) => {
  await lab.open();
  await lab.unfold("All formulas and numbers");
  await lab.scrubber.fill("1");
  await expect(page.locator("tr[aria-current]")).toContainText("1−0.346−0.1446");
  await lab.button("Go to step 6").click();
  await expect(lab.scrubber).toHaveValue("6");
});

test("scenes are saved with captions, travel in one link, and are presented by a clicker", async ({
  lab,
  page,
}) => {
  await lab.open();
  const addScene = async (caption) => {
    await lab.more("Scenes");
    await lab.button("Add what is on screen").click();
    await lab.field("Caption").last().fill(caption);
    await page.keyboard.press("Escape");
  };
  await addScene("<img src=x> costs \\$5, and $\\lambda < 2$ $\\href{https://example.org}{x}$");
  await lab.openExample("Lasso");
  await addScene("Second");
  await lab.openExample("A rotation");
  await lab.expectDocument({
    problem: { title: "A rotation" },
    scenes: [{}, { caption: "Second" }],
  });

  await lab.open(page.url());
  await lab.button("Present the scenes").click();
  const caption = page.getByRole("status", { name: "Caption" });
  await expect(caption).toContainText("<img src=x> costs $5, and");
  await expect(caption.locator(".katex")).toHaveCount(2);
  await expect(caption.locator("a, img")).toHaveCount(0);
  await expect(page.getByRole("figure", { name: "The primal–dual plane" })).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(caption).toHaveText("Second");
  await page.keyboard.press("Escape");
  await expect(lab.button(/^Open a problem/)).toContainText("A rotation");
});

test("present mode is full screen, with thick lines and the stage and caption only", async ({
  lab,
  page,
}) => {
  await lab.open();
  const width = async () => Number(await lab.main.part("graph-A").getAttribute("stroke-width"));
  const usual = await width();
  await lab.button("Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.getByRole("complementary")).toHaveCount(0);
  await expect.poll(width).toBeGreaterThan(1.3 * usual);
  for (const [key, heading] of [
    ["PageDown", "Resolvent of B"],
    ["PageUp", "Resolvent of A"],
  ]) {
    await page.keyboard.press(key);
    await expect(lab.caption).toContainText(heading);
  }
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Page Down");
});
