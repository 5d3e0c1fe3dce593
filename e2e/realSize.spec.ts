import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { tautString } from "../src/restoration/tautString";
import { drawImage } from "../src/restoration/testData";
import { faultsOf } from "./axe";
import { example, expect, expectTrueStep, gap, OWN_PROFILE, paste, PHONE, test } from "./lab";
import { site, withServer } from "./servers";

const caughtUp = (page) =>
  page.locator('.real-size .stage[aria-busy="false"]').waitFor({ timeout: 60_000 });

async function showStep(lab, n) {
  await lab.scrubber.fill(String(n));
  await expect(lab.scrubber).toHaveAttribute("aria-valuetext", new RegExp(`^${n} of`), {
    timeout: 60_000,
  });
  await caughtUp(lab.page);
}

const greysOf = (page, name) =>
  page
    .getByRole("img", { name })
    .evaluate((canvas) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      return [...data.filter((_, i) => i % 4 === 0)].join();
    })
    .then((text) => text.split(",").map(Number));

const ORIGINAL = drawImage().values.map((value) => 255 * value);
const errorOf = (greys, clean = ORIGINAL) =>
  Math.sqrt(greys.reduce((total, grey, i) => total + (grey - clean[i]) ** 2, 0) / greys.length);

const choose = (page, name, buffer, mimeType = "") =>
  page.getByLabel("Choose a file").setInputFiles({ name, mimeType, buffer: Buffer.from(buffer) });

async function saved(lab) {
  const [download] = await Promise.all([
    lab.page.waitForEvent("download"),
    lab.button("Save the iterate").click(),
  ]);
  return readFileSync(await download.path());
}

test("the gallery's last group restores an image, with a true step, and gives the lab back", async ({
  lab,
  page,
}) => {
  await lab.open(example("ray"));
  await lab.button(/^Open a problem/).click();
  const group = page.getByRole("dialog").locator("section:has(.examples)").last();
  await expect(group).toHaveAccessibleName("At real size");
  await group.getByText("A noisy image").click();
  await showStep(lab, 20);
  await expect(page).toHaveURL(/#real=image$/);
  expect(errorOf(await greysOf(page, "The damaged image"))).toBeGreaterThan(24);
  const restored = await greysOf(page, "The image as restored");
  expect(errorOf(restored)).toBeLessThan(12);
  expect(new Set(await greysOf(page, "Each pixel's two multipliers")).size).toBeGreaterThan(50);

  const plane = lab.figure("The step");
  await expect(plane.locator).toContainText("196,608 dimensions");
  await expect(plane.locator).toContainText("reference solution");
  await expect(lab.region("Answer")).toContainText("The reference solution is not exact");
  await lab.button("Fit").click();
  await expectTrueStep(plane, "reference");
  await expect(page.locator("[data-series]")).toHaveCount(2);
  expect(await faultsOf(page)).toEqual([]);

  await lab.fill({ "Weight value": 0.01 });
  await expect(page).toHaveURL(/#real=image&weight=0.01$/);
  await expect
    .poll(async () => errorOf(await greysOf(page, "The image as restored")))
    .toBeGreaterThan(18);
  await lab.button("Back to the lab").click();
  await lab.expectDocument({ problem: { title: example("ray").title } });
  await page.goBack();
  await expect(lab.field("Weight value")).toHaveValue("0.01");
});

test("the signal settles on the exact solution, and γ, μ and λ change its step @long", async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.goTo("#real=signal&lambda=1.5");
  await expect(lab.region("Answer")).toContainText("Converged");
  const signal = lab.figure("The signal");
  const [iterate, exact] = [await signal.points("iterate"), await signal.points("exact")];
  expect(iterate.length).toBe(512);
  expect(Math.max(...iterate.map((point, i) => gap(point, exact[i])))).toBeLessThan(0.02);
  expect(await faultsOf(page)).toEqual([]);

  await showStep(lab, 3);
  const plane = lab.figure("The step");
  await expectTrueStep(plane, null);
  const [z, projection, next] = await Promise.all(
    ["current", "projection", "next"].map(plane.point),
  );
  expect(gap(z, next) / gap(z, projection)).toBeCloseTo(1.5, 2);
  for (const name of ["γ", "μ", "λ"]) {
    const before = await signal.part("iterate").getAttribute("d");
    await lab.slider(name).fill("0.5");
    await expect(signal.part("iterate")).not.toHaveAttribute("d", before);
  }
  await lab.fill({ "γ value": "0" });
  await expect(page.getByRole("alert")).toContainText("γ: it must be a number from 0.01 to 100");
  await lab.button("Play").click();
  await expect(lab.scrubber).not.toHaveValue("3");
});

test("a person's own data are restored, and go into no link, no storage and no request", async ({
  lab,
  page,
}) => {
  await lab.goTo("#real=signal", { waitUntil: "networkidle" });
  await caughtUp(page);
  const requests = [];
  // A browser with tabs asks for the icon again whenever the address changes.
  const ownFile = /^blob:|^http:\/\/[\d.:]+\/(assets\/[\w.-]+|icon\.svg)$/;
  page.on("request", (request) => ownFile.test(request.url()) || requests.push(request.url()));
  const stored = () =>
    page.evaluate(() => JSON.stringify([{ ...localStorage }, Object.keys(sessionStorage)]));

  const column = [1000, 1020, 990, 1010, 1500, 1480, 1510, 1490];
  const csv = `\ufeffday;level\r\n${column.map((value, i) => `${i};${value},0`).join("\r\n")}`;
  await choose(page, "<b>levels.csv", Buffer.from(csv, "utf16le"));
  await expect(lab.region("Your own data")).toContainText(
    "<b>levels.csv: 8 numbers. They are column 2, “level”.",
  );
  await expect(lab.region("Answer")).toContainText(/Converged.*has 8 coordinates/);
  const wanted = tautString(Float64Array.from(column), 0.3 * 520).x;
  expect(
    String(await saved(lab))
      .trim()
      .split("\n")
      .slice(1)
      .map(Number),
  ).toEqual([...wanted].map((value) => expect.closeTo(value, 3)));

  for (const [file, words] of [
    [["gaps.csv", "1\n2\nn/a\n"], "gaps.csv: line 3: a value is missing"],
    [["photo.heic", "\0\0\0\x18ftypheic", "image/heic"], "save it as CSV, PNG or JPEG"],
    [["empty.txt", ""], "the file is empty"],
  ]) {
    await choose(page, ...file);
    await expect(page.getByRole("alert")).toContainText(words);
  }
  await expect(lab.region("Your own data")).toContainText("levels.csv");
  await paste(page.locator("body"), "3\n1\n4\n1\n5");
  await expect(lab.region("Answer")).toContainText("has 5 coordinates");

  const picture = new PNG({ width: 512, height: 32 });
  picture.data.forEach(
    (_, i) => (picture.data[i] = i % 4 === 3 ? 255 : (i >> 2) % 512 < 256 ? 60 : 200),
  );
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "halves.png", { type: "image/png" }));
      return transfer;
    },
    [...PNG.sync.write(picture)],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(lab.region("Your own data")).toContainText("Shrunk to 256 × 16 pixels");
  await expect(lab.region("Answer")).toContainText(/at step 1,000.*4,096 coordinates/);
  const halves = Array.from({ length: 4096 }, (_, i) => (i % 256 < 128 ? 60 : 200));
  expect(errorOf(await greysOf(page, "The damaged image"), halves)).toBeGreaterThan(20);
  expect(
    errorOf([...PNG.sync.read(await saved(lab)).data.filter((_, i) => i % 4 === 0)], halves),
  ).toBeLessThan(5);

  await expect(page).toHaveURL(/\/#real=image$/);
  expect(await stored()).not.toMatch(/levels|halves|1480/);
  expect(requests).toEqual([]);
});

test("a table opened in the lab is offered for restoring, in the column one chooses @long", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.button(/^Open a problem/).click();
  await page.getByLabel("Open a file…").setInputFiles({
    name: "weather.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("temp,rain\n100,1\n100,5\n200,2\n200,3"),
  });
  await lab.button("Restore it at real size").click();
  await expect(lab.region("Your own data")).toContainText("They are column 2, “rain”.");
  await page.getByLabel("Column").selectOption("column 1, “temp”");
  await expect(lab.region("Your own data")).toContainText("They are column 1, “temp”.");
  await caughtUp(page);
  // The weight, 0.3 of the range, moves each level of two samples by half of 30.
  const values = String(await saved(lab))
    .trim()
    .split("\n")
    .slice(1)
    .map(Number);
  expect(values).toEqual([115, 115, 185, 185].map((value) => expect.closeTo(value, 3)));
});

test("a bad link says why, and a page opens all the same @long", async ({ lab, page }) => {
  await lab.goTo("#real=signal&weight=-1");
  await expect(page.getByRole("alert")).toContainText("weight: it must be a number from");
  await expect(lab.region("Answer")).toContainText("at step");
});

test("it runs from the single file @long", OWN_PROFILE, async ({ lab }) => {
  await lab.goTo(`${pathToFileURL(resolve("dist/fejer-lab.html"))}#real=signal`);
  await expect(lab.region("Answer")).toContainText("Converged");
});

test.describe("offline", () => {
  test.use({ serviceWorkers: "allow" });

  test(
    "it opens for the first time after the host has gone @long",
    OWN_PROFILE,
    async ({ lab, page }) => {
      await withServer(site(), async (address, stop) => {
        await lab.load(address);
        await page.waitForFunction(() => navigator.serviceWorker.controller);
        stop();
        await page.evaluate(() => (location.hash = "real=signal"));
        await expect(lab.region("Answer")).toContainText("Converged");
      });
    },
  );
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the blurred image sharpens, its panes take turns, and nothing is wider than the screen @long", async ({
    lab,
    page,
  }) => {
    await lab.goTo("#real=blurred");
    await showStep(lab, 50);
    const restored = errorOf(await greysOf(page, "The image as restored"));
    await lab.button("Data").tap();
    expect(restored).toBeLessThan(errorOf(await greysOf(page, "The damaged image")) / 2);
    await lab.button("Gap").tap();
    await expect(page.getByRole("figure")).toHaveAccessibleName("The duality gap");
    await expect(lab.slider("λ")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test("the last lesson is completed, by wrong answers too @long", async ({ lab, page }) => {
    const card = lab.region("Lesson");
    const reading = page.getByRole("status", { name: "Reading" });
    await lab.goTo("#lesson=real-size");
    await lab.slider("weight").fill("6");
    await expect(card).toContainText("Too much wipes out the fence");
    await lab.slider("weight").fill("3");
    await expect(card).toContainText("The noise is gone");
    const [, said] = /typically ([\d.]+)/.exec(await reading.textContent());
    expect(errorOf(await greysOf(page, "The picture so far"))).toBeCloseTo(Number(said), 1);

    await lab.button("Next").tap();
    await expect(lab.figure("The step plane").locator).toHaveCount(0);
    await lab.button(/^No, a drawing/).tap();
    await expect(card).toContainText("three points always lie in a plane");
    await expect(reading).toContainText(/from 8\.\d+ to 7\.\d+/);
    await expectTrueStep(lab.figure("The step plane"), "reference");

    await lab.button("Next").tap();
    await expect(reading).toContainText("After 60 steps the objective is");
    await expect(page.locator("[data-series=floor]")).toBeAttached();

    await lab.button("Next").tap();
    await lab.slider("balance").fill("3");
    await expect(card).toContainText("The balance matters to both methods", { timeout: 60_000 });
    expect(await faultsOf(page)).toEqual([]);

    await lab.button("Next").tap();
    await lab.button("Its norm").tap();
    await expect(card).toContainText("The rivals need that");
    await expect(reading).toContainText("After 100 steps", { timeout: 60_000 });
    await lab.button("Lessons").tap();
    await expect(
      page.getByRole("dialog").getByRole("button", { name: /at real size/ }),
    ).toContainText("Done");
    await page.keyboard.press("Escape");
    await lab.more("Open this in the lab");
    await expect(page).toHaveTitle(/^A blurred image/);
  });
});
