import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { typedSolution } from "../cli/typedAnswer";
import { EXAMPLES } from "../content/examples";
import { readDocumentText } from "../formats/file";
import { readDocument } from "../formats/readDocument";
import { solve, steps } from "../index";
import { apply, applyTransposed } from "../math/matrix";
import { buildOperator } from "../operators/kinds";
import { differences } from "../restoration/linear";
import { expectNear, referenceCases } from "../testing/reference";

/** The file's problem, with every block and L given by hand. `factor` multiplies A and B. */
function throughOwnParts(file, factor = 1) {
  const { A, B, L } = readDocument(file).problem;
  const own =
    (key, shiftFactor) =>
    ({ dim, operator, shift }) => {
      const built = buildOperator(operator, dim);
      return {
        dim,
        [key]: Float64Array.from(shift, (entry) => shiftFactor * entry),
        resolve(y, step) {
          expect([y.constructor, y.length, typeof step]).toEqual([Float64Array, dim, "number"]);
          built.resolve(y, 0, { value: factor * step });
        },
      };
    };
  return {
    ...file,
    A: A.map(own("z", factor)),
    B: B.map(own("r", 1)),
    L: {
      rows: L.length,
      columns: L[0].length,
      apply: (x, out) => out.set(apply(L, [...x])),
      adjoint: (v, out) => out.set(applyTransposed(L, [...v])),
    },
  };
}

const TRACES = referenceCases("traces");
const printed = (document) => {
  const {
    status,
    iterations,
    x,
    v,
    residual,
    variables,
    objective,
    multipliers,
    kuhnTucker,
    scaling,
  } = typedSolution(document, 0);
  return {
    status,
    iterations,
    x,
    v,
    residual,
    scaling,
    ...(variables && { variables, objective, multipliers, kuhnTucker }),
  };
};

/** The run is the same to the last bit. A numerical search for Z starts from what it found before. */
function expectSame(result, { variables, objective, multipliers, kuhnTucker, ...run }) {
  const near = (value) =>
    typeof value === "number"
      ? expect.closeTo(value, 7)
      : Array.isArray(value)
        ? value.map(near)
        : value && Object.fromEntries(Object.entries(value).map(([key, own]) => [key, near(own)]));
  expect(result).toEqual({
    ...run,
    ...near({ variables, objective, multipliers }),
    kuhnTucker: kuhnTucker && { ...kuhnTucker, nearest: near(kuhnTucker.nearest) },
  });
}

describe("the first steps agree with 50-digit arithmetic, through own blocks and L", () => {
  test.each(TRACES)("$name", ({ problem, steps: wanted }) => {
    const taken = [...steps({ ...throughOwnParts(problem), maxIterations: wanted.length })];
    wanted.forEach(({ x, v, a, b, s, t, tau, theta }, n) => {
      const step = taken[n];
      const got = [[...step.z], [...step.a], [...step.b], [...step.normal], step.tau];
      expectNear(got, [x, v, a, b, s, t, tau], 1e-8, true);
      expectNear(step.theta, theta, 1e-8, true);
    });
  });
});

describe("solve gives what the command line prints", () => {
  test.each([
    ...TRACES.map(({ name, problem }) => [name, problem]),
    ...EXAMPLES.map(({ id, file }) => [id, file]),
  ])("%s", (_, file) => {
    const wanted = printed(readDocument(file));
    expectSame(solve(file), wanted);
    expectSame(solve(JSON.stringify(file)), wanted);
  });

  test.each(referenceCases("typed").slice(0, 12))("the text $name", ({ text }) => {
    const wanted = printed(readDocumentText(text));
    expectSame(solve(text), wanted);
    expectSame(solve({ text }), wanted);
  });

  test("after steps picked by hand", () => {
    const file = { ...TRACES[0].problem, maxIterations: 3 };
    const { x, v } = readDocument(file).problem.start;
    const picked = { ...file, byHand: { picks: [[...x, ...v].map((entry) => entry + 1)] } };
    expect(solve(picked)).toEqual(printed(readDocument(picked)));
    expect(solve(picked).x).not.toEqual(solve(file).x);
  });
});

test("a text is answered in its own names, with settings beside it", () => {
  const text = "max 3x + 2y s.t. x + y <= 4, x + 3y <= 6, x, y >= 0";
  const { variables, objective, status } = solve({
    text,
    balance: 2,
    maxIterations: 1e6,
    gamma: "1 + 1/(n + 1)",
  });
  expect(status).toMatch(/converged|terminated/);
  expectNear([variables.x, variables.y, objective], [4, 0, 12], 1e-9);
});

describe("steps", () => {
  const { problem } = TRACES[1];
  const short = { ...problem, maxIterations: 6, tolerance: 0 };

  test.each([1, 0.2])("can be kept, and each leads to the next, with balance %d", (balance) => {
    const kept = [...steps({ ...short, balance })];
    expect(kept.map(({ n }) => n)).toEqual([0, 1, 2, 3, 4, 5, 6]);
    expect(kept[6].theta).toBe(0);
    expect([...kept[6].a]).toEqual(solve({ ...short, balance }).x);
    kept.slice(1).forEach((next, n) => {
      const { z, theta, normal } = kept[n];
      expectNear([...next.z], [...z.map((entry, i) => entry - theta * normal[i])], 1e-12, true);
    });
  });

  test.each([1, 3])("with reuse come in the same arrays, with balance %d", (balance) => {
    const seen = new Set();
    const copies = [];
    for (const { z, a, b, normal } of steps({ ...short, balance }, { reuse: true })) {
      [z, a, b, normal].forEach((array) => seen.add(array));
      copies.push(z.slice());
    }
    expect(seen.size).toBe(4);
    expect(copies).toEqual([...steps({ ...short, balance })].map(({ z }) => z));
  });

  test("are taken only when asked for, with four products each, and return the result", () => {
    const own = throughOwnParts(short);
    let products = 0;
    const counting = (method) => (input, out) => (products++, own.L[method](input, out));
    const run = steps({
      ...own,
      maxIterations: Infinity,
      L: { ...own.L, apply: counting("apply"), adjoint: counting("adjoint") },
    });
    expect(products).toBe(4);
    for (let n = 0; n < 5; n++) run.next();
    expect(products).toBe(24);
    const single = steps({ ...short, maxIterations: 0 });
    single.next();
    expect(single.next()).toEqual({ done: true, value: solve({ ...short, maxIterations: 0 }) });
  });
});

test("balance c is the run on (cA, cB), with v* unscaled", () => {
  fc.assert(
    fc.property(fc.constantFrom(...TRACES), fc.constantFrom(0.125, 0.5, 4), ({ problem }, c) => {
      const file = { ...problem, maxIterations: 8, tolerance: 0 };
      const { x, v } = readDocument(file).problem.start;
      const balanced = solve({ ...throughOwnParts(file), balance: c });
      const byHand = solve({
        ...throughOwnParts(file, c),
        start: { x, v: v.map((entry) => c * entry) },
      });
      expect(balanced).toEqual({ ...byHand, v: byHand.v.map((entry) => entry / c) });
    }),
    { seed: 1, numRuns: 40 },
  );
});

const identity = (dim) => ({
  rows: dim,
  columns: dim,
  apply: (x, out) => out.set(x),
  adjoint: (v, out) => out.set(v),
});

describe("at more coordinates than a call can take arguments", () => {
  const dim = 140_000;
  const pattern = [-2, 0.3, 1.5, -0.1];
  const repeated = (size) => Float64Array.from({ length: size }, (_, i) => pattern[i % 4]);
  const firstStep = (size, block) =>
    steps({
      A: { dim: size, ...block(size) },
      B: { dim: size, kind: "zero" },
      L: identity(size),
      start: { x: repeated(size) },
    }).next().value.a;
  const box = { shape: "box", lower: -1, upper: Infinity };

  test.each(
    Object.entries({
      l1Norm: (size) => ({
        kind: "l1Norm",
        weight: 0.5,
        center: repeated(size).map((entry) => entry / 2),
      }),
      huber: () => ({ kind: "huber", delta: 0.5, center: 1, z: 0.25 }),
      logBarrier: () => ({ kind: "logBarrier" }),
      entropy: () => ({ kind: "entropy" }),
      box: () => ({ kind: "normalCone", set: box }),
      support: () => ({ kind: "support", set: box }),
      point: (size) => ({
        kind: "squaredDistance",
        set: { shape: "point", center: new Float32Array(size).fill(2) },
      }),
      curve: () => ({
        kind: "curve",
        points: [
          [0, 0],
          [1, 2],
        ],
      }),
      formula: () => ({ kind: "formula", expression: "x^3" }),
      function: () => ({ kind: "function", expression: "x^2" }),
      inverse: () => ({ kind: "inverse", of: { kind: "l1Norm", center: 0.5 } }),
    }),
  )("%s acts on each as it does on four", (_, block) => {
    expectNear([...firstStep(dim, block).subarray(-4)], [...firstStep(4, block)], 1e-12);
  });

  test("a step's arrays are copied when they are read, and a read that is too late says so", () => {
    const block = { dim, kind: "squaredDistance", set: { shape: "point", center: repeated(dim) } };
    const run = steps({ A: block, B: block, L: identity(dim), start: { x: 1 } });
    const first = run.next().value;
    const { z } = first;
    expect(run.next().value.z[0]).not.toBe(1);
    expect([z[0], first.x[0], first.z === z]).toEqual([1, 1, true]);
    expect(() => first.normal).toThrow(/^“normal” of step 0 is gone/);
  });

  test("sets that tie the coordinates together work too", () => {
    const onto = (set) => firstStep(dim, () => ({ kind: "normalCone", set }));
    const total = (values, f = (entry) => entry) =>
      values.reduce((sum, entry) => sum + f(entry), 0);
    expectNear(total(onto({ shape: "simplex", total: 3 })), 3, 1e-6);
    expectNear(total(onto({ shape: "l1Ball", radius: 3 }), Math.abs), 3, 1e-6);
    expectNear(
      total(onto({ shape: "ball", radius: 3 }), (entry) => entry ** 2),
      9,
      1e-6,
    );
    expectNear(total(onto({ shape: "hyperplane", normal: 1, offset: 3 })), 3, 1e-6);
  });
});

test("own and built-in blocks mix, objects keep their `this`, and no input is changed", () => {
  class Ridge {
    dim = 2;
    center = [3, -3];
    resolve(y, step) {
      for (let i = 0; i < 2; i++) y[i] = (y[i] + step * this.center[i]) / (1 + step);
    }
  }
  const start = { x: Float64Array.of(5, 5, 5), v: [1, 1, 1] };
  const { x, v } = solve({
    A: [{ dim: 1, kind: "affine", matrix: 1, z: 4 }, new Ridge()],
    B: { dim: 3, kind: "l1Norm", r: Float64Array.of(0, 1, 0) },
    L: [Float64Array.of(1, 0, 0), [0, 1, 0], Int8Array.of(0, 0, 1)],
    start,
    gamma: Float64Array.of(1, 2),
  });
  expectNear([x, v], [3, 2, -2, 1, 1, -1], 1e-7);
  expect(start).toEqual({ x: Float64Array.of(5, 5, 5), v: [1, 1, 1] });
});

describe.each([10, 5000])("a fault is named, in %d coordinates", (dim) => {
  const shrink = {
    dim,
    resolve: (y, step) => y.forEach((entry, i) => (y[i] = (entry + step * (i % 3)) / (1 + step))),
  };
  const D = differences(dim);
  const sound = {
    A: shrink,
    B: [
      { dim: 1, kind: "l1Norm" },
      { ...shrink, dim: dim - 2 },
    ],
    L: D,
    maxIterations: 20,
  };
  /** A method that spoils what it writes at the calls that `when` picks. */
  const failing = (method, when, value = NaN) => {
    let calls = 0;
    return (input, out) => {
      method(input, out);
      if (when(++calls)) (typeof out === "number" ? input : out)[1] = value;
    };
  };
  const withB = (resolve) => ({ B: [sound.B[0], { dim: dim - 2, resolve }] });

  test.each([
    [
      /^L: adjoint does not match apply/,
      { L: { ...D, adjoint: (v, out) => (D.adjoint(v, out), (out[0] = 0)) } },
    ],
    [
      /^L: adjoint does not match apply/,
      {
        L: {
          ...D,
          adjoint: (v, out) =>
            D.adjoint(
              v.map((entry) => 1.001 * entry),
              out,
            ),
        },
      },
    ],
    [/^L: apply changed x/, { L: { ...D, apply: (x, out) => (D.apply(x, out), x.fill(0)) } }],
    [/^L: apply returned another array/, { L: { ...D, apply: (x) => x.slice(1) } }],
    [/^L: apply failed with .*out has/, { L: { ...D, apply: (x, out) => out.set(x) } }],
    [
      /^L: adjoint gave NaN in out\[/,
      { L: { ...D, adjoint: (v, out) => out.forEach((_, i) => (out[i] = v[i])) } },
    ],
    [/^L: apply gave NaN/, { L: { ...D, apply: failing(D.apply, (call) => call > 9) } }],
    [/^L.adjoint: expected a function/, { L: { ...D, adjoint: undefined } }],
    [/^L.rows: it is 3, but the dim of B is/, { L: { ...D, rows: 3 } }],
    [/^L.columns: .*the dim of A is 3 /, { A: { ...shrink, dim: 3 } }],
    [/^L: expected .* rows of/, { L: [[1], [2]] }],
    [
      /^A: resolve gave Infinity in y\[1\]/,
      { A: { dim, resolve: failing(shrink.resolve, () => true, Infinity) } },
    ],
    [/^B\[1\]: resolve gave NaN in y\[1\]/, withB(failing(shrink.resolve, (call) => call > 5))],
    [/^B\[1\]: resolve.* gave NaN/, withB(failing(shrink.resolve, (call) => call === 5))],
    [/^B\[1\]: resolve returned another array/, withB((y) => y.map((entry) => entry + 1))],
    [/^B\[1\]: resolve returned a promise/, withB(async () => {})],
    [/^A: give a block/, { A: { dim, prox() {} } }],
    [/^A.dim: /, { A: { ...shrink, dim: 2.5 } }],
    [/^A.z: expected .* but found 2/, { A: { ...shrink, z: [1, 2] } }],
    [/^A.r: the shift of a block of A is called “z”/, { A: { ...shrink, r: [1, 2] } }],
    [
      /^A.center\[2\]: expected a number, but found NaN/,
      { A: { dim, kind: "l1Norm", center: new Float64Array(dim).fill(NaN, 2) } },
    ],
    [/^start.x\[0\]: expected a number/, { start: { x: new Float64Array(dim).fill(NaN) } }],
    [/^start.v: expected/, { start: { v: new Float64Array(dim) } }],
    [/^balance: it must be a positive number/, { balance: 0 }],
    [/^gama: .*did you mean “gamma”/, { gama: 2 }],
    [/^mu: μ must lie in .* at n = 0/, { mu: "n/500000", maxIterations: 1e9 }],
  ])("%s", (message, change) => {
    expect(() => solve({ ...sound, ...change })).toThrow(message);
  });

  test("but not where L works in single precision, or adds into `out`", () => {
    const single = (method) => (input, out) => {
      const rounded = new Float32Array(out.length);
      D[method](input, rounded);
      rounded.forEach((entry, i) => (out[i] += entry));
    };
    const L = { ...D, apply: single("apply"), adjoint: single("adjoint") };
    expectNear(solve({ ...sound, L }).x.slice(0, 10), solve(sound).x.slice(0, 10), 1e-3);
  });
});

test("a run that diverges says so, and blames no block", () => {
  const [free, fixed] = [() => {}, (y) => y.fill(0)].map((resolve) => ({ dim: 1, resolve }));
  const problem = {
    A: free,
    B: fixed,
    L: identity(1),
    start: { x: [1] },
    lambda: 3,
    maxIterations: 1e4,
  };
  expect(solve(problem).status).toBe("diverged");
});

test("steps refuses a bad problem at once", () => {
  expect(() => steps("min x^2 +")).toThrow(/^line 1: /);
  expect(() => steps(null)).toThrow(/give a problem as a text, or as an object/);
});

test("a text's result carries the verdict on Z, which the run's status does not tell", () => {
  expect(solve("min x^2 + 1e-9 y")).toMatchObject({
    status: "converged",
    kuhnTucker: { status: "empty", cause: "unbounded" },
  });
  expect(solve("min x s.t. x >= 1, x <= 0").kuhnTucker.cause).toBe("infeasible");
  expect(solve("min |x - 1| + |x - 2|").kuhnTucker).toMatchObject({ dimension: 1, exact: true });
});

describe("a slip that would give a wrong answer in silence is refused", () => {
  class Ball {
    dim = 1;
    r = 2;
    resolve() {}
  }
  const sound = { A: { dim: 1, kind: "zero" }, B: { dim: 1, kind: "l1Norm" }, L: [[1]] };
  const same = (x) => x;
  test.each([
    [
      { A: { dim: 1, resolve: (y, s) => (y[0] + 3 * s) / (1 + s) } },
      /^A: resolve returned a number/,
    ],
    [
      { L: { rows: 1, columns: 1, apply: same, adjoint: same } },
      /^L: apply returned another array/,
    ],
    [{ B: new Ball() }, /^B\.r: .*rename this field/],
  ])("%#", (parts, message) => expect(() => solve({ ...sound, ...parts })).toThrow(message));

  test("settings beside the problem, and bytes for a text", () => {
    for (const run of [solve, steps])
      expect(() => run(sound, { maxIterations: 3 })).toThrow(/^maxIterations: it is no option/);
    expect(() => solve(new TextEncoder().encode("min x^2"))).toThrow(/these are bytes/);
    expect([sound, sound].map(solve)).toHaveLength(2);
  });
});

test("a large matrix is monotone down to a least eigenvalue of 0, and no further", () => {
  // The Laplacian of a cycle, whose least eigenvalue is 0, less `shift`.
  const dim = 100;
  const entry = (gap, shift) => (gap === 0 ? 2 - shift : gap === 1 || gap === dim - 1 ? -1 : 0);
  const problem = (shift) => ({
    A: {
      dim,
      kind: "affine",
      matrix: Array.from({ length: dim }, (_, i) =>
        Array.from({ length: dim }, (_, j) => entry(Math.abs(i - j), shift)),
      ),
    },
    B: { dim, kind: "zero" },
    L: identity(dim),
  });
  expect(solve(problem(0)).iterations).toBe(0);
  expect(() => solve(problem(1e-9))).toThrow(/not monotone/);
});
