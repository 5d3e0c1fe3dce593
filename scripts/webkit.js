// Drives the built page through its main path in WebKitGTK, which has Safari's engine.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { withBuiltSite } from "./browser.js";
import { eventually, withWebKit } from "./webDriver.js";

const ARROW_RIGHT = "\ue014";
/** Control and A, and then all keys up. */
const SELECT_ALL = "\ue009a\ue000";
const PICTURES = "test-results/webkit";

const named = (name) => `[@aria-label="${name}" or normalize-space()="${name}"]`;
const button = (name) => `//button${named(name)}`;
const labelled = (name) => `//*[@aria-label="${name}"]`;
const room = (name) => `//nav[@aria-label="Rooms"]${button(name)}`;

/** The points of the leading figure's marks, in pixels. */
const marks = (browser) =>
  browser.run(() => {
    const figure = document.querySelector("figure");
    const points = (name) => {
      const mark = figure.querySelector(`:is(path, circle)[data-name="${name}"]`);
      const text =
        mark.getAttribute("d") ?? `${mark.getAttribute("cx")},${mark.getAttribute("cy")}`;
      return [...text.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [+x, +y]);
    };
    const [[current], [projection], boundary] = ["current", "projection", "boundary"].map(points);
    return { current, projection, boundary };
  });

const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const fromLine = ([a, b], p) =>
  Math.abs((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / gap(a, b);

/** The projection is on the half-space's boundary, and is the nearest point there. */
const trueStep = (browser) =>
  eventually(async () => {
    const { current, projection, boundary } = await marks(browser);
    assert.ok(gap(current, projection) > 5, "the step has no length");
    assert.ok(fromLine(boundary, projection) < 0.05, "the projection is off the boundary");
    assert.ok(
      Math.abs(fromLine(boundary, current) - gap(current, projection)) < 0.05,
      "it is oblique",
    );
  });

const says = (browser, xpath, words) =>
  eventually(async () => assert.match(await browser.text(xpath), words));

const shows = (browser, xpath) =>
  eventually(async () => assert.ok(await browser.isShown(xpath), `${xpath} is not shown`));

const atStep = (browser, step) =>
  eventually(async () => assert.equal(await browser.value(labelled("Iteration")), step));

const SEGMENT = {
  A: { dim: 1, kind: "l1Norm", center: -1 },
  B: { dim: 1, kind: "huber", delta: 1.5, center: 2 },
  L: 1,
  start: { x: -3, v: 2 },
};

async function openAfresh(browser, address) {
  await browser.open("about:blank");
  await browser.open(address);
}

/** In order: each goes on from where the last left off. */
const CHECKS = {
  async "the page opens"(browser, home) {
    await browser.open(home);
    await shows(browser, "//figure");
    await says(browser, labelled("Z"), /segment/);
  },

  async "the projection is drawn on the half-space's boundary"(browser, home) {
    await openAfresh(browser, `${home}#json=${encodeURIComponent(JSON.stringify(SEGMENT))}`);
    await trueStep(browser);
  },

  async "the player steps"(browser) {
    await browser.click(button("Next iteration"));
    await atStep(browser, "1");
    await trueStep(browser);
  },

  async "a slider changes the run"(browser) {
    const before = await browser.text(labelled("Result"));
    await browser.type(labelled("λ"), ARROW_RIGHT.repeat(30));
    await eventually(async () => {
      assert.ok(Number(await browser.value(labelled("λ value"))) > 1);
      assert.notEqual(await browser.text(labelled("Result")), before);
    });
  },

  async "a link brings back the run and its step"(browser) {
    const lambda = await browser.value(labelled("λ value"));
    await browser.click(button("Share"));
    const link = await browser.value(labelled("Link"));
    assert.match(link, /#v1=\w+$/);
    await browser.run(() => [localStorage, sessionStorage].forEach((area) => area.clear()));
    await openAfresh(browser, link);
    await atStep(browser, "1");
    assert.equal(await browser.value(labelled("λ value")), lambda);
    await trueStep(browser);
  },

  async "an example opens from the gallery"(browser) {
    await browser.click('//button[starts-with(normalize-space(), "Open a problem")]');
    await browser.click('//dialog//button[.//*[text()="Lasso"]]');
    await says(browser, "//title", /^Lasso/);
    await says(browser, labelled("Result"), /converged/);
  },

  async "each room shows"(browser) {
    for (const [name, region] of [
      ["Problem", "Problem"],
      ["Steps", "This step"],
      ["Parameters", "Compare"],
    ]) {
      await browser.click(room(name));
      await shows(browser, `${room(name)}[@aria-current="page"]`);
      await shows(browser, `//section[@aria-label="${region}" or .//h2[.="${region}"]]`);
      await shows(browser, "//figure");
    }
  },

  async "the map fills"(browser) {
    await shows(browser, '//figure//*[@aria-busy="false"]//canvas');
    await says(browser, labelled("Map cell"), /Best.*\d+ steps/);
    const colours = await browser.run(() => {
      const canvas = document.querySelector("figure canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });
    assert.ok(colours > 20, `the map has ${colours} colours`);
  },

  async "a typed problem is solved"(browser) {
    await browser.click(room("Problem"));
    await browser.click(button("Text"));
    await browser.click(labelled("Problem text"));
    await browser.type(labelled("Problem text"), SELECT_ALL);
    await browser.type(labelled("Problem text"), "min p^2 + q^2 s.t. p + 2q >= 15");
    // The nearest point of the half-plane to 0 is 15 (1, 2) / 5.
    await says(browser, `${labelled("Values")}//tr[th="p"]/td`, /^3$/);
    await says(browser, `${labelled("Values")}//tr[th="q"]/td`, /^6$/);
  },

  async "an embed runs in a sandbox"(browser, home) {
    await browser.run(
      (source) => {
        document.body.innerHTML = `<iframe sandbox="allow-scripts" width="900" height="700"></iframe>`;
        document.body.firstChild.src = source;
      },
      `${home}?embed=gamma#json=${encodeURIComponent(JSON.stringify(SEGMENT))}`,
    );
    await eventually(async () => {
      await browser.enterFrame(null);
      await browser.enterFrame(0);
      await marks(browser);
    });
    await browser.click(button("Next iteration"));
    await atStep(browser, "1");
    await trueStep(browser);
  },
};

await withBuiltSite((home) =>
  withWebKit(async (browser, version) => {
    console.log(`WebKitGTK ${version}. Pictures go to ${PICTURES}.`);
    mkdirSync(PICTURES, { recursive: true });
    await browser.resize(1440, 960);
    for (const [name, check] of Object.entries(CHECKS)) {
      try {
        await check(browser, home);
        const alerts = await browser.run(() =>
          [...document.querySelectorAll("[role=alert]")].map((alert) => alert.textContent).join(""),
        );
        assert.equal(alerts, "");
        console.log(`ok      ${name}`);
      } catch (error) {
        console.log(`FAILED  ${name}: ${error.message}`);
        process.exitCode = 1;
      }
      writeFileSync(`${PICTURES}/${name.replace(/\W+/g, "-")}.png`, await browser.picture());
    }
  }),
);
