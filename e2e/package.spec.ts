import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { run, tryPackage } from "../scripts/package/install.js";
import { expect, test } from "./lab";

const CORNER = "src/testing/reference/corner.json";

/** The pack of what is built already. Its scripts would build it again under the running tests. */
function packedIn(folder) {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  for (const part of manifest.files)
    cpSync(part, join(folder, "staged", part), { recursive: true });
  writeFileSync(join(folder, "staged/package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return `./${run(folder, "npm", "pack", "./staged")}`;
}

test("a TypeScript program and the manual's examples type-check and run against the pack @long", () => {
  const { installed, examples, version } = tryPackage(packedIn, "--offline");
  expect(installed).toEqual(["fejer-lab"]);
  expect(version).toMatch(/^\d+\.\d+\.\d+$/);
  expect(examples.length).toBeGreaterThan(1);
  for (const { code, printed } of examples)
    expect(printed.split("\n")).toEqual(
      [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, said]) => said),
    );
});

test("installed from a pack, it serves the page with a file open, and nothing else @long", async ({
  lab,
}, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, "package.json"), "{}");
  // A copy without scripts: npm would otherwise rebuild the site under the other tests.
  const staged = join(outputDir, "staged");
  const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(scripts.prepare).toContain("npm run build");
  for (const folder of manifest.files) cpSync(folder, join(staged, folder), { recursive: true });
  writeFileSync(join(staged, "package.json"), JSON.stringify(manifest));
  // On Windows npm and the installed command are batch files, which only a shell runs.
  const shell = process.platform === "win32";
  const npm = (...args) =>
    execFileSync("npm", args, { cwd: outputDir, encoding: "utf8", stdio: "pipe", shell }).trim();
  npm("install", "--offline", `./${npm("pack", "./staged")}`);
  const bin = join(outputDir, "node_modules/.bin/fejer-lab");
  expect(execFileSync(shell ? `"${bin}"` : bin, ["--help"], { encoding: "utf8", shell })).toContain(
    "fejer-lab sweep FILE",
  );

  const server = spawn(process.execPath, [
    join(outputDir, "node_modules/fejer-lab/dist/cli/main.js"),
    CORNER,
    "--port",
    "0",
  ]);
  try {
    const address = await new Promise((resolve) =>
      server.stdout.once("data", (line) => resolve(String(line).trim())),
    );
    await lab.load(address);
    await expect(lab.page).toHaveTitle(/Corner/);
    const { hostname, port } = new URL(address);
    expect(hostname).toBe("127.0.0.1");
    for (const path of [
      "/../cli/main.js",
      "/%2e%2e/%2e%2e/package.json",
      "/assets/../../../package.json",
      "/assets/",
      "/%",
    ]) {
      expect(
        await new Promise((resolve) =>
          get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)),
        ),
      ).toBe(404);
    }
  } finally {
    server.kill();
  }
});
