import { centreOf, drag, example, expect, expectTrueStep, paste, PHONE, test } from "./lab";
import { faultsOf } from "./axe";

const textLink = (text) => `#text=${encodeURIComponent(text)}`;
const editor = (lab) => lab.field("Problem text");
const answer = (lab) => lab.region("Answer");
const valueOf = (lab, name) =>
  answer(lab)
    .getByRole("row")
    .filter({ has: lab.page.getByRole("rowheader", { name, exact: true }) })
    .getByRole("cell");
const LP = "max 3x + 2y\nx + y <= 4\nland: x + 3y <= 6\nx, y >= 0";
const FARM = example("farm", { view: { room: "problem" } });

test("a new problem is typed over, and its polygon, path, half-space and answer follow", async ({
  lab,
  page,
}) => {
  await lab.load();
  await lab.more("New problem");
  await expect(editor(lab)).toBeFocused();
  await page.keyboard.type(LP);
  await expect(editor(lab)).toHaveText(LP.replaceAll("\n", ""));
  await expect(answer(lab)).toContainText("One solution, of value 12");
  for (const [name, value] of Object.entries({ x: "4", y: "0", "x + y ≤ 4": "3", land: "0" }))
    await expect(valueOf(lab, name)).toHaveText(value);
  await expect(lab.region("Read as")).toContainText("2 variables: x, y");
  await lab.settle();
  const { toMaths } = await lab.leading.scale();
  const corners = (await lab.leading.points("feasible")).map(toMaths);
  for (const corner of [
    [0, 0],
    [4, 0],
    [3, 1],
    [0, 2],
  ])
    expect(corners).toContainEqual(corner.map((x) => expect.closeTo(x, 1.5)));
  expect((await lab.leading.points("ahead")).length).toBeGreaterThan(3);
  await lab.enter("Steps");
  await expectTrueStep(lab.leading, null);
});

test("the answer says what kind of answer it is", async ({ lab }) => {
  await test.step("the answer says when the written constraints have many multipliers, or none", async () => {
    await lab.open(textLink("min x^2 s.t. x >= 1, 2x >= 2"));
    await expect(answer(lab)).toContainText("Multipliers (one choice of many)");
    await editor(lab).fill("min x s.t. x^2 <= 0");
    await expect(answer(lab)).toContainText("Multipliers (no finite values exist)");
    await expect(valueOf(lab, "x^2 ≤ 0")).toHaveText("∞");
  });

  await test.step("the answer says whether it is unique, infeasible or unbounded", async () => {
    await lab.open(textLink(LP));
    for (const [text, verdict] of [
      ["max x + y\nx + y <= 2\nx, y >= 0", "Many solutions, of value 2"],
      ["max x + y\nx - y <= 2\nx, y >= 0", "Unbounded"],
      ["min x + y\nx + y >= 3\nx^2 + y^2 <= 1", "Infeasible"],
    ]) {
      await editor(lab).fill(text);
      await expect(answer(lab)).toContainText(verdict);
    }
  });

  await test.step("the form gives the value of the minimum that it shows, and the text that of its maximum", async () => {
    await lab.open(textLink(LP));
    await expect(answer(lab)).toContainText("of value 12");
    await lab.button("Form").click();
    await expect(answer(lab)).toContainText("of value −12");
  });
});

test("an unfinished text is underlined with its cause; the last problem stays, and so does the text @long", async ({
  lab,
  page,
}) => {
  await lab.open(textLink(LP));
  const picture = await lab.leading.points("ahead");
  const faulty = `${LP}\nx^2 + y^2 >= 1`;
  await editor(lab).fill(faulty);
  await expect(page.getByRole("alert")).toContainText(/Line 5: .*not convex/);
  await expect(page.locator(".text-fault")).toContainText("x^2 + y^2");
  expect(await lab.leading.points("ahead")).toEqual(picture);
  expect(await faultsOf(page)).toEqual([]);
  await lab.enter("Steps");
  await lab.enter("Problem");
  await expect(editor(lab)).toContainText(">= 1");
  await page.reload();
  await expect(editor(lab)).toContainText(">= 1");
  await lab.button("Back to its text").click();
  await expect(editor(lab)).not.toContainText(">= 1");
  await lab.button("Bring it back").click();
  await expect(editor(lab)).toContainText(">= 1");
});

test("what is pasted into the editor goes there alone, and opens no problem @long", async ({
  lab,
  page,
}) => {
  await lab.open(textLink("min (x - 2)^2\nx <= 1"));
  await lab.field("γ value").fill("3");
  const pasted = async (text) => {
    await lab.field("γ value").evaluate((_, content) => {
      const copy = (event) => (
        event.clipboardData.setData("text/plain", content),
        event.preventDefault()
      );
      document.addEventListener("copy", copy, { once: true });
    }, text);
    await lab.field("γ value").press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+c");
    await editor(lab).press("ControlOrMeta+Home");
    await page.keyboard.press("Shift+End");
    await page.keyboard.press("ControlOrMeta+v");
  };
  await pasted("min (x - 4)^2");
  await expect(answer(lab)).toContainText("One solution, of value 9");
  await lab.expectDocument({ problem: { gamma: 3, source: { text: "min (x - 4)^2\nx <= 1" } } });
  await page.keyboard.press("Enter");
  await page.keyboard.type("x >= ");
  await paste(page.locator(".cm-line").nth(1), "-1");
  await lab.expectDocument({ problem: { source: { text: "min (x - 4)^2\nx >= -1\nx <= 1" } } });
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("functions are completed by Tab, and Enter always begins a line", async ({ lab, page }) => {
  await lab.open(textLink("min x^2"));
  await editor(lab).press("End");
  await page.keyboard.type(" + ab");
  await expect(page.getByRole("option", { name: /^abs/ })).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(editor(lab)).toHaveText("min x^2 + abs(");
  await page.keyboard.type("x - 3)\nx <= 2");
  await expect(valueOf(lab, "x")).toHaveText("0.5");
});

test("a typed problem is changed from outside its text", async ({ lab, page }) => {
  await test.step("a term moves between A and B with the same solution, and lights up when pointed at", async () => {
    await lab.open(FARM);
    const land = lab
      .region("Read as")
      .getByRole("listitem")
      .filter({ has: page.getByLabel("Place of land") });
    const line = lab.leading.locator
      .locator(`path[data-term~="${await land.getAttribute("data-term")}"]:not([fill-opacity])`)
      .first();
    await expect(line).toHaveCSS("filter", "none");
    await land.hover();
    await expect(line).toHaveCSS("filter", /drop-shadow/);
    await lab.unfold("As 0");
    await expect(lab.region("The splitting")).toContainText("Scaled");
    await page.getByLabel("Place of land").selectOption("A");
    await lab.expectDocument({
      problem: { source: { placements: { [await land.getAttribute("data-term")]: "A" } } },
    });
    await page.getByLabel("Scale it where that helps").uncheck();
    await expect(lab.region("The splitting")).not.toContainText("Scaled");
    await expect(valueOf(lab, "wheat")).toHaveText("21.875");
    await expect(valueOf(lab, "land")).toHaveText("28.875");
  });

  await test.step("a named number's slider and a line's handle rewrite the text", async () => {
    await lab.open(FARM);
    await lab.slider("price").fill("300");
    await expect(editor(lab)).toContainText("price = 300");
    await expect(valueOf(lab, "wheat")).toHaveText("36.3636");
    await lab.settle();
    const from = await centreOf(lab.leading.locator.getByRole("button", { name: /storage/ }));
    const [perUnit] = (await lab.leading.scale()).perUnit;
    await drag(page, from, [from[0] + 10 * perUnit, from[1]]);
    await expect(editor(lab)).toContainText(/30 barley <= 5[01]\d\d/);
    await lab.button("Undo").click();
    await expect(editor(lab)).toContainText("30 barley <= 4000");
  });

  await test.step("going over to the form keeps the text, which can be used again", async () => {
    await lab.open(textLink("min |x - 1| + (x - 3)^2  # mine"));
    await lab.button("Form").click();
    await lab.field("L").fill("2");
    await lab.button("Text").click();
    await expect(editor(lab)).toContainText("# mine");
    await lab.button("Use the text again").click();
    await expect(valueOf(lab, "x")).toHaveText("2.5");
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the picture stays in sight while the text is typed and a number is slid", async ({
    lab,
  }) => {
    await lab.open(FARM);
    await editor(lab).tap();
    await editor(lab).fill("c = 1\nmin (x - c)^2 + y^2\nx + y >= 4");
    await expect(valueOf(lab, "x")).toHaveText("2.5");
    await lab.slider("c").fill("2");
    await expect(valueOf(lab, "x")).toHaveText("3");
    await lab.slider("c").scrollIntoViewIfNeeded();
    for (const part of [lab.slider("c"), lab.leading.locator])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });
});

test("the answer says why there is no solution, and the editor underlines a conflict", async ({
  lab,
  page,
}) => {
  await lab.open(textLink("max x + y\nx + y <= 2\n3 <= x <= 9\ny >= 0"));
  const reason = answer(lab).getByRole("status", { name: "Reason" });
  await expect(reason).toContainText("“x + y ≤ 2”, “3 ≤ x” and “y ≥ 0” together");
  const underlined = () =>
    editor(lab)
      .locator(".text-conflict")
      .allTextContents()
      .then((all) => all.join(""));
  await expect.poll(underlined).toBe("x + y <= 23 <= xy >= 0");

  await editor(lab).press("ControlOrMeta+a");
  await page.keyboard.insertText("min 2x + 3y\nx + y >= 4");
  await expect(reason).toContainText("Adding x, y >= 0 would bound it");
  expect(await underlined()).toBe("");
  await lab.settle();
  const [from, to] = await lab.leading.points("unbounded");
  const { toMaths } = await lab.leading.scale();
  const [[x0, y0], [x1, y1]] = [from, to].map(toMaths);
  expect(x1).toBeGreaterThan(x0);
  expect((y1 - y0) / (x1 - x0)).toBeCloseTo(-1, 1);
});

test("a text with two readings takes either in one click, and its labels are set apart", async ({
  lab,
  page,
}) => {
  await lab.load();
  await lab.more("New problem");
  const text = "max u + v\nu + 1,5v <= 2 * 3 (2.1)\nu, v >= 0";
  for (const [reading, value] of [
    ["two separate entries", "6.2"],
    ["a decimal comma", "6"],
  ]) {
    await editor(lab).fill(text);
    await expect(page.getByRole("alert")).toContainText("“1,5” can be read in two ways");
    await page.getByRole("button", { name: reading }).click();
    await expect(answer(lab)).toContainText(new RegExp(`of value ${value}(?![.\\d]*\\d)`));
  }
  await expect(editor(lab)).toContainText("u + 1.5v");
  const row = lab.region("Read as").getByRole("listitem").nth(1);
  await expect(row.locator("annotation")).toHaveText("u + 1.5 v \\le 6");
  await expect(row.getByTitle("Its label")).toHaveText("2.1");
});

test("the page says which dialect it read, and reads the text in another", async ({
  lab,
  page,
}) => {
  const dialect = page.getByRole("combobox", { name: "Dialect" });
  await lab.load(textLink("Minimize\n x + 2 y\nSubject To\n x + y >= -2\n x - y <= 2"));
  const heading = lab.region("Read as").getByRole("heading").first();
  await expect(heading).toHaveText("Read as on paper");
  await expect(answer(lab)).toContainText("of value −4");
  await dialect.selectOption("lp");
  await expect(heading).toHaveText("Read as an LP file");
  await expect(answer(lab)).toContainText("of value 0");
  await dialect.selectOption("python");
  await expect(editor(lab)).toHaveAttribute("aria-invalid", "true");
  await dialect.selectOption("paper");
  await expect(answer(lab)).toContainText("of value −4");
});

test("a nested constraint is solved, and unfolds into its marked parts", async ({ lab, page }) => {
  await lab.open(textLink("min x + y\nx^2 + |y| <= 1"));
  await expect(valueOf(lab, "y")).toHaveText("−0.75");
  await page.getByRole("button", { name: "Unfold x^2 + |y| ≤ 1" }).click();
  await expect(page.getByRole("list", { name: /^Parts of/ }).locator(".curvature")).toHaveText([
    "convex",
    "convex",
    "affine",
    "convex",
    "affine",
  ]);
});
