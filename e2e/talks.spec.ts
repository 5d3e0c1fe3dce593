import { shortAndLong } from "../src/testing/long";
import { faultsOf } from "./axe";
import { example, expect, jsonLink, OWN_PROFILE, PHONE, test } from "./lab";
import { withCourse } from "./servers";

const TALK = example("ray", {
  scenes: [
    example("farm", {
      caption: "Prices",
      view: {
        panes: { steps: ["primal", "chart"] },
        sliders: ["number:price", "number:gone", "mu"],
      },
    }),
    example("segment", { caption: "Steps", view: { step: 1, sliders: ["lambda"] } }),
  ],
});

const slidersOf = (root) =>
  root.getByRole("slider").evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));

test("scenes are saved with captions, travel in one link, and are presented by a clicker", async ({
  lab,
  page,
}) => {
  await lab.load();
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
  await lab.expectDocument({ problem: { title: "A rotation" }, scenes: [] });
  await lab.more("Scenes");
  await lab.button("Share them").click();
  await lab.expectDocument({
    problem: { title: "A rotation" },
    scenes: [{}, { caption: "Second" }],
  });

  await lab.load(page.url());
  await lab.button("Present the scenes").click();
  const caption = page.getByRole("status", { name: "Caption" });
  await expect(caption).toContainText("<img src=x> costs $5, and");
  await expect(caption.locator(".katex")).toHaveCount(2);
  await expect(caption.locator("a, img")).toHaveCount(0);
  await expect(page.getByRole("figure", { name: "The primal–dual plane" })).toBeVisible();
  await lab.button("Next scene").click();
  await expect(caption).toHaveText("Second");
  await page.keyboard.press("Space");
  await expect(lab.button("Pause")).toBeVisible();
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

test("a scene shows the panes and sliders chosen for it, and using them changes no scene @long", async ({
  lab,
  page,
}) => {
  await lab.open(example("farm", { view: { room: "problem" } }));
  await lab.more("Scenes");
  await lab.button("Add what is on screen").click();
  await lab.unfold("Panes:");
  const tick = (name) => page.getByRole("checkbox", { name, exact: true });
  await expect(tick("The problem's plane")).toBeDisabled();
  for (const name of ["The chart", "The problem, typeset", "γ", "price"]) await tick(name).check();
  const view = {
    panes: { problem: ["primal", "chart", "statement"] },
    sliders: ["gamma", "number:price"],
  };
  await lab.expectDocument({ scenes: [{ snapshot: { view } }] });
  const before = lab.document();

  await lab.button("Present them").click();
  await expect(page.getByRole("figure")).toHaveCount(3);
  await expect.poll(() => slidersOf(page)).toEqual(["price", "γ", "Iteration"]);
  await expect(lab.pane("primal").locator).toContainText("solution (21.9, 53.1)");
  await lab.slider("price").fill("300");
  await expect(lab.pane("primal").locator).toContainText("solution (36.4, 0)");
  const steps = await lab.scrubber.getAttribute("max");
  await lab.slider("γ").fill("1");
  await expect(lab.scrubber).not.toHaveAttribute("max", steps);
  await page.keyboard.press("PageDown");
  await expect(lab.field("γ value")).toHaveValue("10");
  await lab.button("Stop presenting").click();
  await expect(lab.field("price value")).toHaveValue("143");
  expect(lab.document()).toEqual(before);
});

test("in Present the map is enlarged, and a click still takes the cell under it @long", async ({
  lab,
  page,
}) => {
  await lab.open(example("segment", { maxIterations: 30, view: { room: "parameters" } }));
  const tick = lab.pane("map").locator.getByText("0.01").first();
  const usual = (await tick.boundingBox()).height;
  await lab.button("Present").click();
  await expect.poll(async () => (await tick.boundingBox()).height).toBeGreaterThan(1.3 * usual);
  await expect(page.getByRole("note", { name: "Map cell" })).toBeInViewport({ ratio: 1 });
  const { x, y, width, height } = await page.locator(".map").boundingBox();
  await page.mouse.click(x + width - 1, y + height - 1);
  await lab.expectDocument({ problem: { gamma: 100, mu: 0.01 } });
});

for (const [tag, viewport] of shortAndLong(PHONE.viewport, { width: 844, height: 390 }))
  test.describe(`on a phone ${viewport.width} pixels wide${tag}`, () => {
    test.use({ ...PHONE, viewport });

    test("a scene is played and stepped, with all its controls in sight", async ({ lab, page }) => {
      await lab.open(TALK);
      await lab.button("Present the scenes").tap();
      await expect.poll(() => slidersOf(page)).toEqual(["price", "μ", "Iteration"]);
      for (const control of await lab.region("Presentation").locator("button, input, select").all())
        await expect(control).toBeInViewport({ ratio: 1 });
      expect(await faultsOf(page)).toEqual([]);
      await lab.button("Chart").tap();
      await expect(lab.pane("chart").locator).toBeVisible();

      await lab.button("Next scene").tap();
      await expect(lab.scrubber).toHaveValue("1");
      await lab.settle();
      const [stage, next] = [await lab.region("Stage").boundingBox(), await lab.main.point("next")];
      expect(stage.height).toBeGreaterThan(viewport.height / 2);
      await lab.button("Next phase").tap();
      await expect(page.getByRole("note", { name: "Phase" })).toHaveText("Resolvent of A.");
      await lab.settle();
      await expect(lab.main.part("next")).toHaveCount(0);
      await lab.button("Previous phase").tap();
      await lab.settle();
      expect(await lab.main.point("next")).toEqual(next);
      await page.getByLabel("Speed").selectOption("16");
      await lab.button("Play").tap();
      await expect.poll(async () => Number(await lab.scrubber.inputValue())).toBeGreaterThan(2);
      await expect(page.getByRole("status", { name: "Caption" })).toHaveText("Steps");
      expect(await lab.region("Stage").boundingBox()).toEqual(stage);
      await lab.button("Previous scene").tap();
      await expect(lab.button("Play")).toBeVisible();
    });
  });

test.describe("on a phone", () => {
  test.use(PHONE);

  test("however far the page is scrolled, the stage does not cover Play @long", async ({
    lab,
    page,
  }) => {
    for (const room of ["steps", "problem"]) {
      await lab.open(example("farm", { view: { room } }));
      await expect(page.locator("aside .katex:visible").first()).toBeVisible();
      const covered = await lab.button("Play").evaluate((play) => {
        const places = [];
        const end = document.documentElement.scrollHeight - innerHeight;
        for (let top = 0; top <= end; top += 20) {
          scrollTo(0, top);
          const { x, y, width, height } = play.getBoundingClientRect();
          if (
            [1, height - 1].some(
              (down) => document.elementFromPoint(x + width / 2, y + down) !== play,
            )
          )
            places.push(top);
        }
        return { places, end };
      });
      expect(covered.end).toBeGreaterThan(200);
      expect(covered.places).toEqual([]);
    }
  });
});

test(
  "an embed carries the whole talk, also under sandbox=allow-scripts @long",
  OWN_PROFILE,
  async ({ lab, context }) => {
    await withCourse(async (address, embed) => {
      await lab.load(address + jsonLink(TALK));
      await lab.button("Share").click();
      await expect(lab.page.getByLabel("Embed the whole talk: 2 scenes")).toBeChecked();
      const code = await lab.field("Embed code").inputValue();
      const host = await context.newPage();
      const faults = [];
      host.on("pageerror", (error) => faults.push(error));
      for (const sandbox of ["", 'sandbox="allow-scripts"']) {
        await host.goto(embed(code.replace("<iframe", `<iframe ${sandbox}`)));
        const frame = host.frameLocator("iframe");
        const button = (name) => frame.getByRole("button", { name });
        const caption = frame.getByRole("status", { name: "Caption" });
        await expect(caption).toHaveText("Prices");
        expect(await caption.evaluate(() => self.origin === "null")).toBe(!!sandbox);
        await frame.getByRole("slider", { name: "price" }).fill("300");
        await expect(frame.getByRole("figure").first()).toContainText("solution (36.4, 0)");
        await button("Next scene").click();
        await expect(caption).toHaveText("Steps");
        await expect.poll(() => slidersOf(frame)).toEqual(["λ", "Iteration"]);
        await button("Next iteration").click();
        await expect(frame.getByRole("slider", { name: "Iteration" })).toHaveValue("2");
        await host.keyboard.press("Escape");
        await host.keyboard.press("PageUp");
        await expect(caption).toHaveText("Prices");
        await expect(button(/Stop presenting|Present the scenes/)).toHaveCount(0);
        await expect(frame.getByRole("alert")).toHaveCount(0);
      }
      expect(faults).toEqual([]);
    });
  },
);

test("the offer to present gives way to a dialog @long", async ({ lab }) => {
  await lab.open(TALK);
  await expect(lab.button("Present the scenes")).toBeVisible();
  await lab.more("Lessons");
  await expect(lab.button("Present the scenes")).toHaveCount(0);
});

test("a long caption with a list, a link and a displayed formula is shown whole @long", async ({
  lab,
  page,
}) => {
  const caption = `${"Here v* and L* are **dual**, and this goes on. ".repeat(16)}\n- one\n- [two](https://example.org)\n\n$$\\sum_n \\frac{1}{n^2}$$ The end.`;
  await lab.open(example("segment", { scenes: [example("segment", { caption })] }));
  // A window that fills the screen cannot be resized.
  await page.evaluate(() => delete Element.prototype.requestFullscreen);
  await lab.button("Present").first().click();
  const shown = page.getByRole("status", { name: "Caption" });
  await expect(shown.getByRole("listitem")).toHaveText(["one", "two"]);
  await expect(shown.getByRole("link")).toHaveAttribute("href", "https://example.org");
  await expect(shown.locator(".katex-display")).toBeVisible();
  for (const size of [
    { width: 1366, height: 660 },
    { width: 390, height: 844 },
  ]) {
    await page.setViewportSize(size);
    await expect
      .poll(() => shown.evaluate((box) => box.scrollHeight - box.clientHeight))
      .toBeLessThan(2);
    await expect(shown).toBeInViewport({ ratio: 1 });
  }
});
