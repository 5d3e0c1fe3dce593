import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { InputError } from "../problem/inputError";

export const DEFAULT_PORT = 7316;
const HOST = "127.0.0.1";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
  ".webmanifest": "application/manifest+json",
};

/** Every file of the site by its address. A request is only ever looked up here, never on disk. */
function filesIn(folder: string, address = "/"): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path, `${address}${entry.name}/`);
    return entry.isFile() ? [[address + entry.name, readFileSync(path)]] : [];
  });
}

/** Serves the built site, and gives its address. Without a port it takes the usual one, or any. */
export function serve(site: string, port?: number): Promise<string> {
  const files = new Map(filesIn(site));
  const server = createServer(({ method, url = "/" }, response) => {
    const address = url.replace(/[?#].*/, "").replace(/^\/$/, "/index.html");
    const file = files.get(address);
    if (method !== "GET" && method !== "HEAD")
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else if (!file) response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    else {
      const type = TYPES[extname(address)] ?? "application/octet-stream";
      response
        .writeHead(200, {
          "Content-Type": type,
          "Cache-Control": address.startsWith("/assets/")
            ? "max-age=31536000, immutable"
            : "no-cache",
          "X-Content-Type-Options": "nosniff",
          // A notebook or a slide on another port may load the element, which is a module.
          ...(address === "/fejer-lab.js" && { "Access-Control-Allow-Origin": "*" }),
        })
        .end(file);
    }
  });
  return new Promise((resolve, reject) => {
    server.on("listening", () =>
      resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/`),
    );
    server.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      if (code === "EADDRINUSE" && port === undefined) server.listen(0, HOST);
      else
        reject(
          new InputError(["--port"], code === "EADDRINUSE" ? `port ${port} is in use` : message),
        );
    });
    server.listen(port ?? DEFAULT_PORT, HOST);
  });
}
