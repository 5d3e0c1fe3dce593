import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { nearestPoint } from "../kuhnTucker/findSet";
import { excess } from "../math/halfSpace";
import { apply, applyTransposed } from "../math/matrix";
import { add, distance, dot, norm, range, sub, sum } from "../math/vector";
import { METHOD_IDS, startPoint } from "../problem/problem";
import { numberAt, runProblem, stepAt, tracedAt } from "../solver/run";
import { problemFile, seeded } from "../testing/arbitraries";
import { shortAndLong } from "../testing/long";
import { expectNear } from "../testing/reference";
import { BLOCK_TRACE } from "./blocks/blockSplitting";
import { BUILT_IN } from "./builtIn";
import { methodOf } from "./start";
import { graphPoints, systemOf } from "./system";
import { obstacleTo } from "./text/obstacle";
import { judge } from "./text/scalars";
import { metricOf } from "./text/textStepper";

const read = (file) => readDocument(file).problem;

function solvable(count) {
  return fc.sample(problemFile, seeded(count)).flatMap((file) => {
    const problem = read(file);
    const z = nearestPoint(systemOf(problem), startPoint(problem)).point;
    return z && norm(z) < 1e3 ? [{ file, system: systemOf(problem), z }] : [];
  });
}

/** Both points lie on their graphs, the normal is theirs, and so Z ⊂ Hₙ (Proposition 3.2). */
function expectHalfSpace({ a, b, aStar, bStar, half, sigma }, system, z) {
  const { L } = system;
  const sums = add([...a, ...b], [...aStar, ...bStar]);
  expect(distance(graphPoints(system, sums).points, [...a, ...b])).toBeLessThan(
    1e-9 * (1 + norm(sums)),
  );
  const normal = [...add(aStar, applyTransposed(L, bStar)), ...sub(b, apply(L, a))];
  expect(distance(half.normal, normal)).toBeLessThan(1e-10 * (1 + norm(sums)));
  expect(excess(half, z)).toBeLessThan(1e-9 * (1 + sigma) * (1 + norm(sums)));
}

describe.each(shortAndLong(12, 120))("on random problems of every kind%s", (_, count) => {
  let cases;
  const problems = () => (cases ??= solvable(count));

  test("the kernel of (3.16) takes the very steps of its text", () => {
    for (const { file } of problems()) {
      // A nested term's resolvent starts from its last result, so its last bits are not the step's.
      if (/"(nested|sublevel)"/.test(JSON.stringify(file))) continue;
      const { gamma, mu, lambda } = file;
      const asText = { method: { text: BUILT_IN.fejer.text }, parameters: { gamma, mu, lambda } };
      const [kernel, text] = [file, { ...file, ...asText }].map((one) => runProblem(read(one)));
      expect([text.status, text.iterations]).toEqual([kernel.status, kernel.iterations]);
      expect(distance(stepAt(text, text.iterations).z, stepAt(kernel, text.iterations).z)).toBe(0);
    }
  });

  test("so does, to rounding, a text whose half-space is found in the general way", () => {
    const text = BUILT_IN.fejer.text.replace("L x + mu v", "mu v + L x");
    for (const { file } of problems()) {
      const parameters = { gamma: file.gamma, mu: file.mu, lambda: file.lambda };
      const [kernel, general] = [{}, { method: { text }, parameters }].map((changes) =>
        runProblem(read({ ...file, ...changes, maxIterations: 3 })),
      );
      for (const n of range(Math.min(kernel.iterations, general.iterations)))
        expectNear(stepAt(general, n).next, stepAt(kernel, n).next, 1e-8, true);
    }
  });

  test.each(METHOD_IDS)("%s finds graph points, and keeps what its text claims", (id) => {
    const method = methodOf(id);
    // Without a metric of their own these have none in x and v alone.
    const isFejer = !/inertial|haugazeau|fista|douglas|alternating/.test(id);
    const applying = problems().filter(({ system }) => !obstacleTo(method, system));
    expect(applying.length).toBeGreaterThan(0);
    for (const { file, system, z } of applying) {
      const run = runProblem(read({ ...file, method: id, maxIterations: 12 }));
      expect(run.cause, JSON.stringify(file)).toBeUndefined();
      const metric = metricOf(method, system);
      for (const n of range(run.iterations)) {
        const step = stepAt(run, n);
        // A method whose conditions are not met may run off.
        if (norm(step.next) > 1e6) break;
        expectHalfSpace(step, system, z);
        const isMet = method.conditions.every((one) => judge(one, system, step.parameters).met);
        if (!isFejer || !isMet) continue;
        const [before, after] = [step.z, step.next].map((y) => metric(sub(y, z), step.parameters));
        expect(after).toBeLessThan(before + 1e-7 * (1 + before));
      }
    }
  });

  test("a composed resolvent solves its inclusion to about 1e-10", () => {
    for (const { file, system } of problems()) {
      const changes = { method: "proximalPoint", parameters: { gamma: 3 }, maxIterations: 3 };
      const run = runProblem(read({ ...file, ...changes }));
      for (const n of range(run.iterations)) {
        const { x, a, s, t } = stepAt(run, n);
        const size = (1 + system.normL) ** 2 * (1 + norm(x));
        expect(norm(t)).toBeLessThan(1e-10 * size);
        expect(
          distance(
            a,
            x.map((entry, i) => entry - 3 * s[i]),
          ),
        ).toBeLessThan(1e-10 * size);
      }
    }
  });

  test.each([
    { activation: { order: "cyclic" } },
    { activation: { order: "greedy", delay: 2 } },
    { activation: { order: "random", seed: 7 }, memory: 4 },
    { activation: { order: [["B1"], ["A1", "B1"]], delay: 5 } },
    { memory: 2 },
    { memory: 200 },
  ])("with %j, Z ⊂ Hₙ and no step loses ground or is shorter than the paper's", (variant) => {
    for (const { file, system, z } of problems()) {
      const run = runProblem(read({ ...file, ...variant, maxIterations: 40 }));
      expect(run.status).not.toBe("diverged");
      for (const n of range(run.iterations)) {
        const step = stepAt(run, n);
        const { z: here, next, lambda, delta } = step;
        expectHalfSpace(step, system, z);
        const length = distance(here, next) / lambda;
        expect(length).toBeGreaterThan(delta - 1e-12 * (1 + norm(here)));
        expect(distance(next, z) ** 2).toBeLessThan(
          distance(here, z) ** 2 - lambda * (2 - lambda) * length ** 2 + 1e-8,
        );
        const terms = tracedAt(run, n)[BLOCK_TRACE.indexOf("terms")];
        expectNear(sum(terms), numberAt(run, n, "excess"), 1e-12, true);
      }
    }
  });

  test("with memory a step ends in every remembered half-space, on those that bind", () => {
    for (const { file } of problems()) {
      const run = runProblem(read({ ...file, lambda: 1, memory: 6, maxIterations: 25 }));
      for (const n of range(run.iterations)) {
        const { next } = stepAt(run, n);
        const outside = (k) => {
          const { half, sigma } = stepAt(run, k);
          return dot(sub(next, half.anchor), half.normal) / sigma;
        };
        for (const k of range(Math.min(n + 1, 6))) expect(outside(n - k)).toBeLessThan(1e-9);
        for (const k of tracedAt(run, n)[BLOCK_TRACE.indexOf("binding")])
          if (k >= 0) expect(outside(k)).toBeGreaterThan(-1e-9);
      }
    }
  });
});
