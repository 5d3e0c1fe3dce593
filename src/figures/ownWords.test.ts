import { describe, expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { add, dot } from "../math/vector";
import { stepAt } from "../solver/run";
import { sheetOf } from "../plot/export/sheet";
import { svgFile } from "../plot/export/svgFile";
import { tikzFile } from "../plot/export/tikz";
import { sourceMapOf } from "../problem/source";
import { allNamed, drawn, labelsOf, momentOf, named, pointsOf } from "../testing/figures";
import { expectNear, referenceCases } from "../testing/reference";
import { captionOf } from "./captions";
import { figureChoices, problemFigures } from "./catalogue";
import { atStep } from "./still";

const FARM = `maximize 143 wheat + 60 barley
money: 120 wheat + 210 barley <= 15000
storage: 110 wheat + 30 barley <= 4000
land: wheat + barley <= 75
wheat, barley >= 0`;

const idOf = ({ problem }, label) =>
  sourceMapOf(problem).terms.find((term) => term.label === label).id;
const handleOf = (moment, figure, id) =>
  drawn(moment, figure).sketch.handles.find(({ term }) => term === id);
const dragged = (text, handle, to) =>
  handle.move(to, (point) => [...point])(readDocument({ text })).problem;

/** The value that an axis's ticks give to a pixel. */
function readOff({ drawing, viewport }, point, i) {
  const place = ({ x, y }) => [x, y][i];
  const ticks = drawing.marks
    .filter(({ name }) => name === `tick-${i}`)
    .map(({ markup, at }) => [Number(markup.replace("−", "-")), place(at) + 4 * i]);
  const [[first, from], [last, to]] = [ticks[0], ticks.at(-1)];
  return first + ((last - first) * (place(viewport.toPixel(point)) - from)) / (to - from);
}

describe("a farm", () => {
  const moment = momentOf({ text: FARM });
  const still = drawn(moment, "primal", { width: 1080, height: 700 });

  test("is drawn in its own words and units", () => {
    expect(still.figure.axes).toEqual([{ name: "wheat" }, { name: "barley" }]);
    expect(labelsOf(still)).toEqual(
      expect.arrayContaining([
        "money",
        "storage",
        "land",
        "feasible",
        "wheat, barley ≥ 0",
        "solution (21.9, 53.1)",
        "value 6,316",
      ]),
    );
    for (const point of pointsOf(named(still, "level-at-solution-A")))
      expectNear(dot([143, 60], point), 6315.625, 1e-6);
    expect(captionOf(atStep(moment, Infinity)).text).toMatch(
      /^The answer is wheat = 21\.8[78], barley = 53\.1[23].* value is 6315\.6[23]\.$/,
    );
  });

  test("marks each term's line and label with its id", () => {
    const id = idOf(moment, "land");
    const own = still.drawing.marks.filter(({ term }) => term?.split(" ").includes(id));
    expect(own.map(({ name }) => name)).toEqual(["set-B", "name-B"]);
    expect(svgFile(sheetOf([still]))).toContain(`data-term="${id}"`);
    const edge = pointsOf(allNamed(still, "set-B").find(({ term }) => term === id));
    expectNear(Math.max(...edge.map(([wheat, barley]) => wheat + barley)), 75, 1e-9);
  });

  test("has a handle on each line, which rewrites its number", () => {
    const handle = handleOf(moment, "primal", idOf(moment, "land"));
    expectNear(handle.at[0] + handle.at[1], 75, 1e-9);
    const problem = dragged(FARM, handle, add(handle.at, [3.01, 2]));
    expect(problem.source.text).toBe(FARM.replace("<= 75", "<= 80"));
    expect(sourceMapOf(problem)).not.toBeNull();
  });
});

test("the multipliers' axes read as the panel does, and their names lead to the person's multipliers", () => {
  // Both bind at (300, 400), and (3000, 5000) = m·(400, 100) + n·(1, 3).
  const text = "max 3000x + 5000y\nfirst: 400x + 100y <= 160000\nsecond: -x - 3y >= -1500\nx >= 0";
  const moment = momentOf({ text });
  const still = drawn(moment, "dual");
  const [multiplier] = pointsOf(named(still, "Z"));
  const factors = still.figure.axes.map(({ name }) =>
    Number(/= (.*) × multiplier of (first|second)$/.exec(name)[1].replace("−", "-")),
  );
  expectNear(
    [0, 1].map((i) => readOff(still, multiplier, i)),
    stepAt(moment.run, moment.run.iterations).bStar,
    1e-6,
    true,
  );
  expectNear(
    [0, 1].map((i) => multiplier[i] / factors[i]),
    [40 / 11, 17000 / 11],
    1e-6,
    true,
  );
});

test("a maximum of one variable is drawn the person's way up, with their constant", () => {
  const text = "maximize 7 - (t - 2)^2 - |t - 4|";
  const moment = momentOf({ text });
  const still = drawn(moment, "objective");
  for (const [t, y] of pointsOf(named(still, "objective")))
    expectNear(y, 7 - (t - 2) ** 2 - Math.abs(t - 4), 1e-3);
  expectNear(pointsOf(named(still, "Z")), [[2.5, 5.25]], 1e-3);
  const kink = still.sketch.handles.find(({ at }) => at[0] === 4);
  expectNear(kink.at, [4, 0], 1e-3);
  expect(dragged(text, kink, [3, 0]).source.text).toBe(text.replace("4", "3"));
});

test("a disc's handles move its centre and its radius", () => {
  const text = "min x + y s.t. disc: (y - 2)^2 + (x - 1)^2 <= 9";
  const { handles } = drawn(momentOf({ text }), "primal").sketch;
  const [centre, radius] = ["centre", "radius"].map((word) =>
    handles.find(({ name }) => name.endsWith(word)),
  );
  expectNear([centre.at, Math.hypot(radius.at[0] - 1, radius.at[1] - 2)], [[1, 2], 3], 1e-9);
  expect(dragged(text, centre, [5, 7]).source.text).toContain("(y - 7)^2 + (x - 5)^2 <= 9");
  expect(
    dragged(
      text,
      radius,
      radius.at.map((x, i) => 2 * x - centre.at[i]),
    ).source.text,
  ).toContain("<= 36");
});

test("on a graph a bound and a kink slide along x, and rewrite the text", () => {
  const text = "minimize |x + 1| subject to 2x <= 3";
  const { handles } = drawn(momentOf({ text }), "main").sketch;
  const [bound, kink] = [/corner/, /kink/].map((name) =>
    handles.find((handle) => name.test(handle.name)),
  );
  expect(bound.at[0]).toBe(1.5);
  expect(dragged(text, bound, [2.5, 1]).source.text).toBe(text.replace("3", "5"));
  expect(dragged(text, kink, [2, -2]).source.text).toBe(text.replace("+ 1", "- 2"));
});

test("an inclusion's operators do not name the graphs of their integrals", () => {
  const moment = momentOf({ text: "solve 0 in x^3 + x - 10" });
  expect(problemFigures(moment)).toEqual(["main"]);
  expect(figureChoices(moment).map(({ id }) => id)).not.toContain("objective");
});

test("every handle of a typed problem keeps the text its source", () => {
  const texts = [
    { text: "max 3x + 2y, x + y <= 4, x <= 2y, x, y >= 0" },
    { text: "minimize |x| + (x - 3)^2" },
    ...referenceCases("typed").filter(({ refusedAtLine }, i) => !refusedAtLine && i % 3 === 0),
  ];
  let moved = 0;
  for (const { text } of texts) {
    const document = readDocument({ text, maxIterations: 10 });
    const moment = momentOf({
      text,
      maxIterations: 10,
      view: { layers: { labels: false, "level-curves": false } },
    });
    for (const id of figureChoices(moment).map((choice) => choice.id)) {
      const { sketch, viewport } = drawn({ ...moment, verdict: null }, id);
      for (const handle of sketch.handles) {
        const { problem } = handle.move(
          handle.at.map((x) => x + viewport.pixel),
          (to) => to,
        )(document);
        expect(sourceMapOf(problem), `${text}: ${handle.name}`).not.toBeNull();
        moved += problem.source.text === text ? 0 : 1;
      }
      expect(new Set(sketch.handles.map(({ name }) => name)).size).toBe(sketch.handles.length);
    }
  }
  expect(moved).toBeGreaterThan(15);
});

test("a name from a file stays text in markup, SVG and TikZ", () => {
  const moment = momentOf({ text: FARM });
  const { sourceMap } = moment.problem.source;
  const hostile = "$\\input{a}$ <b>&_";
  const renamed = {
    ...sourceMap,
    coordinates: [hostile, "b_2"],
    terms: sourceMap.terms.map((term) => ({ ...term, label: hostile })),
  };
  const problem = { ...moment.problem, source: { ...moment.problem.source, sourceMap: renamed } };
  const still = drawn({ ...moment, problem }, "primal");
  const marks = still.drawing.marks.filter(({ markup }) => markup?.includes("input"));
  expect(marks.length).toBeGreaterThan(2);
  for (const { runs } of marks) expect(runs.map(({ font }) => font)).toEqual(["text"]);
  const sheet = sheetOf([still]);
  expect(svgFile(sheet)).not.toContain("<b>");
  expect(tikzFile(sheet)).not.toMatch(/\\input|[^\n -~]|b_2/);
});
