import { range } from "../math/vector";
import type { Rival } from "../problem/document";
import { PARAMETERS, type Problem, type RunSettings } from "../problem/problem";
import { METHODS } from "./methods";
import { isRival } from "./rivals";
import { pointAt, stepAt, type Run } from "./run";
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
  others: readonly { settings: RunSettings | Rival; trail: Run }[],
): string {
  const { p, q } = systemOf(problem);
  const coordinates = [...range(p, 1).map((i) => `x${i}`), ...range(q, 1).map((k) => `v${k}`)];
  const header = ["run", "method", "n", "products", ...PARAMETERS, ...coordinates, "residual"];
  const rows = [{ settings: problem, trail: run }, ...others].flatMap(
    ({ settings, trail }, index) => {
      const method = isRival(settings) ? settings.method : "fejer";
      const { products } = METHODS[method];
      return range(trail.iterations + 1).map((n) => {
        const { sigma, parameters: own } = stepAt(trail, n);
        const parameters = [own.gamma, own.mu ?? own.sigma, own.lambda];
        return [index, method, n, n * products, ...parameters, ...pointAt(trail, n), sigma].join();
      });
    },
  );
  return csvOf([header.join(), ...rows]);
}
