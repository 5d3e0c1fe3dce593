import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { excess } from "../math/halfSpace";
import { apply, applyTransposed } from "../math/matrix";
import { add, distance, dot, norm, range, reject, sub } from "../math/vector";
import { startPoint } from "../problem/problem";
import { readDocument } from "../formats/readDocument";
import { point, problemFile, problemOfSize, seeded } from "../testing/arbitraries";
import { sampleAndRest } from "../testing/long";
import { expectNear, referenceCases, referenceProblem } from "../testing/reference";
import { measureRun } from "../kuhnTucker/measure";
import { dualObjective, isMinimisation, primalObjective } from "./objectives";
import { plainUnits, rescale } from "../kuhnTucker/numeric/equilibrate";
import { Projector } from "../kuhnTucker/numeric/projector";
import { decomposed } from "../kuhnTucker/numeric/route";
import { alphaBound } from "./guarantees";
import { pointAt, runProblem, stepAt } from "./run";
import { findSet, nearestPoint } from "../kuhnTucker/findSet";
import { systemOf } from "../methods/system";
import { finish } from "../math/work";

const read = (file) => readDocument(file).problem;

const solvable = fc
  .sample(problemFile, seeded(250))
  .map(read)
  .map((problem) => ({
    problem,
    system: systemOf(problem),
    z: nearestPoint(systemOf(problem), startPoint(problem)).point,
  }))
  .filter(({ z }) => z && norm(z) < 1e3);

function forEachStep(check) {
  expect(solvable.length).toBeGreaterThan(150);
  for (const { problem, system, z } of solvable) {
    const run = runProblem(problem);
    for (const n of range(run.iterations)) check(stepAt(run, n), z, system);
  }
}

describe("on random problems of every kind", () => {
  test("Z ⊂ Hₙ (Proposition 2.2)", () =>
    forEachStep(({ half, sigma }, z) => expect(excess(half, z)).toBeLessThan(1e-9 * (1 + sigma))));

  test("no point of Z gets farther, and each step gains λ(2 − λ)Δ²", () =>
    forEachStep(({ z: here, next, lambda, delta }, z) =>
      expect(distance(next, z) ** 2).toBeLessThan(
        distance(here, z) ** 2 - lambda * (2 - lambda) * delta ** 2 + 1e-8,
      ),
    ));

  test("θₙ ≥ λₙα with α of (3.25)", () =>
    forEachStep(({ theta, lambda, gamma, mu }, _, { normL }) =>
      expect(theta).toBeGreaterThan(
        (1 - 1e-6) * lambda * alphaBound(Math.min(gamma, mu, 1 / gamma, 1 / mu), normL),
      ),
    ));

  test("the normal is (a* + L*b*, b − La), and the projection is on the boundary", () =>
    forEachStep(({ a, b, aStar, bStar, half, projection, sigma }, _, { L }) => {
      expectNear(
        half.normal,
        [...add(aStar, applyTransposed(L, bStar)), ...sub(b, apply(L, a))],
        1e-10,
        true,
      );
      expect(Math.abs(excess(half, projection))).toBeLessThan(1e-10 * (1 + sigma));
    }));

  test("the start makes an obtuse angle, at its nearest point of Z, with where the run ends", () => {
    const angles = solvable.flatMap(({ problem, z }) => {
      const run = runProblem({ ...problem, tolerance: 1e-11, maxIterations: 3000 });
      return run.status === "limit"
        ? []
        : dot(sub(startPoint(problem), z), sub(stepAt(run, run.iterations).half.anchor, z));
    });
    expect(angles.length).toBeGreaterThan(100);
    expect(Math.max(...angles)).toBeLessThan(1e-4);
  });

  test("the objectives (4.12) and (4.13) leave no gap on Z", () => {
    const gaps = solvable
      .filter(({ system }) => isMinimisation(system))
      .map(
        ({ system, z }) =>
          primalObjective(system, z.slice(0, system.p)) + dualObjective(system, z.slice(system.p)),
      )
      .filter(Number.isFinite);
    expect(gaps.length).toBeGreaterThan(100);
    expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-6);
  });

  test("any pick by hand gives a half-space that contains Z (Proposition 3.2)", () => {
    for (const { problem, z } of solvable) {
      const picks = fc.sample(point(z.length), seeded(4));
      const run = runProblem(problem, { picks, picking: true });
      for (const n of range(run.iterations + 1)) {
        const { half, delta, sigma, z: here } = stepAt(run, n);
        expect(excess(half, z)).toBeLessThan(1e-9 * (1 + sigma));
        expectNear(delta * sigma, Math.max(0, excess(half, here)), 1e-10, true);
      }
    }
  });

  test("the verdict misses no direction of Z @long", () => {
    const files = [
      ...referenceCases("kuhn-tucker").map(({ problem }) => problem),
      ...fc.sample(problemOfSize([2], [1]), seeded(150)),
    ];
    const verdicts = files
      .map((file) => systemOf(read(file)))
      .map((system) => ({ system, ...finish(findSet(system)) }));
    expect(verdicts.filter(({ basis }) => basis?.length > 0).length).toBeGreaterThan(40);
    for (const { system, anchor, basis } of verdicts.filter(({ status }) => status === "found")) {
      for (const y of fc.sample(point(system.dim), seeded(3))) {
        expect(
          norm(
            reject(
              sub(
                finish(
                  new Projector(rescale(decomposed(system), plainUnits(system.dim))).nearest(y),
                ),
                anchor,
              ),
              basis,
            ),
          ),
          system.key,
        ).toBeLessThan(2e-3);
      }
    }
  });

  for (const [tag, cases] of sampleAndRest(solvable.slice(0, 80), (_, i) => i < 15))
    test(`the page's checks of the theorem find nothing broken${tag}`, () => {
      for (const { problem, system } of cases) {
        const verdict = finish(findSet(system));
        if (verdict.status !== "found") continue;
        const { guarantees } = finish(
          measureRun(system, verdict, runProblem(problem), 0, null).work,
        );
        expect(guarantees).toMatchObject({ firstExclusion: null, firstRetreat: null });
        expect(guarantees.stepBound?.holds).not.toBe(false);
        expect(guarantees.series.sum).toBeLessThanOrEqual(guarantees.series.bound * (1 + 1e-6));
      }
    });
});

test("blocks agree with the stacked problem (Proposition 4.2)", () => {
  const rest = fc.record({
    L: fc.array(point(3), { minLength: 3, maxLength: 3 }),
    start: fc.record({ x: point(3), v: point(3) }),
  });
  fc.assert(
    fc.property(rest, point(3), point(3), point(3), (common, z, r, c) => {
      const parts = (block) => [block(0, 2), block(2, 3)];
      const blocks = {
        A: parts((from, to) => ({
          dim: to - from,
          kind: "l1Norm",
          center: c.slice(from, to),
          z: z.slice(from, to),
        })),
        B: parts((from, to) => ({
          dim: to - from,
          kind: "huber",
          delta: 0.5,
          r: r.slice(from, to),
        })),
      };
      const stacked = {
        A: { dim: 3, kind: "l1Norm", center: c, z },
        B: { dim: 3, kind: "huber", delta: 0.5, center: r },
      };
      const [split, whole] = [blocks, stacked].map((operators) =>
        runProblem(read({ ...operators, ...common, maxIterations: 12 })),
      );
      expectNear(pointAt(split, split.iterations), pointAt(whole, whole.iterations), 1e-8, true);
    }),
    seeded(100),
  );
});

describe("the four endings", () => {
  const corner = referenceProblem("corner");
  const ending = (changes) => runProblem(read({ ...corner, ...changes }));

  test("a start in Z terminates at once", () => {
    expect(ending({ B: { dim: 2, kind: "zero" }, start: {} })).toMatchObject({
      status: "terminated",
      iterations: 0,
    });
  });

  test("a run converges at the first step within the tolerance", () => {
    const run = ending({});
    expect(run.status).toBe("converged");
    expect(range(run.iterations + 1).filter((n) => stepAt(run, n).sigma <= 1e-6)).toEqual([
      run.iterations,
    ]);
    expect(stepAt(run, run.iterations).theta).toBe(0);
  });

  test("a run diverges at the first coordinate past 1e12", () => {
    const run = ending({ lambda: 3 });
    expect(run.status).toBe("diverged");
    expect(
      range(run.iterations + 1).filter((n) => pointAt(run, n).some((x) => Math.abs(x) > 1e12)),
    ).toEqual([run.iterations]);
  });

  test.each([0, 7])("the limit %d is the last step", (maxIterations) =>
    expect(ending({ maxIterations })).toMatchObject({ status: "limit", iterations: maxIterations }),
  );

  test("the sum of squares lets the residual fall to rounding", () => {
    expect(ending({ tolerance: 1e-14 }).status).toBe("converged");
  });
});
