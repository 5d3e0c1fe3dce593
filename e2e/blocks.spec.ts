import { example, expect, test } from "./lab";

test("by hand, a click or a key on a node refreshes that block", async ({ lab }) => {
  await lab.open({ ...example("agents"), view: { room: "steps", step: 3 } });
  const pane = lab.pane("blocks");
  const dots = (name) => pane.part(`refreshed-${name}`).count();
  await lab.button("Pick by hand").click();
  await expect(lab.region("This step")).toContainText("nothing moves");
  const before = await dots("A2");

  const [mill, pump] = [lab.button("Refresh A2: mill"), lab.button("Refresh B2: pump")];
  await mill.click();
  await expect(mill).toHaveAttribute("aria-pressed", "true");
  await expect(pane.part("refreshed-A2")).toHaveCount(before + 1);
  await expect(pump).toHaveAttribute("aria-pressed", "false");
  await pump.press("Enter");
  await expect(pump).toHaveAttribute("aria-pressed", "true");
  await expect(lab.region("This step")).not.toContainText("nothing moves");

  await lab.button("Take the step").click();
  await expect(mill).toHaveAttribute("aria-pressed", "false");
  await expect(pane.locator).toContainText("from step 3");
});
