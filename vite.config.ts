import react from "@vitejs/plugin-react";
import { chmodSync, cpSync } from "node:fs";
import { defineConfig, type UserConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { TARGET } from "./scripts/build/browsers.ts";
import { declarations } from "./scripts/build/declarations.ts";
import { element } from "./scripts/build/element.ts";
import { gatherModules, notices } from "./scripts/build/notices.ts";
import {
  offline,
  selfContained,
  SINGLE_FILE,
  startUp,
  woff2Only,
  workerAsChunk,
} from "./scripts/build/plugins.ts";

/** On a slow machine the bundler would fill the screen with its timings. */
const QUIET = { bundlerTimings: false };

const page = (plugins: UserConfig["plugins"], build: UserConfig["build"]): UserConfig => ({
  base: "./",
  plugins: [react(), woff2Only, plugins],
  worker: {
    format: "iife",
    plugins: () => [gatherModules()],
    rolldownOptions: { output: { codeSplitting: false } },
  },
  optimizeDeps: { entries: ["index.html", "src/worker/entry.ts"] },
  build: { target: TARGET, rolldownOptions: { checks: QUIET }, ...build },
});

const BUILDS: Record<string, () => UserConfig> = {
  // What comes after `offline` is not stored for offline use.
  site: () =>
    page([startUp(true), workerAsChunk, offline, element, notices()], {
      outDir: "dist/site",
      assetsInlineLimit: 0,
    }),
  single: () =>
    page(
      [
        startUp(false),
        selfContained,
        viteSingleFile({ outputFileName: SINGLE_FILE }),
        notices(true),
        {
          name: "copy-into-site",
          writeBundle: () => cpSync(`dist/${SINGLE_FILE}`, `dist/site/${SINGLE_FILE}`),
        },
      ],
      { outDir: "dist", emptyOutDir: false, copyPublicDir: false },
    ),
  cli: () => ({
    plugins: [
      notices(),
      { name: "executable", writeBundle: () => chmodSync("dist/cli/main.js", 0o755) },
    ],
    ssr: { noExternal: true },
    build: {
      ssr: "src/cli/main.ts",
      outDir: "dist/cli",
      copyPublicDir: false,
      target: "node20",
      rolldownOptions: { checks: QUIET, output: { codeSplitting: false } },
    },
  }),
  library: () => ({
    plugins: [declarations(["index", "library/types"]), notices()],
    build: {
      lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
      outDir: "dist/lib",
      copyPublicDir: false,
      minify: false,
      target: TARGET,
      rolldownOptions: { checks: QUIET, output: { codeSplitting: false } },
    },
  }),
};

export default defineConfig(({ mode }) => (BUILDS[mode] ?? BUILDS.site)());
