import { example, expect, gap, side, test } from "./lab";

test("by hand: the half-space follows the picks and keeps Z; steps are taken, undone and handed over", async ({
  lab,
  page,
}) => {
  await lab.open(
    example("segment", {
      view: { figures: { main: { camera: { center: [0.5, 1], span: 3.5 } } } },
    }),
  );
  await lab.button("Pick by hand").click();
  await lab.settle();
  await lab.main.dragHandle("Pick a", [-1, 0]);
  await lab.main.dragHandle("Pick b", [2.75, 0.5]);
  await lab.settle();
  const { toMaths } = await lab.main.scale();
  const boundary = (await lab.main.points("boundary")).map(toMaths);
  for (const corner of [
    [-1, 0.5],
    [2.75, 0],
  ])
    expect(side(boundary, corner)).toBeCloseTo(0, 1);
  // ⟨z − (a, b*), (s*, t)⟩ / τ with (s*, t) = (0.5, 3.75) is 0.643.
  await expect(page.getByRole("group", { name: "Steps by hand" })).toContainText("up to α = 0.64");

  const next = await lab.main.point("next");
  await lab.button("Take the step").click();
  await expect.poll(() => lab.main.point("current")).toEqual(next);
  await lab.button("Take the step").click();
  await lab.button("Take a step back").click();
  await lab.button("Let the algorithm go on").click();
  await lab.expectDocument({
    byHand: { picks: [[expect.closeTo(-1, 1), expect.closeTo(3.25, 1)]], picking: false },
  });
  await lab.load(page.url());
  expect(await lab.main.point("current")).toEqual(next);
  await expect(lab.result).toContainText("converged");
});

test("by hand, the picks are shown wherever they lie", async ({ lab, page }) => {
  await test.step("by hand: a half-space that contains the iterate moves nothing, and the page says why", async () => {
    await lab.open(example("segment", { byHand: { picks: [[3, -3]], picking: true } }));
    await expect(lab.caption).toContainText("its own projection, and nothing moves");
    await expect(lab.main.part("next")).toHaveCount(0);
  });

  await test.step("by hand in four dimensions, the resolvent's argument is dragged", async () => {
    await lab.open(example("disc-box"));
    await lab.button("Pick by hand").click();
    await lab.settle();
    const pane = lab.pane("primal");
    await pane.dragHandle("Pick a", [-0.8, 2]);
    await lab.settle();
    expect(gap((await pane.scale()).toMaths(await pane.point("a")), [-0.8, 1.4])).toBeLessThan(
      0.03,
    );
  });

  await test.step("by hand: the camera ignores the picks, and going forward takes the step, also in present mode", async () => {
    await lab.open();
    await lab.button("Pick by hand").click();
    await lab.settle();
    const graph = await lab.main.points("graph-A");
    await lab.main.dragHandle("Pick a", [-1, 0]);
    await lab.settle();
    expect(await lab.main.points("graph-A")).toEqual(graph);
    await lab.button("Next iteration").click();
    await expect(lab.scrubber).toHaveValue("1");
    await lab.button("Present").click();
    await expect(lab.button("Let the algorithm go on")).toBeVisible();
    await page.keyboard.press("PageDown");
    await lab.expectDocument({ view: { step: 2 }, byHand: { picking: true } });
  });
});

test("the guarantees hold, the watched point stays in Z, and λ = 2.5 breaks one", async ({
  lab,
  page,
}) => {
  await lab.open();
  const panel = lab.region("The guarantees of Proposition 3.5");
  await lab.unfold("four guarantees hold");
  await expect(panel.getByRole("img", { name: "holds" })).toHaveCount(4);
  await page.getByLabel("Show the point w, which you can drag within Z").check();
  await lab.main.dragHandle("Watched point of Z", [2, -1.3]);
  await lab.settle();
  const { toMaths } = await lab.main.scale();
  for (const point of await lab.main.points("circle-before"))
    expect(gap(toMaths(point), [0.5, -1])).toBeCloseTo(gap([-0.6, 2.9], [0.5, -1]), 2);
  await lab.field("λ value").fill("2.5");
  await expect(
    panel.getByRole("listitem").filter({ has: page.getByRole("img", { name: "broken" }) }),
  ).toHaveText(/never grows It grows from/);
});

test("the formulas and numbers are tied to the picture", async ({ lab, page }) => {
  await test.step("a symbol and its object light each other up, by pointer and by focus", async () => {
    await lab.open(example("segment", { view: { phase: 0 } }));
    const symbol = lab.region("This step").locator('span[data-subject="a"]').first();
    await expect(lab.main.part("a")).toHaveCSS("filter", "none");
    await symbol.hover();
    await expect(lab.main.part("a")).toHaveCSS("filter", /drop-shadow/);
    await expect(lab.main.part("current")).toHaveCSS("filter", "none");
    await page.mouse.move(0, 0);
    await lab.main.part("a").hover();
    await expect(symbol).toHaveCSS("filter", /drop-shadow/);
    await lab.unfold("All formulas and numbers");
    await page.mouse.move(0, 0);
    await lab.region("All formulas and numbers").locator('[data-subject="Z"]').focus();
    await expect(lab.main.part("Z")).toHaveCSS("filter", /drop-shadow/);
  });

  await test.step("the table of iterates follows the player", async () => {
    await lab.open();
    await lab.unfold("All formulas and numbers");
    await lab.scrubber.fill("1");
    await expect(page.locator("tr[aria-current]")).toContainText("1−0.346−0.1446");
    await lab.button("Go to step 6").click();
    await expect(lab.scrubber).toHaveValue("6");
  });
});

test("“Why?” proves the half-space and the step on the problem at hand", async ({ lab, page }) => {
  await lab.open(example("point", { view: { phase: 2 } }));
  const opacityOf = (handle) => handle.evaluate((one) => getComputedStyle(one).opacity);
  const grip = lab.main.locator.locator(".handle:has(.grip)").first();
  expect(await opacityOf(grip)).toBe("0");
  const box = await grip.boundingBox();
  await page.mouse.move(box.x - 15, box.y + 15);
  expect(await opacityOf(grip)).toBe("1");

  await lab.button("Why?").click();
  await lab.settle();
  const sum = lab.pane("why").locator.locator('[data-name="value-sum"]');
  await expect(sum).toHaveText(/^\d/);
  await expect(lab.main.part("forbidden-A")).toHaveCount(2);
  const { toMaths } = await lab.main.scale();
  await lab.main.dragHandle("Test point", toMaths(await lab.main.point("current")));
  await expect(sum).toHaveText(/^−/);
  await lab.button("On Z").click();
  await expect(sum).toHaveText(/^\d/);

  await page.getByRole("button", { name: "Relaxation" }).click();
  await lab.button("Why?").click();
  const triangle = lab.pane("triangle").locator;
  await expect(triangle.locator('[data-name="fejer-number"]')).toHaveCount(3);
  await lab.field("λ value").fill("2.5");
  await lab.field("λ value").press("Enter");
  await expect(triangle).toContainText("is past 2");
});
