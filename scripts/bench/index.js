// Measures the production build against its targets, and prints the table of docs/performance.md.
import { chromium } from "@playwright/test";
import { spawn } from "node:child_process";
import { cpus } from "node:os";
import { launchOptions } from "../browser.js";
import { dragging } from "./dragging.js";
import { growth } from "./growth.js";
import { map } from "./map.js";
import { size } from "./size.js";

const PARTS = { map, dragging, growth, size };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

const server = spawn("node", ["dist/cli/main.js", "--port", "0"]);
const address = await new Promise((resolve) =>
  server.stdout.once("data", (line) => resolve(String(line).trim())),
);
const browser = await chromium.launch(await launchOptions());

/** Gives `use` a fresh page with a problem open and its first view complete. */
async function withPage(file, use, prepare = async () => {}) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
  });
  await page.addInitScript({ path: new URL("inPage.js", import.meta.url).pathname });
  await prepare(page);
  await page.goto(address + (file ? `#json=${encodeURIComponent(JSON.stringify(file))}` : ""));
  await page.locator(".statement .katex").first().waitFor();
  try {
    return await use(page);
  } finally {
    await page.close();
  }
}

let missed = 0;
try {
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, Chromium ${browser.version()}, Node ${process.version}\n`,
  );
  console.log("| measure | result | target |\n| --- | --- | --- |");
  for (const name of chosen) {
    for await (const { what, value, unit, most, note } of PARTS[name](withPage)) {
      const holds = most === undefined || value <= most;
      missed += holds ? 0 : 1;
      const result = `${Number(value.toPrecision(3))}${unit}${note ? ` (${note})` : ""}`;
      console.log(
        `| ${what} | ${result} | ${most === undefined ? "" : `≤ ${most}${unit}`}${holds ? "" : " MISSED"} |`,
      );
    }
  }
} finally {
  await browser.close();
  server.kill();
}
process.exitCode = missed > 0 ? 1 : 0;
