// Retakes the README's picture from the built page.
import { withBuiltPage } from "./browser.js";

await withBuiltPage(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(address);
  await page.locator('.map[aria-busy="false"]').waitFor();
  await page.locator(".katex").first().waitFor();
  await page.screenshot({ path: "docs/screenshot.png" });
});
