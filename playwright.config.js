import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

const PORT = Number(process.env.FEJER_LAB_TEST_PORT ?? 7317);

const launch = launchOptions();
/** A test's page lives for seconds, too few to repay a process for each service. */
const SHORT_LIVED = [
  "--disable-gpu",
  "--in-process-gpu",
  "--enable-features=NetworkServiceInProcess2",
];

export default defineConfig({
  testDir: "e2e",
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 15_000,
    serviceWorkers: "block",
    contextOptions: { reducedMotion: "reduce" },
    launchOptions: { ...launch, args: [...launch.args, ...SHORT_LIVED] },
  },
  webServer: { command: `node dist/cli/main.js --port ${PORT}`, port: PORT },
});
