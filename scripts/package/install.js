// Uses the package as a stranger would: from a folder outside the checkout, through TypeScript.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const env = { ...process.env, FORCE_COLOR: "0" };

export const run = (cwd, command, ...args) => {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", env }).trim();
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
};

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022"],
  types: [],
};

/**
 * Installs what `specIn(folder)` names, then compiles and runs program.ts and the examples of
 * docs/library.md. Gives the installed packages, what each example printed, and the command's version.
 */
export function tryPackage(specIn, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), "fejer-lab-user-"));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  try {
    write("package.json", JSON.stringify({ type: "module" }));
    write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["*.ts"] }));
    write("console.d.ts", "declare const console: { log(...values: unknown[]): void };");
    run(folder, "npm", "install", "--no-audit", "--no-fund", ...flags, specIn(folder));
    cpSync("scripts/package/program.ts", join(folder, "program.ts"));
    const examples = [...readFileSync("docs/library.md", "utf8").matchAll(/^```ts\n([^]*?)^```/gm)];
    examples.forEach(([, code], i) => write(`example${i}.ts`, code));
    run(folder, "node", resolve("node_modules/typescript/bin/tsc"));
    run(folder, "node", "program.js");
    return {
      installed: readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith(".")),
      examples: examples.map(([, code], i) => ({
        code,
        printed: run(folder, "node", `example${i}.js`),
      })),
      version: run(folder, "npx", "--offline", "fejer-lab", "--version"),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
