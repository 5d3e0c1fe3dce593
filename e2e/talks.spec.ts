import { expect, test } from "./lab";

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
