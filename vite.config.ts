import react from "@vitejs/plugin-react";
import { chmodSync, readFileSync } from "node:fs";
import { defineConfig, type Plugin, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";

/** KaTeX names three formats of each font, and every browser that runs this page reads the first. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.includes("katex.min.css")
      ? code.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, "")
      : null,
};

/** Vite would bundle the solver twice. As a chunk of the page's own build, the worker shares it. */
const workerAsChunk: Plugin = {
  name: "worker-as-chunk",
  apply: "build",
  enforce: "pre",
  resolveId: (id) => (id.endsWith("?worker") ? "\0worker" : null),
  load(id) {
    if (id !== "\0worker") return null;
    const chunk = this.emitFile({ type: "chunk", id: "src/worker/entry.ts", name: "worker" });
    return `export default function () { return new Worker(import.meta.ROLLUP_FILE_URL_${chunk}, { type: "module" }); }`;
  },
};

/** From file:// neither a worker's script nor an icon can be fetched, so both go into the page. */
const selfContained: Plugin = {
  name: "self-contained",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("worker/connection.ts") ? code.replace("?worker", "?worker&inline") : null,
  transformIndexHtml: {
    order: "pre",
    handler: (html) =>
      html.replace(
        "/icon.svg",
        `data:image/svg+xml;base64,${readFileSync("public/icon.svg", "base64")}`,
      ),
  },
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      bundle["index.html"].fileName = "fejer-lab.html";
    },
  },
};

const page = (plugins: UserConfig["plugins"], build: UserConfig["build"]): UserConfig => ({
  base: "./",
  plugins: [react(), woff2Only, plugins],
  worker: { format: "iife" },
  optimizeDeps: { entries: ["index.html", "src/worker/entry.ts"] },
  build,
});

const BUILDS: Record<string, () => UserConfig> = {
  site: () =>
    page(
      [
        workerAsChunk,
        VitePWA({
          injectRegister: false,
          workbox: {
            globPatterns: ["**/*.{html,js,css,svg,woff2}"],
            navigateFallback: null,
            ignoreURLParametersMatching: [/.*/],
            clientsClaim: true,
          },
          manifest: {
            name: "Fejér Lab",
            short_name: "Fejér Lab",
            description: "The primal-dual Fejér iteration, step by step",
            theme_color: "#ffffff",
            icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
          },
        }),
      ],
      { outDir: "dist/site", assetsInlineLimit: 0 },
    ),
  single: () =>
    page([selfContained, viteSingleFile(), VitePWA({ disable: true })], {
      outDir: "dist",
      emptyOutDir: false,
      copyPublicDir: false,
    }),
  cli: () => ({
    plugins: [{ name: "executable", closeBundle: () => chmodSync("dist/cli/main.js", 0o755) }],
    ssr: { noExternal: true },
    build: { ssr: "src/cli/main.ts", outDir: "dist/cli", copyPublicDir: false, target: "node20" },
  }),
};

export default defineConfig(({ mode }) => (BUILDS[mode] ?? BUILDS.site)());
