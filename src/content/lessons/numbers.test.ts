// Every number of the course, every verdict on a task and every right answer, against the solver.
// The problems are typed again here, and nothing of the lessons' own arithmetic is used.
import { describe, expect, test } from "vitest";
import { typedSolution } from "../../cli/typedAnswer";
import { stillMoment } from "../../figures/still";
import { readDocument } from "../../formats/readDocument";
import { nearestIn } from "../../kuhnTucker/projection";
import { excess } from "../../math/halfSpace";
import { distance, dot, norm, range, scale, sub, sum } from "../../math/vector";
import { succeeded } from "../../methods/driver";
import { metricFor } from "../../methods/metric";
import { methodOf } from "../../methods/start";
import { asMain } from "../../problem/compared";
import { judgeRun } from "../../solver/methodGuarantees";
import { pointAt, runProblem, stepAt, tracedAt } from "../../solver/run";
import { termsOfPhi } from "../../solver/turns";
import { CARDS, fixedWords, settingsOf } from "../../testing/lessons";
import { expectNear } from "../../testing/reference";
import { STEP_SIZES } from "./knobs";

const solved = new Map();

function solve(text, [x, v] = [-1, 2], fields = {}) {
  const start = x === undefined ? undefined : { x, v };
  const file = { text, start, scaling: false, tolerance: 1e-6, ...fields };
  const key = JSON.stringify(file);
  if (!solved.has(key)) {
    const document = readDocument(file);
    const moment = stillMoment(document);
    const rivals = document.compared.map((rival) => runProblem(asMain(document.problem, rival)));
    const { run, verdict } = moment;
    solved.set(key, { ...moment, document, rivals, Z: verdict.anchor, steps: run.iterations });
  }
  return solved.get(key);
}

const BOWL = "(x - 2)^2/2";
const MAIN = `minimize |x| + ${BOWL}`;
const main = (start, fields) => solve(MAIN, start, fields);
const argmin = (objective) => solve(`minimize ${objective}`, []).Z[0];
const prox = (term, gamma, x) => argmin(`${term} + (x - (${x}))^2/(2 * ${gamma})`);

/** Holding x in place takes a multiplier that cancels the slope. A kink has two ends. */
function slopes(term, x) {
  const { Z, verdict } = solve(`minimize ${term}\nsubject to x = ${x}`, []);
  const ends = verdict.basis.length > 0 ? verdict.ends : [Z];
  return ends.map(([, v]) => -v).sort((a, b) => a - b);
}
const slope = (term, x) => slopes(term, x)[0];
/** Likewise for two unknowns. */
function heldGradient(term, x, y) {
  const { document } = solve(`minimize ${term}\nfirst: x = ${x}\nsecond: y = ${y}`, []);
  const { first, second } = typedSolution(document, 0).multipliers;
  return [-first, -second];
}
const gradient = (term, gamma, x) => x - gamma * slope(term, x);
const within = (ends, value) => ends[0] - 1e-9 <= value && value <= ends.at(-1) + 1e-9;

const graphPoints = ({ step: { a, aStar, b, bStar } }) => [a[0], -aStar[0], b[0], bStar[0]];
function products({ x, v }) {
  const { a, aStar, b, bStar, half } = main().step;
  const orange = (x - b[0]) * (v - bStar[0]);
  // The sum comes from the solver's own half-space.
  return { blue: (x - a[0]) * (-v - aStar[0]), orange, sum: -excess(half, [x, v]) };
}
/** The sum of the two products, as its factors of x and v* and its constant. */
const sumOf = (half) => [-half.normal[0], -half.normal[1], -excess(half, [0, 0])];
const placed = (z) => new RegExp(`\\(${z.join(", ").replaceAll("-", "−")}\\)$`);
const negative = (x) => x < -1e-9;
const distances = ({ Z }, run) =>
  range(run.iterations + 1).map((n) => distance(pointAt(run, n), Z));
const growths = (moment) =>
  distances(moment, moment.run).map((far, n, all) => (all[n + 1] ?? far) - far);

const river = (activation) =>
  solve(
    "maximize 3 log(farm) + 2 log(mill) + 4 log(town) + log(park)\nfarm + mill + town + park <= 10\nmill + town <= 5",
    [],
    { activation },
  );
const inOrder = (k) => river({ order: ["all", "cyclic", "greedy"][k] }).run;
const limited = (memory) =>
  solve("maximize x\nlimit: x <= 1", [1.9, 1], {
    placements: { "set:limit": "B" },
    gamma: 0.4,
    mu: 2.5,
    memory,
  });

const crossing = (lambda) =>
  solve("minimize 2|x| + |x - 2|", [-1.3, 1.6], { lambda, maxIterations: 40 });
const doubled = () => solve("minimize |x| + (2x - 2)^2/2", [-0.5, 1]);
const race = (L) =>
  solve(`minimize |x| + 2(${L}x - 2)^2`, undefined, {
    maxIterations: 300,
    rivals: [
      { method: "forwardBackwardForward", gamma: 0.9 },
      { method: "chambollePock", gamma: 0.9, dualStep: 0.9 },
    ],
  });
const raced = (L) =>
  [race(L).run, ...race(L).rivals].flatMap((run) =>
    run.status === "diverged" ? [] : run.iterations,
  );
const scaled = (text) => solve(`minimize ${text}`, [-1, 0], { maxIterations: 2000 });
const withL = (L) => scaled(`|x| + (${L}x - 2 * ${L})^2/(2 * ${L}^2)`);
const inGrams = () => scaled(`1000 (|x| + ${BOWL})`);
const split = (way, both = 1) =>
  solve(`minimize ${BOWL} + |2x - 2|`, undefined, {
    gamma: both,
    mu: both,
    placements: way ? { "term:x": "B", "term:x#2": "A" } : undefined,
  });
const walled = (wall) => solve(`minimize ${BOWL}\nsubject to x <= ${wall}`);
function bakery(flour) {
  const text = `max 4b + 3c\nflour: b + c <= ${flour}\noven: 2b + c <= 6\nb, c >= 0`;
  const { document, system, verdict } = solve(text, []);
  return { ...typedSolution(document, 0), system, single: verdict.unique.v };
}
const oval = () => solve(`minimize ${BOWL} + 2(y - 0.25)^2\nx + y <= 1`, [[1, 0], 4]);
const inSpace = (start) => solve(`minimize ${BOWL} + (y - 1)^2/2\nx + y <= 1`, start);
const twoWalls = () => solve(`minimize ${BOWL} + (y - 1)^2/2\nx + y <= 1\nx - y <= 0`, []);
const inFour = () =>
  solve("minimize |x| + |y| + ((x - 2)^2 + (y - 1)^2)/2", [
    [-2, 2],
    [1, 2],
  ]);
const stepInFour = (n) => distances(inFour(), inFour().run).slice(n, n + 2);
const well = (height) =>
  solve(`min ||(x, y - (${height}))|| + ||(x + 2, y + 1)|| + ||(x - 2, y + 1)||`, []).Z;
const pull = (height) => Math.hypot(...[2, 3].map((i) => well(height)[i] + well(height)[i + 2]));
const intervals = (end) =>
  solve(`find x with\na: -2 <= x <= -0.5\nb: ${end} <= x <= 2`, [2.5, 2], { maxIterations: 100 });
const steep = () => solve("minimize -sqrt(x)\nx <= 0", [2, -1], { maxIterations: 400 });
const VARIANT = { rivals: [{ method: "haugazeau" }] };
const segment = () => solve("minimize |x + 1| + |x - 2|", [-3, 2], VARIANT);
const nearest = () => nearestIn(segment().system, segment().verdict, [-3, 2]);
const endOf = (run) => pointAt(run, run.iterations);

/** What the slopes add up to at a solution. */
const level = () => slope("|x|", main().Z[0]) + slope(BOWL, main().Z[0]);
/** The ends of the relaxations that bring the first step nearer to its projection. */
function safeLambdas() {
  const { z, projection } = main().step;
  const gains = (lambda) =>
    distance(main(undefined, { lambda }).step.next, projection) < distance(z, projection);
  expect([0.01, 1.99, 2.01].map(gains)).toEqual([true, true, false]);
  return [0, 2];
}
/** A distance under a hundredth is written "less than 0.01". */
const size = (x) => (x > 1e-9 ? Math.max(x, 0.01) : 0);

/**
 * By card. `says`: the numbers of its fixed words, in the order of reading, given the opening's
 * moment. `reads`: those of its reading. `met`: whether its task is met, and `adds` the numbers
 * that are then said. `right`: the right answer, if the solver bears it out.
 */
const placesOf = (run) => range(run.iterations + 1).map((n) => pointAt(run, n).slice(0, 2));
const sets = (method, level = 1.3) =>
  solve(`find x, y with\nx^2 + y^2 <= 1\nx + y >= ${level}`, [[-2.3, 1.5], 0], { method });

/** Douglas–Rachford's a in step n, by the card's own words. */
function reflected(n, w = [-2.3, 1.5]) {
  const a = scale(w, 1 / Math.max(1, norm(w)));
  const r = sub(scale(a, 2), w);
  const b = r.map((entry) => entry + Math.max(0, 1.3 - sum(r)) / 2);
  return n === 0 ? a : reflected(n - 1, sub(w, sub(a, b)));
}

const VALLEY = "(x + y - 2.9)^2/2 + (x - y - 7)^2/100";
const valley = (method, gamma) =>
  solve(
    `minimize |x| + |y| + ${VALLEY}`,
    [
      [-1.8, 0.8],
      [0, 0],
    ],
    { method, parameters: { gamma }, maxIterations: 400 },
  );
const rotation = (fields) =>
  solve(
    "solve 0 in (-y, x)",
    [
      [1, 0],
      [0, 0],
    ],
    fields,
  );
const extragradient = (gamma) =>
  rotation({ method: { text: `x = J(A, x - ${gamma} B(x - ${gamma} B(x)))` } });
const chambollePock = (gamma) =>
  main(undefined, { method: "chambollePock", parameters: { gamma, sigma: gamma } });

const CLAIMS = {
  "slopes.1": {
    reads: ({ x }) => [x, slope(BOWL, x)],
    met: ({ x }) => x === argmin(BOWL),
    adds: () => [level()],
  },
  "slopes.2": {
    says: () => [slope(BOWL, 2), ...slopes("|x|", 0), ...slopes("|x|", 0)],
    right: () => slopes("|x|", 0).length === 2 && /^Every number/,
  },
  "slopes.3": {
    reads: ({ along }) => [prox("|x|", 1, along), along - prox("|x|", 1, along)],
    met: ({ along }) => along === argmin("|x|"),
    adds: () => [level()],
  },
  "slopes.4": {
    says() {
      const [f, g, both] = [argmin("|x|"), argmin(BOWL), main().Z[0]];
      return [
        f,
        g,
        f,
        slope(BOWL, f),
        both,
        slope("|x|", both),
        slope(BOWL, both),
        g,
        slope("|x|", g),
      ];
    },
    right: () => new RegExp(`^At ${main().Z[0]}$`),
  },
  "slopes.5": {
    says: () => [level()],
    reads({ x }) {
      const [blue, orange] = [slopes("|x|", x), slope(BOWL, x)];
      return [...blue, orange, ...blue.map((one) => one + orange)];
    },
    met: ({ x }) => x === main().Z[0],
  },
  "slopes.6": {
    reads({ bottom }) {
      const x = prox("|x|", 1, bottom);
      return [x, x - bottom, x];
    },
    met: ({ bottom }) => prox("|x|", 1, bottom) === 0,
  },
  "graphs.1": {
    formulas: ["A(2)", "A(0)"],
    says() {
      const [one, many] = [slope("|x|", 2), slopes("|x|", 0)];
      expect([within([one], -1), within(many, 0.5)]).toEqual([false, true]);
      return [one, one, -1, 2, one, 0.5, ...many];
    },
    right: () => /^\$0.5 ∈ A\(0\)/,
  },
  "graphs.2": {
    reads: ({ x, v }) => [x, ...slopes("|x|", x), -v],
    met: ({ x, v }) => slopes("|x|", x).length === 2 && within(slopes("|x|", x), -v),
  },
  "graphs.3": {
    reads: ({ x, v }) => [...slopes("|x|", x), -v, slope(BOWL, x), v],
    met: ({ x, v }) => distance([x, v], main().Z) === 0,
    adds: () => main().Z,
  },
  "graphs.4": { right: () => segment().verdict.basis.length === 1 && /one piece/ },
  "graphs.5": {
    reads({ weight }) {
      const { verdict, Z } = solve(`minimize ${weight}|x + 1| + |x - 2|`);
      return verdict.basis.length > 0 ? verdict.ends.flat() : Z;
    },
    met: ({ weight }) => solve(`minimize ${weight}|x + 1| + |x - 2|`).verdict.basis.length === 0,
  },
  "prox.1": {
    says() {
      const xs = [2.5];
      for (const n of range(3)) xs.push(gradient("|x|", 1, xs[n]));
      return [1, xs[0], xs[1], slope("|x|", 0.01), xs[2], xs[2], xs[3], slopes("|x|", 0)[1]];
    },
    right: () => gradient("|x|", 1, gradient("|x|", 1, 0.5)) === 0.5 && /bounce/,
  },
  "prox.2": {
    formulas: ["(a − x)^2/(2γ)"],
    says() {
      for (const x of [-2.5, -0.4, 0.7, 3])
        expect(prox("|x|", 1, x)).toBeCloseTo(Math.sign(x) * Math.max(Math.abs(x) - 1, 0), 9);
      return [argmin("|x|"), argmin("|x|"), 1];
    },
    reads: ({ x }) => [x, x === 0 ? 0 : gradient("|x|", 1, x), prox("|x|", 1, x)],
    met: ({ x }) => x !== 0 && gradient("|x|", 1, x) * x < 0,
  },
  "prox.3": {
    formulas: ["(a − x)^2/(2γ)"],
    says() {
      const [a, far] = [prox("|x|", 10, 2.5), gradient("|x|", 10, 2.5)];
      const used = (2.5 - a) / 10;
      expect(within(slopes("|x|", a), used)).toBe(true);
      return [
        level(),
        10,
        2.5,
        far,
        slope("|x|", far),
        2.5,
        10,
        slope("|x|", far),
        2.5 - 10 * slope("|x|", far),
        far,
        prox("|x|", 1, 2.5),
        1,
        a,
        used,
        2.5,
        10,
        used,
        a,
      ];
    },
    right: () => new RegExp(`^At ${prox("|x|", 10, 2.5)},`),
  },
  "prox.4": {
    formulas: ["a − 2", "(x + 2γ)/(1 + γ)", "7/2"],
    says() {
      for (const gamma of [0.5, 1, 3])
        expect(prox(BOWL, gamma, 5)).toBeCloseTo((5 + 2 * gamma) / (1 + gamma), 9);
      const a = prox(BOWL, 1, 5);
      const used = slope(BOWL, a);
      return [1, 5, gradient(BOWL, 1, 5), slope(BOWL, 5), a, used, 5, used, a, prox("|x|", 1, 5)];
    },
    right: () => new RegExp(`^At ${prox(BOWL, 1, 5)}$`),
  },
  "prox.5": {
    says: () => [1.5, 2, 0, 1.5, 1, 1.5 - 2 * 1],
    reads: ({ slope: tried }) => [tried, 1.5 - 2 * tried, slope("x^2/2", 1.5 - 2 * tried)],
    met: ({ slope: tried }) => Math.abs(1.5 - 2 * tried - prox("x^2/2", 2, 1.5)) < 1e-9,
  },
  "prox.6": {
    says: () => [0.3],
    reads: ({ gamma }) => [1.5, prox("x^2/2", gamma, 1.5)],
    met: ({ gamma }) => prox("x^2/2", gamma, 1.5) < 0.3,
  },
  "sight-lines.1": {
    says: ({ problem }) => [problem.gamma],
    reads: ({ x, v }) => [
      x,
      v,
      x - v,
      prox("|x|", 1, x - v),
      ...graphPoints(main([x, v])).slice(0, 2),
    ],
    met: ({ x, v }) => main([x, v]).step.a[0] === 0,
  },
  "sight-lines.2": {
    right: () => within(slopes(BOWL, graphPoints(main())[2]), graphPoints(main())[3]) && /once/,
  },
  "sight-lines.3": {
    reads: (steps) => graphPoints(main([1.5, 2.5], steps)),
    met: (steps) => main([1.5, 2.5], steps).step.a[0] === 0,
    adds: ({ gamma }) => [gamma],
  },
  "sight-lines.4": {
    says() {
      const { z, gamma, a, aStar, b, bStar } = main().step;
      const [blueFrom, orangeFrom, bottom] = [a[0] + aStar[0], b[0] + bStar[0], argmin(BOWL)];
      expect(b[0]).toBe((orangeFrom + bottom) / 2);
      return [
        z,
        gamma,
        blueFrom,
        a,
        aStar,
        orangeFrom,
        bottom,
        main().Z,
        orangeFrom,
        b,
        z[1],
        b,
        bStar,
        b,
        b,
        bottom,
      ].flat();
    },
    right: () => placed(graphPoints(main()).slice(2)),
  },
  "sight-lines.5": {
    says: () => [0.5],
    reads({ x, v }) {
      const both = graphPoints(main([x, v]));
      return [size(distance(both.slice(0, 2), both.slice(2)))];
    },
    met: ({ x, v }) => main([x, v]).step.sigma < 0.5,
  },
  "quadrants.1": {
    right: () =>
      range(9, -4).every((x) => !negative(products({ x, v: slope(BOWL, x) }).orange)) &&
      /^Upper left and lower right/,
  },
  "quadrants.2": {
    reads: (z) => [...sub([z.x, z.v], graphPoints(main()).slice(2)), products(z).orange],
    met: (z) => negative(products(z).orange),
  },
  "quadrants.3": {
    reads: (z) => [products(z).blue, products(z).orange],
    met: (z) => !negative(products(z).blue) && !negative(products(z).orange),
  },
  "quadrants.4": {
    says() {
      const [a, blue, b, orange] = graphPoints(main());
      const [x, v, constant] = sumOf(main().step.half);
      // Signs that stand apart from their numbers are not read, so the written sums are tried too.
      for (const z of [
        { x: 2, v: 3 },
        { x: -1, v: 0.5 },
      ]) {
        expect(products(z).blue).toBeCloseTo(-z.x * z.v + z.x - 2 * z.v + 2, 9);
        expect(products(z).orange).toBeCloseTo(z.x * z.v + 0.5 * z.x - 1.5 * z.v - 0.75, 9);
      }
      const [blueParts, orangeParts] = [
        [-a, -a * blue],
        [-orange, b, -b * orange],
      ];
      return [
        a,
        blue,
        b,
        orange,
        -a,
        blue,
        b,
        -orange,
        0,
        ...blueParts,
        ...orangeParts,
        x,
        -v,
        constant,
      ];
    },
    right: () =>
      range(9, -4).every((k) => {
        const { blue, orange, sum } = products({ x: k, v: k * k });
        return Math.abs(blue + orange - sum) < 1e-9;
      }) && /straight line/,
  },
  "quadrants.5": {
    says: () => [excess(main().step.half, main().step.projection)],
    reads: (z) => Object.values(products(z)),
    met: (z) =>
      !negative(products(z).sum) && negative(Math.min(products(z).blue, products(z).orange)),
  },
  "half-spaces.1": {
    says() {
      const [a, blue, b, orange] = graphPoints(main());
      const corners = [products({ x: a, v: orange }), products({ x: b, v: blue })];
      return [Math.max(...corners.flatMap(Object.values).map(Math.abs))];
    },
    right: () =>
      [0.1, 1, 10].every((gamma) => main(undefined, { gamma, mu: 1 / gamma }).step.delta > 0) &&
      /^Always outside/,
  },
  "half-spaces.2": {
    met({ blue, orange }) {
      const { step, Z } = main(undefined, { byHand: { picks: [[blue, orange]], picking: true } });
      expect(excess(step.half, Z)).toBeLessThan(1e-9);
      return step.tau > 0 && step.delta === 0;
    },
  },
  "half-spaces.3": {
    says: () => [0.3],
    reads: ({ n }) => [stepAt(main().run, n).sigma],
    met: ({ n }) => stepAt(main().run, n).sigma < 0.3,
  },
  "projection.1": {
    right() {
      const { z, projection, half } = main().step;
      const places = range(121).map((k) => [(k % 11) - 5, Math.floor(k / 11) - 5]);
      const inside = places.filter((place) => excess(half, place) <= 0);
      return (
        inside.every((place) => distance(projection, place) < distance(z, place)) && /wherever/
      );
    },
  },
  "projection.2": {
    says: () => [...safeLambdas(), 1],
    reads: (relaxed) => distances(main(), main(undefined, relaxed).run).slice(0, 2),
    met: (relaxed) => distance(main(undefined, relaxed).step.next, main().Z) < 1,
  },
  "projection.3": {
    says: ({ problem }) => [problem.lambda, safeLambdas()[1]],
    reads: () => [crossing(2).steps],
    right: () =>
      !succeeded(crossing(2).run) &&
      growths(crossing(2)).every((growth, n) => n < 3 || Math.abs(growth) < 1e-9) &&
      /circles/,
  },
  "projection.4": {
    says: safeLambdas,
    reads({ lambda }) {
      const moment = crossing(lambda);
      const [far, growth] = [distances(moment, moment.run), growths(moment)];
      const worst = growth.indexOf(Math.max(...growth));
      if (lambda > 2) return far.slice(worst, worst + 2).map(size);
      return succeeded(moment.run) ? [moment.steps] : [40, size(far[40])];
    },
    met: ({ lambda }) => Math.max(...growths(crossing(lambda))) > 1e-9,
  },
  "projection.5": {
    says({ problem }) {
      const far = distances(main(), main().run);
      for (const n of range(8)) {
        const { delta, sigma } = stepAt(main().run, n);
        expect(far[n] ** 2 - far[n + 1] ** 2).toBeGreaterThanOrEqual(delta ** 2 - 1e-12);
        expect(delta).toBeCloseTo(sigma / 2, 12);
      }
      return [problem.lambda, 0.15];
    },
    reads: ({ n }) => [stepAt(main().run, n).delta, stepAt(main().run, n).sigma].map(size),
    met: ({ n }) => stepAt(main().run, n).delta < 0.15,
  },
  "projection.6": {
    says() {
      const { z, half, projection, tau, lambda } = main().step;
      const [x, v, constant] = sumOf(half);
      const mirrored = main(undefined, { lambda: 2 }).step.next;
      expect(sub(mirrored, z)).toEqual([x, v]);
      const [before, after] = [z, mirrored].map((at) => -excess(half, at));
      return [
        z,
        x,
        -v,
        constant,
        before,
        x,
        v,
        x,
        2,
        -v,
        2,
        tau,
        0,
        mirrored,
        after,
        projection,
        lambda,
        main().Z,
      ].flat();
    },
    right: () => placed(main().step.next),
  },
  "projection.7": { met: ({ move }) => move === 3 * 5 },
  "step-sizes.1": {
    says: ({ problem }) => [problem.gamma, 10],
    reads: () =>
      [1, 10, 0.1].flatMap((both) => [main(undefined, { gamma: both, mu: both }).steps, both]),
    right() {
      const { run, steps } = main(undefined, { gamma: 10, mu: 10 });
      return succeeded(run) && steps > main().steps && /more slowly/;
    },
  },
  "step-sizes.2": {
    says: () => [30],
    reads: (steps) => [steps.gamma, steps.mu, main(undefined, steps).steps],
    met: (steps) => main(undefined, steps).steps <= 30,
  },
  "step-sizes.3": {
    says: ({ run }) => [0, 1].map((n) => stepAt(run, n).gamma),
    reads: () => [main(undefined, { gamma: [0.2, 5] }).steps],
    right: () => succeeded(main(undefined, { gamma: [0.2, 5] }).run) && /^Yes/,
  },
  "norm.1": {
    formulas: [BOWL.replace("-", "−")],
    reads: ({ L }) => solve(`minimize |x| + (${L}x - 2)^2/2`).Z,
    met: ({ L }) => argmin(`|x| + (${L}x - 2)^2/2`) === 0,
  },
  "norm.2": {
    says: ({ system, problem }) => [system.normL, ...doubled().step.z, problem.gamma],
    reads({ part }) {
      const {
        z: [x, v],
        a,
        aStar,
        b,
        bStar,
        half,
        next,
      } = doubled().step;
      const written = (x, v) => (x - a[0]) * (-2 * v - aStar[0]) + (2 * x - b[0]) * (v - bStar[0]);
      expect(written(3, 5)).toBeCloseTo(-excess(half, [3, 5]), 9);
      const [across, upward, constant] = sumOf(half);
      return [[x - 2 * v, a, aStar], [2 * x + v, b, bStar], [across, -upward, constant, 0], next][
        part - 1
      ].flat();
    },
    met: ({ part }) => part === 4,
  },
  "norm.3": {
    says: () => [level(), level()],
    reads() {
      const { Z, system } = solve("minimize |x| + (2x - 2)^2/2");
      const [[x, v], L] = [Z, system.normL];
      return [L, x, slope("|x|", x), L, v, slope("|x|", x) + L * v];
    },
  },
  "norm.4": {
    formulas: ["x + 2y"],
    says({ system: { L } }) {
      const [outer, along] = [
        slope(BOWL, dot(L[0], [2, 1])),
        heldGradient("(x + 2y - 2)^2/2", 2, 1),
      ];
      return [...L.flat(), outer, outer, outer, ...along, along[0] + along[1]];
    },
    right: () => placed(heldGradient("(x + 2y - 2)^2/2", 2, 1).map(Math.round)),
  },
  "norm.5": {
    formulas: ["1/‖L‖"],
    says: ({ system, document }) => [system.normL, document.compared[0].parameters.gamma],
    reads: () => raced(1),
    right: () => raced(1)[2] < raced(1)[0] && raced(1)[0] < raced(1)[1] && /^Not always/,
  },
  "norm.6": {
    formulas: ["1/‖L‖"],
    says: ({ system, document }) => [system.normL, document.compared[1].parameters.gamma],
    reads: ({ L }) => raced(L),
    met: ({ L }) => !race(L).rivals.some(succeeded),
  },
  "scale.1": {
    formulas: ["(x − 2)^2/2", "(10x − 20)^2/200"],
    says({ system, problem }) {
      expect(problem.source.text).toContain("(10x - 20)^2/200");
      expect(slope("(10x - 20)^2/200", 3.5)).toBeCloseTo(slope(BOWL, 3.5), 9);
      return [system.normL, withL(1).steps];
    },
    reads: () => [withL(10).steps],
    right: () => succeeded(withL(10).run) && withL(10).steps > 10 * withL(1).steps && /^Far more/,
  },
  "scale.2": {
    says: () => [withL(10).Z[0], 50],
    reads: ({ L }) => [...withL(L).Z, withL(L).steps],
    met: ({ L }) => withL(L).steps < 50,
  },
  "scale.3": {
    says: () => [1000, ...main().Z, ...main().Z.map((x) => 1000 * x), ...inGrams().Z],
    reads: () => [inGrams().steps, withL(1).steps],
    right: () => new RegExp(`\\(${inGrams().Z[0]}, −${-inGrams().Z[1]}\\)`),
  },
  "splitting.1": {
    says: () => [split(0).system.normL, split(1).system.normL, ...split(0).Z, ...split(1).Z],
    right: () =>
      split(0).Z[0] === split(1).Z[0] && split(0).Z[1] !== split(1).Z[1] && /^The multiplier, but/,
  },
  "splitting.2": {
    says() {
      const leads = STEP_SIZES.map((both) => split(1, both).steps < split(0, both).steps);
      expect(leads[0]).toBe(true);
      expect(leads.filter((lead, i) => i > 0 && lead !== leads[i - 1]).length).toBeGreaterThan(2);
      return [];
    },
    reads: ({ way, both }) => [...split(way).Z, split(0, both).steps, split(1, both).steps],
    met: ({ both }) => split(1, both).steps < split(0, both).steps,
  },
  "prices.1": {
    says: () => Array(3).fill(walled(3).Z[1]),
    reads: ({ wall }) => walled(wall).Z,
    met: ({ wall }) => wall >= argmin(BOWL),
  },
  "prices.2": {
    says: ({ system: { A, B, L } }) => {
      const [flour, hours] = B.map(({ operator }) => operator.set.upper[0]);
      expect(L[0]).toEqual([1, 1]);
      return [...A[0].shift, flour, ...L[1], hours];
    },
    reads({ bread, cake }) {
      const { A, B, L } = bakery(4).system;
      const allowed = L.every((row, i) => dot(row, [bread, cake]) <= B[i].operator.set.upper[0]);
      return [bread, cake, ...(allowed ? [dot(A[0].shift, [bread, cake])] : [])];
    },
    met: ({ bread, cake }) => distance([bread, cake], Object.values(bakery(4).variables)) < 1e-9,
  },
  "prices.3": {
    says({ system }) {
      const [before, after] = [bakery(4), bakery(5)];
      const [bread, cake] = system.A[0].shift;
      const gain = after.objective - before.objective;
      expect(sub(...[after, before].map(({ variables }) => Object.values(variables)))).toEqual([
        -1, 2,
      ]);
      const hours = system.B[1].operator.set.upper[0];
      return [
        before.variables.b,
        before.objective,
        hours,
        bread,
        gain,
        2 * cake,
        bread,
        gain,
        before.multipliers.flour,
      ];
    },
    right: () => new RegExp(`^${bakery(4).multipliers.flour}$`),
  },
  "prices.4": {
    says: () => [bakery(8).multipliers.flour],
    reads({ flour }) {
      const { objective, multipliers, single } = bakery(flour);
      const rate = (bakery(flour + 0.125).objective - objective) / 0.125;
      return single ? [objective, rate, multipliers.oven] : [objective];
    },
    met: ({ flour }) => bakery(flour - 0.125).objective === bakery(flour).objective,
  },
  "prices.5": {
    says: () => [
      ...bakery(4).system.B.map(({ operator }) => operator.set.upper[0]),
      bakery(4).objective,
    ],
    reads({ bag, hour }) {
      const {
        system: { A, B, L },
        objective,
      } = bakery(4);
      const costs = [0, 1].map((i) => bag * L[0][i] + hour * L[1][i]);
      const cheap = costs.findIndex((cost, i) => cost < A[0].shift[i]);
      if (cheap >= 0) return [costs[cheap], A[0].shift[cheap]];
      const [flour, hours] = B.map(({ operator }) => operator.set.upper[0]);
      expect(flour * bag + hours * hour).toBeGreaterThanOrEqual(objective);
      return [flour, bag, hours, hour, flour * bag + hours * hour];
    },
    met: ({ bag, hour }) =>
      distance([bag, hour], [bakery(4).multipliers.flour, bakery(4).multipliers.oven]) < 1e-6,
  },
  "space.1": {
    formulas: ["x^2/4 + y^2", "(x/2, 2y)"],
    says() {
      expect(heldGradient("x^2/4 + y^2", 3, 5)).toEqual([3 / 2, 2 * 5]);
      return solve("minimize x^2/4 + y^2", []).Z.slice(0, 2);
    },
    reads({ x, y }) {
      const change = heldGradient("x^2/4 + y^2", x, y);
      return [x, y, ...change, x, change[0], y, change[1], dot([x, y], change)];
    },
    met: ({ x, y }) => x === 0 && y === 0,
  },
  "space.2": {
    says() {
      const [one, two] = [inSpace([]).system, twoWalls().system];
      return [...two.L[0], one.p + one.q, two.p + two.q, ...two.L[1], two.p + two.p * two.q];
    },
    right: () => new RegExp(`^${twoWalls().Z.length}$`),
  },
  "space.3": {
    met(
      _,
      {
        pictures: [
          {
            orbit: [yaw, pitch],
          },
        ],
      },
    ) {
      const sight = [
        Math.cos(pitch) * Math.cos(yaw),
        Math.cos(pitch) * Math.sin(yaw),
        Math.sin(pitch),
      ];
      const { half, sigma } = inSpace([[-2, 1.5], 3]).step;
      return Math.abs(dot(sight, half.normal)) / sigma < 0.02;
    },
  },
  "space.4": {
    right() {
      const { run, Z, step } = oval();
      const off = (z) => distance(z.slice(0, 2), Z.slice(0, 2));
      return off(step.z) === 0 && off(step.next) > 0.5 && off(endOf(run)) < 1e-5 && /comes back/;
    },
  },
  "space.5": {
    says: () => [0.2],
    reads: ({ n }) => stepInFour(n),
    met: ({ n }) => stepInFour(n)[1] < 0.2,
  },
  "space.6": {
    reads: ({ height }) => [...well(height).slice(0, 2), pull(height)],
    // From an angle of 120° at a town on, the well is there.
    met: ({ height }) => height + 1 <= 2 / Math.sqrt(3),
    adds: () => [pull(2)],
  },
  "empty.1": {
    says: () => [Math.min(...range(101).map((n) => stepAt(intervals(0.5).run, n).sigma))],
    right: () =>
      intervals(0.5).verdict.status === "empty" && endOf(intervals(0.5).run)[1] < -40 && /for ever/,
  },
  "empty.2": {
    says: () => Array(4).fill(endOf(steep().run)[0]),
    reads: () => [400, endOf(steep().run)[1], size(stepAt(steep().run, 400).sigma)],
    right: () => steep().verdict.status === "empty" && /residual gets small/,
  },
  "empty.3": {
    reads({ end }) {
      const { verdict, run, steps } = intervals(end);
      return verdict.status === "found" ? [steps] : [stepAt(run, steps).sigma, steps];
    },
    met: ({ end }) => intervals(end).verdict.status === "found",
  },
  "haugazeau.1": {
    reads: () => [...endOf(segment().run), ...nearest()],
    right() {
      const [x] = endOf(segment().run);
      return x > nearest()[0] && x < 0.5 && /some point/;
    },
  },
  "haugazeau.2": {
    reads: ({ n }) => [
      ...pointAt(segment().rivals[0], n),
      distance(pointAt(segment().rivals[0], n), [-3, 2]),
    ],
    met: ({ n }) => distance(pointAt(segment().rivals[0], n), nearest()) < 1e-9,
  },
  "haugazeau.3": {
    reads: () => [main().steps, main(undefined, VARIANT).rivals[0].iterations],
    right() {
      const [trail] = main(undefined, VARIANT).rivals;
      const far = distances(main(), trail);
      const losesGround = far.some((length, n) => length > far[n - 1]);
      return losesGround && trail.iterations > main().steps && /slower/;
    },
  },
  "recap.1": {
    says: ({ problem }) => [problem.lambda],
    right: () =>
      succeeded(main([300, -200], { gamma: 5, mu: 5 }).run) &&
      !succeeded(intervals(0.5).run) &&
      /has a point/,
  },
  "recap.2": { says: ({ problem }) => [1, Math.log10(problem.tolerance)] },
  "two-sets.1": {
    reads: () => [sets("alternatingProjections").steps],
    right() {
      const { run } = sets("alternatingProjections");
      const short = placesOf(run).map(([x, y]) => 1.3 - x - y);
      return short.every((gap) => gap > 0) && short.at(-1) < 1e-5 && /^Never/;
    },
  },
  "two-sets.2": {
    reads: ({ n }) => [...reflected(n), sum(reflected(n))],
    met: ({ n }) => sum(reflected(n)) >= 1.3,
  },
  "two-sets.3": {
    says: () => [100],
    reads: ({ level }) =>
      ["alternatingProjections", "douglasRachford"].map((method) => sets(method, level).steps),
    met({ level }) {
      const slow = sets("alternatingProjections", level).steps;
      if (slow > 100) expect(sets("douglasRachford", level).steps).toBeLessThan(slow / 5);
      return slow > 100;
    },
  },
  "two-sets.4": {
    reads: () => [Math.SQRT2 - 1],
    right() {
      const [hopping, marching] = ["alternatingProjections", "douglasRachford"].map(
        (method) => sets(method, 2).run,
      );
      for (const run of [hopping, marching])
        expectNear(placesOf(run).at(-1), [Math.SQRT1_2, Math.SQRT1_2], 1e-4);
      return norm(tracedAt(marching, 1000)[2]) > 400 && /marches off/;
    },
  },
  "forward-steps.1": {
    says() {
      const slopes = heldGradient(VALLEY, -1.8, 0.8);
      const forward = [-1.8, 0.8].map((x, i) => x - 0.5 * slopes[i]);
      const backward = forward.map((x) => prox("|x|", 0.5, x));
      return [0.5, ...forward, ...forward.map((x) => x - 0.5), ...backward, 0, 0];
    },
    reads: () => [
      ...placesOf(valley("forwardBackward", 0.5).run)[1],
      valley("forwardBackward", 0.5).steps,
    ],
    right: () => placesOf(valley("forwardBackward", 0.5).run)[1][0] === 0 && /\(0, 2/,
  },
  "forward-steps.2": {
    reads({ gamma }) {
      const { run, steps } = valley("forwardBackward", gamma);
      return run.status === "diverged" ? [gamma] : [gamma, steps];
    },
    met: ({ gamma }) => !succeeded(valley("forwardBackward", gamma).run),
    adds() {
      const { system, run } = valley("forwardBackward", 1);
      const [perGamma, limit] = judgeRun(system, run)[0].sides;
      return [limit / perGamma];
    },
  },
  "forward-steps.3": {
    says: ({ problem }) => [problem.parameters.gamma],
    reads: () => ["forwardBackward", "fista"].map((method) => valley(method, 0.2).steps),
    right() {
      const [plain, fista] = ["forwardBackward", "fista"].map((method) => valley(method, 0.2));
      const overshoots = ({ run }) => placesOf(run).some(([x]) => x > 2.1);
      return fista.steps < plain.steps && overshoots(fista) && !overshoots(plain) && /overshoots/;
    },
  },
  "forward-steps.4": {
    reads: () => [rotation().steps],
    right() {
      const [plain, fista] = ["forwardBackward", "fista"].map((method) =>
        rotation({ method, parameters: { gamma: 0.5 } }),
      );
      expect([plain.run.status, fista.run.status]).toEqual(["diverged", "diverged"]);
      for (const gamma of [0.01, ...STEP_SIZES]) {
        const { step } = rotation({
          method: "forwardBackward",
          parameters: { gamma },
          maxIterations: 1,
        });
        expect(norm(step.next.slice(0, 2))).toBeCloseTo(Math.hypot(1, gamma), 12);
      }
      return fista.steps < plain.steps && /None/;
    },
  },
  "rival-steps.1": {
    formulas: ["1/γ", "1/‖L‖"],
    reads({ gamma }) {
      const ours = main(undefined, { gamma, mu: 1 / gamma }).step;
      const { step } = main(undefined, { method: "forwardBackwardForward", parameters: { gamma } });
      expectNear(graphPoints({ step }), graphPoints({ step: ours }), 1e-12);
      expectNear(sub(ours.z, step.next), scale(ours.half.normal, gamma), 1e-12);
      return [gamma / ours.theta];
    },
    met: ({ gamma }) => gamma / main(undefined, { gamma, mu: 1 / gamma }).step.theta > 2 + 1e-9,
    adds: () => [2, 2],
  },
  "rival-steps.2": {
    reads: () => [...chambollePock(0.5).step.next, ...chambollePock(0.5).step.projection],
    right() {
      const { z, next, projection, half, a, bStar } = chambollePock(0.5).step;
      const [x, v] = sub(z, next);
      expectNear([...next, excess(half, next)], [...a, ...bStar, 0], 1e-12);
      expect(a).toEqual(main(undefined, { gamma: 0.5 }).step.a);
      // The ellipse about z has the half-space's normal there.
      expectNear([2 * x - v, 2 * v - x], half.normal, 1e-12);
      return distance(next, projection) > 0.3 && /not at the projection/;
    },
  },
  "rival-steps.3": {
    reads({ gamma }) {
      const { system, run, steps, Z } = chambollePock(gamma);
      const metric = metricFor(methodOf("chambollePock"), system);
      const [long, wide] = [1, -1].map((v) => metric([1, v], { gamma, sigma: gamma }, 0));
      const levels = range(steps).map((n) =>
        metric(sub(pointAt(run, n), Z), { gamma, sigma: gamma }, n),
      );
      expect(levels.filter((level, n) => level > levels[n - 1] + 1e-12)).toEqual([]);
      expect(succeeded(run)).toBe(true);
      return long > 0 ? [Math.sqrt(wide / long), steps] : [steps];
    },
    met: ({ gamma }) => !judgeRun(chambollePock(gamma).system, chambollePock(gamma).run)[0].met,
    adds: () => [1],
  },
  "own-method.1": { reads: () => [1, Math.hypot(1, 0.5)] },
  "own-method.2": { reads: () => [1, Math.hypot(1, 0.5)] },
  "own-method.3": {
    says: () => [0.5, 1, 1],
    reads: () => [1, 1, 500],
    right() {
      const [slower, edge, beyond] = [0.95, 1, 1.05].map((gamma) => extragradient(gamma).run);
      expectNear(placesOf(edge).slice(1, 5).flat(), [0, -1, -1, 0, 0, 1, 1, 0], 1e-12);
      return succeeded(slower) && beyond.status === "diverged" && /for ever/;
    },
  },
  "turns.1": {
    reads({ n }) {
      const step = stepAt(river().run, n);
      expect(Math.min(...termsOfPhi(river().system, step, step.z))).toBeGreaterThanOrEqual(0);
      return [];
    },
  },
  "turns.2": {
    right() {
      const { run, Z } = main(undefined, { activation: { order: "cyclic" } });
      expect(stepAt(run, 1).b).toEqual(stepAt(run, 0).b);
      return range(run.iterations).every((n) => excess(stepAt(run, n).half, Z) < 1e-12) && /always/;
    },
  },
  "turns.3": {
    reads: ({ order }) => [inOrder(order).iterations, inOrder(order).resolvents],
    met: ({ order }) => range(3).every((k) => inOrder(k).resolvents >= inOrder(order).resolvents),
    adds({ order }) {
      expect(inOrder(order).iterations).toBeGreaterThan(inOrder(0).iterations);
      expect(inOrder(order).resolvents).toBeLessThan(inOrder(0).resolvents / 2);
      return [];
    },
  },
  "turns.4": {
    reads: ({ delay }) => [river({ delay }).steps],
    met: ({ delay }) => delay > 0,
  },
  "memory.1": {
    reads: () => [limited().steps],
    right() {
      const { run, Z } = limited();
      const steps = range(40).map((n) => stepAt(run, n));
      const turn = ({ z, next }) => {
        const [from, to] = [sub(z, Z), sub(next, Z)];
        return Math.atan2(from[0] * to[1] - from[1] * to[0], dot(from, to));
      };
      const turnsAlike = steps.every((step) => Math.abs(turn(step) - turn(steps[0])) < 1e-9);
      const edgesMeet = steps.every(({ half }) => Math.abs(excess(half, Z)) < 1e-12);
      return (
        turnsAlike && edgesMeet && Math.max(...growths(limited()).slice(0, 40)) < 0 && /spiral/
      );
    },
  },
  "memory.2": {
    reads({ n }) {
      const { run, steps } = limited(16);
      if (n + 1 < steps) expect(stepAt(run, n).binding).toEqual([n]);
      return [];
    },
    met: ({ n }) => n + 1 >= limited(16).steps,
  },
  "memory.3": {
    reads: () => [main().steps, main(undefined, { memory: 16 }).steps],
    right: () => main(undefined, { memory: 16 }).steps > 0.9 * main().steps && /Little/,
  },
};

/** Subscripts are names, and `formulas` are algebra that the claim has dealt with. */
const numbersIn = (markup, formulas = []) =>
  (
    formulas
      .reduce((rest, formula) => rest.replaceAll(formula, ""), markup || "")
      .replace(/_\{?\d+\}?/g, "")
      .match(/−?\d+(,\d{3})*(\.\d+)?/g) ?? []
  ).map((written) => Number(written.replace("−", "-").replaceAll(",", "")));

/** A lesson rounds to two decimals. */
function expectWritten(markup, wanted, formulas) {
  const written = numbersIn(markup, formulas);
  const rounded = wanted.map((x, i) => (Math.abs(x - written[i]) <= 0.005 + 1e-9 ? written[i] : x));
  expect(written, markup).toEqual(rounded);
}

const OWN = CARDS.filter(({ card }) => !card.stage);

test("every card has its claims", () =>
  expect(Object.keys(CLAIMS)).toEqual(OWN.map(({ name }) => name)));

describe.each(OWN)("$name", ({ name, card }) => {
  const { says, reads, met, adds, right, formulas } = CLAIMS[name] ?? {};
  const settings = settingsOf(card, 10);

  test("its fixed words and its right answer", () => {
    const { worked } = card.show(settings[0], true);
    const numbers = says?.({ ...worked, problem: worked.document.problem }) ?? [];
    expectWritten(fixedWords(card).join(" "), numbers, formulas);
    const { prediction } = card;
    if (prediction) expect(prediction.options[prediction.right][0]).toMatch(right());
  });

  test("its reading and its verdict, wherever the knobs are", () => {
    for (const values of settings) {
      const display = card.show(values, true);
      expectWritten(display.reading, reads?.(values) ?? []);
      expect([values, !!display.success]).toEqual([values, met?.(values, display) ?? false]);
      if (display.success) expectWritten(display.success, adds?.(values) ?? []);
    }
  });
});

test("a learner's text is judged by its run, however it is written", () => {
  const [first, second] = CARDS.filter(({ card }) => card.method).map(({ card }) => card);
  const shown = (card, text = card.task.method) => card.show({}, true, text);
  const { steps } = rotation({ method: "proximalPoint", parameters: { gamma: 0.5 } });
  expectWritten(shown(first).reading, [1, 1 / Math.hypot(1, 0.5), steps]);
  expectWritten(shown(second).reading, [1, Math.hypot(0.75, 0.5), extragradient(0.5).steps]);
  expect(shown(second, "x = J(A, x - B(x - B(x)/2)/2)").success).toBeTruthy();
  expect(shown(second, first.task.method).success).toBe(false);
  expect(shown(first, "x = J(A, J(-B, x))")).toMatchObject({
    reading: expect.stringContaining("positive"),
    success: false,
  });
});
