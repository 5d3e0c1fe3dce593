// To build a package from git, npm runs a second install in a temporary clone. Under --global that
// one inherits the flag, and links the global folder to the clone; the real install then unpacks
// through the link, and is deleted with the clone. This puts an empty folder back in between.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix,
  _PACOTE_NO_PREPARE_: isInner,
} = process.env;
const here = realpathSync(".");

if (isGlobal && prefix && !isInner && basename(here).startsWith("git-clone")) {
  const installed = join(
    prefix,
    process.platform === "win32" ? "" : "lib",
    "node_modules/fejer-lab",
  );
  if (
    existsSync(installed) &&
    lstatSync(installed).isSymbolicLink() &&
    realpathSync(installed) === here
  ) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
