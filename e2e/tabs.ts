// Which tab a test gets. Loading the page in a new profile costs twice as much as in a tab that has
// shown it before, so tests take turns in one tab. Each still loads the page afresh, with empty
// storage and no history.
import { test as base } from "@playwright/test";

/** For a test that changes the browser itself, needs an empty cache, or leaves the tests' server. */
export const OWN_PROFILE = { tag: "@own-profile" };

/** These would outlast the test, so a shared tab refuses them. */
const LASTING = ["addInitScript", "route", "setOffline", "grantPermissions"];

function refuseLasting(target, names) {
  for (const name of names)
    target[name] = () => {
      throw new Error(`${name} would outlast the test. Give the test OWN_PROFILE.`);
    };
}

async function openTab(browser, options) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  for (const target of [context, page]) refuseLasting(target, LASTING);
  refuseLasting(context.clock, ["install"]);
  return { context, page, session: await context.newCDPSession(page) };
}

/** The page saves once more as it goes, which must not reach the next test. */
function forget() {
  Storage.prototype.setItem = () => {};
  localStorage.clear();
  sessionStorage.clear();
}

async function tidy({ context, page, session }, baseURL) {
  for (const one of context.pages().toReversed()) {
    await one.removeAllListeners();
    if (one.url().startsWith(baseURL)) await one.evaluate(forget);
    if (one !== page) await one.close();
  }
  await page.goto("about:blank");
  await Promise.all([
    session.send("Page.resetNavigationHistory"),
    page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce" }),
    page.mouse.move(-1, -1),
  ]);
}

export const test = base.extend({
  /** One for each kind of device. A failure ends the worker, and its tabs with it. */
  tabs: [
    async ({ browser }, use) => {
      await use({});
      for (const context of browser.contexts()) await context.close();
    },
    { scope: "worker" },
  ],

  page: async ({ browser, tabs, baseURL, viewport, hasTouch, isMobile }, use, { tags }) => {
    if (tags.includes(OWN_PROFILE.tag)) {
      const context = await browser.newContext();
      await use(await context.newPage());
      return context.close();
    }
    const device = String([hasTouch, isMobile]);
    const tab = tabs[device] ?? (await openTab(browser, { hasTouch, isMobile }));
    delete tabs[device];
    await tab.page.setViewportSize(viewport);
    await use(tab.page);
    // Only the site's own page can clear what the site stored.
    if (!tab.page.url().startsWith(baseURL)) return tab.context.close();
    await tidy(tab, baseURL);
    tabs[device] = tab;
  },

  context: ({ page }, use) => use(page.context()),
});
