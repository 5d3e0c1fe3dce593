// As much of a WebDriver client as scripts/webkit.js needs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
/** Milliseconds for which a check is tried again. */
const PATIENCE = 60_000;

/** The first result of `check` that is not an error. */
export async function eventually(check) {
  for (const end = Date.now() + PATIENCE; ; await sleep(200)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const browserOf = (send) => {
  const find = async (xpath) => (await send("/element", { using: "xpath", value: xpath }))[ELEMENT];
  const act = (xpath, command, body) =>
    eventually(async () => send(`/element/${await find(xpath)}/${command}`, body));
  return {
    open: (url) => send("/url", { url }),
    click: (xpath) => act(xpath, "click", {}),
    type: (xpath, text) => act(xpath, "value", { text }),
    text: (xpath) => act(xpath, "property/textContent"),
    value: (xpath) => act(xpath, "property/value"),
    isShown: (xpath) => act(xpath, "displayed"),
    /** Calls a function in the page, and awaits its result. */
    run: (code, ...args) =>
      send("/execute/sync", { script: `return (${code})(...arguments)`, args }),
    enterFrame: (id) => send("/frame", { id }),
    resize: (width, height) => send("/window/rect", { width, height }),
    picture: async () => Buffer.from(await send("/screenshot"), "base64"),
  };
};

/** Calls `use` with a WebKitGTK window and its version. */
export async function withWebKit(use) {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  await once(driver, "spawn").catch(() => {
    throw new Error("WebKitWebDriver is missing. Debian has it in webkit2gtk-driver.");
  });
  async function request(path, body, method = body ? "POST" : "GET") {
    const options = { method, body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message} ${options.body ?? path}`);
    return value;
  }
  try {
    await eventually(() => request("/status"));
    const { sessionId, capabilities } = await request("/session", { capabilities: {} });
    const send = (path, ...rest) => request(`/session/${sessionId}${path}`, ...rest);
    try {
      await use(browserOf(send), capabilities.browserVersion);
    } finally {
      await send("", undefined, "DELETE");
    }
  } finally {
    driver.kill();
  }
}
