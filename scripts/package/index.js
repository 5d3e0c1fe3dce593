// Tries the package from `npm pack` and from the last commit. Each builds it anew, which takes minutes.
import { pathToFileURL } from "node:url";
import { run, tryPackage } from "./install.js";

const packed = (folder) =>
  `./${run(".", "npm", "pack", "--silent", "--pack-destination", folder).split("\n").at(-1)}`;
const committed = () => `git+${pathToFileURL(".")}#${run(".", "git", "rev-parse", "HEAD")}`;

for (const [name, specIn] of Object.entries({ packed, committed })) {
  const { installed, examples, version } = tryPackage(specIn);
  if (installed.join() !== "fejer-lab") throw new Error(`It installs ${installed.join(", ")}`);
  console.log(`${name}: version ${version} type-checks and runs, with ${examples.length} examples`);
}
