// Retakes the README's picture from the built page, with the README's own problem.
import { readFileSync } from "node:fs";
import { withBuiltPage } from "./browser.js";

const TEXT = /```text\n([^`]*)\n```/.exec(readFileSync("README.md", "utf8"))[1];

await withBuiltPage(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${address}#text=${encodeURIComponent(TEXT)}`);
  await page.getByText("One solution").waitFor();
  await page.locator('.canvas > svg[aria-busy="false"]').waitFor();
  await page.locator(".katex").first().waitFor();
  await page.screenshot({ path: "docs/screenshot.png" });
});
