// Retakes the pictures of the README and of docs/using.md from the built page.
import { readFileSync, writeFileSync } from "node:fs";
import { withBuiltPage } from "./browser.js";

/** The problem that a page of the manual opens with. */
const firstText = (file) => /```text\n([^`]*)\n```/.exec(readFileSync(file, "utf8"))[1];

const text = firstText("docs/using.md");
const SMALL = { width: 1120, height: 700 };
const PICTURES = [
  {
    path: "docs/screenshot.png",
    viewport: { width: 1440, height: 900 },
    file: { text: firstText("README.md") },
  },
  { path: "docs/pictures/problem.png", viewport: SMALL, file: { text } },
  {
    path: "docs/pictures/steps.png",
    viewport: SMALL,
    file: { text, view: { room: "steps", step: 0, phase: 4 } },
  },
  {
    path: "docs/pictures/parameters.png",
    viewport: SMALL,
    file: { text, rivals: [{ method: "chambollePock" }], view: { room: "parameters" } },
  },
];

/** Z, the map and the fonts come late, so a picture counts once it has stood for a second. */
async function settledPicture(page) {
  await page.locator('.canvas > svg[aria-busy="false"]').first().waitFor();
  for (let before; ; await page.waitForTimeout(1000)) {
    const picture = await page.screenshot();
    const busy = await page.locator('[aria-busy="true"]').count();
    if (!busy && before?.equals(picture)) return picture;
    before = picture;
  }
}

await withBuiltPage(async (browser, address) => {
  for (const { path, viewport, file } of PICTURES) {
    const page = await browser.newPage({ viewport });
    await page.goto(`${address}#json=${encodeURIComponent(JSON.stringify(file))}`);
    writeFileSync(path, await settledPicture(page));
    await page.close();
  }
});
