import { createServer } from "node:http";
import { extname } from "node:path";

const TYPES = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** A server of the test's own on loopback. `respond` gives a path's content, or throws for 404. */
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
