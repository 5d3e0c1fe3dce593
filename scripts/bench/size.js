import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const kilobytes = (files) =>
  [...files].reduce(
    (total, file) => total + gzipSync(readFileSync(`dist/site/${file}`)).length,
    0,
  ) / 1000;

/** The files that are fetched for a problem's first picture, and for its whole view. */
async function filesFor(withPage, file) {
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
      // A part that is asked for at leisure may still wait here when the page is closed.
      queue.catch((error) => page.isClosed() || Promise.reject(error));
    });

  await withPage(
    file,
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
  return { needed, all };
}

const LASSO = {
  A: { dim: 2, kind: "l1Norm" },
  B: { dim: 2, kind: "squaredDistance", set: { shape: "point", center: [2.5, 0.5] } },
  L: [
    [1, 0.5],
    [0, 1],
  ],
};

export async function* size(withPage) {
  const { needed, all } = await filesFor(withPage, null);
  yield {
    what: "Script that the first picture needs, gzipped",
    value: kilobytes(needed),
    unit: " kB",
    most: 200,
    note: `${needed.size} files`,
  };
  yield {
    what: "The whole first view with fonts, gzipped",
    value: kilobytes(all),
    unit: " kB",
    most: 500,
  };
  const linked = await filesFor(withPage, LASSO);
  const typed = await filesFor(withPage, {
    text: "max 3x + 2y s.t. x + y <= 4, x + 3y <= 6, x, y >= 0",
  });
  for (const [name, files] of Object.entries({
    "blocks in four coordinates": linked,
    "a bare text": typed,
  }))
    yield {
      what: `The same two for a link to ${name}`,
      value: kilobytes(files.needed),
      unit: " kB",
      note: `whole view ${kilobytes(files.all).toFixed(0)} kB`,
    };
}
