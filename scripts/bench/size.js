import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const kilobytes = (files) => [...new Set(files)].reduce((total, file) => total + gzipSync(readFileSync(`dist/site/${file}`)).length, 0) / 1000;

export async function* size(withPage) {
  const resources = await withPage(null, (page) =>
    page.evaluate(async () => {
      await window.bench.mapFilled();
      await document.fonts.ready;
      return performance.getEntriesByType("resource").map(({ name, responseEnd }) => ({ file: new URL(name).pathname, early: responseEnd < window.bench.firstPicture }));
    }),
  );
  const worker = `/assets/${readdirSync("dist/site/assets").find((name) => name.startsWith("worker-"))}`;
  const scripts = resources.filter(({ file, early }) => early && file.endsWith(".js")).map(({ file }) => file);
  yield { what: "Script before the first picture, gzipped", value: kilobytes([...scripts, worker]), unit: " kB", most: 160 };
  yield { what: "The whole first view with fonts, gzipped", value: kilobytes(["index.html", worker, ...resources.map(({ file }) => file)]), unit: " kB", most: 400 };
}
