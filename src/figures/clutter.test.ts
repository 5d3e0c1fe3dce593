// The gallery as it is laid out on three screens.
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { identity } from "../math/matrix";
import { distance, filled, maxAbs, range } from "../math/vector";
import { rectOf } from "../plot/labels";
import { panesOf } from "../state/rooms";
import { drawn, example, labelsOf, momentOf, named, withView } from "../testing/figures";
import { sampleAndRest } from "../testing/long";
import { fitsHeading, fittingRemark } from "./heading";
import { reachable, ringRound } from "./reachable";
import { atStep } from "./still";

/** Measured on the page: each pane's picture in pixels, and the least room for its heading in ems. */
const SCREENS = {
  "1280 × 720": { alone: [934, 552, 50], leading: [572, 552, 21], beside: [362, 257, 21] },
  "1366 × 660": { alone: [997, 494, 55], leading: [610, 494, 24], beside: [386, 228, 23] },
  "390 × 844": { alone: [390, 390, 17], leading: [390, 355, 17], beside: [390, 355, 17] },
};

const holds = ({ left, right, top, bottom }, { x, y }, reach) =>
  Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0)) < reach;

/** Discs that cover what is drawn of Z: its point, its line, or its outline. */
function discsOfZ({ marks }) {
  return marks
    .filter(({ name, type }) => ["Z", "nearest"].includes(name) && type !== "text")
    .flatMap(({ at, radius, lines, width, closed }) =>
      at
        ? [[at, radius]]
        : lines.flatMap((line) =>
            line.flatMap((from, i) => {
              const to = line[closed ? (i + 1) % line.length : i + 1] ?? from;
              const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 4) || 1;
              const between = (k) => ({
                x: from.x + ((to.x - from.x) * k) / count,
                y: from.y + ((to.y - from.y) * k) / count,
              });
              return range(count).map((k) => [between(k), width / 2]);
            }),
          ),
    );
}

function faultsOf({ figure, drawing }, ems) {
  const texts = drawing.marks.filter(({ type, markup }) => type === "text" && markup);
  const discs = discsOfZ(drawing);
  const faults = texts.flatMap((text, i) => {
    const a = rectOf(text);
    const under = texts.slice(0, i).filter((other) => {
      const b = rectOf(other);
      return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    });
    return [
      ...under.map(({ markup }) => `${text.markup} lies on ${markup}`),
      ...(discs.some(([at, reach]) => holds(a, at, reach)) ? [`${text.markup} lies on Z`] : []),
    ];
  });
  const remark = fittingRemark(figure.title, figure.nature, ems);
  return fitsHeading(figure.title, remark, ems) ? faults : [...faults, "its heading is cut"];
}

const WORST = ["farm", "fermat", "total-variation", "projection"];

for (const [tag, examples] of sampleAndRest(EXAMPLES, ({ id }) => WORST.includes(id)))
  describe(`no label lies on another or on the solution, and no heading is cut${tag}`, () => {
    test.each(examples)("$file.title", ({ id }) => {
      const faults = [];
      for (const n of [0, 3, Infinity])
        for (const room of ["steps", "problem"]) {
          const moment = withView(atStep(example(id), n), { room });
          const panes = panesOf(moment);
          for (const [screen, places] of Object.entries(SCREENS))
            panes.forEach((pane, i) => {
              const [width, height, ems] =
                places[i > 0 ? "beside" : panes.length > 1 ? "leading" : "alone"];
              const found = faultsOf(drawn(moment, pane, { width, height }), ems);
              faults.push(
                ...found.map((fault) => `${screen}, ${room}, ${pane}, step ${n}: ${fault}`),
              );
            });
        }
      expect(faults).toEqual([]);
    });
  });

test("a heading loses whole sentences, the last first", () => {
  const remark = "Violet holds a solution. Its bold edge is a slice of $H_{3}$.";
  expect([40, 18, 10].map((ems) => fittingRemark("The problem's plane", remark, ems))).toEqual([
    remark,
    "Violet holds a solution.",
    "",
  ]);
});

test("a small pane in space leaves out the multipliers' sets", () => {
  const setsIn = (width, height) =>
    drawn(example("farm"), "dual", { width, height }).drawing.marks.filter(
      ({ layer }) => layer === "operators",
    );
  expect(setsIn(610, 494).length).toBeGreaterThan(0);
  expect(setsIn(386, 228)).toEqual([]);
});

test("a handle on Z becomes a ring round it", () => {
  const { sketch, viewport, drawing } = drawn(example("segment"), "main");
  const marks = drawing.marks.filter(({ name }) => name === "Z");
  const end = marks[0].lines[0][0];
  expect(ringRound(end, marks)).toBeGreaterThan(marks[0].width / 2 + 1);
  const start = reachable(sketch.handles, viewport).find(
    ({ handle }) => handle.name === "Start point",
  );
  expect(ringRound(start, marks)).toBe(0);
});

test("Follow shows Z or points to it", () => {
  const start = example("point", { lambda: 0.1, gamma: 0.02, mu: 50, maxIterations: 60 });
  const pointing = [0, 20, 50].filter((n) => {
    const moment = atStep(start, n);
    const still = drawn(moment, "main");
    const sign = named(still, "signpost");
    expect(!!sign).toBe(!still.viewport.contains(moment.nearest.point));
    if (!sign) return false;
    const [tail, tip] = sign.lines[0].map((point) => distance(point, moment.nearest.point));
    expect(tail - tip).toBeCloseTo(distance(...sign.lines[0]), 9);
    expect(labelsOf(still)).toContain("to $Z$");
    return true;
  });
  expect(pointing.length).toBeGreaterThan(0);
});

test.each([
  [1, "main"],
  [1, "objective"],
  [2, "primal"],
  [2, "bars"],
])(
  "Fit frames the current step of a diverging run, in dimension %i and the pane %s",
  (dim, pane) => {
    const start = momentOf({
      A: { dim, kind: "zero" },
      B: { dim, kind: "normalCone", set: { shape: "point" } },
      L: identity(dim),
      start: { x: filled(dim, 2) },
      lambda: 3,
      view: { figures: { [pane]: { camera: "fit" } } },
    });
    expect(start.run.status).toBe("diverged");
    const moment = atStep(start, 2);
    const { viewport } = drawn(moment, pane);
    expect(viewport.camera.span).toBeLessThan(20 * maxAbs([...moment.step.z, ...moment.step.next]));
    if (pane !== "bars")
      expect(viewport.contains(named(drawn(moment, pane), "next").at)).toBe(true);
  },
);
