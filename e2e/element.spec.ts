import { readFileSync } from "node:fs";
import { centreInFrame } from "../scripts/browser.js";
import { drag, example, expect, gap, jsonLink, OWN_PROFILE, test } from "./lab";
import { withCourse } from "./servers";

const SCRIPT = '<meta charset="utf-8"><script type="module" src="/lab/fejer-lab.js"></script>';
const TEXT = "\n    c = 2\n    min |x| + (x - c)^2\n  ";
const WORKSHEET = readFileSync("src/content/worksheets/gamma-mu-lambda.json", "utf8");

function labOn(page, id) {
  const element = page.locator(`#${id}`);
  const frame = element.frameLocator("iframe");
  return {
    element,
    frame,
    field: (name) => frame.getByRole("textbox", { name }),
    height: async () => (await element.boundingBox()).height,
    stageHeight: () => frame.locator(".stage").evaluate((stage) => stage.clientHeight),
    expectReport: (part) =>
      expect.poll(() => element.evaluate(({ report }) => report)).toMatchObject(part),
  };
}

/** The minimizer of |x| + (x − c)² is c − ½. */
const answerFor = (c) => ({ solved: true, variables: { x: expect.closeTo(c - 0.5, 6) } });

test("<fejer-lab> shows its text with a number's slider, and reports the answer", async ({
  lab,
  page,
}) => {
  const body = `<!doctype html><link rel="icon" href="data:,">
    <script type="module" src="fejer-lab.js"></script>
    <fejer-lab id="one" controls="statement number:c">${TEXT}</fejer-lab>`;
  await page.route("**/course", (route) => route.fulfill({ body, contentType: "text/html" }));
  await lab.goTo("course");
  const one = labOn(page, "one");
  await expect(one.frame.getByRole("group", { name: "The problem, typeset" })).toContainText("min");
  await one.field("c value").fill("3");
  await one.expectReport({ numbers: { c: 3 }, answer: answerFor(3) });
  await expect(one.field("γ")).toHaveCount(0);
});

for (const sandbox of ["", "sandbox"])
  test(
    `labs are independent, load in view, size themselves and drag when scaled ${sandbox} @long`,
    OWN_PROFILE,
    ({ page }) =>
      withCourse(
        async (_, embed) => {
          await page.goto(
            embed(`${SCRIPT}<div style="width: 900px; scale: 0.6; transform-origin: 0 0">
            <fejer-lab id="one" ${sandbox}>${TEXT}</fejer-lab></div>
            <div style="height: 3000px"></div>
            <fejer-lab id="two" ${sandbox} src="/two.txt" controls="gamma, chart, statement"></fejer-lab>`),
          );
          const [one, two] = [labOn(page, "one"), labOn(page, "two")];
          await one.field("γ").fill("3");
          await one.expectReport({ parameters: { gamma: 3 }, answer: answerFor(2) });
          expect((await one.frame.locator("body").evaluate(() => origin)) === "null").toBe(
            !!sandbox,
          );
          await expect(two.element.locator("iframe")).toHaveCount(0);

          const start = one.frame.getByRole("button", { name: /^Start/ });
          const centre = () => centreInFrame(one.element.locator("iframe"), start);
          await expect.poll(one.stageHeight).toBeGreaterThan(390);
          const [x, y] = await centre();
          await drag(page, [x, y], [x - 100, y], () =>
            expect.poll(async () => gap(await centre(), [x - 100, y])).toBeLessThan(5),
          );

          await two.element.scrollIntoViewIfNeeded();
          await two.expectReport({ parameters: { gamma: 1 }, answer: answerFor(5) });
          await one.expectReport({ parameters: { gamma: 3 } });
          await expect.poll(two.height).toBeGreaterThan(800);
          await two.element.evaluate((element) => element.setAttribute("controls", ""));
          await expect(two.frame.getByRole("link")).toBeVisible();
          await expect.poll(two.height).toBeLessThan(700);
          const overflow = (root) => root.scrollHeight - root.clientHeight;
          expect(await two.frame.locator("html").evaluate(overflow)).toBe(0);
        },
        { "/two.txt": "min |x| + (x - 5)^2" },
      ),
  );

test(
  "it opens files, links and worksheets, names what it cannot open, and heeds only its own frame @long",
  OWN_PROFILE,
  ({ page }) =>
    withCourse(
      async (address, embed) => {
        const file = example("segment", { gamma: 2 });
        await page.goto(
          embed(`${SCRIPT}<fejer-lab id="missing" src="/none.txt"></fejer-lab>
          <fejer-lab id="tag">min x^2, x <y and y> 1</fejer-lab>
          <fejer-lab id="wrong"><script type="text/plain">min x +* <b>3</script></fejer-lab>
          <fejer-lab id="file" height="500">${JSON.stringify(file)}</fejer-lab>
          <fejer-lab id="link" src="${address}${jsonLink({ ...file, mu: 4 })}"></fejer-lab>
          <fejer-lab id="sheet" src="/sheet.json" controls="worksheet" style="width: 380px"></fejer-lab>`),
        );
        const refusals = {
          missing: "/none.txt did not load (404)",
          tag: "read as HTML",
          wrong: "line 1",
        };
        for (const [id, words] of Object.entries(refusals)) {
          await page.locator(`#${id}`).scrollIntoViewIfNeeded();
          await expect(page.locator(`#${id}`).getByRole("alert")).toContainText(words);
        }
        const [fromFile, link, sheet] = ["file", "link", "sheet"].map((id) => labOn(page, id));
        await fromFile.element.scrollIntoViewIfNeeded();
        await fromFile.expectReport({ parameters: { gamma: 2 } });
        expect(await fromFile.height()).toBe(500);
        await link.element.scrollIntoViewIfNeeded();
        await link.expectReport({ parameters: { mu: 4 } });

        await page.evaluate(
          () =>
            new Promise((heard) => {
              addEventListener("message", ({ source }) => source === window && heard());
              postMessage({ subject: "fejer-lab.report", error: "From the page itself" }, "*");
            }),
        );
        await link.expectReport({ error: null });

        await sheet.element.scrollIntoViewIfNeeded();
        await expect(sheet.frame.getByRole("button", { name: "Check" })).toBeVisible();
        const needed = () => sheet.frame.locator(".worksheet").evaluate((all) => all.offsetHeight);
        await expect
          .poll(async () => Math.abs((await sheet.height()) - (await needed())))
          .toBeLessThan(2);
      },
      { "/sheet.json": WORKSHEET },
    ),
);

test("loaded from its text, the module is an anywidget front end @long", OWN_PROFILE, ({ page }) =>
  withCourse(async (site, embed) => {
    await page.goto(embed('<div id="cell"></div>'));
    await page.evaluate(
      async (traits) => {
        const text = await (await fetch(`${traits.site}fejer-lab.js`)).text();
        const load = () =>
          import(URL.createObjectURL(new Blob([text], { type: "text/javascript" })));
        await load();
        const listeners = {};
        window.model = {
          get: (name) => traits[name],
          set: (name, value) => ((traits[name] = value), listeners[`change:${name}`]?.()),
          on: (event, listener) => (listeners[event] = listener),
          save_changes: () => (window.saved = { ...traits }),
        };
        (await load()).default.render({ model: window.model, el: window.cell });
      },
      { site, problem: TEXT, answer: null },
    );
    const saved = () => page.evaluate("window.saved");
    await expect.poll(saved).toMatchObject({ answer: answerFor(2) });
    await page.evaluate('model.set("problem", "min |x| + (x - 5)^2")');
    await expect.poll(saved).toMatchObject({ answer: answerFor(5) });
    expect(await saved()).not.toHaveProperty("parameters");
  }),
);
