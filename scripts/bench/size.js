import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const kilobytes = (files) =>
  [...files].reduce(
    (total, file) => total + gzipSync(readFileSync(`dist/site/${file}`)).length,
    0,
  ) / 1000;

export async function* size(withPage) {
  const all = new Set(["/index.html"]);
  const needed = new Set();
  let queue = Promise.resolve();

  // Scripts are let through one at a time, with a pause, until there is a picture.
  const ration = (page) =>
    page.context().route("**/assets/*", (route) => {
      const file = new URL(route.request().url()).pathname;
      all.add(file);
      if (!file.endsWith(".js")) return route.continue();
      queue = queue.then(async () => {
        await page.waitForTimeout(500);
        if ((await page.locator('[data-name="current"]').count()) === 0) needed.add(file);
        await route.continue();
      });
    });

  await withPage(
    null,
    (page) =>
      page
        .evaluate(() =>
          window.bench
            .atRest()
            .then(() => document.fonts.ready)
            .then(() => {}),
        )
        .then(() => queue),
    ration,
  );
  yield {
    what: "Script that the first picture needs, gzipped",
    value: kilobytes(needed),
    unit: " kB",
    most: 160,
    note: `${needed.size} files`,
  };
  yield {
    what: "The whole first view with fonts, gzipped",
    value: kilobytes(all),
    unit: " kB",
    most: 400,
  };
}
