import fc from "fast-check";
import { readDocument } from "../src/formats/readDocument";
import { systemOf } from "../src/methods/system";
import { EXAMPLES } from "../src/content/examples";
import { PAPERS_EXAMPLES } from "../src/testing/examples";
import { problemOfSize, seeded } from "../src/testing/arbitraries";
import { sampleAndRest } from "../src/testing/long";
import { centreOf, drag, example, expect, expectTrueStep, gap, side, test } from "./lab";

const leadsItsGroup = (one) => one === EXAMPLES.find(({ group }) => group === one.group);

for (const [tag, examples] of sampleAndRest(PAPERS_EXAMPLES, leadsItsGroup)) {
  test(`examples of every group open, and their first steps are drawn true${tag}`, async ({
    lab,
  }) => {
    for (const { id, group } of examples) {
      await test.step(id, async () => {
        const fails = group === "When it fails";
        const { dim } = systemOf(readDocument(example(id)).problem);
        const main = { camera: dim < 4 ? "follow" : "fit", ...(dim === 3 && { orbit: "edgeOn" }) };
        await lab.open(example(id, { view: { panes: { steps: ["main"] }, figures: { main } } }));
        await expect(lab.setZ).toContainText(fails ? "Empty" : /^An? /);
        await expect(lab.page.locator(".statement .katex").first()).toBeVisible();
        await expect(lab.page.locator(".katex-error")).toHaveCount(0);
        for (const step of fails ? [] : ["0", "2"]) {
          await lab.scrubber.fill(step);
          await lab.settle();
          await expectTrueStep(lab.main, dim < 4 ? "Z" : "nearest");
        }
        await expect(lab.main.locator.locator(".canvas")).toContainText(/H\d/);
      });
    }
  });
}

test("the planes and slices of a larger problem are true", async ({ lab, page }) => {
  await test.step("in the problem's plane and the multipliers', the step is the projection on the slice of Hₙ", async () => {
    await lab.open(example("lasso"));
    await expect(lab.leading.locator).toHaveAccessibleName("The problem's plane");
    for (const pane of [lab.pane("primal"), lab.pane("dual")]) await expectTrueStep(pane, null);
    // At z₀ the normal is (−1.875, 1.5625, 4.125, 2.25), so the line runs across its first half.
    const { toMaths } = await lab.pane("primal").scale();
    const [from, to] = (await lab.pane("primal").points("projection-slice")).map(toMaths);
    expect(-1.875 * (to[0] - from[0]) + 1.5625 * (to[1] - from[1])).toBeCloseTo(0, 1);
    await lab.button("Next iteration").click();
    await lab.settle();
    await expectTrueStep(lab.pane("primal"), "Z");
  });

  await test.step("a slice runs along any two or three coordinates", async () => {
    await lab.open(example("lasso"));
    await lab.showInstead(lab.leading, "A slice");
    await page.getByLabel("Second coordinate of the slice").selectOption({ index: 2 });
    await lab.settle();
    const { toMaths } = await lab.leading.scale();
    // At z₀ the step has a = (−2.5, 0), b* = (−0.875, 1.75) and the normal (−1.875, 1.5625, 4.125, 2.25).
    for (const [x, v] of (await lab.leading.points("boundary")).map(toMaths)) {
      expect(
        -1.875 * (x + 2.5) + 1.5625 * 2.5 + 4.125 * (v + 0.875) + 2.25 * (1.5 - 1.75),
      ).toBeCloseTo(0, 1);
    }
    await page.getByLabel("Third coordinate of the slice").selectOption({ index: 2 });
    await expect.poll(async () => (await lab.leading.points("boundary")).length).toBeGreaterThan(2);
  });

  await test.step("a block of one dimension shows its graph, and the resolvent's line of slope −1/γ", async () => {
    await lab.open(example("segment", { view: { tab: "spaces" } }));
    const pane = lab.figure("The graph of A");
    const [[x0, u0], [x1, u1]] = (await pane.points("resolvent-a")).map(
      (await pane.scale()).toMaths,
    );
    expect((u1 - u0) / (x1 - x0)).toBeCloseTo(-1 / 0.8, 2);
    const [graph, hit] = [await pane.points("graph-A"), await pane.point("a")];
    expect(Math.abs(side(graph.slice(0, 2), hit))).toBeLessThan(0.1);
  });

  await test.step("blocks get one pane each, or one for all", async () => {
    await lab.open(example("fermat"));
    await expect(lab.pane("dual").part("current")).toHaveCount(3);
    await lab.toggleLayer("One pane each");
    await expect(page.getByRole("figure", { name: /multipliers' plane, block/ })).toHaveCount(3);
  });
});

test("the gallery draws each thumbnail with the renderer, and opening one can be undone", async ({
  lab,
  page,
}) => {
  await lab.openForm();
  await lab.field("A weight").fill("3");
  await lab.button(/^Open a problem/).click();
  await expect(
    page.getByRole("dialog").locator("svg.thumbnail:has([data-layer=iterates])"),
  ).toHaveCount(EXAMPLES.length);
  await page.getByText("Lasso", { exact: true }).click();
  await expect(lab.setZ).toHaveText("A single point, (1.5, 0, −1, −0.5)");
  await lab.button("Undo").click();
  await expect(lab.field("A weight")).toHaveValue("3");
});

test("the space is drawn in depth", async ({ lab, page }) => {
  await test.step("the space turns by mouse and by keys", async () => {
    await lab.open(example("projection"));
    const start = await lab.main.point("next");
    await drag(page, [460, 200], [540, 230]);
    const turned = await lab.main.point("next");
    expect(gap(start, turned)).toBeGreaterThan(5);
    await page.getByRole("group", { name: /arrow keys turn/ }).press("ArrowRight");
    await expect.poll(async () => gap(await lab.main.point("next"), turned)).toBeGreaterThan(1);
    await expect(lab.scrubber).toHaveValue("0");
  });

  await test.step("in space, what lies behind the half-space's plane is drawn before it", async () => {
    const order = async (orbit) => {
      await lab.open(example("projection", { view: { figures: { main: { orbit } } } }));
      const names = await lab.main.locator
        .locator("path, circle")
        .evaluateAll((all) => all.map((one) => one.dataset.name));
      return names.filter((name) => ["current", "boundary", "Z"].includes(name));
    };
    expect(await order([-1, 1.2])).toEqual(["Z", "boundary", "current"]);
    expect(await order([2, -1.2])).toEqual(["current", "boundary", "Z"]);
  });

  await test.step("zoomed in to the last iterates, Z still lies inside Hₙ on screen", async () => {
    const A = { dim: 2, kind: "normalCone", set: { shape: "ball", radius: 1 } };
    await lab.open({
      A,
      B: { dim: 1, kind: "zero" },
      L: [[1, 0]],
      start: { x: [3, 2] },
      lambda: 0.6,
      tolerance: 1e-10,
      view: { figures: { main: { orbit: "edgeOn" } } },
    });
    await lab.scrubber.fill(String(Number(await lab.scrubber.getAttribute("max")) - 1));
    await lab.settle();
    await expectTrueStep(lab.main);
  });
});

test("distances to Z are drawn true", async ({ lab, page }) => {
  await test.step("the step plane's two circles are about the nearest point of Z, also far into a long run", async () => {
    await lab.open(
      example("disc-box", { lambda: 0.05, view: { figures: { main: { camera: "fit" } } } }),
    );
    for (const step of ["1", "307"]) {
      await lab.scrubber.fill(step);
      await expect(lab.main.locator).toContainText(/[\d.e−]+ before/);
      await lab.settle();
      const centre = await lab.main.point("nearest");
      for (const [circle, through] of [
        ["circle-before", "current"],
        ["circle-after", "next"],
      ]) {
        const radius = gap(centre, await lab.main.point(through));
        for (const point of await lab.main.points(circle))
          expect(gap(centre, point)).toBeCloseTo(radius, 1);
      }
    }
  });

  await test.step("the chart falls with the distance to Z, and is tied to the player", async () => {
    await lab.open(example("disc-box", { view: { chart: "residuals" } }));
    const panel = lab.region("Convergence");
    const curve = async (name) =>
      [
        ...(await panel.locator(`[data-series="${name}"]`).getAttribute("d")).matchAll(
          /([\d.]+),([\d.]+)/g,
        ),
      ].map(([, x, y]) => [Number(x), Number(y)]);
    await expect.poll(async () => (await curve("distance")).length).toBe(23);
    const heights = (await curve("distance")).map(([, y]) => y);
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
    const box = await panel.getByRole("img").boundingBox();
    await page.mouse.click(box.x + (await curve("sigma"))[7][0], box.y + 40);
    await expect(lab.scrubber).toHaveValue("7");

    await lab.open(example("lasso", { view: { step: 1000, chart: "objectives" } }));
    await expect(panel.getByRole("listitem").filter({ hasText: "primal (4.12)" })).toContainText(
      "2.125",
    );
  });
});

test("the shadow of Z is the lens to half a pixel, also while a set is dragged", async ({
  lab,
  page,
}) => {
  const disc = (x) => ({
    dim: 2,
    kind: "normalCone",
    set: { shape: "ball", center: [x, 0], radius: 2 },
  });
  await lab.open({
    A: disc(-1),
    B: disc(1),
    L: [
      [1, 0],
      [0, 1],
    ],
    start: { x: [0, 3] },
    view: { tab: "spaces" },
  });
  const pane = lab.pane("primal");
  const { toMaths, toPage, perUnit } = await pane.scale();
  const worstError = async (right) => {
    const corners = (await pane.points("Z")).map(toMaths);
    const edges = corners.map((corner, i) =>
      corner.map((x, k) => (x + corners[(i + 1) % corners.length][k]) / 2),
    );
    return (
      perUnit[0] *
      Math.max(
        ...[...corners, ...edges].map((point) =>
          Math.abs(Math.max(gap(point, [-1, 0]), gap(point, [right, 0])) - 2),
        ),
      )
    );
  };
  expect(await worstError(1)).toBeLessThan(0.5);
  await drag(page, await centreOf(pane.handle("B: centre")), toPage([2, 0]), () =>
    expect.poll(() => worstError(2)).toBeLessThan(0.5),
  );
});

test("seeded random problems of every size draw with no NaN and no blank stage @long", async ({
  lab,
  page,
}) => {
  const sizes = [
    [[1], [1]],
    [[2], [1]],
    [[1], [2]],
    [[2], [2]],
    [[3], [2]],
    [[3], [3]],
    [
      [1, 2],
      [3, 1],
    ],
    [
      [2, 3],
      [2, 2],
    ],
    [
      [3, 3],
      [3, 3],
    ],
    [
      [1, 1, 1],
      [1, 1, 1, 1],
    ],
  ];
  for (const file of sizes.flatMap((size) => fc.sample(problemOfSize(...size), seeded(2)))) {
    await lab.open({ ...file, view: { step: 1 } });
    await expect(lab.main.part("current")).toHaveCount(1);
    expect(await page.locator("#root").innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
  }
});
