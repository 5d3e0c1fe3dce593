import { range } from "../math/vector";
import type { Rival } from "../problem/document";
import { PARAMETERS, type Problem, type RunSettings } from "../problem/problem";
import { METHODS, stepsOf } from "./methods";
import { numberAt, pointAt, stepAt, type Run, type Trail } from "./run";
import { systemOf } from "../methods/system";

const VECTORS = {
  x: "x",
  v: "v",
  a: "a",
  b: "b",
  aStar: "a_star",
  bStar: "b_star",
  s: "s",
  t: "t",
} as const;
const NUMBERS = ["tau", "sigma", "delta", "theta", "gamma", "mu", "lambda"] as const;

export const csvOf = (lines: readonly string[]): string => `${lines.join("\r\n")}\r\n`;

/** Every step as CSV, in numbers that read back to the last bit. It holds no text of the person's. */
export function runCsv(run: Run): string {
  const keys = Object.keys(VECTORS) as (keyof typeof VECTORS)[];
  const first = stepAt(run, 0);
  const header = [
    "n",
    ...keys.flatMap((key) => first[key].map((_, i) => `${VECTORS[key]}${i + 1}`)),
    ...NUMBERS,
  ];
  const rows = range(run.iterations + 1).map((n) => {
    const step = stepAt(run, n);
    return [n, ...keys.flatMap((key) => step[key]), ...NUMBERS.map((key) => step[key])].join();
  });
  return csvOf([header.join(), ...rows]);
}

/** Every step of the current run, as run 0, and of those that it is compared with. */
export function comparisonCsv(
  problem: Problem,
  run: Run,
  others: readonly { settings: RunSettings | Rival; trail: Trail }[],
): string {
  const { p, q, normL } = systemOf(problem);
  const coordinates = [...range(p, 1).map((i) => `x${i}`), ...range(q, 1).map((k) => `v${k}`)];
  const header = ["run", "method", "n", "products", ...PARAMETERS, ...coordinates, "residual"];
  const rows = [{ settings: problem, trail: run }, ...others].flatMap(
    ({ settings, trail }, index) => {
      const method = "method" in settings ? settings.method : "fejer";
      const steps = "method" in settings ? stepsOf(settings, normL) : null;
      const { symbols, products } = METHODS[method];
      return range(trail.iterations + 1).map((n) => {
        const parameters = PARAMETERS.map(
          (name) => symbols[name] && (steps?.[name] ?? numberAt(trail as Run, n, name)),
        );
        const tau = steps
          ? trail.data[(n + 1) * trail.stride - 1]
          : numberAt(trail as Run, n, "tau");
        return [
          index,
          method,
          n,
          n * products,
          ...parameters,
          ...pointAt(trail, n),
          Math.sqrt(tau),
        ].join();
      });
    },
  );
  return csvOf([header.join(), ...rows]);
}
