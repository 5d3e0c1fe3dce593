import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Writes the declarations of some modules of src, each from its own text alone. */
export const declarations = (modules: readonly string[]): Plugin => ({
  name: "declarations",
  async generateBundle() {
    const { default: ts } = await import("typescript");
    for (const module of modules) {
      const fileName = `src/${module}.ts`;
      const { outputText, diagnostics = [] } = ts.transpileDeclaration(
        readFileSync(fileName, "utf8"),
        { fileName },
      );
      for (const { messageText } of diagnostics)
        this.error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
      // Node's resolution of modules wants each file's extension.
      const source = outputText.replace(/ from "(\.[^"]+)"/g, ' from "$1.js"');
      this.emitFile({ type: "asset", fileName: `${module}.d.ts`, source });
    }
  },
});
