// Measures the production build against its targets, and prints the table of docs/performance.md.
import { cpus } from "node:os";
import { withBuiltPage } from "../browser.js";
import { smoothness } from "./smoothness.js";
import { balancing } from "./balancing.js";
import { growth } from "./growth.js";
import { map } from "./map.js";
import { realSize } from "./realSize.js";
import { size } from "./size.js";
import { slowRuns } from "./slowRuns.js";
import { typing } from "./typing.js";

const PARTS = { map, balancing, smoothness, growth, realSize, size, slowRuns, typing };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

await withBuiltPage(async (browser, address) => {
  /** Gives `use` a fresh page with a problem open and its first view complete. */
  async function withPage(file, use, prepare = async () => {}) {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: "block",
    });
    await page.addInitScript({ path: "scripts/bench/inPage.js" });
    await prepare(page);
    await page.goto(address + (file ? `#json=${encodeURIComponent(JSON.stringify(file))}` : ""));
    await page.locator(".katex").first().waitFor();
    try {
      return await use(page);
    } finally {
      await page.close();
    }
  }

  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, Chromium ${browser.version()}, Node ${process.version}\n`,
  );
  console.log("| measure | result | target |\n| --- | --- | --- |");
  for (const name of chosen) {
    for await (const { what, value, unit, most, fails, note } of PARTS[name](withPage)) {
      const holds = !(value > most) && !fails && !Number.isNaN(value);
      if (!holds) process.exitCode = 1;
      console.log(
        `| ${what} | ${Number(value.toPrecision(4))}${unit}${note ? ` (${note})` : ""} | ${most === undefined ? "none" : `≤ ${most}${unit}`}${holds ? "" : " MISSED"} |`,
      );
    }
  }
});
