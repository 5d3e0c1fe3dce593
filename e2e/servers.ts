import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const TYPES = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
  ".webmanifest": "application/manifest+json",
};

/**
 * A plain static host of the test's own, on loopback and without CORS headers. `respond` gives a
 * path's content, or throws for 404.
 */
export async function withServer(respond, use) {
  const server = createServer(({ url }, response) => {
    const path = url.split("?")[0];
    try {
      const content = respond(path);
      response
        .writeHead(200, {
          "Content-Type": TYPES[extname(path)] ?? "text/html; charset=utf-8",
          "Cache-Control": "no-store",
        })
        .end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  try {
    await use(`http://127.0.0.1:${server.address().port}/`, stop);
  } finally {
    stop();
  }
}

/**
 * The built site in a folder. A release with a name is the same site with that name on its body,
 * in its build's id and in every script's name, and it has no script of any other release.
 */
export const site =
  (folder = "/", release = "") =>
  (path) => {
    if (!path.startsWith(folder)) throw new Error("outside the site");
    const file = path.slice(folder.length) || "index.html";
    if (file.endsWith(".woff2")) return readFileSync(`dist/site/${file}`);
    if (/^assets.*\.js$/.test(file) && !file.endsWith(`${release}.js`)) throw new Error("gone");
    return readFileSync(`dist/site/${file.replace(`${release}.js`, ".js")}`, "utf8")
      .replace(/(-[\w-]{8})\.js\b/g, `$1${release}.js`)
      .replace('BUILD = {"id":"', `$&${release}`)
      .replace("<body>", `<body data-release="${release}">`);
  };

/** The site under /lab/, beside a course's page and `files`. `embed` puts a snippet there and gives its address. */
export function withCourse(use, files = {}) {
  let snippet;
  const course = () => `<!doctype html><link rel="icon" href="data:,">${snippet}`;
  const respond = (path) => (path === "/course" ? course() : (files[path] ?? site("/lab/")(path)));
  return withServer(respond, (address) =>
    use(`${address}lab/`, (code) => {
      snippet = code;
      return `${address}course`;
    }),
  );
}
