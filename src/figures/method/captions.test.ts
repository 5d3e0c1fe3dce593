// Each sentence on a phase of a method, held against the run and the operators themselves.
import fc from "fast-check";
import { expect, test } from "vitest";
import { exampleNamed } from "../../content/examples";
import { readDocument } from "../../formats/readDocument";
import { excess } from "../../math/halfSpace";
import { addScaled, distance, norm, range, scale, sub } from "../../math/vector";
import { lastPhaseOf } from "../../methods/phases";
import { methodOf } from "../../methods/start";
import { METHOD_IDS } from "../../problem/problem";
import { pointAt, tracedAt } from "../../solver/run";
import { atStep, stillMoment } from "../still";
import { methodPhaseText } from "./captions";
import { MARKUP, symbolText } from "./notation";
import { planOf } from "./plan";
import { asFound, stepLinesOf } from "./symbols";

/** What each symbol of step n stands for, as the run has kept it. */
function namedIn({ run, step: { n } }) {
  const method = methodOf(run.method);
  const kept = (value) => tracedAt(run, n)[method.traced.indexOf(value)];
  const z = pointAt(run, n);
  const found = ({ name, now }) => ({ x: z.slice(0, run.p), v: z.slice(run.p) })[name] ?? kept(now);
  const valueOf = (value) => {
    const variable = method.state.find(({ now }) => now === value);
    return variable ? found(variable) : kept(value);
  };
  const entries = [
    ...method.state.map((variable) => [asFound(variable.name), found(variable)]),
    ...stepLinesOf(method).flatMap(({ symbols, values }) =>
      symbols.map((symbol, i) => [symbol, valueOf(values[i])]),
    ),
  ];
  return new Map(entries.map(([symbol, value]) => [symbolText(MARKUP, symbol, n), value]));
}

/** A caption has three digits. */
const expectAbout = (one, other, digits = 3) =>
  expect(distance(one, other)).toBeLessThanOrEqual(10 ** (1 - digits) * norm(other) + 1e-12);
const numbersOf = (written) =>
  written.replaceAll("−", "-").replace(/[()]/g, "").split(",").map(Number);

const NAME = /\$([^$=]+?)(?: = [^$]+)?\$/.source;
const pattern = (words) =>
  new RegExp(
    words.replaceAll("@", () => NAME),
    "g",
  );

const CLAIMS = [
  [/\$([^$=]+) = ([^$]+)\$/g, (of, [name, written]) => expectAbout(numbersOf(written), of(name))],
  [pattern("leaves @ where it is, at @"), (of, [from, to]) => expect(of(to)).toEqual(of(from))],
  [pattern("takes @ to @"), (of, [from, to]) => expect(of(to)).not.toEqual(of(from))],
  [
    pattern("Reflecting @ through @ gives @"),
    (of, [point, centre, image]) =>
      expectAbout(sub(scale(of(centre), 2), of(point)), of(image), 10),
  ],
  [
    pattern("Moving @ by (?:(\\S+) times )?the way from @ to @ gives @"),
    (of, [from, times = "1", tail, head, to]) =>
      expectAbout(scale(sub(of(head), of(tail)), numbersOf(times)[0]), sub(of(to), of(from))),
  ],
  [
    /The step goes (?:all|(\S+) times) the way to it/g,
    (of, [times = "1"], { run, step: { n, z, half, next, tau } }) => {
      const from = run.method === "inertial" ? [...of(`y_{${n}}`), ...of(`w_{${n}}`)] : z;
      expect(excess(half, from)).toBeGreaterThan(0);
      expectAbout(addScaled(from, (-times * excess(half, from)) / tau, half.normal), next, 8);
    },
  ],
  [/is in it already/g, (_, __, { step }) => expect(step.theta).toBe(0)],
];

test("every number and every relation in a caption is the run's", () => {
  const used = new Set();
  const cases = fc.record({
    id: fc.constantFrom("lasso", "identity", "disc-box", "point", "coupled"),
    lambda: fc.constantFrom(0.5, 1, 1.5),
    rho: fc.constantFrom(0.3, 4),
    n: fc.nat(4),
  });
  const rare = [
    { id: "zero", n: 0 },
    { id: "lasso", n: 4, rho: 4 },
    { id: "point", n: 0, rho: 40 },
  ];
  for (const method of METHOD_IDS.slice(1))
    for (const { id, n, ...values } of [...rare, ...fc.sample(cases, { seed: 2014, numRuns: 6 })]) {
      const names = methodOf(method).parameters.map(({ name }) => name);
      const parameters = Object.fromEntries(
        Object.entries(values).filter(([name]) => names.includes(name)),
      );
      const { problem, ...document } = readDocument({ ...exampleNamed(id).file, maxIterations: 5 });
      const start = stillMoment({ ...document, problem: { ...problem, method, parameters } });
      if (n >= start.run.iterations) continue;
      for (const phase of range(lastPhaseOf(start.run) + 1)) {
        const moment = atStep(start, n, phase);
        const [text, named] = [methodPhaseText(moment, planOf(start.run)), namedIn(moment)];
        for (const [claim, check] of CLAIMS)
          for (const [, ...parts] of text.matchAll(claim)) {
            used.add(claim);
            expect(
              () => check((name) => named.get(name), parts, moment),
              `${method} ${id}: ${text}`,
            ).not.toThrow();
          }
      }
    }
  expect(CLAIMS.map(([claim]) => claim).filter((claim) => !used.has(claim))).toEqual([]);
});
