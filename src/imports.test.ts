// What the page loads before its first picture: all that main.tsx reaches by plain imports.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const IMPORT = /^(?:import|export) (?!type\b)(?:[^;"]*? from )?"([^"]+)";/gm;

/** Each module or package that `entry` reaches, with the chain of imports that leads to it. */
function reachedFrom(entry) {
  const chains = new Map([[entry, entry]]);
  for (const [file, chain] of chains) {
    if (!/^src.*\.tsx?$/.test(file)) continue;
    for (const [, name] of readFileSync(file, "utf8").matchAll(IMPORT)) {
      const endings = name.startsWith(".") ? [".ts", ".tsx", "/index.ts"] : [];
      const paths = endings.map((ending) =>
        join(dirname(file), name + ending).replaceAll("\\", "/"),
      );
      const found = paths.find(existsSync) ?? name;
      if (!chains.has(found)) chains.set(found, `${chain} → ${found}`);
    }
  }
  return chains;
}

const LATE = [
  /^src\/language\/(compile|analyse|read|split)/,
  /^src\/content\/(examples|lessons)/,
  /^src\/kuhnTucker\/findSet/,
  /^(katex|@codemirror)/,
];

test.each([
  ["src/ui/main.tsx", "src/figures/catalogue.ts"],
  ["src/worker/entry.ts", "src/solver/run.ts"],
])("%s imports nothing that is meant to load late", (entry, needed) => {
  const reached = reachedFrom(entry);
  expect([...reached.keys()]).toContain(needed);
  const [, chain] = [...reached].find(([file]) => LATE.some((part) => part.test(file))) ?? [];
  expect(chain, "see “Loading” in docs/architecture.md").toBeUndefined();
});
