// Finds a Chromium for the tests and the benchmark.
import { chromium } from "@playwright/test";
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** It opens a page in about three quarters of the time of a full browser. */
const HEADLESS_SHELL = "chromium-headless-shell";
const FULL_BROWSERS = [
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

/** One of Debian's two builds, where this user may install it. Returns its path if that worked. */
function installFromDebian(name) {
  if (process.getuid?.() !== 0 || !onPath(["apt-get"])) return undefined;
  console.error(`Installing ${name} for the tests.`);
  const apt = (...words) =>
    spawnSync("apt-get", ["-qq", ...words], {
      stdio: ["ignore", "ignore", "inherit"],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  apt("update");
  apt("install", "--no-install-recommends", name, "fonts-liberation");
  return onPath([name]);
}

const playwrightsOwn = () => [chromium.executablePath()].find(existsSync);

function installFromPlaywright() {
  execSync("npx playwright install chromium", { stdio: ["ignore", 2, 2] });
  return chromium.executablePath();
}

const findOrInstall = (names) =>
  onPath(names) || playwrightsOwn() || installFromDebian(names[0]) || installFromPlaywright();

/** The browser that people use, with tabs and icons, which the headless shell lacks. */
export const fullBrowser = () => findOrInstall(FULL_BROWSERS);

/** FEJER_LAB_BROWSER chooses a browser, by its path or by its name on the PATH. */
export function launchOptions() {
  const chosen = process.env.FEJER_LAB_BROWSER;
  const executablePath = chosen
    ? (onPath([chosen]) ?? chosen)
    : findOrInstall([HEADLESS_SHELL, ...FULL_BROWSERS]);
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

/** The centre on the page of a part of a frame. Playwright's own boxes miss the frame's scale. */
export async function centreInFrame(frame, part) {
  const outer = await frame.evaluate((element) => element.getBoundingClientRect().toJSON());
  return part.evaluate((element, { left, top, width: shown }) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const scale = shown / innerWidth;
    return [left + scale * (x + width / 2), top + scale * (y + height / 2)];
  }, outer);
}
