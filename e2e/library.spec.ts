import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, tryPackage } from "../scripts/package/install.js";
import { referenceCases } from "../src/testing/reference";
import { expect, Lab, test } from "./lab";

/** The pack of what is built already. Its scripts would build it again under the running tests. */
function packedIn(folder) {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  for (const part of manifest.files)
    cpSync(part, join(folder, "staged", part), { recursive: true });
  writeFileSync(join(folder, "staged/package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return `./${run(folder, "npm", "pack", "./staged")}`;
}

test("a TypeScript program and the manual's examples type-check and run against the pack", () => {
  const { installed, examples, version } = tryPackage(packedIn, "--offline");
  expect(installed).toEqual(["fejer-lab"]);
  expect(version).toMatch(/^\d+\.\d+\.\d+$/);
  expect(examples.length).toBeGreaterThan(1);
  for (const { code, printed } of examples)
    expect(printed.split("\n")).toEqual(
      [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, said]) => said),
    );
});

test("the built library runs in a browser's worker, and to the last bit as the command line does", async ({
  page,
}) => {
  const { problem } = referenceCases("traces").at(-1);
  const script = `${readFileSync("dist/lib/index.js", "utf8")}
    postMessage([solve(${JSON.stringify(problem)}), solve("min |x| + (x - 3)^2").variables]);`;
  await new Lab(page).goTo("icon.svg");
  const [result, variables] = await page.evaluate((code) => {
    const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    return new Promise((resolve, reject) =>
      Object.assign(new Worker(url, { type: "module" }), {
        onmessage: ({ data }) => resolve(data),
        onerror: reject,
      }),
    );
  }, script);
  expect(variables).toEqual({ x: 2.5 });
  writeFileSync(test.info().outputPath("problem.json"), JSON.stringify(problem));
  const printed = run(
    ".",
    "node",
    "dist/cli/main.js",
    "solve",
    test.info().outputPath("problem.json"),
    "--json",
  );
  expect(JSON.parse(printed)).toMatchObject(result);
});
