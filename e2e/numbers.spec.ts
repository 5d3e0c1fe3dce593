import { PAPERS_EXAMPLES } from "../src/testing/examples";
import { example, expect, test } from "./lab";

const STEEP = {
  text: "minimize 500(x-3)^2 + 400|x - 1|",
  start: { x: [5.5] },
  view: { room: "steps", phase: 0 },
};

test("a scaled run shows what it iterates, and the switch gives the numbers as written", async ({
  lab,
  page,
}) => {
  await lab.open(STEEP);
  const [iterated, step] = [lab.region("The problem that is iterated"), lab.region("This step")];
  await expect(iterated).toContainText("the objective × 0.001");
  await expect(iterated).toContainText("A(y)=y−3");
  await expect(step).toContainText("4.25");

  await iterated.getByRole("checkbox").uncheck();
  // a = (5.5 + 3000)/1001
  await expect(step).toContainText("3.002");
  await expect(iterated).toContainText("as written");
  await iterated.getByRole("checkbox").check();

  await lab.button("Present").click();
  await expect(lab.region("Presentation")).toContainText("the objective × 0.001");
  await page.goto(`?embed=#json=${encodeURIComponent(JSON.stringify(STEEP))}`);
  await expect(iterated).toContainText("the objective × 0.001");
});

for (const [width, height] of [
  [1366, 660],
  [390, 664],
])
  test(`every example has both handles to pick, at a width of ${width} @long`, async ({
    lab,
    page,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    for (const { id } of PAPERS_EXAMPLES)
      await test.step(id, async () => {
        await lab.open(example(id, { view: { room: "steps", step: 1 } }));
        await lab.button("Pick by hand").click();
        for (const name of [/^Pick a/, /^Pick b(?!y)/])
          await expect(lab.button(name).first()).toBeInViewport();
      });
  });
