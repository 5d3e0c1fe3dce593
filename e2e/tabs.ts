// Which tab a test gets. Most of a short test's time would go to loading the page in a new profile,
// so tests take turns in one tab. A test finds the page as the one before it in the same file left
// it, and either pastes a link into it or loads it afresh: see `Lab.open`.
import { test as base } from "@playwright/test";

/** For a test that changes the browser itself, needs an empty cache, or leaves the tests' server. */
export const OWN_PROFILE = { tag: "@own-profile" };

/** These would outlast the test, so a shared tab refuses them. */
const LASTING = ["addInitScript", "route", "setOffline", "grantPermissions"];

function refuse(target, names) {
  for (const name of names)
    target[name] = () => {
      throw new Error(`${name} would outlast the test. Give the test OWN_PROFILE.`);
    };
}

async function openTab(browser, device) {
  const context = await browser.newContext(device);
  const page = await context.newPage();
  for (const target of [context, page]) refuse(target, LASTING);
  refuse(context.clock, ["install"]);
  return page;
}

/** The page saves once more as it goes, which must not reach the next test. */
function forget() {
  Storage.prototype.setItem = () => {};
  localStorage.clear();
  sessionStorage.clear();
}

/** Tabs that still show what an earlier test left. */
export const inherited = new WeakSet();

/** Leaves an inherited tab blank, with nothing stored. */
export async function disinherit(page) {
  if (!inherited.delete(page)) return;
  await page.evaluate(forget);
  await page.goto("about:blank");
}

async function handOver(page) {
  for (const other of page.context().pages().slice(1)) {
    if (other.url().startsWith("http")) await other.evaluate(forget);
    await other.close();
  }
  await page.removeAllListeners();
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce" });
  await page.mouse.move(-1, -1);
  inherited.add(page);
}

export const test = base.extend({
  /** A tab for each kind of device, and the last one used. A failure ends the worker, and them. */
  tabs: [
    async ({ browser }, use) => {
      await use({ byDevice: new Map(), last: {} });
      for (const context of browser.contexts()) await context.close();
    },
    { scope: "worker" },
  ],

  async page({ browser, tabs, baseURL, viewport, hasTouch, isMobile }, use, { tags, file }) {
    const device = tags.includes(OWN_PROFILE.tag) ? null : String([hasTouch, isMobile]);
    const { last, byDevice } = tabs;
    if (last.file !== file || last.device !== device) await disinherit(byDevice.get(last.device));
    tabs.last = { file, device };
    if (!device) {
      const context = await browser.newContext();
      await use(await context.newPage());
      return context.close();
    }
    const page = byDevice.get(device) ?? (await openTab(browser, { hasTouch, isMobile }));
    byDevice.set(device, page);
    await page.setViewportSize(viewport);
    await use(page);
    if (page.url().startsWith(baseURL)) return handOver(page);
    // Only the site's own page can clear what the site has stored.
    byDevice.delete(device);
    await page.context().close();
  },

  context: ({ page }, use) => use(page.context()),
});
