// Finds a Chromium for the tests and the benchmark.
import { chromium } from "@playwright/test";
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = [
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

const onPath = () =>
  NAMES.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  ).find(existsSync);

/** The binary inside an npm package, with the libraries it carries if the system lacks them. */
async function packaged() {
  const { default: sparticuz, inflate } = await import("@sparticuz/chromium");
  const executablePath = await sparticuz.executablePath();
  if (spawnSync(executablePath, ["--version"]).status === 0) return { executablePath };
  const build = dirname(fileURLToPath(import.meta.resolve("@sparticuz/chromium")));
  await inflate(join(build, "../../bin/al2023.tar.br"));
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(tmpdir(), "al2023/lib") } };
}

/** The packaged browser is a headless shell, which opens a page in about half the time of a full one. */
export async function launchOptions() {
  const named = process.env.FEJER_LAB_BROWSER;
  if (!named && process.platform === "linux" && process.arch === "x64")
    return { ...(await packaged()), args };
  const executablePath = named || onPath();
  if (executablePath) return { executablePath, args };
  if (!existsSync(chromium.executablePath()))
    execSync("npx playwright install chromium", { stdio: "inherit" });
  return { executablePath: chromium.executablePath(), args };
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
    const browser = await chromium.launch(await launchOptions());
    try {
      await use(browser, address);
    } finally {
      await browser.close();
    }
  });
