import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

const PORT = Number(process.env.FEJER_LAB_TEST_PORT ?? 7317);

const launch = launchOptions();

// Chromium heeds only the last list of features, so these two repeat what is needed of Playwright's.
const ENABLED = [
  // Without it, a screenshot of a tab that lies behind another waits for a frame that never comes.
  "CDPScreenshotNewSurface",
  "SkipListAccountsWithoutGaiaCookies",
  "NetworkServiceInProcess2",
];
const DISABLED = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
  // The full browser would start a process, and load pages of its own, for each window.
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxPopup",
];

/** A test's page lives for a second, too short to repay a process of its own or one for each service. */
const FEW_PROCESSES = [
  "--process-per-site",
  "--disable-gpu",
  "--in-process-gpu",
  `--enable-features=${ENABLED}`,
  `--disable-features=${DISABLED}`,
];

export default defineConfig({
  testDir: "e2e",
  forbidOnly: !!process.env.CI,
  fullyParallel: true,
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
    launchOptions: { ...launch, args: [...launch.args, ...FEW_PROCESSES] },
  },
  webServer: { command: `node dist/cli/main.js --port ${PORT}`, port: PORT },
});
