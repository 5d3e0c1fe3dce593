import { example, expect, gap, test } from "./lab";

test("a method is picked, stepped through, copied and edited", async ({ lab, page }) => {
  await lab.open(example("lasso"));
  await lab.button("Method: Projective splitting").click();
  await lab.button("Forward–backward").click();
  await expect(lab.region("This step").getByRole("listitem")).toHaveCount(2);
  await expect(lab.slider("μ")).toHaveCount(0);
  await expect(lab.region("The method's guarantees")).toContainText("never rose");
  await lab.settle();
  const plane = lab.pane("primal");
  const [x, y] = await Promise.all(["current", "point-y"].map(plane.point));
  const [from, to] = await plane.points("resolvent-a");
  expect(gap(from, y)).toBeLessThan(0.1);
  expect(gap(to, await plane.point("next"))).toBeLessThan(0.1);
  expect(gap(x, y)).toBeGreaterThan(20);

  await lab.button("Edit a copy").click();
  const editor = lab.field("Method text");
  await editor.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("\nBack: x = x/sq");
  await expect(page.getByRole("alert")).toContainText("Line 7: “sq” is unknown");
  await expect(editor.locator(".text-fault")).toHaveText("sq");
  await page.keyboard.press("Tab");
  await page.keyboard.type("4)");
  await expect(editor).toContainText("x/sqrt(4)");
  await expect(lab.region("This step").getByRole("listitem")).toHaveCount(3);
  await expect(lab.region("The method's guarantees")).toContainText("settles outside");
});

test("a heavy method can be stopped, and another takes its place at once @long", async ({
  lab,
  page,
}) => {
  const text = `${"x = J(A + L* B L, x + 0 x)\n".repeat(50)}x = J(L* B L, x)\nx = J(A, 2x)`;
  await lab.open(example("total-variation", { maxIterations: 100_000 }));
  await lab.button(/^Method:/).click();
  await lab.button("New method").click();
  await lab.field("Method text").fill(text);
  await expect(lab.region("This step")).toHaveCSS("opacity", "0.45");
  await lab.button("Stop here").click();
  await expect(lab.result).toContainText("the run was stopped here");
  await expect(lab.region("This step")).toHaveCSS("opacity", "1");
  await lab.field("Method text").fill(`${text} `);
  await expect(lab.button("Stop here")).toBeVisible();
  await lab.button(/^Method:/).click();
  await lab.button("Chambolle–Pock").click();
  await expect(lab.result).toContainText("converged", { timeout: 3000 });
  await expect(page.getByRole("status", { name: "Long run" })).toHaveCount(0);
});
