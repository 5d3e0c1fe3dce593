import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { example, expect, jsonLink, test } from "./lab";
import { withServer } from "./servers";

const FOLDER = "/courses/opt%20101/";

function siteFile(path) {
  if (!path.startsWith(FOLDER)) throw new Error("outside the site");
  return readFileSync(
    `dist/site/${path.slice(FOLDER.length) || "index.html"}`,
    path.endsWith(".woff2") ? null : "utf8",
  );
}

const controlled = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller !== null);

test.describe("under a sub-path", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site works offline after one visit, parts not yet seen included", ({ lab, page }) =>
    withServer(siteFile, async (address, stop) => {
      await lab.open(address + FOLDER.slice(1));
      await controlled(page);
      stop();
      await lab.open(`${address}${FOLDER.slice(1)}${jsonLink(example("lasso"))}`);
      await expect(lab.setZ).toContainText("(1.5, 0, −1, −0.5)");
      await lab.button("Share").click();
      await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
    }));

  test("an update is taken without losing the open document", ({ lab, page }) => {
    let release = "";
    const respond = (path) => {
      if (path.endsWith("sw.js"))
        return siteFile(path).replace(/("index\.html",revision:")/, `$1${release}`);
      return /(\/|\.html)$/.test(path)
        ? siteFile(path).replace("<body>", `<body data-release="${release}">`)
        : siteFile(path);
    };
    return withServer(respond, async (address) => {
      await lab.open(address + FOLDER.slice(1));
      await controlled(page);
      await page.reload();
      await lab.field("A weight").fill("7");
      release = "next";
      await page.evaluate(async () => (await navigator.serviceWorker.getRegistration()).update());
      await lab.button("Update").click();
      await expect(page.locator("body")).toHaveAttribute("data-release", "next");
      await expect(lab.field("A weight")).toHaveValue("7");
    });
  });
});

test("the single file runs from disk, worker and fonts included", async ({ lab, page }) => {
  const requests = [];
  page.on(
    "request",
    (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()),
  );
  await lab.open(pathToFileURL("dist/fejer-lab.html").href + jsonLink(example("disc-box")));
  await expect(lab.setZ).toHaveText("A bounded two-dimensional set");
  await expect(page.locator(".statement .katex").first()).toBeVisible();
  expect(
    await page.evaluate(async () => (await document.fonts.load("italic 1em KaTeX_Math")).length),
  ).toBeGreaterThan(0);
  await lab.field("γ value").fill("2");
  await lab.expectDocument({ problem: { gamma: 2 } });
  await lab.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("others cannot open");
  expect(page.workers().length).toBeGreaterThan(0);
  expect(requests).toHaveLength(1);
});
