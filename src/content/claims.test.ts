// What the lessons and the gallery say of numbers and shapes, held against the solver.
import { describe, expect, test } from "vitest";
import { distance, dot, norm, range } from "../math/vector";
import { readDocument } from "../formats/readDocument";
import { brokenHypotheses, scheduleValue } from "../problem/schedule";
import { stillMoment } from "../figures/still";
import { describeSet } from "../kuhnTucker/describe";
import { measureRun } from "../kuhnTucker/measure";
import { isMinimisation } from "../solver/objectives";
import { METHODS, runRival, stepsOf } from "../solver/rivals";
import { pointAt, runProblem, stepAt } from "../solver/run";
import { succeeded } from "../solver/iterate";
import { finish } from "../solver/work";
import { expectNear } from "../testing/reference";
import { typedSolution } from "../cli/typedAnswer";
import { interpretationOf, setText } from "../language";
import { EXAMPLES, exampleNamed } from "./examples";
import { LESSONS } from "./lessons";

/** A lesson's step as the page would have it, perhaps after the learner's changes. */
function at(lesson, number, changes = {}) {
  const { file, text, task } = LESSONS[lesson - 1].steps[number - 1];
  const document = readDocument({ ...file, ...changes });
  const moment = stillMoment(document);
  const { system, verdict, run, problem } = moment;
  const comparisons = document.rivals.map((rival) => ({
    method: rival.method,
    trail: finish(runRival(problem, rival)),
  }));
  const promises =
    verdict.status === "found"
      ? finish(measureRun(system, verdict, run, 0, document.view.witness).work).promises
      : null;
  return {
    ...moment,
    document,
    text,
    promises,
    comparisons,
    done: task?.isDone({ ...moment, comparisons }, promises),
  };
}

const written = (x, digits) => String(Number(x.toFixed(digits))).replace("-", "−");
const site = (center) => ({ dim: 2, kind: "l2Norm", center });

describe("lessons", () => {
  test("each has a task, and no task is done before the learner acts", () => {
    expect(LESSONS).toHaveLength(8);
    LESSONS.forEach(({ steps }, lesson) => {
      const verdicts = steps.map((_, step) => at(lesson + 1, step + 1).done);
      expect(verdicts).toContain(false);
      expect(verdicts).not.toContain(true);
    });
  });

  test("each step speaks in two or three sentences", () => {
    for (const { text } of LESSONS.flatMap(({ steps }) => steps))
      expect([2, 3], text).toContain(text.split(/[.?] /).length);
  });

  test("1: Z is the segment named, and another weight makes it a point", () => {
    const { text, verdict } = at(1, 3);
    expect(text.replaceAll("$", "")).toContain(describeSet(verdict).slice(2));
    for (const weight of [0.5, 1.5])
      expect(at(1, 3, { A: { dim: 1, kind: "l1Norm", center: -1, weight } }).done).toBe(true);
  });

  test("2: the slope and the two hits; a range of γ lands on the kink", () => {
    const { text, step } = at(2, 1);
    expect(text).toContain(`1/(γL) = ${written(1 / step.gamma, 2)}`);
    expect(text).toContain(`a_0 = ${written(step.a[0], 9)}$`);
    expect(at(2, 2).text).toContain(`b_0 = ${written(step.b[0], 9)}$`);
    expect([0.05, 0.12, 0.2, 0.3].map((gamma) => at(2, 3, { gamma }).done)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  test("3: the hint leads to a useless pair, and a sight line never gives one", () => {
    // (a, a*) = (2, 1) is on the lower right of A's graph, and b stays where it was.
    expect(at(3, 2, { byHand: { picks: [[3, 3.5]], picking: true } }).done).toBe(true);
    const { run } = at(3, 1);
    expect(range(run.iterations).every((n) => stepAt(run, n).delta > 0)).toBe(true);
  });

  test("4: Δ₀; all promises at λ = 1.4; bouncing at 2; retreat past 2", () => {
    expect(at(4, 1).text).toContain(`Δ_0 = ${written(at(4, 1).step.delta, 2)}$`);
    const { promises } = at(4, 4);
    expect(promises).toMatchObject({
      firstExclusion: null,
      firstRetreat: null,
      stepBound: { holds: true },
      series: { vacuous: false },
    });
    expect(promises.series.sum).toBeLessThan(promises.series.bound);
    expect(at(4, 3)).toMatchObject({
      run: { status: "limit", iterations: 60 },
      promises: { firstRetreat: null },
    });
    expect(at(4, 4, { lambda: 2.5 })).toMatchObject({
      done: true,
      promises: { firstExclusion: null },
    });
  });

  test("5: the three counts; the task can be met; the schedules are within the theorem", () => {
    const { text, problem, document } = at(5, 1);
    const runs = [{}, ...document.pins].map((pin) => runProblem({ ...problem, ...pin }));
    expect(runs.every(succeeded)).toBe(true);
    expect([...text.matchAll(/takes (\d+)/g)].map(([, count]) => Number(count))).toEqual(
      runs.map(({ iterations }) => iterations),
    );
    expect(at(5, 2, { gamma: 0.47, mu: 0.2 }).done).toBe(true);
    const scheduled = at(5, 3);
    expect([
      scheduleValue(scheduled.problem.mu, 0),
      succeeded(scheduled.run),
      brokenHypotheses(scheduled.problem, 1000),
    ]).toEqual([10, true, []]);
  });

  test("6: Chambolle–Pock wins with ‖L‖ known, and both rivals fail with L = 3", () => {
    const { run, comparisons, document, system } = at(6, 1);
    expect(comparisons[1].trail.iterations).toBeLessThan(
      Math.min(run.iterations, comparisons[0].trail.iterations),
    );
    expect(stepsOf(document.rivals[0], system.normL).gamma).toBe(0.9);
    const wrong = at(6, 2, { L: 3 });
    expect(wrong.done).toBe(true);
    for (const rival of wrong.document.rivals)
      expect(METHODS[rival.method].condition(stepsOf(rival, 3), 3).value).toBeGreaterThan(1);
  });

  test("6: Haugazeau's variant goes to (−1, −1), more slowly, and the plain method elsewhere", () => {
    const {
      run,
      comparisons: [{ trail }],
    } = at(6, 3);
    expectNear(pointAt(trail, trail.iterations), [-1, -1], 0.01);
    expect(trail.iterations).toBeGreaterThan(run.iterations);
    expect(distance(pointAt(run, run.iterations), [-1, -1])).toBeGreaterThan(0.1);
  });

  test("7: three, four and eight coordinates; the solution sits on a site from 120° on", () => {
    expect([1, 2, 3].map((step) => at(7, step).system.dim)).toEqual([3, 4, 8]);
    const withAngle = (degrees) =>
      at(7, 3, {
        B: [site([0, 2 / Math.tan((degrees * Math.PI) / 360)]), site([-2, 0]), site([2, 0])],
      }).done;
    expect([withAngle(119), withAngle(121)]).toEqual([false, true]);
  });

  test("8: the residual stays at the gap; x settles while v* drifts; a ray, then a segment", () => {
    const { run, verdict } = at(8, 1);
    expect(verdict.status).toBe("empty");
    expect(Math.min(...range(run.iterations + 1).map((n) => stepAt(run, n).sigma))).toBeCloseTo(
      1,
      9,
    );
    const drifting = at(8, 2, { maxIterations: 40000 });
    const [early, late] = [400, 40000].map((n) => stepAt(drifting.run, n));
    expect(drifting.verdict.status).toBe("empty");
    expectNear(late.a, [1, 0], 0.05);
    expect([late.sigma < early.sigma / 4, norm(late.v) > 4 * norm(early.v)]).toEqual([true, true]);
    const withEnd = (lower) =>
      describeSet(
        at(8, 3, { B: { dim: 1, kind: "normalCone", set: { shape: "box", lower, upper: 2 } } })
          .verdict,
      );
    expect([withEnd(-0.5), withEnd(-1)]).toEqual([
      expect.stringContaining("A ray"),
      expect.stringContaining("A segment"),
    ]);
  });
});

describe("the gallery", () => {
  const moment = (id, changes = {}) =>
    stillMoment(readDocument({ ...exampleNamed(id).file, ...changes }));
  const solution = (id) => moment(id).verdict.anchor;

  test("the point of the segment depends on the start", () => {
    const [left, right] = [-3, 3]
      .map((x) => moment("segment", { start: { x, v: 2 } }).run)
      .map((run) => pointAt(run, run.iterations));
    expect(distance(left, right)).toBeGreaterThan(0.3);
  });

  test("the lasso has an exact 0; two bounds of the cube are active; two samples fuse", () => {
    expectNear(solution("lasso").slice(0, 2), [1.5, 0], 1e-12);
    expectNear(solution("quadratic").slice(0, 3), [1, 0.25, 1], 1e-12);
    expectNear(solution("total-variation"), [1, 2, 2, 1, 0], 1e-12);
    expectNear(solution("identity").slice(0, 2), [1.25, 0.25], 1e-12);
  });

  test("the Fermat point's multipliers are unit vectors 120° apart", () => {
    const [u, v, w] = [2, 4, 6].map((from) => solution("fermat").slice(from, from + 2));
    expectNear([norm(u), norm(v), norm(w), dot(u, v), dot(v, w)], [1, 1, 1, -0.5, -0.5], 1e-9);
  });

  test("in the game each player's choice is the best reply to the other's", () => {
    const [x, y] = solution("game");
    expectNear([x, y], [3 - 1.5 * y, 1.5 * x - 1], 1e-12);
  });

  test("the rotations and the game minimise nothing", () => {
    expect(
      ["rotation", "opposite-rotations", "game", "lasso"].map((id) =>
        isMinimisation(moment(id).system),
      ),
    ).toEqual([false, false, false, true]);
  });
});

describe("the typed examples", () => {
  function solved(id, from = "", to = "") {
    const document = readDocument(exampleNamed(id).file);
    const { text } = document.problem.source;
    return typedSolution(from ? setText(text.replace(from, to))(document) : document, 0);
  }

  test.each(EXAMPLES.filter(({ file }) => file.text))(
    "$id has the blocks that its text gives",
    ({ file }) => {
      const { text, placements } = file;
      const [stored, fresh] = [file, { text, placements }].map((own) => readDocument(own).problem);
      expect([stored.A, stored.B, stored.L, stored.source]).toEqual([
        fresh.A,
        fresh.B,
        fresh.L,
        fresh.source,
      ]);
      expect(interpretationOf(stored)).not.toBeNull();
    },
  );

  test("the farm has money left over, and a lower price moves it to another corner", () => {
    const { variables, multipliers, status } = solved("farm");
    expectNear([variables.wheat, variables.barley, multipliers.money], [21.875, 53.125, 0], 1e-9);
    expect([120 * variables.wheat + 210 * variables.barley < 15000, status]).toEqual([
      true,
      "converged",
    ]);
    expectNear(Object.values(solved("farm", "143", "50").variables), [25 / 3, 200 / 3], 1e-9);
  });

  test("the ellipse and the line both push", () => {
    const {
      variables: { x, y },
      multipliers,
    } = solved("ellipse");
    expectNear([x ** 2 / 4 + y ** 2, x - y], [1, 0.5], 1e-9);
    expect(Math.min(multipliers.ellipse, multipliers.edge)).toBeGreaterThan(1);
  });

  test("the robust line passes through the first and last points, wherever the outlier is", () => {
    for (const outlier of ["9", "900"])
      expectNear(Object.values(solved("robust-fit", "9", outlier).variables), [1, 1], 1e-9);
  });

  test("only the two points on the margin have a multiplier", () => {
    const { kuhnTucker } = solved("support-vectors");
    expectNear(kuhnTucker.nearest, [0.5, 0.5, -1, 0.25, 0, 0, 0.25, 0], 1e-9);
  });

  test("each move is played a third of the time, for a value of 0", () => {
    const { variables, objective } = solved("rock-paper-scissors");
    expectNear([...Object.values(variables), objective + 1 / 3], Array(7).fill(1 / 3), 1e-9);
  });
});
