// <fejer-lab>, which is also an anywidget front end: a frame of the site, and its messages.

/** What a lab tells the page round it. */
interface Report {
  parameters: object;
  numbers: object;
  answer: object | null;
  error: string | null;
}

const NO_REPORT: Report = { parameters: {}, numbers: {}, answer: null, error: null };
const USUAL_CONTROLS = "parameters handles";
/** In pixels, until the lab has asked for a height. */
const FIRST_HEIGHT = 600;
const STYLE = `
  :host { display: block; width: 100% }
  :host([hidden]) { display: none }
  iframe { display: block; width: 100%; height: 100%; border: 0 }
  div:has(p) { height: auto !important }
  p { margin: 0; padding: 1em; border: 1px solid; font: 16px/1.5 sans-serif; text-align: left }`;

/** Without the indentation that the page's own markup gave it. */
function dedented(text: string): string {
  const lines = text.replace(/^\s*\n|\s+$/g, "").split("\n");
  const indent = lines.reduce((least, line) => Math.min(least, line.search(/\S/) >>> 0), Infinity);
  return lines.map((line) => line.slice(indent)).join("\n");
}

class FejerLab extends HTMLElement {
  static observedAttributes = ["src", "controls", "site", "sandbox", "height"];

  /** The latest, which the event "change" announces. */
  report = NO_REPORT;

  private box = document.createElement("div");
  private frame?: HTMLIFrameElement;
  private askedHeight = FIRST_HEIGHT;
  private sight = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && void this.load(),
    { rootMargin: "200px" },
  );

  constructor() {
    super();
    const style = Object.assign(document.createElement("style"), { textContent: STYLE });
    this.attachShadow({ mode: "open" }).append(style, this.box);
    const content = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.loadInView()).observe(this, content);
  }

  connectedCallback() {
    addEventListener("message", this.listen);
    this.resize();
    this.loadInView();
  }

  disconnectedCallback() {
    removeEventListener("message", this.listen);
    this.sight.disconnect();
    this.box.replaceChildren();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null) {
    if (name === "height") this.resize();
    else if (now !== before) this.loadInView();
  }

  private loadInView() {
    if (this.isConnected) this.sight.observe(this);
  }

  private resize() {
    const fixed = this.getAttribute("height")?.replace(/^[\d.]+$/, "$&px");
    this.box.style.height = fixed || `${this.askedHeight}px`;
  }

  /** The part of the lab's address that holds the problem. */
  private async fragment(): Promise<string> {
    const src = this.getAttribute("src");
    const link = src?.match(/#\w+=.*/s)?.[0];
    if (link) return link;
    if (!src && this.querySelector(":not(script, pre, code)"))
      throw new Error('its text was read as HTML. Put the text in <script type="text/plain">');
    const response = src ? await fetch(src).catch(() => null) : null;
    if (src && !response?.ok)
      throw new Error(`${src} did not load (${response?.status ?? "unreachable, or not allowed"})`);
    const text = response ? await response.text() : dedented(this.textContent ?? "");
    return text || src ? `#text=${encodeURIComponent(text || "\n")}` : "";
  }

  private async load() {
    this.sight.disconnect();
    const frame = (this.frame = document.createElement("iframe"));
    frame.title = this.title || "Fejér Lab";
    frame.allow = "fullscreen *";
    const sandbox = this.getAttribute("sandbox");
    if (sandbox !== null) frame.setAttribute("sandbox", `allow-scripts ${sandbox}`);
    try {
      const site = this.getAttribute("site")?.replace(/(?<!\/|\.html)$/, "/");
      if (!site && !/^(https?|file):/.test(import.meta.url))
        throw new Error('"site" must give the address of the lab');
      const address = site
        ? new URL(site, document.baseURI)
        : new URL("index.html", import.meta.url);
      if (!/^(https?|file):$/.test(address.protocol)) throw new Error(`${site} is no site`);
      const controls = (this.getAttribute("controls") ?? USUAL_CONTROLS).match(/[^\s,]+/g) ?? [];
      address.search = `embed=${controls.map(encodeURIComponent)}&reports`;
      frame.src = address.href + (await this.fragment());
      if (this.frame !== frame) return;
      this.box.replaceChildren(frame);
      if (this.report !== NO_REPORT) this.take(NO_REPORT);
    } catch (error) {
      const cause = error instanceof Error ? error.message : error;
      if (this.frame === frame)
        this.take({ ...NO_REPORT, error: `Could not open the problem: ${cause}.` });
    }
  }

  private take({ parameters, numbers, answer, error }: Report) {
    this.report = { parameters, numbers, answer, error };
    if (error) {
      const message = Object.assign(document.createElement("p"), { textContent: error });
      message.setAttribute("role", "alert");
      this.box.replaceChildren(message);
    }
    this.dispatchEvent(new CustomEvent("change", { detail: this.report, bubbles: true }));
  }

  private listen = ({ source, data }: MessageEvent) => {
    if (!source || source !== this.frame?.contentWindow) return;
    if (data?.subject === "fejer-lab.report") this.take(data);
    if (data?.subject === "lti.frameResize" && data.height > 0) {
      this.askedHeight = Number(data.height);
      this.resize();
    }
  };
}

// A notebook loads this module once for each widget.
if (!customElements.get("fejer-lab")) customElements.define("fejer-lab", FejerLab);

/** What is used of anywidget's model. A trait that Python does not declare is undefined. */
interface Model {
  get(trait: string): unknown;
  set(trait: string, value: unknown): void;
  save_changes(): void;
  on(event: string, listener: () => void): void;
}

function render({ model, el }: { model: Model; el: HTMLElement }) {
  const lab = document.createElement("fejer-lab") as FejerLab;
  function follow(trait: string, show: (value: unknown) => void) {
    show(model.get(trait) ?? null);
    model.on(`change:${trait}`, () => show(model.get(trait) ?? null));
  }
  follow("problem", (problem) => {
    lab.textContent =
      typeof problem === "string" ? problem : problem ? JSON.stringify(problem) : "";
  });
  for (const name of FejerLab.observedAttributes)
    follow(name, (value) =>
      value === null ? lab.removeAttribute(name) : lab.setAttribute(name, String(value)),
    );
  lab.addEventListener("change", () => {
    for (const [trait, value] of Object.entries(lab.report))
      if (model.get(trait) !== undefined) model.set(trait, value);
    model.save_changes();
  });
  el.append(lab);
  return () => lab.remove();
}

export default { render };
