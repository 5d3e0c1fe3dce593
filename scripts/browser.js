// Finds a Chromium for the tests and the benchmark.
import { chromium } from "@playwright/test";
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** It opens a page in about half the time of a full browser. */
const HEADLESS_SHELL = "chromium-headless-shell";
const BROWSERS = [
  HEADLESS_SHELL,
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const args = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

const onPath = (names) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
    )
    .find(existsSync);

/** Debian's headless shell, where this user may install it. Returns its path if that worked. */
function installFromDebian() {
  if (process.getuid?.() !== 0 || !onPath(["apt-get"])) return undefined;
  console.error(`No Chromium was found. Installing ${HEADLESS_SHELL} for the tests.`);
  const apt = (...words) =>
    spawnSync("apt-get", ["-qq", ...words], {
      stdio: ["ignore", "ignore", "inherit"],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  apt("update");
  apt("install", "--no-install-recommends", HEADLESS_SHELL, "fonts-liberation");
  return onPath([HEADLESS_SHELL]);
}

const playwrightsOwn = () => [chromium.executablePath()].find(existsSync);

function installFromPlaywright() {
  execSync("npx playwright install chromium", { stdio: "inherit" });
  return chromium.executablePath();
}

export function launchOptions() {
  const executablePath =
    process.env.FEJER_LAB_BROWSER ||
    onPath(BROWSERS) ||
    playwrightsOwn() ||
    installFromDebian() ||
    installFromPlaywright();
  return { executablePath, args };
}

/** Calls `use` with the address of the built page. */
export async function withBuiltSite(use) {
  const server = spawn(process.execPath, ["dist/cli/main.js", "--port", "0"]);
  try {
    const [line] = await once(server.stdout, "data");
    await use(String(line).trim());
  } finally {
    server.kill();
  }
}

/** Calls `use` with a browser and the address of the built page. */
export const withBuiltPage = (use) =>
  withBuiltSite(async (address) => {
    const browser = await chromium.launch(launchOptions());
    try {
      await use(browser, address);
    } finally {
      await browser.close();
    }
  });
