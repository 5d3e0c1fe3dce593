import { expect, test } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";

const read = (path) => readFileSync(path, "utf8");
const noticesOf = (build) => read(`dist/${build}/THIRD-PARTY-NOTICES.txt`);

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((one) => /^licen/i.test(one));
  return read(`node_modules/${name}/${file}`).trim();
}

/** Read from the source, and so not as the build finds them. Of d3 only its parts are bundled. */
const IMPORTED = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((path) => /(?<!\.test)\.tsx?$/.test(path) && !path.startsWith("testing"))
  .flatMap((path) => [
    ...read(`src/${path}`).matchAll(/(?:from |import\()"((?:@[\w-]+\/)?\w[\w-]*)["/]/g),
  ])
  .map(([, name]) => (name === "d3" ? "d3-scale" : name));

test("the site, the single file and the command carry the licences of what they bundle", () => {
  const inPage = read("dist/fejer-lab.html")
    .split('<pre id="third-party-notices" hidden>')[1]
    .replaceAll("&lt;", "<")
    .replaceAll("&amp;", "&");
  expect(IMPORTED).toEqual(expect.arrayContaining(["react", "katex", "mediabunny"]));
  for (const notices of [noticesOf("site"), inPage]) {
    const names = [...new Set(IMPORTED), "scheduler", "@lezer/common", "rolldown"];
    expect(
      names.filter((name) => !notices.includes(`\n${name} `) || !notices.includes(licenceOf(name))),
    ).toEqual([]);
    expect(notices).toMatch(/^mediabunny .*\nSource: .*github/m);
    expect(notices).toContain("SIL OPEN FONT LICENSE");
    for (const font of readdirSync("dist/site/assets").filter((file) => file.endsWith(".woff2")))
      expect(notices).toContain(`Reserved Font Name ${font.split("-")[0]}.`);
    expect(notices).not.toMatch(/^(vitest|typescript) /m);
  }
  // These two builds are not minified, and name each module's path.
  for (const [build, file] of [
    ["cli", "main.js"],
    ["lib", "index.js"],
  ]) {
    const paths = read(`dist/${build}/${file}`).matchAll(
      /^\/\/#region .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm,
    );
    for (const [, name] of paths) expect(noticesOf(build)).toContain(licenceOf(name));
  }
  expect(noticesOf("cli")).toContain(licenceOf("fflate"));
});
