// Checks the version of Node, and installs the locked dependencies unless they are there already.
// An old Node must get as far as the message, so this file keeps to what Node 12 reads.
import { execSync } from "child_process";
import { existsSync, readFileSync } from "fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Vite's own range, as in package.json: what it needs of Node came in 22.12, and went back to 20.19. */
const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(
    `Fejér Lab is built with Node 20.19 or a later 20, or with 22.12 or anything later. This is ` +
      `Node ${process.versions.node}: install a newer one from https://nodejs.org, and try again.`,
  );
  process.exit(1);
}

function isInstalled() {
  // npm writes this file last.
  if (!existsSync("node_modules/.package-lock.json")) return false;
  return Object.entries(readJson("package-lock.json").packages).every(([folder, locked]) => {
    const path = `${folder}/package.json`;
    if (folder === "") return true;
    return existsSync(path) ? readJson(path).version === locked.version : locked.optional;
  });
}

// "npm install -g" from git hands its own settings down to this script; they must not apply here.
// ESLint and Vitest do not name the odd releases of Node, which is no reason to stop or to warn.
const FLAGS = "--include=dev --global=false --prefix . --engine-strict=false --loglevel=error";

if (!isInstalled()) {
  try {
    execSync(`npm ci --ignore-scripts ${FLAGS}`, { stdio: ["ignore", 2, 2] });
  } catch {
    console.error("Fejér Lab could not install its dependencies. npm has said why above.");
    process.exit(1);
  }
}
