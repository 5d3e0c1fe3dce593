// The licence notices of whatever a build bundles, found from its own modules.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";
const RULE = `\n\n${"=".repeat(80)}\n`;

const textOf = (...path: string[]) => readFileSync(join(...path), "utf8").trim();

/** The folder of the package that a module comes from. The bundlers add helpers of their own. */
function packageOf(id: string): string | undefined {
  const bundler = /^\0?(vite|rolldown)[/:]/.exec(id)?.[1];
  if (bundler) return `node_modules/${bundler}`;
  return /^\0?(.*\/node_modules\/(@[^/]+\/)?[^/]+)\//.exec(id.replaceAll("\\", "/"))?.[1];
}

function packageNotice(folder: string): string {
  const { name, version, license, repository } = JSON.parse(textOf(folder, "package.json"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to copy.`);
  // Vite's file goes on to the packages inside Vite itself, none of which reaches a build.
  const texts = files.map((file) => textOf(folder, file).split("\n# Licenses of bundled")[0]);
  // The Mozilla Public License asks that a reader be told where the source is.
  const source = repository ? `\nSource: ${repository.url ?? repository}` : "";
  return `${name} ${version} (${license})${source}\n\n${texts.join("\n\n")}`;
}

/** The "licence description" of a TrueType font: entry 13 of its table of names, in UTF-16. */
function licenceIn(font: Buffer): string {
  const table = font.readUInt32BE(font.indexOf("name") + 8);
  const field = (at: number) => font.readUInt16BE(table + at);
  for (let at = 6; at < 6 + 12 * field(2); at += 12) {
    if (field(at) !== 3 || field(at + 6) !== 13) continue;
    const start = table + field(4) + field(at + 10);
    return new TextDecoder("utf-16be").decode(font.subarray(start, start + field(at + 8)));
  }
  throw new Error("A bundled font does not state its licence.");
}

/** KaTeX's fonts are not under KaTeX's licence, and only the fonts themselves say so. */
function fontNotice(katex: string): string {
  const folder = join(katex, "dist/fonts");
  const stated = readdirSync(folder)
    .filter((file) => file.endsWith(".ttf"))
    .map((file) => licenceIn(readFileSync(join(folder, file))));
  const licence = textOf("scripts/build/OFL-1.1.txt");
  return ["The fonts of KaTeX (OFL-1.1)", ...new Set(stated), licence].join("\n\n");
}

/** A worker may be bundled apart from its page, so all that a process bundles is gathered here. */
const bundled = new Set<string>();

export const gatherModules = (): Plugin => ({
  name: "gather-modules",
  renderChunk: (_, { moduleIds }) => void moduleIds.forEach((id) => bundled.add(id)),
});

function noticesText(): string {
  const ids = [...bundled];
  const folders = new Set(ids.flatMap((id) => packageOf(id) ?? []));
  const katex = packageOf(ids.find((id) => /katex[^/]*\.css/.test(id)) ?? "");
  const notices = [
    ...[...folders].map(packageNotice).sort(),
    ...(katex ? [fontNotice(katex)] : []),
  ];
  const heading = `This build of Fejér Lab contains ${notices.length > 0 ? "the following" : "no"} work of others.`;
  return `${[heading, ...notices].join(RULE)}\n`;
}

/** Writes the notices beside a build, or with `inPage` at the end of its page. */
export const notices = (inPage = false): Plugin => ({
  ...gatherModules(),
  name: "notices",
  apply: "build",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      const source = noticesText();
      if (!inPage) return void this.emitFile({ type: "asset", fileName: NOTICES, source });
      const page = Object.values(bundle).find(({ fileName }) => fileName.endsWith(".html"));
      if (page?.type !== "asset") return this.error("There is no page to carry the notices.");
      const text = source.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
      page.source = String(page.source).replace(
        /<\/body>\s*<\/html>\s*$/,
        (end) => `<pre id="third-party-notices" hidden>${text}</pre>\n${end}`,
      );
    },
  },
});
