import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, jsonLink, OWN_PROFILE, test } from "./lab";
import { withCourse } from "./servers";

const NAME = 'Week </title><i id="tag">3</i> & "$&"';
const TALK = {
  ...JSON.parse(readFileSync("src/content/worksheets/gamma-mu-lambda.json", "utf8")),
  talkName: NAME,
};

async function exported(lab, button, path) {
  await lab.button("Export").click();
  const download = lab.page.waitForEvent("download");
  await lab.button(button).click();
  await (await download).saveAs(path);
  return pathToFileURL(path).href;
}

test(
  "a talk and a worksheet each run as one file, from a disk and in a course's sandbox @long",
  OWN_PROFILE,
  async ({ lab, page }, info) => {
    await lab.load(jsonLink(TALK));
    const talk = await exported(lab, "Talk as one file", info.outputPath("talk.html"));
    const requests = [];
    page.on("request", (request) => /^https?:/.test(request.url()) && requests.push(request.url()));
    await lab.load(talk);
    await expect(page.getByText("decide where the resolvents meet").first()).toBeVisible();
    await lab.button("Next scene").click();
    await expect(page.getByText("stretches that move").first()).toBeVisible();

    // The file makes another from itself, with no site to ask.
    const opening = page.context().waitForEvent("page");
    await page.getByRole("link", { name: "Open in Fejér Lab" }).click();
    const whole = await opening;
    await expect(whole.getByRole("button", { name: "Export" })).toBeVisible();
    const address = whole.url();
    await whole.close();
    await lab.load(address);
    const path = info.outputPath("sheet.html");
    await lab.load(await exported(lab, "Worksheet as one file", path));
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(NAME);
    await expect(page.locator("#tag")).toHaveCount(0);
    await page.getByRole("radio").first().check();
    await lab.button("Check").click();
    await expect(lab.button("Scene 1, right")).toBeVisible();
    await page.reload();
    await expect(page.getByRole("radio").first()).toBeChecked();
    expect(requests).toEqual([]);

    const file = readFileSync(path, "utf8");
    expect(file).toContain("SIL OPEN FONT LICENSE");
    await withCourse(
      async (_, embed) => {
        await page.goto(
          embed(
            '<iframe sandbox="allow-scripts allow-forms" src="/files/7?verifier=a" width="900" height="800"></iframe>',
          ),
        );
        const frame = page.frameLocator("iframe");
        await expect(frame.getByRole("heading", { level: 1 })).toHaveText(NAME);
        await expect(frame.locator('figure [data-name="current"]').first()).toBeVisible();
      },
      { "/files/7": file },
    );
  },
);

test("without the single file to build on, the export says so @long", async ({ lab, page }) => {
  await lab.load(jsonLink(TALK));
  await page.route("**/fejer-lab.html", (route) =>
    route.fulfill({ body: "<h1>Please sign in</h1>" }),
  );
  await lab.button("Export").click();
  await lab.button("Talk as one file").click();
  await expect(page.getByRole("dialog")).toContainText("fejer-lab.html did not load");
});
