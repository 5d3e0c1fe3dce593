// Makes the README's animation again, through the built page's own Export.
import { withBuiltPage } from "./browser.js";

const DOCUMENT = {
  text: "minimize |x + 1| + 1/3 huber(x - 2, 1.5)",
  start: { x: [2.4], v: [3.1] },
  gamma: 0.8,
  mu: 1.5,
  lambda: 0.8,
  // A camera that moves changes every pixel of a frame, and would make the file several times larger.
  view: {
    room: "steps",
    panes: { steps: ["main", "chart"] },
    figures: { main: { camera: "fit" } },
  },
};

const CHOICES = { Pane: "All on the stage", Size: "Slide, 16:9", "Speed of the animation": "2×" };

await withBuiltPage(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await page.goto(`${address}#json=${encodeURIComponent(JSON.stringify(DOCUMENT))}`);
  await page.locator('.canvas > svg[aria-busy="false"]').waitFor();
  await press("More");
  await press("Export");
  for (const [name, label] of Object.entries(CHOICES))
    await page.getByLabel(name, { exact: true }).selectOption({ label });
  await page
    .getByLabel("Title")
    .fill("Each step projects on a half-space that holds every solution");
  await page.getByLabel("Last step").fill("2");
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 0 }),
    press("GIF"),
  ]);
  await download.saveAs("docs/animation.gif");
});
