import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readDocumentBytes } from "../src/formats/file";
import {
  colourAt,
  differences,
  openSvg,
  readGif,
  readPng,
  readVideo,
  saved,
  shotOf,
} from "./decode";
import { example, expect, gap, jsonLink, OWN_PROFILE, PHONE, test } from "./lab";

/** Handles are for the page alone, and labels keep clear of them. */
const PLAIN = { layers: { handles: false } };

async function choose(lab, { title, headed, ...choices }) {
  const dialog = lab.page.getByRole("dialog");
  for (const [name, label] of Object.entries(choices))
    await dialog.getByLabel(name, { exact: true }).selectOption({ label });
  if (title !== undefined) await dialog.getByLabel("Title").fill(title);
  if (headed !== undefined) await dialog.getByLabel("A heading over each pane").setChecked(headed);
}

const BARE = { title: "", headed: false };

/** The points of a path in the units of its axes, read off the ticks as a person would. */
const readCurve = (path, ticks) =>
  path.evaluate((curve, [across, upward]) => {
    // A file's power of ten is a 10 and then its exponent.
    const written = ({ children, textContent }) =>
      children.length === 2 ? `1e${children[1].textContent}` : textContent;
    const scaleOf = (selector, name, offset, read) => {
      const [first, ...others] = [...curve.ownerSVGElement.querySelectorAll(selector)].map(
        (tick) => [
          Number(tick.getAttribute(name)) - offset,
          read(Number(written(tick).replace("−", "-"))),
        ],
      );
      const last = others.at(-1);
      return (pixel) =>
        first[1] + ((pixel - first[0]) * (last[1] - first[1])) / (last[0] - first[0]);
    };
    const [x, y] = [scaleOf(across, "x", 0, Number), scaleOf(upward, "y", 3.5, Math.log10)];
    return [...curve.getAttribute("d").matchAll(/([\d.]+),([\d.]+)/g)].map(([, a, b]) => [
      x(a),
      y(b),
    ]);
  }, ticks);

test("a figure's SVG, PNG and TikZ hold what is on screen, and the title as text", async ({
  lab,
  page,
  context,
}) => {
  const title = "<b>50% & $5</b>";
  const view = { ...PLAIN, step: 1, panes: { steps: ["main", "primal"] } };
  await lab.open(example("disc-box", { title, view }));
  const [x, y] = await lab.main.point("nearest");
  const canvas = lab.main.locator.locator(".canvas");
  const screen = await shotOf(canvas);
  await lab.more("Export");
  await expect(page.getByRole("img", { name: "Preview" })).toBeVisible();

  const svg = await saved(lab, "SVG");
  expect(svg.name).toBe("b-50-5-b.svg");
  expect(svg.toString()).not.toMatch(/var\(|foreignObject|url\((?!data:)/);
  const viewer = await context.newPage();
  const { texts, fonts } = await openSvg(viewer, svg);
  const onScreen = await canvas.locator("text").allTextContents();
  expect(texts.map(({ text }) => text)).toEqual([
    title,
    expect.stringMatching(/^The step\./),
    ...onScreen,
  ]);
  expect(fonts.toSorted()).toEqual(["KaTeX_Main", "KaTeX_Math"]);
  expect(colourAt(readPng(await saved(lab, "PNG")), 3 * x, 3 * (y + 52))).toEqual([
    0x07, 0x76, 0x4c,
  ]);
  expect((await saved(lab, "TikZ")).toString()).toContain(`(${x},${y}) circle`);
  expect((await saved(lab, "Run as CSV")).toString().trim().split("\n")).toHaveLength(24);
  expect(readDocumentBytes(await saved(lab, "Problem as JSON"))).toEqual(lab.document());

  await viewer.goto("about:blank");
  await viewer.setContent((await saved(lab, "Handout")).toString());
  await expect(viewer.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(viewer.locator('section:has([data-layer="half-space"])')).toHaveCount(6);
  await expect(viewer.getByRole("listitem")).toHaveCount(30);

  await choose(lab, BARE);
  const picture = readPng(await saved(lab, "PNG"));
  expect(differences(picture, screen, 3)).toBe(0);
  await page.keyboard.press("Escape");
  await lab.button("Previous iteration").click();
  await lab.settle();
  expect(differences(picture, await shotOf(canvas), 3)).toBeGreaterThan(50);
});

test("at each size all the panes are whole, and their type is legible @long", async ({
  lab,
  page,
  context,
}) => {
  const title =
    "A title that is long enough to need a second line on a slide, even on one of sixteen by nine 幻灯片";
  const panes = { steps: ["main", "chart", "primal"] };
  await lab.open(example("projection", { title, pins: [{ gamma: 3 }], view: { step: 2, panes } }));
  await lab.more("Export");
  const viewer = await context.newPage();
  for (const [Size, width, height, least, pixels] of [
    ["Slide, 16:9", 960, 540, 12, 1920],
    ["Slide, 4:3", 720, 540, 12, 1440],
    ["A paper’s column", 240.94, null, 7, 2008],
  ]) {
    await choose(lab, { Pane: "All on the stage", Size });
    await expect(page.getByRole("note", { name: "Measures" })).toContainText(`${least} pt or more`);
    const { points, texts } = await openSvg(viewer, await saved(lab, "SVG"));
    expect(points[0]).toBeCloseTo(width, 1);
    if (height) expect(points[1]).toBeCloseTo(height, 1);
    expect(texts.length).toBeGreaterThan(30);
    expect(texts.filter((text) => text.points < least || text.clipped)).toEqual([]);
    const lines = texts.filter(({ name }) => name === "title").map(({ text }) => text);
    expect(lines.join("").replaceAll(" ", "")).toBe(title.replaceAll(" ", ""));
    expect(lines.length).toBeGreaterThan(1);
    const png = readPng(await saved(lab, "PNG"));
    expect([png.width, png.height]).toEqual([pixels, Math.round((pixels * points[1]) / points[0])]);
  }
});

test("the chart's file has the screen's curves, at another size @long", async ({
  lab,
  page,
  context,
}) => {
  await lab.open(
    example("segment", {
      pins: [{ gamma: 3, start: { x: [2], v: [3] } }],
      view: { panes: { steps: ["main", "chart"] } },
    }),
  );
  const pane = lab.pane("chart").locator;
  await expect(pane.locator("[data-series]")).toHaveCount(2);
  await pane.getByRole("button", { name: "Change this pane" }).click();
  await lab.button("Export this pane").click();
  await expect(page.getByLabel("Pane", { exact: true })).toHaveValue("chart");
  await choose(lab, { Size: "A paper’s column" });
  const viewer = await context.newPage();
  const { texts } = await openSvg(viewer, await saved(lab, "SVG"));
  expect(texts.filter(({ name }) => name === "legend").map(({ text }) => text)).toEqual(
    await pane.locator("li > span:not(.numbers)").allTextContents(),
  );
  const curves = await pane.locator("[data-series]").all();
  for (const name of await Promise.all(curves.map((curve) => curve.getAttribute("data-series")))) {
    const seen = await readCurve(pane.locator(`[data-series="${name}"]`), [
      'text[text-anchor="middle"]',
      'text[x="46"]',
    ]);
    const made = await readCurve(viewer.locator(`path[data-name="${name}"]`), [
      '[data-name="tick-0"]',
      '[data-name="tick-1"]',
    ]);
    expect(seen.length).toBeGreaterThan(10);
    expect(made).toHaveLength(seen.length);
    made.forEach((point, i) => expect(gap(point, seen[i])).toBeLessThan(0.02));
  }
});

test("the map's PNG has the screen's colour in every cell, and a handout has the map too @long", async ({
  lab,
  page,
  context,
}) => {
  const file = example("segment", { maxIterations: 40, view: { room: "parameters" } });
  await lab.open({ ...file, scenes: [{ ...file, maxIterations: 30, caption: "" }] });
  await expect(page.locator(".map")).toHaveAttribute("aria-busy", "false");
  const address = await page.locator(".map canvas").evaluate((canvas) => canvas.toDataURL());
  const screen = readPng(Buffer.from(address.split(",")[1], "base64"));
  await lab.more("Export");
  await choose(lab, { Size: "Slide, 4:3" });
  const viewer = await context.newPage();
  const { texts } = await openSvg(viewer, await saved(lab, "SVG"));
  expect(texts.filter((text) => text.points < 12 || text.clipped)).toEqual([]);
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(["γ", "μ", "0.1", "10"]));
  // The SVG is 960 pixels wide in a browser, and the PNG 1440.
  const box = await viewer.locator('[data-name="cells"]').boundingBox();
  const png = readPng(await saved(lab, "PNG"));
  const [colours, wrong] = [new Set(), []];
  for (let row = 0; row < screen.height; row++)
    for (let column = 0; column < screen.width; column++) {
      const x = 1.5 * (box.x + (box.width * (column + 0.5)) / screen.width);
      const y = 1.5 * (box.y + (box.height * (row + 0.5)) / screen.height);
      const clear = screen.data[4 * (row * screen.width + column) + 3] === 0;
      const seen = String(clear ? [0xe2, 0xe4, 0xe9] : colourAt(screen, column, row));
      colours.add(seen);
      if (String(colourAt(png, x, y)) !== seen) wrong.push([x, y]);
    }
  expect(colours.size).toBeGreaterThan(10);
  const markers = await viewer
    .locator(
      'svg:has(> [data-name="cells"]) [data-layer] > :is([data-name="current"], [data-name="best"])',
    )
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  const isMarked = ([x, y]) =>
    markers.some(
      ({ x: left, y: top, width, height }) =>
        gap([x / 1.5, y / 1.5], [left + width / 2, top + height / 2]) < width,
    );
  expect(wrong.filter((place) => !isMarked(place))).toEqual([]);

  await viewer.goto("about:blank");
  await viewer.setContent((await saved(lab, "Handout")).toString());
  await expect(viewer.locator('section [data-name="cells"]')).toBeVisible();
  await expect(viewer.locator("section")).toContainText("does not converge in 30 steps");
});

test("the typeset problem's file has the screen's symbols in their places, with their fonts @long", async ({
  lab,
  context,
}) => {
  await lab.open(example("lasso", { view: { panes: { steps: ["statement"] } } }));
  const statement = lab.pane("statement").locator.locator(".statement");
  await expect(statement.locator(".katex").first()).toBeVisible();
  await lab.page.evaluate(() => document.fonts.ready);
  /** Each symbol, and its place in ems from the one before it. */
  const symbolsIn = (line) =>
    line.evaluate((root) => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const symbols = [];
      while (walker.nextNode()) {
        const { data, parentElement } = walker.currentNode;
        const range = new Range();
        range.selectNode(walker.currentNode);
        const { x, y, height } = range.getBoundingClientRect();
        const size =
          parseFloat(getComputedStyle(parentElement).fontSize) *
          (parentElement.getScreenCTM?.().a ?? 1);
        if (/[^\s\u200b]/.test(data)) symbols.push({ data, x, y: y + height / 2, size });
      }
      const em = symbols[0].size;
      return symbols.map(({ data, x, y }, i) => {
        const before = symbols[Math.max(0, i - 1)];
        return { data, at: [(x - before.x) / em, (y - before.y) / em] };
      });
    });
  const seen = await symbolsIn(statement.locator(".katex-html").first());
  const all = await statement.locator(".katex-html, h3").allTextContents();
  await lab.more("Export");
  await choose(lab, { ...BARE, Size: "Slide, 16:9" });
  const viewer = await context.newPage();
  const { texts, fonts } = await openSvg(viewer, await saved(lab, "SVG"));
  const letters = (lines) => lines.join("").replace(/[\s\u200b]/g, "");
  expect(letters(texts.map(({ text }) => text))).toBe(letters(all));
  expect(texts.filter(({ clipped }) => clipped)).toEqual([]);
  expect(fonts).toEqual(expect.arrayContaining(["KaTeX_Math", "KaTeX_AMS"]));
  const made = await symbolsIn(viewer.locator("svg svg").first());
  expect(seen.length).toBeGreaterThan(10);
  seen.forEach(({ data, at }, i) => {
    expect(made[i].data).toBe(data);
    expect(gap(made[i].at, at), data).toBeLessThan(0.1);
  });
  expect((await saved(lab, "TikZ")).toString()).toMatch(/\\min.*\\textcolor\{fejerA\}/);
});

test.describe("an animation", () => {
  test.use({ viewport: { width: 1000, height: 640 } });

  test("shows each phase as the screen does, as GIF and as video @long", async ({
    lab,
    page,
    context,
  }) => {
    await lab.open(example("segment", { view: { ...PLAIN, step: 1, phase: 0 } }));
    const screens = [];
    for (let phase = 0; phase < 10; phase++) {
      await lab.settle();
      screens.push(await shotOf(lab.main.locator.locator(".canvas")));
      await lab.button("Next phase").click();
    }
    await lab.more("Export");
    await choose(lab, { ...BARE, "Speed of the animation": "4×" });
    await lab.fill({ "First step": 1, "Last step": 2 });
    await expect(page.getByRole("dialog")).toContainText("It lasts 4.6 s.");
    const ends = screens.map((_, i) => 360 * (i + 1) - 20);

    const gif = readGif(await saved(lab, "GIF"));
    expect([gif.duration, gif.loops]).toEqual([4600, true]);
    expect(gif.delays.length).toBeGreaterThan(3 * screens.length);
    expect(ends.map((time, i) => differences(gif.at(time), screens[i]))).toEqual(ends.map(() => 0));
    expect(differences(gif.at(ends[0]), screens[2])).toBeGreaterThan(20);

    const viewer = await context.newPage();
    // Not every build of Chromium has H.264.
    const { supported } = await page.evaluate(() =>
      VideoEncoder.isConfigSupported({ codec: "avc1.64001f", width: 640, height: 480 }),
    );
    for (const name of supported ? ["WebM", "MP4"] : ["WebM"]) {
      const { duration, pictures } = await readVideo(viewer, await saved(lab, name), ends);
      expect(duration, name).toBe(4600);
      expect(
        pictures.map((picture, i) => differences(picture, screens[i])),
        name,
      ).toEqual(ends.map(() => 0));
    }
  });

  test("shows its progress, can be stopped, and refuses a range that is not one @long", async ({
    lab,
    page,
  }) => {
    const downloads = [];
    page.on("download", (download) => downloads.push(download.suggestedFilename()));
    await lab.open(example("farm"));
    await lab.more("Export");
    for (const [values, message] of [
      [{ "First step": "x" }, "First step: give a whole number from 0 to 312."],
      [{ "First step": 5, "Last step": 2 }, "Last step: it comes before the first, 5."],
      [{ "Last step": 313 }, "Last step: the run ends at step 312."],
      [{ "Last step": 300 }, /^Last step: that would last 1,067 s, and the limit is 180 s/],
    ]) {
      await lab.fill(values);
      await expect(page.getByRole("alert")).toHaveText(message);
      await expect(lab.button("GIF")).toBeDisabled();
    }
    await lab.fill({ "Last step": 50 });
    for (const name of ["GIF", "WebM"]) {
      await lab.button(name).click();
      const progress = page.getByRole("progressbar", { name: `Making: ${name}` });
      await expect.poll(() => progress.evaluate(({ value }) => value)).toBeGreaterThan(0);
      await page.keyboard.press("Enter");
      await expect(page.getByRole("dialog")).toContainText("Stopped. Nothing was saved.");
      await expect(lab.button(name)).toBeFocused();
    }
    await page.evaluate(
      () => (VideoEncoder.isConfigSupported = async () => ({ supported: false })),
    );
    await choose(lab, { Size: "Slide, 4:3" });
    await lab.button("MP4").click();
    await expect(page.getByRole("alert")).toHaveText(
      "MP4 could not be made: this browser cannot encode H.264 at 960 × 720; take another kind of file.",
    );
    await saved(lab, "SVG");
    expect(downloads).toEqual([expect.stringMatching(/\.svg$/)]);
  });
});

test("the handout of a talk has each scene's caption and panes @long", async ({ lab, context }) => {
  const scenes = [
    example("farm", {
      caption: "<i>One</i> costs \\$5, and $\\lambda < 2$",
      view: { step: 3, panes: { steps: ["primal", "statement"] } },
    }),
    example("segment", {
      caption: "Two",
      pins: [{ gamma: 3 }],
      view: { panes: { steps: ["chart", "main"] } },
    }),
  ];
  await lab.open(example("ray", { scenes }));
  await lab.more("Export");
  await choose(lab, { title: "My talk" });
  const viewer = await context.newPage();
  await viewer.setContent((await saved(lab, "Handout")).toString());
  await expect(viewer.getByRole("heading")).toHaveText([
    "My talk",
    /^1\. .*step 3$/,
    /^2\. A segment/,
  ]);
  const [one, two] = await viewer.locator("section").all();
  await expect(one.locator(".caption")).toContainText("<i>One</i> costs $5, and λ<2");
  await expect(one.locator(".caption math")).toHaveCount(1);
  await expect(one.locator("svg").first()).toContainText(/storage.*15000/);
  await expect(two.locator('[data-layer="curves"] > :not([data-name="swatch"])')).toHaveCount(2);
  await expect(two.locator('path[data-name="Z"]')).toHaveCount(1);
});

test(
  "the single file exports from disk, with its fonts and its encoders",
  OWN_PROFILE,
  async ({ lab, context }) => {
    const file = example("lasso", { view: { panes: { steps: ["main", "statement"] } } });
    await lab.load(pathToFileURL(resolve("dist/fejer-lab.html")).href + jsonLink(file));
    await lab.more("Export");
    await choose(lab, { Pane: "All on the stage", Size: "Slide, 16:9", Pace: "Step by step" });
    await lab.fill({ "Last step": 1 });
    const viewer = await context.newPage();
    expect((await openSvg(viewer, await saved(lab, "SVG"))).fonts).toContain("KaTeX_AMS");
    const gif = readGif(await saved(lab, "GIF"));
    expect([gif.width, gif.height, gif.delays]).toEqual([960, 540, [720, 1720]]);
    expect(differences(gif.at(0), gif.at(720))).toBeGreaterThan(5);
    await viewer.goto("about:blank");
    const { duration, pictures } = await readVideo(viewer, await saved(lab, "WebM"), [100]);
    expect([duration, pictures[0].width, pictures[0].height]).toEqual([gif.duration, 1280, 720]);
  },
);

test.describe("on a phone", () => {
  test.use(PHONE);

  test("panes that are not on screen are exported too, and without WebCodecs there is only GIF @long", async ({
    lab,
    page,
    context,
  }) => {
    await page.addInitScript(() => delete window.VideoEncoder);
    await lab.open(example("disc-box"));
    await lab.button("More").tap();
    await lab.button("Export").tap();
    await choose(lab, { Pane: "All on the stage" });
    const { texts } = await openSvg(await context.newPage(), await saved(lab, "SVG"));
    const headings = texts.filter(({ name }) => name === "nature").map(({ text }) => text);
    expect(headings.join(" ")).toMatch(/problem's plane.*The step.*multipliers' plane/);
    await expect(page.getByRole("dialog")).toContainText("This browser cannot make MP4 or WebM.");
    await expect(lab.button(/^(GIF|MP4|WebM)$/)).toHaveText(["GIF"]);
    await lab.button("Problem as JSON").scrollIntoViewIfNeeded();
    await expect(page.getByRole("img", { name: "Preview" })).toBeInViewport({ ratio: 1 });
  });
});

test("a chart for a paper has its own names, powers of ten, TeX in its title and a whole caption @long", async ({
  lab,
  page,
  context,
}) => {
  await lab.open(
    example("segment", { pins: [{ gamma: 3 }], view: { panes: { steps: ["chart", "main"] } } }),
  );
  await lab.more("Export");
  await choose(lab, {
    Size: "A paper’s column",
    title: "With $\\gamma = \\frac12$",
    headed: false,
  });
  const long = "These words go on for more than one line of a column. ".repeat(6);
  await page.getByRole("dialog").getByLabel("Caption").fill(`${long}\n- *the end*`);
  await lab.fill({ "Run 1": "ours", "Run 2": "$\\gamma_n = 3$" });
  const viewer = await context.newPage();
  const { texts } = await openSvg(viewer, await saved(lab, "SVG"));
  const named = (wanted) => texts.filter(({ name }) => name === wanted).map(({ text }) => text);
  expect(named("title").toSorted()).toEqual(["1", "2", "=", "With", "γ"]);
  expect(named("caption").join(" ")).toBe(`${long}• the end`);
  expect(named("legend")).toEqual(["ours", "γn = 3"]);
  expect(named("tick-1")).toContain("10−4");
  expect([...named("axis-0"), ...named("axis-1")]).toEqual(["steps", "distance to Z"]);
  expect(texts.filter(({ clipped }) => clipped)).toEqual([]);
  const tikz = (await saved(lab, "TikZ")).toString();
  for (const tex of ["With \\(\\gamma = \\frac12\\)", "\\(10^{-4}\\)", "{\\itshape the end}"])
    expect(tikz).toContain(tex);
  await choose(lab, { Pane: "The primal–dual plane" });
  expect((await openSvg(viewer, await saved(lab, "SVG"))).texts.map(({ text }) => text)).toContain(
    "γn = 3",
  );
});
