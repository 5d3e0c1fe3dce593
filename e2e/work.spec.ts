// Nothing that a person made is lost.
import { example, expect, jsonLink, Lab, OWN_PROFILE, PHONE, test } from "./lab";
import { withCourse } from "./servers";

const stored = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => /recent:|talk:/.test(key)).length);

test("a talk outlives its tab, and neither a link nor other work overwrites it", async ({
  lab,
  page,
  context,
}) => {
  await lab.open(example("lasso"));
  await lab.more("Scenes");
  for (const caption of ["one two three", "a b", "c", "d"]) {
    await lab.button("Add what is on screen").click();
    await page.keyboard.type(caption);
  }
  await lab.button("Rename").click();
  await page.keyboard.type("Week 3\n");
  await expect(lab.field("Caption")).toHaveCount(4);
  await expect(lab.field("Caption").first()).toHaveValue("one two three");
  await lab.button("New talk").click();
  await page.keyboard.type("Week 4");
  await lab.button("Add what is on screen").click();
  await expect(lab.field("Caption")).toHaveCount(1);
  await page.goto("about:blank");

  const next = new Lab(await context.newPage());
  await next.open(example("ray"));
  expect(await stored(next.page)).toBe(2);
  await next.field("γ value").fill("3");
  await expect.poll(() => stored(next.page)).toBe(3);
  await next.load();
  await expect(next.region("Welcome")).toContainText("Continue with “A ray of multipliers”");
  await next.button(/^Open a problem/).click();
  await next
    .region("Your talks")
    .getByRole("button", { name: /^“Week 3”, 4 scenes/ })
    .click();
  await next.expectDocument({ scenes: [{ caption: "one two three" }, {}, {}, { caption: "d" }] });
});

test("two tabs that go on from the same work keep one copy each @long", async ({
  lab,
  page,
  context,
}) => {
  await lab.open(example("ray"));
  await lab.field("γ value").fill("2");
  await expect.poll(() => stored(page)).toBe(1);
  const other = new Lab(await context.newPage());
  await other.load();
  await other.button(/^Continue with/).click();
  const gammas = () =>
    page.evaluate(() =>
      Object.entries(localStorage)
        .flatMap(([key, value]) => (key.includes("recent:") ? JSON.parse(value).file.gamma : []))
        .sort(),
    );
  await other.expectDocument({ problem: { gamma: 2 } });
  await other.field("γ value").fill("3");
  await expect.poll(gammas).toEqual([3]);
  await lab.field("γ value").fill("4");
  await expect.poll(gammas).toEqual([3, 4]);
});

test("an edited example stops carrying the example's title and note; a person's own title stays @long", async ({
  lab,
  page,
}) => {
  await lab.open(example("lasso"));
  await expect(page.getByRole("note", { name: "Notes" })).toContainText("Least squares");
  await lab.field("γ value").fill("2");
  await expect(page).toHaveTitle(/^Lasso/);
  await lab.enter("Problem");
  await lab.button("Form").click();
  await lab.field("A weight").fill("2");
  await expect(page).toHaveTitle("Fejér Lab");
  await lab.unfold("Start, stopping and title");
  await lab.fill({ Title: "Lasso", "A weight": 3 });
  await lab.expectDocument({ problem: { title: "Lasso", A: [{ operator: { weight: 3 } }] } });
  await lab.enter("Steps");
  await expect(page.getByRole("note", { name: "Notes" })).not.toContainText("Least squares");
});

test("a notice above a dialog can be clicked", async ({ lab, page }) => {
  await lab.open();
  await lab.button(/^Open a problem/).click();
  await page.evaluate(() => (location.hash = "#v1=abc"));
  await expect(page.getByRole("alert")).toContainText("cut off");
  await lab.button("Dismiss").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("without popover, and with lessons that do not load, the page still works @long", async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ["popover", "togglePopover", "showPopover", "hidePopover"])
      delete HTMLElement.prototype[name];
  });
  await page.route("**/assets/lessons*", (route) => route.abort());
  const lab = new Lab(page);
  await lab.load("#lesson=2.1");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await lab.toggleLayer("Half-space");
  await expect(lab.main.layer("half-space")).toHaveCount(0);
  await page.evaluate((hash) => (location.hash = hash), jsonLink(example("ray")));
  await expect(lab.setZ).toContainText("A ray");
});

test("drafts outlast a reload, and the answer under them is marked @long", async ({
  lab,
  page,
}) => {
  await lab.open(example("farm", { view: { room: "problem" } }));
  const outdated = page.getByText("The answer to an earlier");
  await lab.button("File").click();
  await expect(outdated).toHaveCount(0);
  await lab.field("Problem file").fill("{ broken");
  await page.reload();
  await expect(lab.field("Problem file")).toHaveValue("{ broken");
  await expect(lab.field("Problem file")).toHaveAttribute("aria-invalid", "true");
  await expect(outdated).toBeVisible();
  await lab.button(/^Discard this text/).click();
  await lab.button("Bring it back").click();
  await expect(lab.field("Problem file")).toHaveValue("{ broken");

  await lab.button("Text").click();
  const values = page.getByRole("group", { name: "Values" });
  await expect(values).toContainText("Multipliers");
  expect(await values.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
});

test(
  "a tab from a sandboxed embed does not claim to have saved a file @long",
  OWN_PROFILE,
  async ({ context }) => {
    await withCourse(async (address, embed) => {
      const host = await context.newPage();
      for (const more of ["", "allow-same-origin"]) {
        const source = `${address}?embed=${jsonLink(example("ray"))}`;
        await host.goto(
          embed(
            `<iframe sandbox="allow-scripts allow-popups ${more}" src="${source}" width="900" height="680"></iframe>`,
          ),
        );
        const opening = context.waitForEvent("page");
        await host.frameLocator("iframe").getByRole("link", { name: "Open in" }).click();
        const tab = new Lab(await opening);
        await tab.more("Export");
        await tab.button("Problem as JSON").click();
        await expect(tab.page.getByRole("alert")).toContainText("may not have been saved");
        await tab.page.close();
      }
    });
  },
);

test("an embedded lesson cannot be closed or finished into an empty frame @long", async ({
  lab,
  page,
}) => {
  await lab.load("?embed=#lesson=recap.2");
  await lab.button("Start again").click();
  await expect(page.getByRole("heading", { name: /^Lesson 1 / })).toBeVisible();
  await expect(lab.button("Leave the lesson")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap after typing lands, and sentences and the chart stay in sight @long", async ({
    lab,
    page,
  }) => {
    await lab.open(example("farm", { view: { room: "problem" } }));
    const stageHeight = async () => (await lab.region("Stage").boundingBox()).height;
    const usual = await stageHeight();
    await page.locator("aside [contenteditable]").tap();
    await page.keyboard.type(" ");
    await expect.poll(stageHeight).toBeLessThan(usual);
    await lab.button("Form").tap();
    await expect(lab.button("Form")).toHaveAttribute("aria-pressed", "true");
    await expect.poll(stageHeight).toBe(usual);

    await lab.open(example("lasso"));
    await lab.settle();
    await page.evaluate(() => scrollTo(0, 400));
    for (let phase = 0; phase < 5; phase++) {
      await lab.button("Next phase").tap();
      const isWhole = (caption) => {
        const { x, top, bottom } = caption.getBoundingClientRect();
        const shows = (y) => caption.contains(document.elementFromPoint(x + 9, y));
        return (
          caption.scrollHeight <= caption.clientHeight + 1 && shows(top + 2) && shows(bottom - 2)
        );
      };
      await expect.poll(() => lab.caption.evaluate(isWhole)).toBe(true);
    }
    await lab.button("Put the chart on the stage").tap();
    await expect(lab.pane("chart").locator).toBeInViewport();
  });
});
