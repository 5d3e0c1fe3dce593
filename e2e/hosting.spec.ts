import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { example, expect, jsonLink, OWN_PROFILE, test } from "./lab";
import { withCourse } from "./servers";

const drawn = (where) => where.locator('figure [data-name="current"]').first();
const loadedFonts = (where) =>
  where
    .locator("body")
    .evaluate(async () => (await document.fonts.load("italic 1em KaTeX_Math")).length);

/** A talk of one scene, whose caption Present shows. */
const captioned = (caption) => ({
  ...example("segment"),
  scenes: [{ ...example("segment"), caption }],
});

test(
  "the single file runs from disk, worker and fonts included @long",
  OWN_PROFILE,
  async ({ lab, page }) => {
    const requests = [];
    page.on(
      "request",
      (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()),
    );
    await lab.load(pathToFileURL(resolve("dist/fejer-lab.html")).href + jsonLink(captioned("$x$")));
    await lab.scrubber.fill("2");
    await lab.expectDocument({ view: { step: 2 } });
    await lab.button("Share").click();
    await expect(page.getByRole("dialog")).toContainText("others cannot open");
    await page.keyboard.press("Escape");
    await lab.button("Present").click();
    await expect(page.locator(".katex:visible").first()).toBeVisible();
    expect(await loadedFonts(page)).toBeGreaterThan(0);
    expect(page.workers().length).toBeGreaterThan(0);
    expect(requests).toHaveLength(1);
  },
);

test(
  "Share's snippet works under sandbox=allow-scripts, on a host without CORS @long",
  OWN_PROFILE,
  async ({ lab, context }) => {
    await withCourse(async (address, embed) => {
      await lab.load(address + jsonLink(example("segment", { view: { step: 2 } })));
      await lab.button("Share").click();
      const snippet = (await lab.field("Embed code").inputValue()).replace(
        "<iframe",
        '<iframe sandbox="allow-scripts"',
      );
      const host = await context.newPage();
      const faults = [];
      host.on("pageerror", (error) => faults.push(error));
      await host.goto(embed(snippet));
      const frame = host.frameLocator("iframe");
      await expect(drawn(frame)).toBeVisible();
      expect(await frame.locator("body").evaluate(() => self.origin)).toBe("null");
      await expect(frame.getByRole("banner")).toHaveCount(0);
      await frame.getByRole("button", { name: "Next iteration" }).click();
      await expect(frame.getByRole("slider", { name: "Iteration" })).toHaveValue("3");
      const before = await drawn(frame).evaluate((mark) => mark.closest("svg").innerHTML);
      await frame.getByRole("slider", { name: "γ", exact: true }).fill("1");
      await expect
        .poll(() => drawn(frame).evaluate((mark) => mark.closest("svg").innerHTML))
        .not.toBe(before);
      expect(await loadedFonts(frame)).toBeGreaterThan(0);
      await expect(frame.getByRole("alert")).toHaveCount(0);
      expect(faults).toEqual([]);
    });
  },
);

test.describe("in place of a white page", () => {
  const NEEDS = "needs Chrome or Edge 110, Firefox 121 or Safari 16.4, or later";

  for (const [lack, remove] of Object.entries({
    toSorted: () => delete Array.prototype.toSorted,
    ":has()": () => (CSS.supports = (test) => !test.includes(":has")),
    "the dialog element": () => delete window.HTMLDialogElement,
  })) {
    test(`a browser without ${lack} is told that it is too old${lack === "toSorted" ? "" : " @long"}`, async ({
      page,
    }) => {
      await page.addInitScript(remove);
      for (const address of ["", "fejer-lab.html"]) {
        await page.goto(address);
        await expect(page.getByRole("alert")).toContainText(`too old. Fejér Lab ${NEEDS}`);
      }
    });
  }

  for (const [fault, answer, words] of [
    ["does not arrive", { status: 404 }, "could not be loaded"],
    ["cannot be parsed", { body: "let let" }, NEEDS],
    ["throws", { body: "throw new Error('at once')" }, "at once"],
    ["fails later", { body: "Promise.reject(new Error('later on'))" }, "later on"],
  ]) {
    test(`a script that ${fault} is reported`, async ({ page }) => {
      await page.route("**/assets/index-*.js", (route) =>
        route.fulfill({ contentType: "text/javascript", ...answer }),
      );
      await page.goto("");
      await expect(page.getByRole("alert")).toContainText(words);
    });
  }
});

test(
  "a part that could not be loaded can be tried again, and the work stays",
  OWN_PROFILE,
  async ({ page, context }) => {
    const scrubber = page.getByRole("slider", { name: "Iteration" });
    const share = page.getByRole("button", { name: "Share", exact: true });
    const code = page.getByRole("img", { name: "QR code of the link" });
    await page.goto(jsonLink(example("segment")), { waitUntil: "networkidle" });
    await scrubber.fill("3");
    await page.waitForLoadState("networkidle");
    await context.setOffline(true);
    await share.click();
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByRole("alert")).toContainText("still no connection");
    await context.setOffline(false);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(async () => {
      if (!(await code.isVisible())) await share.click({ timeout: 1000 });
      await expect(code).toBeVisible({ timeout: 2000 });
    }).toPass();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await page.keyboard.press("Escape");
    await expect(scrubber).toHaveValue("3");
  },
);

test("TeX that cannot be set is shown as typed, beside TeX that can @long", async ({
  lab,
  page,
}) => {
  const braces = `${"{".repeat(5000)}x${"}".repeat(5000)}`;
  const doubling = String.raw`\def\a#1{\a{#1#1}}\a x`;
  await lab.open(captioned(`$\\theta$ $${doubling}$ $${braces}$`));
  await lab.button("Present the scenes").click();
  await expect(page.getByText(doubling).first()).toBeAttached();
  await expect(page.getByText(braces).first()).toBeAttached();
  await expect(page.locator(".katex", { hasText: "θ" }).first()).toBeAttached();
  await expect(drawn(page)).toBeAttached();
  await expect(page.getByRole("alert")).toHaveCount(0);
});
