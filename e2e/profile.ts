// Each test gets a new tab, with nothing stored. A new profile would also download and compile the
// site anew, at three times the cost, so the tabs open in a profile whose caches stay warm.
import { test as base } from "@playwright/test";

/** For a test that sets the clock, lets a service worker in, or opens a file from disk. */
export const OWN_PROFILE = { tag: "@own-profile" };

/** These would outlast the test, so a warm profile refuses them. A page has its own of the first two. */
function refuseWhatLasts(context) {
  const refuse = (name) => () => {
    throw new Error(`${name} would outlast the test. Give the test OWN_PROFILE.`);
  };
  context.addInitScript = refuse("addInitScript");
  context.route = refuse("route");
  context.clock.install = refuse("clock.install");
}

/** One tab stays on the site, for its process holds the compiled scripts. */
async function warmProfile(browser, device) {
  const context = await browser.newContext(device);
  refuseWhatLasts(context);
  const keeper = await context.newPage();
  await keeper.goto("icon.svg");
  return { context, keeper, devTools: await context.newCDPSession(keeper) };
}

/** A page saves once more as it closes, which could land after the clearing. */
function forget() {
  Storage.prototype.setItem = () => {};
  try {
    localStorage.clear();
  } catch {
    // This page has no storage.
  }
}

async function clear({ context, keeper, devTools }) {
  for (const page of context.pages().filter((page) => page !== keeper)) {
    await page.evaluate(forget);
    await page.close();
  }
  const { origin } = new URL(keeper.url());
  await Promise.all([
    devTools.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" }),
    context.clearPermissions(),
    context.setOffline(false),
  ]);
}

export const test = base.extend({
  /** One for each kind of device. A failure ends the worker, and them with it. */
  profiles: [
    async ({ browser }, use) => {
      await use(new Map());
      for (const context of browser.contexts()) await context.close();
    },
    { scope: "worker" },
  ],

  async context({ browser, profiles, hasTouch, isMobile }, use, { tags }) {
    if (tags.includes(OWN_PROFILE.tag)) {
      const context = await browser.newContext();
      await use(context);
      return context.close();
    }
    const device = String([hasTouch, isMobile]);
    if (!profiles.has(device))
      profiles.set(device, await warmProfile(browser, { hasTouch, isMobile }));
    await use(profiles.get(device).context);
    await clear(profiles.get(device));
  },

  async page({ context, viewport }, use) {
    const page = await context.newPage();
    await page.setViewportSize(viewport);
    await use(page);
  },
});
