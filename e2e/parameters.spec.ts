import { execFileSync } from "node:child_process";
import { referenceProblem } from "../src/testing/reference";
import { example, expect, inRoom, test } from "./lab";
import { choose, filled, mapOf, placeOf, stepsOfRun } from "./map";

const corner = referenceProblem("corner");
const setInForm = async (lab, values) => {
  await lab.enter("Problem");
  await lab.button("Form").click();
  await lab.unfold("Start, stopping and title");
  await lab.fill(values);
  await lab.enter("Parameters");
};
test("the map has the numbers of `fejer-lab sweep`, marks what did not converge, and takes the best", async ({
  lab,
  page,
}) => {
  await lab.open(inRoom("parameters", corner));
  const csv = execFileSync("node", ["dist/cli/main.js", "sweep", "-"], {
    input: JSON.stringify(corner),
    encoding: "utf8",
    maxBuffer: 1e7,
  });
  const rows = csv
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));
  await filled(page);
  const opaque = await mapOf(page)
    .locator("canvas")
    .evaluate((canvas) => [
      ...canvas
        .getContext("2d")
        .getImageData(0, 0, 128, 128)
        .data.filter((_, i) => i % 4 === 3),
    ]);
  expect(rows.map((_, cell) => opaque[(127 - (cell % 128)) * 128 + (cell >> 7)] > 0)).toEqual(
    rows.map(([, , , status]) => status !== "limit"),
  );

  const least = Math.min(...rows.map(([, , iterations]) => Number(iterations)));
  await lab.button(/^Take the best/).click();
  await expect(stepsOfRun(page)).toHaveText(String(least));

  const [gamma, mu, iterations] = rows[70 * 128 + 50].map(Number);
  await page.mouse.click(...(await placeOf(page, 70, 50)));
  await lab.expectDocument({
    problem: { gamma: expect.closeTo(gamma, 12), mu: expect.closeTo(mu, 12) },
  });
  await expect(stepsOfRun(page)).toHaveText(String(iterations));
  await page.keyboard.press("ArrowUp");
  await lab.expectDocument({ problem: { mu: expect.closeTo(Number(rows[70 * 128 + 51][1]), 12) } });
});

test("hovering a cell previews the path that a click then takes", async ({ lab, page }) => {
  await lab.load(
    example("point", {
      view: { room: "parameters", figures: { main: { camera: { center: [0, 1], span: 3 } } } },
    }),
  );
  const place = await placeOf(page, 90, 40);
  await page.mouse.move(...place);
  const preview = await lab.main.points("preview");
  await expect(lab.button("Undo")).toBeDisabled();
  await page.mouse.click(...place);
  await expect(lab.main.part("preview")).toHaveCount(0);
  await expect.poll(() => lab.main.point("next")).toEqual(preview[1]);
});

test("a change cancels the map under way, and the other map sets γ = μ and λ @long", async ({
  lab,
  page,
}) => {
  await lab.open(example("no-solution", { maxIterations: 100000, view: { room: "parameters" } }));
  await expect(mapOf(page)).toHaveAttribute("aria-busy", "true");
  await setInForm(lab, { "B lower": -1, "Iteration limit": 200 });
  await choose(page, { Up: "λ", Across: "γ = μ" });
  await filled(page);
  await page.mouse.click(...(await placeOf(page, 127, 96)));
  await lab.expectDocument({ problem: { gamma: 100, mu: 100, lambda: 193 / 128 } });
});

test("the map holds still under the pointer, whatever is written below it @long", async ({
  lab,
  page,
}) => {
  await lab.open(example("point", { maxIterations: 200, view: { room: "parameters" } }));
  await filled(page);
  const box = await mapOf(page).boundingBox();
  const readout = page.getByRole("note", { name: "Map cell" });
  await page.mouse.move(...(await placeOf(page, 127, 0)));
  await expect(readout).toHaveText("γ 100, μ 0.01: needs more than 200 steps");
  expect(await mapOf(page).boundingBox()).toEqual(box);

  await page.mouse.move(0, 0);
  await setInForm(lab, { "Iteration limit": 1 });
  await expect(readout).toHaveText("Every cell needs more than 1 step.");
  expect(await mapOf(page).boundingBox()).toEqual(box);
});

test("six runs can be pinned; they show on the stage, in the chart and the table, and are part of the link", async ({
  lab,
  page,
}) => {
  await lab.open(
    example("point", { view: { room: "parameters", panes: { parameters: ["main", "chart"] } } }),
  );
  const first = await lab.main.point("next");
  for (const gamma of [2, 3, 4, 5, 6, 7]) {
    await lab.button("Pin this run").click();
    await lab.field("γ value").fill(String(gamma));
  }
  await expect(lab.button("Pin this run")).toBeDisabled();
  await lab.field("γ value").fill("1");
  await lab.expectDocument({
    problem: { gamma: 1 },
    compared: [1, 2, 3, 4, 5, 6].map((gamma) => ({ gamma })),
  });
  await lab.load(page.url());
  expect((await lab.main.points("γ 1, μ 1"))[1]).toEqual(first);
  await expect(page.locator('[data-series^="γ"]')).toHaveCount(6);
  await expect(page.getByRole("row", { name: /Remove γ 1, μ 1/ })).toContainText(
    /\(1\.25, −0\.244\)\s*43/,
  );
  await lab.button("Remove γ 2, μ 1").click();
  await lab.expectDocument({ compared: [1, 3, 4, 5, 6].map((gamma) => ({ gamma })) });
});

test("other steps and other methods run beside the method", async ({ lab, page }) => {
  await test.step("schedules run by list, formula or preset, and a broken hypothesis is named", async () => {
    await lab.open(
      example("point", { view: { room: "parameters", panes: { parameters: ["main"] } } }),
    );
    await lab.field("γ value").fill("[0.1, 10]");
    await lab.scrubber.fill("3");
    await expect(lab.slider("γ")).toHaveAttribute("aria-valuetext", "10");
    await lab.unfold("Schedules");
    await expect(
      page.getByRole("img", { name: "γ for n = 0 to 23, between 0.1 and 10" }),
    ).toBeVisible();
    await page.getByLabel("Schedule of μ").selectOption({ label: "Vanishing: 1/(n + 1)" });
    await expect(lab.slider("μ")).toHaveAccessibleDescription(
      /needs μₙ ∈ \[ε, 1\/ε\], and this comes arbitrarily near 0/,
    );
    await lab.field("λ value").fill("2.5");
    await expect(lab.slider("λ")).toHaveAccessibleDescription(/not below 2/);
    await lab.field("λ value").fill("4 + n");
    await expect(lab.field("λ value")).toHaveAccessibleDescription(/at n = 0 it is 4/);
  });

  await test.step("rivals run within their bounds by default, may be pushed past them, and may win", async () => {
    await lab.open({
      A: { dim: 1, kind: "affine", matrix: 0.2 },
      B: { dim: 1, kind: "affine", matrix: 4, offset: -8 },
      L: 1,
      start: { x: -2, v: 2 },
      view: { room: "parameters", panes: { parameters: ["chart"] } },
    });
    const panel = lab.region("Compare");
    for (const method of ["Forward–backward–forward", "Chambolle–Pock"]) {
      await lab.button("Add a method").click();
      await lab.button(method).click();
    }
    await lab.unfold("The other methods' parameters");
    const steps = lab.region("The other methods' parameters");
    await expect(steps).toContainText("γσ‖L‖² = 0.81 meets γσ‖L‖² < 1");
    await expect(panel).toContainText("Fewest steps: Chambolle–Pock");
    await lab.field("FBF γ").fill("3");
    await expect(steps).toContainText("γ‖L‖ = 3 does not meet γ‖L‖ < 1");
    await expect(page.getByRole("row", { name: /FBF/ })).toContainText("diverged");

    const lastPlace = async (name) =>
      Number(
        /([\d.]+),[\d.]+$/.exec(await page.locator(`[data-series="${name}"]`).getAttribute("d"))[1],
      ) - 52;
    const share = async () => (await lastPlace("Chambolle–Pock")) / (await lastPlace("current"));
    const byIterations = await share();
    await page.getByLabel("Distance to Z, against").selectOption("products");
    await expect.poll(share).toBeCloseTo(byIterations / 2, 2);
  });

  await test.step("the best-approximation variant shows both of its half-spaces", async () => {
    await lab.open(
      example("point", {
        rivals: [{ method: "haugazeau" }],
        view: { step: 2, figures: { main: { camera: "fit" } } },
      }),
    );
    const [start, [, next]] = [await lab.main.point("behind"), await lab.main.points("Haugazeau")];
    const along = ([from, to], point) =>
      ((to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])) /
      Math.hypot(to[0] - from[0], to[1] - from[1]);
    for (const half of ["haugazeau-0-boundary", "haugazeau-1-boundary"]) {
      const boundary = await lab.main.points(half);
      expect(Math.sign(along(boundary, start)) * along(boundary, next)).toBeLessThan(0.1);
    }
  });
});

test("a slow run is offered memory, and blocks get steps and turns of their own", async ({
  lab,
  page,
}) => {
  const text = "max 8x + 9y\nlabour: 3x + y <= 4\nwood: 2x + 6y <= 36\n2x <= 37\nx, y >= 0";
  await lab.open({ text, view: { room: "steps", panes: { parameters: ["chart"] } } });
  const offer = page.getByRole("note", { name: "A quicker run" });
  await expect(offer).toContainText(/^With memory it takes \d+ steps/);
  await expect(lab.button("Undo")).toBeDisabled();
  const [steps] = /\d+/.exec(await offer.textContent());
  await lab.button("Use that").click();
  await expect(page.getByText(`step 0 of ${steps}`, { exact: true })).toBeVisible();

  await lab.enter("Parameters");
  await lab.field("μ value").fill("[2, 3]");
  await expect(page.getByRole("note", { name: "Reading of μ" })).toContainText("a schedule in n");
  await lab.button("Use one for each block of B").click();
  await lab.unfold("Blocks and memory");
  await expect(lab.field("μ of B2, wood")).toHaveValue("3");
  await choose(page, { "Order of activation": "a list of my own" });
  await lab.field("List of blocks").fill("A1, labour");
  await expect(lab.region("Blocks and memory")).toContainText("never refreshes wood");
  await expect(page.getByRole("row", { name: /this run/ })).toContainText("outside the theorem");
  await expect(page.getByRole("columnheader", { name: "resolvents" })).toBeVisible();
  await lab.expectDocument({
    problem: { blockSteps: { mu: [2, 3] }, activation: { order: [["A1"], ["B1"]] }, memory: 64 },
  });
});

test("a grey cell over a named number says whether its problem has a solution @long", async ({
  lab,
  page,
}) => {
  const map = { across: "number:c", acrossRange: [0, 4] };
  const text = "c = 3\nmin x^2 + y^2\nx + y >= 2\nx + y <= c\nx - y <= 9";
  await lab.open({ text, maxIterations: 5, view: { room: "parameters", map } });
  await filled(page);
  const readout = page.getByRole("note", { name: "Map cell" });
  await page.mouse.move(...(await placeOf(page, 10, 0)));
  await expect(readout).toContainText("has no point of Z to reach");
  await page.mouse.move(...(await placeOf(page, 120, 0)));
  await expect(readout).toContainText("needs more than 5 steps");
  await expect(page.getByRole("note", { name: "Legend" })).not.toContainText("needs more");
});
