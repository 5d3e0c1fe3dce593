import { example, expect, test } from "./lab";

test("a link explains itself, a phase is announced, and what comes next can be hidden", async ({
  lab,
  page,
}) => {
  await lab.open(example("farm", { view: { room: "steps", step: 2 } }));
  const line = page.getByRole("region", { name: "What this is" });
  await expect(line).toContainText(/Projective splitting, Alotaibi.*money; storage; land.*3 × 2/);
  await line.getByRole("button", { name: "Z", exact: true }).click();
  await expect(page.getByRole("dialog", { name: "Glossary" })).toContainText("The green set");
  await page.keyboard.press("Escape");

  await lab.button("Next phase").click();
  await expect(page.locator('[aria-live="polite"][aria-atomic]')).toHaveText(
    /^Step 3\. Resolvent of A\..* a3 is \(/,
  );

  const steps = /of (\d+)/.exec(await page.locator(".position").textContent())[1];
  const told = page.locator('[data-name="ahead"], [data-name="Z"]');
  const curve = page.locator('[data-series="distance"]');
  await expect(told.first()).toBeAttached();
  await lab.button("Hide what comes next").click();
  await expect(told).toHaveCount(0);
  await expect(curve).toHaveAttribute("d", /^M[^L]+(L[^L]+){3}$/);
  await expect(page.locator("main")).not.toContainText(
    new RegExp(`of ${steps}|${steps} steps|6,?315|One solution`),
  );
  await lab.button("Show what comes next").click();
  await expect(page.getByRole("region", { name: "Answer" })).toContainText(`${steps} steps`);
});
