import { readFileSync } from "node:fs";
import { nameOf, PLACES } from "../src/content/lessons";
import { shortAndLong } from "../src/testing/long";
import { centreOf, drag, example, expect, jsonLink, OWN_PROFILE, test } from "./lab";
import { withCourse } from "./servers";

const sample = (name) =>
  jsonLink(JSON.parse(readFileSync(`src/content/worksheets/${name}.json`, "utf8")));
const firstWith = (part) => nameOf(PLACES.find(({ lesson, index }) => lesson.cards[index][part]));
const [PREDICTION, TASK] = ["prediction", "task"].map(firstWith);
const button = (where, name) => where.getByRole("button", { name, exact: true });
const result = (where) => where.getByRole("status", { name: "Result" });

for (const [tag, count] of shortAndLong(20, 300))
  test(`a student answers, reloads and hands in, and the lecturer marks ${count} files${tag}`, async ({
    page,
  }) => {
    await page.goto(`?worksheet${sample("gamma-mu-lambda")}`);
    await button(page, "Next scene").click();
    await page.getByLabel("Your answer").fill("1,3");
    await page.keyboard.press("Enter");
    await expect(result(page)).toContainText("Right");
    await button(page, "Scene 5").click();
    await expect(page.getByRole("slider")).toHaveCount(2);
    await expect(page.locator(".handle")).toHaveCount(0);
    await page.getByRole("slider", { name: "λ" }).fill("1.5");
    await button(page, "Check").click();
    await expect(result(page)).toContainText("Right. Now steps = 17");
    await page.getByLabel("Your name").fill("<b>Ada</b>");
    await page.reload();
    await expect(button(page, "Scene 2, right")).toBeVisible();

    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Hand in").click(),
    ]);
    const text = readFileSync(await saved.path(), "utf8");
    const dataTransfer = await page.evaluateHandle(
      ([own, files]) => {
        const data = new DataTransfer();
        data.items.add(new File([own.slice(0, 50)], "cut.json"));
        for (let i = 0; i < files; i++)
          data.items.add(
            new File(
              [own.replaceAll('"lambda":1.5', `"lambda":${((i % 20) + 1) / 10}`)],
              `${i}.json`,
            ),
          );
        return data;
      },
      [text, count],
    );
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await expect(page.getByRole("dialog")).toContainText(`${count} files marked, and 1 not`, {
      timeout: 20_000,
    });
    await expect(page.getByRole("dialog")).toContainText("cut.json: it is damaged");
    const rows = page.locator("tbody tr");
    await expect(rows.nth(4)).toContainText("<b>Ada</b>1/5");
    await expect(rows.nth(14)).toContainText("<b>Ada</b>2/5");
    await rows.nth(4).getByText("lambda = 0.5").click();
    await expect(page.getByLabel("λ value")).toHaveValue("0.5");
  });

test("a lecturer writes a goal, is warned, and a student meets it by dragging @long", async ({
  lab,
  page,
  context,
}) => {
  await lab.open(example("segment"));
  await lab.button("Scenes").click();
  await lab.button("Add what is on screen").click();
  await page.getByRole("combobox", { name: "Question" }).selectOption("goal");
  const review = page.getByRole("status", { name: "Check of the question" });
  await page.getByLabel("Met when").fill("stepz < 3");
  await expect(review).toContainText("cannot be evaluated");
  await page.getByLabel("the start").check();
  await page.getByLabel("Met when").fill("x_0 < 0");
  await expect(review).toContainText("already met");
  await page.getByLabel("Met when").fill("x_0 > 0");
  await expect(review.locator(".warning")).toHaveCount(0);
  await lab.button("Share them").click();
  await expect(page.getByRole("dialog")).toContainText("not for exams");

  const student = await context.newPage();
  await student.goto(await page.getByRole("textbox", { name: "Worksheet's address" }).inputValue());
  await button(student, "Check").click();
  await expect(result(student)).toContainText("Not yet");
  await expect(student.locator(".handle")).toHaveCount(1);
  const [x, y] = await centreOf(button(student, "Start point"));
  await drag(student, [x, y], [x + 250, y]);
  await button(student, "Check").click();
  await expect(result(student)).toContainText("Right");
  await student.close();
});

/** A course site that keeps the state as text, and sizes the frame. A second frame is a stranger. */
const hostOf = (source, sandbox) => `
  <iframe id="lab" src="${source}" width="100%" height="300" style="border:0" ${sandbox}></iframe>
  <iframe id="stranger" srcdoc="<script>onmessage = ({ data }) => parent.frames[0].postMessage(data, '*')</script>"></iframe>
  <script>
    var heard = [];
    onmessage = ({ data, source }) => {
      heard.push(data);
      if (data.subject === "lti.frameResize") lab.height = data.height;
      if (data.subject === "SPLICE.reportScoreAndState") sessionStorage.state = JSON.stringify(data.state);
      if (data.subject !== "SPLICE.getState") return;
      const answer = { subject: "SPLICE.getState.response", message_id: data.message_id };
      stranger.contentWindow.postMessage({ ...answer, state: "from a stranger" }, "*");
      source.postMessage({ ...answer, message_id: "another", state: "for another question" }, "*");
      const { state } = sessionStorage;
      setTimeout(() => source.postMessage({ ...answer, state }, "*"), 300);
    };
  </script>`;

const lastReport = (host) =>
  host.evaluate(() => heard.findLast(({ subject }) => subject === "SPLICE.reportScoreAndState"));

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(
    `a worksheet and the course speak SPLICE to a host ${sandbox && "with a sandbox "}@long`,
    OWN_PROFILE,
    async ({ context }) => {
      await withCourse(async (address, embed) => {
        const host = await context.newPage();
        const frame = host.frameLocator("#lab");
        const reloadWithoutStorage = () =>
          host.evaluate(() => localStorage.clear()).then(() => host.reload());
        await host.goto(
          embed(
            hostOf(
              `${address}?embed=worksheet${sample("a-step-by-hand").replaceAll("'", "%27")}`,
              sandbox,
            ),
          ),
        );
        await frame.getByLabel("Your answer").fill("1");
        expect(await frame.getByText("Your answers are not saved here").count()).toBe(
          sandbox ? 1 : 0,
        );
        await button(frame, "Check").click();
        await expect(result(frame)).toContainText("Right");
        await expect
          .poll(() => lastReport(host))
          .toMatchObject({ score: 0.2, message_id: expect.any(String) });
        const overflow = () =>
          frame
            .locator("html")
            .evaluate((root) => root.getBoundingClientRect().height - innerHeight);
        await expect.poll(async () => Math.abs(await overflow())).toBeLessThan(1);
        await reloadWithoutStorage();
        await expect(frame.getByLabel("Your answer")).toHaveValue("1");
        await expect(frame.getByRole("alert")).toHaveCount(0);
        await button(frame, "Hand in").click();
        await expect(frame.getByRole("textbox", { name: "Text of the file" })).toHaveValue(
          /"answer":"1"/,
        );

        const kept = { course: 1, done: [TASK, "no such card", 7] };
        await host.evaluate((state) => (sessionStorage.state = JSON.stringify(state)), kept);
        await host.goto(embed(hostOf(`${address}?embed=#lesson=${PREDICTION}`, sandbox)));
        await frame.getByRole("group", { name: "Prediction" }).getByRole("button").first().click();
        await expect
          .poll(async () => (await lastReport(host))?.state.done.toSorted())
          .toEqual([PREDICTION, TASK].toSorted());
        const { score } = await lastReport(host);
        expect(score > 0 && score < 0.1).toBe(true);
        await expect(host.locator("#lab")).toHaveAttribute("height", "760");
        await expect(frame.getByRole("alert")).toHaveCount(0);
      });
    },
  );
}
