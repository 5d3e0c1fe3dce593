import { createServer } from "vite";

/** The exports of some modules of `src`, for the parts that need no browser. */
export async function loadSource(...paths) {
  const server = await createServer({
    logLevel: "error",
    server: { middlewareMode: true, ws: false },
  });
  const modules = await Promise.all(paths.map((path) => server.ssrLoadModule(`/src/${path}.ts`)));
  await server.close();
  return Object.assign({}, ...modules);
}
