// The page as the tests see it: by role and label, and by the geometry that is drawn.
import { expect } from "@playwright/test";
import { setTimeout as sleep } from "node:timers/promises";
import { exampleNamed } from "../src/content/examples";
import { readLink } from "../src/formats/link";
import { OWN_PROFILE, test as base } from "./profile";

export { expect, OWN_PROFILE };

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const inRoom = (room, file) => ({ ...file, view: { ...file.view, room } });
/** An example's file with some fields changed. It opens in Steps unless its view names a room. */
export function example(id, changes = {}) {
  // Without its version it can also be a scene.
  const file = { ...exampleNamed(id).file, version: undefined, ...changes };
  return inRoom(file.view?.room ?? "steps", file);
}
export const jsonLink = (file) => `#json=${encodeURIComponent(JSON.stringify(file))}`;

export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** The signed distance of a point from the line through two others. */
export const side = ([from, to], point) =>
  ((to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])) /
  gap(from, to);
export const middle = (points) =>
  [0, 1].map((i) => points.reduce((total, point) => total + point[i], 0) / points.length);

class Figure {
  constructor(locator) {
    this.locator = locator;
  }

  part = (name) => this.locator.locator(`:is(path, circle)[data-name="${name}"]`);
  layer = (name) => this.locator.locator(`[data-layer="${name}"]`);
  handle = (name) => this.locator.getByRole("button", { name, exact: true });

  /** The centre of a dot, or the corners of a path, in the figure's pixels. */
  async points(name) {
    const texts = await this.part(name).evaluateAll((all) =>
      all.map(
        (one) => one.getAttribute("d") ?? `${one.getAttribute("cx")},${one.getAttribute("cy")}`,
      ),
    );
    if (texts.length === 0) {
      await expect(this.part(name).first()).toBeAttached();
      return this.points(name);
    }
    return [...texts.join(" ").matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [
      Number(x),
      Number(y),
    ]);
  }

  point = async (name) => (await this.points(name))[0];

  /** Maps between coordinates and pixels, read off the tick labels as a person would. */
  async scale() {
    const axes = await Promise.all(
      ["x", "y"].map(async (attribute, i) => {
        const ticks = await this.locator
          .locator(`[data-name="tick-${i}"]`)
          .evaluateAll(
            (all, name) =>
              all.map((tick) => [
                Number(tick.textContent.replaceAll("−", "-")),
                Number(tick.getAttribute(name)) + (name === "y" ? 4 : 0),
              ]),
            attribute,
          );
        const [[value, pixel], last] = [ticks[0], ticks.at(-1)];
        return { value, pixel, per: (last[1] - pixel) / (last[0] - value) };
      }),
    );
    const { x, y } = await this.locator.locator(".canvas").boundingBox();
    return {
      perUnit: axes.map(({ per }) => Math.abs(per)),
      toMaths: (point) => axes.map(({ value, pixel, per }, i) => value + (point[i] - pixel) / per),
      toPage: (point) =>
        axes.map(({ value, pixel, per }, i) => [x, y][i] + pixel + (point[i] - value) * per),
    };
  }

  async dragHandle(name, to) {
    await drag(
      this.locator.page(),
      await centreOf(this.handle(name)),
      (await this.scale()).toPage(to),
    );
  }
}

export async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, from, to, whileHeld = async () => {}) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await whileHeld();
  await page.mouse.up();
}

/** Real touches. Each finger is a pair of points. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const at = (t) =>
    fingers.map(([from, to], id) => ({
      id,
      x: from[0] + t * (to[0] - from[0]),
      y: from[1] + t * (to[1] - from[1]),
    }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (let i = 1; i <= 8; i++)
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(i / 8) });
  // A finger that is lifted in motion starts a fling, and the next tap would only stop that.
  await page.waitForTimeout(150);
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

export const paste = (locator, text) =>
  locator.evaluate((element, content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", content);
    element.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

/** Runs in the page. Follows a link, if the lab is open. */
async function pasteLink(link) {
  const figure = document.querySelector(".app:not(.presenting, .embedded, .real-size) figure");
  if (!figure) return false;
  document.activeElement.blur();
  // The same link twice would be no change.
  history.replaceState(null, "", "#");
  location.hash = link;
  // Another document has panes of its own.
  while (figure.isConnected) {
    await new Promise(requestAnimationFrame);
    const refusal = document.querySelector(".notice.problem");
    if (refusal) throw new Error(refusal.textContent);
  }
  return true;
}

/** Milliseconds. The request of a worker that is stopped meanwhile never ends. */
const LONGEST_ARRIVAL = 3000;

const arrivalOf = (request) =>
  Promise.race([
    request.response().then((response) => response?.finished()),
    sleep(LONGEST_ARRIVAL, null, { ref: false }),
  ]).catch(() => {});

export class Lab {
  arrivals = [];

  constructor(page) {
    this.page = page;
    page.on("request", (request) => {
      if (/\/assets\/.*\.(js|css)$/.test(request.url())) this.arrivals.push(arrivalOf(request));
    });
    this.leading = new Figure(page.getByRole("figure").first());
    this.main = this.pane("main");
    this.caption = page.getByRole("status", { name: "What is happening" });
    this.setZ = page.getByRole("status", { name: "Z", exact: true });
    this.result = page.getByRole("note", { name: "Result" });
    this.scrubber = page.getByRole("slider", { name: "Iteration" });
  }

  figure = (name) => new Figure(this.page.getByRole("figure", { name }));
  pane = (id) => new Figure(this.page.locator(`figure[data-pane="${id}"]`));
  button = (name) => this.page.getByRole("button", { name, exact: typeof name === "string" });
  field = (name) => this.page.getByRole("textbox", { name, exact: true });
  slider = (name) => this.page.getByRole("slider", { name, exact: true });
  region = (name) => this.page.getByRole("region", { name, exact: true });
  async unfold(title) {
    const summary = this.page.locator("summary", { hasText: title }).filter({ visible: true });
    if (!(await summary.evaluate(({ parentElement }) => parentElement.open))) await summary.click();
  }

  /** Goes to an address in a page of its own. */
  async goTo(address, options) {
    if (this.page.url() !== "about:blank") await this.page.goto("about:blank");
    await this.page.goto(address, options);
  }

  /** Loads the page with a problem file, or at an address. */
  async load(what = "") {
    await this.goTo(typeof what === "string" ? what : jsonLink(what));
    await this.settle();
    if (typeof what !== "string") await expect(this.page.locator(".notice.problem")).toHaveCount(0);
  }

  /** Shows a problem file, or a link. Where the lab is open, that is pasted into its address bar. */
  async open(what = example("segment")) {
    const link = typeof what === "string" ? what : jsonLink(what);
    const pasted = this.page.url() !== "about:blank" && (await this.page.evaluate(pasteLink, link));
    await (pasted ? this.settle() : this.load(what));
  }

  async enter(room) {
    await this.page.getByRole("navigation", { name: "Rooms" }).getByText(room).click();
    await this.settle();
  }

  /** Opens a problem in its form. */
  async openForm(file = example("segment")) {
    await this.open(inRoom("problem", file));
    await this.button("Form").click();
  }

  /** Takes an entry of the header's menu. */
  async more(entry) {
    await this.button("More").click();
    await this.button(entry).click();
  }

  async showInstead(figure, title) {
    await figure.locator.getByRole("button", { name: "Change this pane" }).click();
    const choices = this.page.getByRole("group", { name: "Show here" });
    await choices.getByText("More", { exact: true }).click();
    await choices.getByRole("button", { name: title }).first().click();
    await this.settle();
  }

  /** The parts that load late are there, since they can resize the stage, and the figures are drawn. */
  async settle() {
    do {
      await Promise.all(this.arrivals.splice(0));
      await this.drawn();
    } while (this.arrivals.length > 0);
  }

  /** Every figure is drawn for the document. A map may still be filling. */
  async drawn() {
    await this.page.waitForFunction(
      () => {
        const drawn = document.querySelector("figure:not([aria-busy]) > :not(figcaption) > *");
        const calm = drawn && !document.querySelector('.stage [aria-busy="true"]:not(.map)');
        // What a frame's effects ask for shows as busy only in the frame after.
        window.calmFrames = calm ? (window.calmFrames ?? 0) + 1 : 0;
        return window.calmFrames > 2 && !(window.calmFrames = 0);
      },
      null,
      { timeout: 30_000 },
    );
  }

  /** Every drawn element, with its attributes. */
  pictures = () =>
    this.page.locator("figure .canvas [role=img] *").evaluateAll((all) =>
      all.map((one) =>
        [...one.attributes]
          .map(({ name, value }) => `${name}=${value}`)
          .sort()
          .join(" "),
      ),
    );

  /** What the address bar holds. */
  document = () => {
    const { hash } = new URL(this.page.url());
    return hash && !/^#(lesson|real)=/.test(hash) ? readLink(hash) : null;
  };
  expectDocument = (part) => expect.poll(this.document).toMatchObject(part);

  async pick(what, option) {
    await this.page.getByRole("button", { name: `${what}:` }).click();
    await this.page
      .getByRole("dialog")
      .getByRole("button")
      .filter({ has: this.page.getByText(option, { exact: true }) })
      .click();
  }

  async openExample(title) {
    await this.button(/^Open a problem/).click();
    await this.page.getByRole("dialog").getByText(title, { exact: true }).click();
    await this.settle();
  }

  async toggleLayer(name) {
    await this.button("Layers").click();
    await this.page.getByLabel(name, { exact: true }).click();
    await this.page.keyboard.press("Escape");
  }

  async fill(values) {
    for (const [name, value] of Object.entries(values)) await this.field(name).fill(String(value));
  }
}

/** Any console message, uncaught error or request to another host fails the test. */
export const test = base.extend({
  lab: async ({ page }, use) => {
    const complaints = [];
    page.on(
      "console",
      (message) => /blocked by Playwright/.test(message.text()) || complaints.push(message.text()),
    );
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on(
      "request",
      (request) =>
        /^(http:\/\/127\.0\.0\.1:|data:|blob:|file:)/.test(request.url()) ||
        complaints.push(request.url()),
    );
    await use(new Lab(page));
    expect(complaints).toEqual([]);
  },
});

/**
 * The projection is on the boundary, the step is normal to it, and Z, if named, is on the tinted side.
 * In a pane the projection is on a dashed line of its own, parallel to the tint's edge.
 */
export async function expectTrueStep(figure, nameOfZ = "Z") {
  const isSliced = (await figure.part("projection-slice").count()) > 0;
  const [boundary, z, projection, next, setZ] = await Promise.all([
    figure.points(isSliced ? "projection-slice" : "boundary"),
    figure.point("current"),
    figure.point("projection"),
    figure.point("next"),
    nameOfZ ? figure.points(nameOfZ) : [],
  ]);
  expect(boundary).toHaveLength(2);
  expect(Math.abs(side(boundary, projection))).toBeLessThan(0.05);
  expect(gap(z, projection)).toBeGreaterThan(12);
  expect(Math.abs(side(boundary, z))).toBeCloseTo(gap(z, projection), 1);
  expect(Math.abs(side([z, projection], next))).toBeLessThan(0.05);
  if ((await figure.part("boundary").count()) === 0) return expect(isSliced).toBe(true);
  const edge = await figure.points("boundary");
  const inward = Math.sign(side(edge, projection) - side(edge, z));
  expect(Math.abs(side(edge, projection) - side(edge, z))).toBeCloseTo(gap(z, projection), 1);
  expect(inward * side(edge, middle(await figure.points("inside")))).toBeGreaterThan(0);
  for (const point of setZ) expect(inward * side(edge, point)).toBeGreaterThan(-0.5);
}
