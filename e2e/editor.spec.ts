import { KINDS } from "../src/operators/kinds";
import { SHAPES } from "../src/operators/shapes";
import { sampleAndRest } from "../src/testing/long";
import { referenceCases } from "../src/testing/reference";
import { centreOf, drag, example, expect, paste, test } from "./lab";

const setDimension = (lab, block, dim) =>
  lab.page.getByLabel(`Dimension of ${block}`, { exact: true }).selectOption(String(dim));
const entries = (name, values) =>
  Object.fromEntries(values.map((value, i) => [`${name} ${i + 1}`, value]));
const cells = (name, rows) =>
  Object.assign({}, ...rows.map((row, k) => entries(`${name} row ${k + 1} column`, row)));

test.describe("through the form alone", () => {
  test.beforeEach(({ lab }) => lab.openForm());

  test("a lasso", async ({ lab, page }) => {
    await setDimension(lab, "A", 2);
    await setDimension(lab, "B", 2);
    await lab.pick("Kind of B", "Squared distance to a set");
    await lab.pick("Set of B", "Point");
    await lab.fill({
      ...entries("A centre", [0, 0]),
      ...entries("B centre", [3, "0,25"]),
      ...cells("L", [
        [1, 0],
        [0, 2],
      ]),
    });
    await expect(lab.result).toContainText("x = (2, 0), v* = (−1, −0.25)");
    await expect(page.getByRole("group", { name: "The problem, typeset" })).toContainText("min");
  });

  test("the problem of OSQP's documentation @long", async ({ lab }) => {
    const { problem, x } = referenceCases("textbook").find(({ name }) => name.startsWith("OSQP"));
    await paste(lab.field("L"), "[1 1; 1 0; 0 1]");
    await lab.pick("Kind of A", "Affine or quadratic");
    await lab.pick("Kind of B", "Stay in a set");
    await lab.fill({
      ...cells("A matrix", problem.A.matrix),
      ...entries("A offset", problem.A.offset),
      ...entries("B lower", problem.B.set.lower),
      ...entries("B upper", problem.B.set.upper),
    });
    await expect(lab.result).toContainText(`x = (${x.join(", ")})`);
  });

  test("a coupled system with shifts @long", async ({ lab }) => {
    // 1 = x₁ + (x₁ + x₂ − 6) + v₂ and 0 = 2x₂ + (x₁ + x₂ − 6), with x₁ ≤ 1.5 active.
    await lab.button("Add a block to A").click();
    await lab.button("Add a block to B").click();
    for (const block of ["A1", "A2", "B1"])
      await lab.pick(`Kind of ${block}`, "Affine or quadratic");
    await lab.pick("Kind of B2", "Stay in a set");
    await lab.button("Add a shift z to A1").click();
    await lab.button("Add a shift r to B1").click();
    await lab.fill({
      "A1 shift z": 1,
      "B1 shift r": 6,
      "A2 matrix": 2,
      "B2 lower": "-inf",
      "B2 upper": "3/2",
      ...cells("L", [
        [1, 1],
        [1, 0],
      ]),
    });
    await expect(lab.result).toContainText("x = (1.5, 1.5), v* = (−3, 2.5)");
    await lab.button("Remove B2").click();
    await expect(lab.result).toContainText("x = (3, 1), v* = −2");
  });

  for (const dim of [1, 2, 3]) {
    test(`every kind and shape in dimension ${dim} @long`, async ({ lab, page }) => {
      await setDimension(lab, "B", dim);
      const choices = [
        ...KINDS.map(({ label, name }) => ["Kind of B", label, { kind: name }]),
        ["Kind of B", "Stay in a set", { kind: "normalCone" }],
        ...SHAPES.filter(({ leastDim = 1 }) => leastDim <= dim).map(({ label, name }) => [
          "Set of B",
          label,
          { set: { shape: name } },
        ]),
      ];
      for (const [what, label, operator] of choices) {
        await lab.pick(what, label);
        await lab.expectDocument({ problem: { B: [{ dim, operator }] } });
        await lab.settle();
        await expect(lab.leading.part("current")).toHaveCount(1);
        expect(
          await page.locator("#root [role=alert], .katex-error").allTextContents(),
          label,
        ).toEqual([]);
      }
    });
  }
});

test("an invalid value stays, with its message, and so does the last valid picture @long", async ({
  lab,
  page,
}) => {
  await lab.openForm(example("rotation"));
  const picture = await lab.leading.points("next");
  await lab.field("A matrix row 1 column 2").fill("3");
  await expect(lab.field("A matrix row 1 column 2")).toHaveAccessibleDescription(
    /d = \(.*\) has ⟨d, Md⟩ = −4 < 0/,
  );
  await lab.field("B radius").fill("1/");
  await expect(lab.field("B radius")).toHaveAccessibleDescription(/something must follow/);
  await lab.button("File").click();
  await lab.button("Form").click();
  await lab.settle();
  expect(await lab.leading.points("next")).toEqual(picture);
  await lab.slider("γ").fill("0.5");
  await expect(lab.field("B radius")).toHaveValue("1/");

  await lab.fill({ "A matrix row 2 column 1": "−3", "B radius": "sqrt(2)" });
  await expect(page.getByRole("alert")).toHaveCount(0);
  await lab.expectDocument({
    problem: {
      A: [
        {
          operator: {
            matrix: [
              [0, 3],
              [-3, 0],
            ],
          },
        },
      ],
      B: [{ operator: { set: { radius: Math.SQRT2 } } }],
    },
  });
  await expect(lab.field("B radius")).toHaveValue("sqrt(2)");
});

test("the form and the File tab explain themselves", async ({ lab, page }) => {
  await test.step("a shape can be changed while a field beside it is invalid", async () => {
    await lab.openForm(example("lasso"));
    await lab.field("B weight").fill("-");
    await lab.pick("Set of B", "Box");
    await expect(lab.field("B lower 1")).toHaveValue("−1");
  });

  await test.step("a formula is told where it decreases", async () => {
    await lab.openForm(example("point"));
    await lab.field("A formula").fill("x^3 - x");
    await expect(lab.field("A formula")).toHaveAccessibleDescription(
      /sampling shows that it decreases from .* at x = /,
    );
  });

  await test.step("a pasted matrix with ambiguous commas asks, and one that does not fit says why", async () => {
    await lab.openForm(example("lasso"));
    await paste(lab.field("L row 1 column 1"), "1,5 2,5");
    await expect(page.getByRole("alert")).toContainText("two things");
    await lab.button(/^Decimal commas/).click();
    await lab.expectDocument({ problem: { L: [[1.5, 2.5]], B: [{ dim: 1 }] } });
    await paste(lab.field("A centre 1"), "[1 2 3]");
    await expect(page.getByRole("alert")).toContainText("1 × 3, and 1 × 2 is needed");
  });

  await test.step("the dual and Z are typeset on request", async () => {
    await lab.openForm(example("coupled"));
    await lab.unfold("Its dual, and Z");
    const tex = page.getByRole("group", { name: "The problem, typeset" }).locator("annotation");
    await expect(tex.filter({ hasText: "f_{1}^*(0.5 - v^*_{1} - v^*_{2})" })).toHaveCount(1);
    await expect(tex.filter({ hasText: "-1 - v^*_{1} + v^*_{2} \\in" })).toHaveCount(1);
  });

  await test.step("the File tab edits the file, with errors by line and field", async () => {
    await lab.openForm();
    await lab.button("File").click();
    const text = await lab.field("Problem file").inputValue();
    await lab.field("Problem file").fill(text.replace('"delta": 1.5', '"delta": -1'));
    const line = text.split("\n").findIndex((row) => row.includes("delta")) + 1;
    await expect(page.getByRole("alert")).toHaveText(
      `line ${line}: B.delta: it must be positive, not −1`,
    );
    await lab.slider("γ").fill("1");
    await expect(lab.field("Problem file")).toHaveValue(/"delta": -1/);
    await lab.field("Problem file").fill(text.replace('"delta": 1.5', '"delta": 2.5 // wider\n'));
    await expect(lab.setZ).toHaveText("A segment from (−1, −1) to (−0.5, −1)");
    await expect(lab.field("Problem file")).toHaveValue(/wider/);
  });
});

test.describe("handles", () => {
  test("the start and the sight lines are moved", async ({ lab, page }) => {
    await test.step("the start snaps, the camera holds still, and the drag is one entry to undo", async () => {
      await lab.load();
      const { toPage } = await lab.main.scale();
      const graph = await lab.main.points("graph-B");
      expect((await lab.main.handle("Start point").boundingBox()).width).toBeGreaterThanOrEqual(24);
      await drag(page, toPage([-0.6, 2.9]), toPage([3.52, 2.19]), async () => {
        await lab.settle();
        expect(await lab.main.points("graph-B")).toEqual(graph);
      });
      await lab.expectDocument({ problem: { start: { x: [3.5], v: [2.2] } } });
      await page.keyboard.press("Control+z");
      await lab.expectDocument({ problem: { start: { x: [-0.6], v: [2.9] } } });
      await expect(lab.button("Undo")).toBeDisabled();
      await lab.button("Redo").click();
      await lab.expectDocument({ problem: { start: { x: [3.5] } } });
    });

    await test.step("a modifier turns snapping off, and arrow keys move by round steps", async () => {
      await lab.open();
      for (const key of ["ArrowRight", "ArrowRight", "ArrowDown"])
        await lab.main.handle("Start point").press(key);
      await lab.expectDocument({
        problem: { start: { x: [-0.4], v: [2.8] } },
        view: { step: 0, phase: 4 },
      });
      await lab.settle();
      await page.keyboard.down("Alt");
      await lab.main.dragHandle("Start point", [1.234, 2]);
      await page.keyboard.up("Alt");
      await lab.expectDocument({ problem: { start: { x: [expect.closeTo(1.234, 1.8)] } } });
    });

    await test.step("turning the resolvent lines sets γ and μ", async () => {
      await lab.open();
      await lab.main.dragHandle("Resolvent line of A: sets γ", [-0.6 - 1, 2.9 - 0.5]);
      await expect(lab.field("γ value")).toHaveValue("2");
      await lab.settle();
      await lab.main.dragHandle("Resolvent line of B: sets μ", [-0.6 + 0.6, 2.9 - 1.2]);
      await expect(lab.field("μ value")).toHaveValue("0.5");
    });
  });

  const inSet = (
    set,
    L = [
      [1, 0],
      [0, 1],
    ],
  ) => ({
    A: { dim: 2, kind: "l2Norm", center: [-2, 2] },
    B: { dim: 2, kind: "normalCone", set },
    L,
    start: { x: [3, -3] },
    view: { tab: "spaces" },
  });
  const GRIPS = [
    ["centre", inSet({ shape: "ball", radius: 1 }), [1, 0.6], { center: [1, 0.6] }],
    ["radius", inSet({ shape: "l1Ball", radius: 1 }), [-2, 0], { radius: 2 }],
    [
      "upper corner",
      inSet({ shape: "box", lower: [-1, -1], upper: [1, 1] }, [
        [2, 0],
        [0, 1],
      ]),
      [1, 2],
      { upper: [2, 2] },
    ],
    [
      "normal",
      inSet({ shape: "halfSpace", normal: [1, 0], offset: 0 }),
      [1, 1],
      { normal: [1, 1] },
    ],
    [
      "vertex 1",
      inSet({
        shape: "polyhedron",
        normals: [
          [-1, 0],
          [0, -1],
          [1, 1],
        ],
        offsets: [0, 0, 2],
      }),
      [-1, -1],
      {
        normals: [
          [-3, 1],
          [1, -3],
          [1, 1],
        ],
      },
    ],
  ];
  for (const [tag, grips] of sampleAndRest(GRIPS, ([handle]) => handle === "upper corner")) {
    test(`a set is dragged by its ${grips.map(([handle]) => handle).join(", ")}${tag}`, async ({
      lab,
    }) => {
      for (const [handle, file, to, set] of grips) {
        await lab.open({
          ...file,
          view: { ...file.view, figures: { primal: { camera: { center: [0, 0], span: 3 } } } },
        });
        await lab.pane("primal").dragHandle(`B: ${handle}`, to);
        await lab.expectDocument({ problem: { B: [{ operator: { set } }] } });
      }
    });
  }

  test("a curve is drawn by adding, moving and deleting vertices, and stays monotone", async ({
    lab,
  }) => {
    const camera = { center: [0, 0], span: 4 };
    await lab.open({
      A: { dim: 1, kind: "zero" },
      B: {
        dim: 1,
        kind: "curve",
        points: [
          [-2, -2],
          [2, 2],
        ],
      },
      L: 1,
      start: { x: -3, v: 3 },
      view: { figures: { main: { camera } } },
    });
    const expectPoints = (points) =>
      lab.expectDocument({ problem: { B: [{ operator: { points } }] } }).then(() => lab.settle());
    await lab.main.dragHandle("B: new vertex after 1", [1, -1]);
    await expectPoints([
      [-2, -2],
      [1, -1],
      [2, 2],
    ]);
    await lab.main.dragHandle("B: vertex 2", [3.5, -3.5]);
    await expectPoints([
      [-2, -2],
      [2, -2],
      [2, 2],
    ]);
    await lab.page.mouse.dblclick(...(await centreOf(lab.main.handle("B: vertex 1"))));
    await expectPoints([
      [2, -2],
      [2, 2],
    ]);
    await lab.main.handle("B: new vertex after 1").press("Enter");
    await expectPoints([
      [2, -2],
      [2, 0],
      [2, 2],
    ]);
    await lab.main.handle("B: vertex 3").press("Delete");
    await expectPoints([
      [2, -2],
      [2, 0],
    ]);
  });
});

test("named problems are kept in the browser", async ({ lab, page }) => {
  await lab.open(example("lasso"));
  await lab.button(/^Open a problem/).click();
  await lab.field("Name").fill("<b>Mine</b>");
  await lab.button("Save in this browser").click();
  await lab.load();
  await lab.button(/^Open a problem/).click();
  await lab.button("Remove <b>Mine</b>").click();
  await lab.button("Undo that").click();
  await lab.button("<b>Mine</b>").click();
  await expect(lab.setZ).toContainText("(1.5, 0, −1, −0.5)");
  await expect(page).toHaveTitle("<b>Mine</b> · Fejér Lab");
});

for (const [state, sabotage] of [
  [
    "full",
    () =>
      void (Storage.prototype.setItem = () => {
        throw new DOMException("", "QuotaExceededError");
      }),
  ],
  [
    "blocked",
    () =>
      ["localStorage", "sessionStorage"].forEach((area) =>
        Object.defineProperty(window, area, {
          get() {
            throw new DOMException("", "SecurityError");
          },
        }),
      ),
  ],
]) {
  test(`${state} storage gives a message, and the page goes on @long`, async ({ lab, page }) => {
    await page.addInitScript(sabotage);
    await lab.load();
    await lab.button(/^Open a problem/).click();
    await lab.button("Save in this browser").click();
    await expect(page.getByRole("alert")).toContainText(`storage is ${state}`);
    await page.getByText("Lasso", { exact: true }).click();
    await lab.expectDocument({ problem: { title: "Lasso" } });
  });
}
