import { example, expect, jsonLink, Lab, OWN_PROFILE, test } from "./lab";
import { site, withServer } from "./servers";

test.use({ serviceWorkers: "allow" });

const controlled = (page) =>
  page.waitForFunction(
    () => navigator.serviceWorker.controller?.scriptURL === new URL("sw.js", location.href).href,
  );
const cacheNames = (page) => page.evaluate(() => caches.keys());
const comeOnline = (page) => page.evaluate(() => dispatchEvent(new Event("online")));
const expectRelease = (page, name) =>
  expect(page.locator("body")).toHaveAttribute("data-release", name);

/** Share is a part that loads when it is first asked for. */
async function expectShareOpens(lab) {
  await lab.button("Share").click();
  await expect(lab.page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await lab.page.keyboard.press("Escape");
}

/** Serves release "one" until `publish` names another. */
function withReleases(use) {
  let respond = site("/lab/", "one");
  const publish = (release, change = (serve) => serve) =>
    (respond = change(site("/lab/", release)));
  return withServer(
    (path) => respond(path),
    (address, stop) => use(`${address}lab/`, publish, stop),
  );
}

test(
  "under a sub-path the site works offline after one visit, parts not yet seen included @long",
  OWN_PROFILE,
  ({ lab, page }) =>
    withServer(site("/courses/opt%20101/"), async (address, stop) => {
      const home = `${address}courses/opt%20101/`;
      await lab.load(home);
      await controlled(page);
      stop();
      await lab.load(`${home}?from=mail${jsonLink(example("lasso"))}`);
      await expect(page).toHaveTitle(/Lasso/);
      await expectShareOpens(lab);
    }),
);

test(
  "on a first visit, Update brings the new version with the open document",
  OWN_PROFILE,
  ({ lab, page }) =>
    withReleases(async (home, publish, stop) => {
      await lab.load(home);
      await controlled(page);
      await lab.scrubber.fill("3");
      await expect(lab.button("Update")).toHaveCount(0);
      publish("two");
      await comeOnline(page);
      await lab.button("Update").click();
      await expectRelease(page, "two");
      await expect(lab.scrubber).toHaveValue("3");
      await expect.poll(() => cacheNames(page)).toEqual([expect.stringContaining(" two")]);
      stop();
      await expectShareOpens(lab);
    }),
);

test(
  "Update in one tab leaves a presentation in another running on its own version @long",
  OWN_PROFILE,
  ({ lab, page, context }) =>
    withReleases(async (home, publish) => {
      await lab.load(home);
      await controlled(page);
      const talk = new Lab(await context.newPage());
      await talk.load(home);
      await talk.button("Present").click();
      await expect(talk.button("Share")).toBeHidden();

      for (const release of ["two", "three"]) {
        publish(release);
        await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
        await lab.button("Update").click();
        await expectRelease(page, release);
        await lab.settle();
      }
      await expectRelease(talk.page, "one");
      await expect(talk.button("Share")).toBeHidden();
      await expect(talk.button("Update")).toHaveCount(0);

      await talk.page.keyboard.press("Escape");
      await expectShareOpens(talk);
      await talk.button("Update").click();
      await expectRelease(talk.page, "three");
    }),
);

test(
  "a page left open finds a new version, but takes none that is half uploaded @long",
  OWN_PROFILE,
  ({ lab, page }) =>
    withReleases(async (home, publish) => {
      await page.clock.install();
      await lab.load(home);
      await controlled(page);
      publish(
        "two",
        (serve) => (path) => (path.endsWith(".html") ? site("/lab/", "one") : serve)(path),
      );
      const outcome = await page.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        await new Promise((changed) => (installing.onstatechange = changed));
        return installing.state;
      });
      expect(outcome).toBe("redundant");

      publish("two");
      await page.clock.fastForward("31:00");
      await expect(lab.button("Update")).toBeVisible();
    }),
);

test(
  "a copy at /lab/ neither answers for one at /lab/2025/ nor deletes its files @long",
  OWN_PROFILE,
  ({ lab, page }) => {
    let outer = "one";
    const respond = (path) =>
      (path.startsWith("/lab/2025/") ? site("/lab/2025/", "old") : site("/lab/", outer))(path);
    return withServer(respond, async (address, stop) => {
      for (const [folder, release] of [
        ["lab/", "one"],
        ["lab/2025/", "old"],
        ["lab/", "one"],
      ]) {
        await lab.load(address + folder);
        await controlled(page);
        await expectRelease(page, release);
        await expect(lab.button("Update")).toHaveCount(0);
      }
      outer = "two";
      await comeOnline(page);
      await lab.button("Update").click();
      await expect
        .poll(() => cacheNames(page).then(String, String))
        .toMatch(/^[^,]* old\w+,[^,]*$/);
      stop();
      await lab.load(`${address}lab/2025/`);
      await expectRelease(page, "old");
      await expectShareOpens(lab);
    });
  },
);

test(
  "the files that release 1.0 stored are served to its pages, and go once none is open @long",
  OWN_PROFILE,
  ({ lab, page, context }) =>
    withReleases(async (home) => {
      const old = await context.newPage();
      await old.goto(`${home}icon.svg`);
      await old.evaluate(async (scope) => {
        const cache = await caches.open(`workbox-precache-v2-${scope}`);
        await cache.put(`${scope}assets/Share-old.js`, new Response("kept"));
      }, home);
      await lab.load(home);
      await controlled(page);
      await lab.load(home);
      await expectShareOpens(lab);
      expect(await old.evaluate(async () => (await fetch("assets/Share-old.js")).text())).toBe(
        "kept",
      );
      await old.close();
      await lab.load(home);
      await expect.poll(() => cacheNames(page)).toEqual([expect.stringContaining(" one")]);
    }),
);
