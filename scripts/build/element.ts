import { readFileSync } from "node:fs";
import { transformWithOxc, type Plugin } from "vite";
import { TARGET } from "./browsers.ts";

/** Writes fejer-lab.js. It imports nothing, so that a notebook can also load it from its text. */
export const element: Plugin = {
  name: "element",
  apply: "build",
  generateBundle: {
    order: "post",
    async handler() {
      const path = "src/element/element.ts";
      const { code } = await transformWithOxc(readFileSync(path, "utf8"), path, { target: TARGET });
      this.emitFile({ type: "asset", fileName: "fejer-lab.js", source: code });
    },
  },
};
