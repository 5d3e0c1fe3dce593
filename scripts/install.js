// Installs the locked dependencies, unless they are there already.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

const INSTALLED = "node_modules/.package-lock.json";

const current =
  existsSync(INSTALLED) && statSync(INSTALLED).mtimeMs >= statSync("package-lock.json").mtimeMs;

// "npm install -g" from git hands its own settings down to this script; they must not apply here.
if (!current)
  execSync("npm ci --ignore-scripts --include=dev --global=false --prefix .", {
    stdio: ["ignore", 2, 2],
  });
