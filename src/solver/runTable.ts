import { range } from "../math/vector";
import { stepAt, type Run } from "./run";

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
  return `${[header.join(), ...rows].join("\r\n")}\r\n`;
}
