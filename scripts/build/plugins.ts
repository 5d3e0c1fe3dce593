import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { transformWithOxc, type Plugin } from "vite";
import { OLDEST_BROWSERS, TARGET } from "./browsers.ts";

export const SINGLE_FILE = "fejer-lab.html";

/** KaTeX names three formats of each font, and every browser that runs this page reads the first. */
export const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.includes("katex.min.css")
      ? code.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, "")
      : null,
};

/** Fills in the script of index.html. Only the built site has a single file to fall back on. */
export const startUp = (isSite: boolean): Plugin => ({
  name: "start-up",
  transformIndexHtml: {
    order: "pre",
    handler: (html, { server }) =>
      html
        .replace("%OLDEST_BROWSERS%", OLDEST_BROWSERS)
        .replace("%SINGLE_FILE%", isSite && !server ? SINGLE_FILE : ""),
  },
});

const PAGE = /src\/(ui|state|worker|content)\/|node_modules\/(react|scheduler|zustand)|^\0worker$/;
/** A worker needs these only for pictures and maps, and starts sooner without them. */
const FIGURES = /src\/(figures|plot|language|formats)\/|node_modules\/(d3|fflate)/;
/** The language and the readers that need it would otherwise come in a dozen small files. */
const LANGUAGE = /src\/(language\/(?!matrixText)|formats\/(link|readDocument)\.)/;
const ENTRIES = /src\/(worker\/(entry|service)|ui\/main)\.|\.html$/;

/** Vite would bundle the solver twice. As a chunk of the page's own build, the worker shares it. */
export const workerAsChunk: Plugin = {
  name: "worker-as-chunk",
  apply: "build",
  enforce: "pre",
  // The first picture compresses best in few chunks: what a worker needs, may need, and cannot load.
  config: () => ({
    build: {
      modulePreload: {
        polyfill: false,
        // Preloading from a script goes through the document, and a worker has none.
        resolveDependencies: (_, needed, { hostId }) => (hostId.includes("/worker-") ? [] : needed),
      },
      rolldownOptions: {
        output: {
          codeSplitting: {
            groups: [
              {
                name: "core",
                tags: ["$initial"],
                test: (id) => ![PAGE, FIGURES, ENTRIES].some((kind) => kind.test(id)),
              },
              { name: "figures", tags: ["$initial"], test: FIGURES },
              { name: "page", tags: ["$initial"], test: (id) => !ENTRIES.test(id) },
              { name: "language", test: LANGUAGE },
            ],
          },
        },
      },
    },
  }),
  resolveId: (id) => (id.endsWith("?worker") ? "\0worker" : null),
  load(id) {
    if (id !== "\0worker") return null;
    const chunk = this.emitFile({ type: "chunk", id: "src/worker/entry.ts", name: "worker" });
    return `export default function () { return new Worker(import.meta.ROLLUP_FILE_URL_${chunk}, { type: "module" }); }`;
  },
};

/** Writes sw.js with the list of this build's files, and names the manifest in the page. */
export const offline: Plugin = {
  name: "offline",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "link", attrs: { rel: "manifest", href: "./manifest.webmanifest" }, injectTo: "head" },
  ],
  generateBundle: {
    order: "post",
    async handler(_, bundle) {
      const path = "src/worker/serviceWorker.ts";
      const { code } = await transformWithOxc(readFileSync(path, "utf8"), path, { target: TARGET });
      const outputs = Object.values(bundle);
      const copied = readdirSync("public");
      const hash = createHash("sha256").update(code);
      for (const output of outputs) hash.update("code" in output ? output.code : output.source);
      for (const file of copied) hash.update(readFileSync(`public/${file}`));
      const build = {
        id: hash.digest("hex").slice(0, 16),
        entry: outputs.find(
          (output) => "code" in output && output.name === "index" && output.isEntry,
        )?.fileName,
        files: [...Object.keys(bundle), ...copied].sort(),
      };
      const source = `const BUILD = ${JSON.stringify(build)};\n${code.replace("export {};", "")}`;
      this.emitFile({ type: "asset", fileName: "sw.js", source });
    },
  },
};

/** From file:// neither a worker's script nor an icon can be fetched, so both go into the page. */
export const selfContained: Plugin = {
  name: "self-contained",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("worker/start.ts") ? code.replace("?worker", "?worker&inline") : null,
  transformIndexHtml: {
    order: "pre",
    handler: (html) =>
      html.replace(
        "/icon.svg",
        `data:image/svg+xml;base64,${readFileSync("public/icon.svg", "base64")}`,
      ),
  },
};
