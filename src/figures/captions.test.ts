import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { excess } from "../math/halfSpace";
import { distance, lerp, range } from "../math/vector";
import { rectOf } from "../plot/labels";
import { spoken } from "../plot/markup";
import { PAPERS_EXAMPLES } from "../testing/examples";
import { drawn, example, labelsOf, momentOf, named, withView } from "../testing/figures";
import { shortAndLong } from "../testing/long";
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

describe("a run that does not reach Z", () => {
  const last = (id, changes) => captionOf(atStep(example(id, changes), Infinity));

  test("is not said to need more steps, and a cycle is pointed out", () => {
    const origin = { dim: 1, kind: "normalCone", set: { shape: "point", center: [0] } };
    const moment = momentOf({ A: origin, B: origin, L: [[0]], start: { x: [1] }, lambda: 2 });
    expect(captionOf(atStep(moment, Infinity))).toEqual({
      heading: "Did not converge in 1,000 steps.",
      text: "The residual is still $σ = 1$. The iterate is back where it was 2 steps ago.",
    });
    expect(last("no-solution").heading).toBe("Stopped at the limit of 12.");
    expect(last("lasso", { maxIterations: 9 }).text).not.toMatch(/back|answer|ends at/);
  });

  test("gives the cause of its stop, and no answer", () => {
    const { heading, text } = last("lasso", { lambda: "1 + n" });
    expect(`${heading} ${spoken(text)}`).toMatch(/^Could not take step 3\. λ must .* it is 4\.$/);
  });
});

const numbersOf = (text) => text.split(",").map((part) => Number(part.replaceAll("−", "-")));
const expectPrinted = (text, values) =>
  numbersOf(text).forEach((printed, i) =>
    expect(Math.abs(printed - values[i])).toBeLessThanOrEqual(0.006 * Math.abs(values[i]) + 1e-12),
  );
const gaps = ({ step, nearest }) => [step.z, step.next].map((z) => distance(z, nearest.point));

/** Each thing that a caption may say, and what must then be so. */
const CLAIMS = [
  [/to \$a_.*? = \((.*?)\)/, ({ step }, [a]) => expectPrinted(a, step.a)],
  [/to \$b\*_.*? = \((.*?)\)/, ({ step }, [b]) => expectPrinted(b, step.bStar)],
  [
    /slope \$1\/\(γL\)/,
    ({ step: { x, v, a, aStar, gamma }, system: { L } }) =>
      expectNear((-aStar[0] / L[0][0] - v[0]) * gamma * L[0][0], a[0] - x[0], 1e-9),
  ],
  [
    /slope \$−L\/μ/,
    ({ step: { x, v, b, bStar, mu }, system: { L } }) =>
      expectNear((bStar[0] - v[0]) * mu, L[0][0] * x[0] - b[0], 1e-9),
  ],
  [
    /puts all of \$Z\$/,
    ({ step, nearest }) => expect(excess(step.half, nearest.point)).toBeLessThan(1e-7),
  ],
  [
    /Its length is .* = (.*)\$/,
    ({ step }, [delta]) => expectPrinted(delta, [excess(step.half, step.z) / step.sigma]),
  ],
  [
    /Move \$λ = (.*?)\$ times the way to \$H/,
    ({ step }, [lambda]) => expectNear(step.next, lerp(step.z, step.projection, +lambda), 1e-9),
  ],
  [
    /Move \$λ = (.*?)\$ times the way to \$C/,
    ({ step }, [lambda]) => {
      expect(step.theta).toBeNaN();
      expectNear(step.next, lerp(step.z, step.projection, +lambda), 1e-9);
    },
  ],
  [/closer to every point/, (moment) => expect(gaps(moment)[1]).toBeLessThan(gaps(moment)[0])],
  [
    /falls from \$(.*?)\$ to \$(.*?)\$/,
    (moment, [before, after]) => {
      expectPrinted(`${before},${after}`, gaps(moment));
      expect(numbersOf(after)[0]).toBeLessThan(numbersOf(before)[0]);
    },
  ],
];

for (const [tag, numRuns] of shortAndLong(30, 300))
  test(`what a caption says is so${tag}`, () => {
    const said = new Set();
    const ids = fc.constantFrom("rotation", "lasso", "disc-box", "ellipse", "zero", "segment");
    const sizes = fc.constantFrom(0.2, 1, 4);
    const runs = fc.record({
      gamma: sizes,
      mu: sizes,
      lambda: fc.constantFrom(0.3, 1, 1.8, 2.5),
      memory: fc.constantFrom(undefined, undefined, 3),
    });
    const holds = (id, changes) => {
      const start = example(id, { ...changes, maxIterations: 6 });
      for (const n of range(start.run.iterations)) {
        const moment = atStep(start, n);
        const text = range(5)
          .map((phase) => captionOf(withView(moment, { phase })).text)
          .join("\n");
        for (const [words, check] of CLAIMS) {
          const found = words.exec(text);
          if (!found) continue;
          said.add(words);
          check(moment, found.slice(1));
        }
      }
    };
    const examples = [
      ["rotation", { lambda: 2.5 }],
      ["rotation", { gamma: 0.2, mu: 0.2, lambda: 2.5, memory: 3 }],
    ];
    fc.assert(fc.property(ids, runs, holds), { seed: 20, numRuns, examples });
    expect(said.size).toBe(CLAIMS.length);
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
  for (const { id } of PAPERS_EXAMPLES) {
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
