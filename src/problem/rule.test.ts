import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { clamp, distance, norm, range } from "../math/vector";
import { pointAt, runProblem, stepAt } from "../solver/run";
import { expectNear, referenceProblem } from "../testing/reference";
import { BALANCING } from "./rule";
import { brokenHypothesis, readTypedSchedule } from "./schedule";

const CORNER = referenceProblem("corner");
const runWith = (changes) => runProblem(readDocument({ ...CORNER, ...changes }).problem);

test("a rule sees its own last value and the last norms, and is held within its bounds", () => {
  const run = runWith({ gamma: "last*s/t from 2 in [0.5, 3]", mu: "last + n/s", lambda: "t" });
  expect(stepAt(run, 0)).toMatchObject({ gamma: 2, mu: 1, lambda: 1 });
  const gammas = range(15, 1).map((n) => {
    const [before, now] = [stepAt(run, n - 1), stepAt(run, n)];
    const [s, t] = [norm(before.s), norm(before.t)];
    expectNear(
      [now.gamma, now.mu, now.lambda],
      [
        clamp((before.gamma * s) / t, 0.5, 3),
        Math.min(before.mu + n / s, 1000),
        clamp(t, 0.1, 1.9),
      ],
      1e-12,
      true,
    );
    return now.gamma;
  });
  expect(gammas.some((gamma) => gamma === 0.5 || gamma === 3)).toBe(true);
  expect(gammas.some((gamma) => gamma > 0.5 && gamma < 3)).toBe(true);
});

test.each([
  "γ·√(‖s*‖/‖t‖)",
  "gamma*sqrt(||s||/||t||)",
  "prev*(norm(s)/norm(t))^0.5",
  "last*sqrt(s/t), from 1, in (0.001, 1000)",
  "last sqrt(s/t) from 1 within [1e-3; 1e3]",
])("%s is the same rule", (text) => {
  const path = (gamma) => pointAt(runWith({ gamma: readTypedSchedule("gamma", gamma) }), 6);
  expectNear(path(text), path("last*sqrt(s/t)"), 1e-12);
});

test.each([
  "if s > 2t then 2last else if t >= 2s then last/2",
  "s > 2*t ? 2*γ : (s <= t/2) ? γ/2 : γ",
])("%s doubles and halves", (gamma) => {
  const run = runWith({ gamma: readTypedSchedule("gamma", gamma) });
  const factors = range(20).map((n) => {
    const { s, t, gamma: last } = stepAt(run, n);
    const factor = norm(s) > 2 * norm(t) ? 2 : norm(t) >= 2 * norm(s) ? 0.5 : 1;
    expect(stepAt(run, n + 1).gamma).toBe(factor * last);
    return factor;
  });
  expect(new Set(factors).size).toBe(3);
});

test.each([
  ["if n > 3 then sqrt(n-3) else 5 in [0.01, 10]", [5, 5, 5, 5, 1, Math.SQRT2]],
  ["if n < 2 then 5 else 1", [5, 5, 1, 1]],
  ["if n = 0 then 2 else 1/n", [2, 1, 0.5]],
  ["if (sqrt(n) >= 1) then if n != 2 then 3 else 4 else 5", [5, 3, 4, 3]],
  ["(n + 1) < (3) ? 2 : 3", [2, 2, 3]],
  ["if n < 2 then 4 else last/2", [4, 4, 2, 1]],
  ["2/(n + 1) in [0.6, 5]", [2, 1, 2 / 3, 0.6]],
  ["2/(n + 1) from 3", [3, 1]],
])("%s has the values %j", (text, values) => {
  const run = runWith({ gamma: readTypedSchedule("gamma", text) });
  expect(values.map((_, n) => stepAt(run, n).gamma)).toEqual(values);
});

test("a value out of range stops only a run that reaches it, and the run says why", () => {
  expect(runWith({ gamma: "if n < 900 then 1 else 0" }).status).toBe("converged");
  expect(runWith({ gamma: "0.9^n", maxIterations: 100 }).status).not.toBe("failed");
  for (const [fields, iterations, cause] of [
    [{ gamma: "0.9^n" }, 132, /^γ must lie in .* at n = 132 it is 9\.12/],
    [{ lambda: "1 + n" }, 3, /^λ must lie in .* at n = 3 it is 4$/],
    [{ mu: "sqrt(2.5 - n)" }, 3, /at n = 3 it has no value$/],
    [{ method: "chambollePock", parameters: { gamma: "0.1 - n/20" } }, 2, /at n = 2 it is 0$/],
  ])
    expect(runWith({ ...fields, tolerance: 0 })).toMatchObject({
      status: "failed",
      iterations,
      cause: expect.stringMatching(cause),
    });
});

test("where a rule has no value, the last one stays", () =>
  expect(stepAt(runWith({ gamma: "(s - s)/(t - t) from 3" }), 4).gamma).toBe(3));

test("bounds also hold a formula in n", () =>
  expect(range(4).map((n) => stepAt(runWith({ mu: "1/(n + 1) in [0.3, 1]" }), n).mu)).toEqual([
    1,
    0.5,
    1 / 3,
    0.3,
  ]));

test.each([
  ["last*q", /“q” is unknown: use n, last, s, t/],
  ["last in [2, 1]", /lower bound is above/],
  ["last in [0, 1]", /at a bound it is 0/],
  ["last in 3", /write the bounds as in/],
  ["last from 5 in [1, 2]", /outside its bounds/],
  ["if s then 2", /write a choice as in/],
  ["if n < 3 then 1 else 2 else 3", /write a choice as in/],
  ["if 1 < n < 3 then 1 else 2", /write a choice as in/],
  ["1/n", /at n = 0 it is/],
  ["clip(last*s/t, 0.1, 10)", /give bounds after the formula/],
  ["last from", /a number is needed/],
])("%s is refused with its cause", (gamma, cause) => {
  expect(() => runWith({ gamma })).toThrow(cause);
  expect(() => runWith({ gamma })).toThrow(/gamma/);
});

test("only a λ that may reach 2 is outside the theorem", () =>
  expect(
    [
      ["gamma", "2last"],
      ["lambda", "2last"],
      ["lambda", "2last in [1, 2]"],
    ].map(([name, rule]) => !!brokenHypothesis(name, rule, 100)),
  ).toEqual([false, false, true]));

test("whatever the rule, no step moves away from Z", () => {
  const plain = runWith({ tolerance: 1e-13 });
  const solution = pointAt(plain, plain.iterations);
  const rule = fc.constantFrom(
    BALANCING,
    "t/s",
    "last*10^sin(n*s)",
    "1/last from 9",
    "s*t in [0.1, 10]",
  );
  fc.assert(
    fc.property(rule, rule, (gamma, mu) => {
      const run = runWith({ gamma, mu, maxIterations: 60 });
      for (const n of range(run.iterations))
        expect(distance(pointAt(run, n + 1), solution)).toBeLessThan(
          distance(pointAt(run, n), solution) + 1e-10,
        );
    }),
    { seed: 3, numRuns: 15 },
  );
});
