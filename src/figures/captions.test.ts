import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { distance, range } from "../math/vector";
import { rectOf } from "../plot/labels";
import { drawn, example, labelsOf, named } from "../testing/figures";
import { expectNear } from "../testing/reference";
import { captionOf } from "./captions";
import { atStep } from "./still";

const ending = (moment) => captionOf(atStep(moment, Infinity)).text;

describe("the last caption", () => {
  test("gives the answer and the optimal value", () =>
    expect(ending(example("lasso"))).toMatch(
      /^The answer is \$x_\{1\}\$ = 1\.5, \$x_\{2\}\$ = 0, .*optimal value is 2\.125\.$/,
    ));

  test("gives no value where nothing is minimised", () => {
    for (const id of ["rotation", "disc-box"]) expect(ending(example(id))).not.toContain("value");
  });

  test("gives no answer where Z is empty, however small the residual", () => {
    const moment = example("no-solution", { tolerance: 10 });
    expect(moment.run.status).toBe("converged");
    expect(ending(moment)).toMatch(/^The run ends at .* \$Z\$ is empty/);
    expect(ending(example("no-solution"))).toMatch(/^The residual is still .* \$Z\$ is empty/);
  });

  test("nor where Z is unresolved, or not yet known", () => {
    const last = atStep(example("lasso"), Infinity);
    expect(captionOf({ ...last, verdict: { status: "unresolved" } }).text).toMatch(
      /^The run ends at .* not known to be a solution/,
    );
    expect(captionOf({ ...last, verdict: null }).text).toMatch(/^The run ends at [^Z]*$/);
  });
});

function pixelsFromSegment({ left, right, top, bottom }, from, to) {
  const gaps = range(201).map((k) => {
    const [x, y] = ["x", "y"].map((key) => from[key] + ((to[key] - from[key]) * k) / 200);
    return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
  });
  return Math.min(...gaps);
}

test("each distance is written on its own radius, and is its length", () => {
  let checked = 0;
  for (const id of ["lasso", "fermat", "disc-box", "game"]) {
    for (const moment of range(4).map((n) => atStep(example(id), n))) {
      const still = drawn(moment, "main", { width: 420, height: 330 });
      for (const [when, z] of [
        ["before", moment.step.z],
        ["after", moment.step.next],
      ]) {
        const mark = still.drawing.marks.find(({ name }) => name === `distance-${when}`);
        if (!mark) continue;
        const length = distance(z, moment.nearest.point);
        const [radius] = named(still, `radius-${when}`).lines;
        expectNear([parseFloat(mark.markup) / length, distance(...radius) / length], [1, 1], 0.005);
        expect(pixelsFromSegment(rectOf(mark), ...radius.map(still.viewport.toPixel))).toBeLessThan(
          6,
        );
        for (const point of named(still, `circle-${when}`).lines[0])
          expectNear(distance(point, radius[0]), length, 1e-6);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(24);
});

test("a point of Z is called the nearest only when it is", () => {
  const moment = example("disc-box");
  expect(labelsOf(drawn(moment, "main"))).toContain("nearest point of $Z$");
  const stale = { ...moment, nearest: { ...moment.nearest, exact: false } };
  const words = [
    ...labelsOf(drawn(stale, "main")),
    ...labelsOf(drawn(stale, "bars")),
    captionOf(stale).text,
  ];
  expect(words).toContain("a point of $Z$");
  expect(words.join()).not.toContain("nearest");
});

test("no subscript of x or v* is an iterate's, and none of z a shift's", () => {
  for (const { id } of EXAMPLES) {
    const start = example(id);
    const moments = range(5).map((phase) =>
      atStep(start, Math.min(7, start.run.iterations), phase),
    );
    const { n } = moments[0].step;
    const pictured = ["main", "primal1", "dual1"].flatMap((figure) =>
      labelsOf(drawn(moments[4], figure)),
    );
    const words = [...moments.map((moment) => captionOf(moment).text), ...pictured].join();
    if (n > start.system.dim) expect(words).not.toMatch(new RegExp(`(x|v\\*)_\\{${n}\\}`));
    if (n > 2) expect(words).not.toMatch(/z_\{[12]\}/);
  }
});
