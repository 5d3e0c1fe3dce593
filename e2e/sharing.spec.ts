import jsQR from "jsqr";
import { PNG } from "pngjs";
import { readLink } from "../src/formats/link";
import { drag, example, expect, jsonLink, Lab, paste, test } from "./lab";
import { withServer } from "./servers";

test("a link restores exactly what was on screen", async ({ lab, page, context }) => {
  await lab.open(example("projection", { pins: [{ gamma: 3 }] }));
  await lab.scrubber.fill("2");
  await lab.button("Previous phase").click();
  await drag(page, [460, 200], [530, 240]);
  await lab.button("Zoom in").first().click();
  await lab.toggleLayer("Path");
  await lab.settle();
  await lab.button("Share").click();
  const other = new Lab(await context.newPage());
  await other.load(await lab.field("Link").inputValue());
  await expect.poll(other.pictures).toEqual(await lab.pictures());
});

test("back, forward and a link pasted into the open tab all work", async ({ lab, page }) => {
  await lab.openForm();
  await lab.field("A weight").fill("2");
  await lab.openExample("Lasso");
  await lab.expectDocument({ problem: { title: "Lasso" } });
  await page.goBack();
  await expect(lab.field("A weight")).toHaveValue("2");
  await page.goForward();
  await expect(page).toHaveTitle(/Lasso/);
  await page.evaluate((hash) => (location.hash = hash), jsonLink(example("ray")));
  await expect(lab.setZ).toContainText("A ray");
});

test("a drag makes one history call, and held keys stay within Safari's limit @long", async ({
  lab,
  page,
}) => {
  await lab.load();
  await page.evaluate(() => {
    window.calls = [];
    for (const name of ["pushState", "replaceState"]) {
      const original = history[name].bind(history);
      history[name] = (...args) => window.calls.push(name) && original(...args);
    }
  });
  await lab.main.dragHandle("Start point", [2, 3]);
  await lab.expectDocument({ problem: { start: { x: [2] } } });
  expect(await page.evaluate(() => window.calls)).toEqual(["replaceState"]);

  const began = Date.now();
  await lab.slider("γ").fill("-1");
  for (let i = 0; i < 200; i++) await page.keyboard.press("ArrowRight");
  await lab.expectDocument({ problem: { gamma: 10 } });
  expect(await page.evaluate(() => window.calls.length)).toBeLessThanOrEqual(
    17 + (Date.now() - began) / 500,
  );
});

test("Share warns on localhost, remembers a public address, copies, and shows a QR code that scans", async ({
  lab,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open(example("lasso"));
  await lab.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("others cannot open");
  await lab.field("Public address").fill("javascript:alert(1)");
  await expect(page.getByRole("alert")).toContainText("not a web address");
  await lab.field("Public address").fill("example.org/lab/");
  await page.reload();
  await lab.button("Share").click();
  await lab.button("Copy the link").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/^https:\/\/example\.org\/lab\/#v1=\w+$/);
  expect(readLink(new URL(link).hash).problem.title).toBe("Lasso");

  await lab.button(/Fill the screen/).click();
  const code = page.getByRole("img", { name: "QR code of the link" });
  expect((await code.boundingBox()).height).toBeGreaterThan(800);
  const { data, width, height } = PNG.sync.read(await code.screenshot());
  expect(jsQR(data, width, height).data).toBe(link);
});

test("without a clipboard the link is selected for copying @long", async ({ lab, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    document.execCommand = () => false;
  });
  await lab.load();
  await lab.button("Share").click();
  await lab.button("Copy the link").click();
  await expect(page.getByRole("dialog")).toContainText("press Ctrl+C");
  expect(
    await lab
      .field("Link")
      .evaluate((input) => input.value.slice(input.selectionStart, input.selectionEnd)),
  ).toMatch(/^http.*#v1=/);
});

test("an embed shows the chosen controls, and leaves scrolling to its host", async ({
  lab,
  page,
}) => {
  await lab.open(example("segment", { title: '"><script>alert(1)</script>' }));
  await lab.button("Share").click();
  await page.getByRole("checkbox", { name: "μ" }).uncheck();
  const host = `<!doctype html><link rel="icon" href="data:,">${await lab.field("Embed code").inputValue()}<div style="height:3000px"></div>`;
  await withServer(
    () => host,
    async (address) => {
      await page.goto(address);
      const frame = page.frameLocator("iframe");
      await expect(frame.getByRole("slider")).toHaveCount(3);
      await expect(frame.getByRole("slider", { name: "μ" })).toHaveCount(0);
      await expect(frame.getByRole("banner")).toHaveCount(0);
      await frame.getByRole("button", { name: "Next iteration" }).click();
      await expect(frame.getByRole("slider", { name: "Iteration" })).toHaveValue("1");
      await page.mouse.move(900, 200);
      await page.mouse.wheel(0, 300);
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(300);
      await expect(frame.getByRole("button", { name: "Follow" })).toHaveAttribute(
        "aria-pressed",
        "true",
      );
    },
  );
});

test("a problem opens by dialog, drop and paste, through the one reader", async ({ lab, page }) => {
  const text = (title) =>
    `// mine\r\n{title: '${title}', a: {dim: 1, kind: 'ZERO'}, b: {dim: 1, kind: 'l1Norm', center: '2'}, l: 1,}`;
  await lab.open();
  await lab.button(/^Open a problem/).click();
  await page.getByLabel("Open a file…").setInputFiles({
    name: "a.json",
    mimeType: "application/json",
    buffer: Buffer.from(`\ufeff${text("Fejér")}`, "utf16le"),
  });
  await expect(page).toHaveTitle(/^Fejér ·/);
  await expect(lab.setZ).toHaveText("A single point, (2, 0)");

  const drop = async (content) => {
    const dataTransfer = await page.evaluateHandle((body) => {
      const data = new DataTransfer();
      data.items.add(new File([body], "dropped.json"));
      return data;
    }, content);
    await page.locator("main").dispatchEvent("drop", { dataTransfer });
  };
  await drop(text("Dropped"));
  await expect(page).toHaveTitle(/Dropped/);
  await paste(page.locator("body"), text("Pasted"));
  await expect(page).toHaveTitle(/Pasted/);
  await drop(text("Bad").replace("center", "cneter"));
  await expect(page.getByRole("alert")).toContainText(
    "dropped.json: line 2: B.cneter: there is no such field here: did you mean “center”?",
  );
  await expect(page).toHaveTitle(/Pasted/);
});
