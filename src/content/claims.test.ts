// What the gallery says of numbers and shapes, held against the solver.
import { describe, expect, test } from "vitest";
import { typedSolution } from "../cli/typedAnswer";
import { stillMoment } from "../figures/still";
import { readDocument } from "../formats/readDocument";
import { interpretationOf, setText } from "../language";
import { distance, dot, norm } from "../math/vector";
import { metricFor } from "../methods/metric";
import { methodOf } from "../methods/start";
import { isMinimisation } from "../solver/objectives";
import { pointAt } from "../solver/run";
import { expectNear } from "../testing/reference";
import { EXAMPLES, exampleNamed } from "./examples";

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

  test("the other methods do what their notes say", () => {
    const stepsOf = (method) => moment("douglas-rachford", { method }).run.iterations;
    expect(["douglasRachford", "alternatingProjections"].map(stepsOf)).toEqual([10, 69]);

    const { run } = moment("forward-backward");
    // From (−2, 2.5) the gradient is (−3.75, 0.425).
    expectNear(pointAt(run, 1).slice(0, 2), [0, 2.5 - 0.5 * 0.425 - 0.5], 1e-12);
    for (let n = 8; n <= run.iterations; n++) expect(Math.abs(pointAt(run, n)[1])).toBe(0);

    const { system } = moment("chambolle-pock");
    const metric = metricFor(methodOf("chambollePock"), system);
    const along = (gamma) => metric([1, 1], { gamma, sigma: gamma }, 0);
    expect([system.L, along(0.5), along(1)]).toEqual([[[1]], 2, 0]);
  });

  test("the agents' greedy order saves resolvents, and their multipliers are prices", () => {
    const [greedy, all] = [{}, { activation: undefined }].map((own) => moment("agents", own).run);
    expect([greedy.status, greedy.resolvents < all.resolvents / 2]).toEqual(["converged", true]);
    const [farm, mill, , , water, pump] = solution("agents");
    expectNear([3 / farm, 2 / mill], [water, water + pump], 1e-8);
  });

  test("the string is the obstacle's taut cover, and a joint's multiplier is the force in it", () => {
    const z = solution("string");
    expectNear(z.slice(0, 9), [2, 4, 5, 5, 6, 7, 7, 6, 3], 1e-9);
    expectNear(z.slice(9, 11), [z[3] - z[4], z[6] - z[7]], 1e-9);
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

  test("the consumer spends by the exponents, and the best box is twice as wide as high", () => {
    const { variables, multipliers, objective } = solved("consumer");
    expectNear([2 * variables.bread, variables.wine], [0.6 * 5, 0.4 * 5], 1e-9);
    expectNear(solved("consumer", "5", "6").objective - objective, multipliers.budget, 1e-9);
    const box = solved("geometric");
    expectNear([box.variables.x, box.variables.y, box.objective].map(Math.exp), [2, 1, 4], 1e-9);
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
