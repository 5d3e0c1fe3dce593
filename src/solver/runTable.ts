import { range } from "../math/vector";
import { isPapersMethod, methodOf } from "../methods/start";
import type { Value } from "../methods/text/method";
import { PARAMETERS } from "../problem/problem";
import { numberAt, pointAt, stepAt, tracedAt, type Run } from "./run";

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
const NUMBERS = ["tau", "sigma", "delta", "theta"] as const;

/** The parameters that have no column yet. One named like a column gets a prefix. */
const furtherColumns = (names: readonly string[], header: readonly string[]) =>
  [...new Set(names)]
    .filter((name) => !PARAMETERS.some((own) => own === name))
    .map((name) => ({ name, title: header.includes(name) ? `parameter:${name}` : name }));

/** Where blocks take turns or there is an inner iteration, a step has no one cost in resolvents. */
const variesInCost = (run: Run) =>
  run.resolvents !==
  (run.iterations + 1) * (run.iterations > 0 ? numberAt(run, 1, "resolvents") : run.resolvents);

/** What a method's text names beyond x and v: its state as a step finds it, and else a name's last value. */
function namedColumns(run: Run): { index: number; titles: string[] }[] {
  if (isPapersMethod(run)) return [];
  const { phases, state, traced } = methodOf(run.method);
  const named = new Map<string, Value>();
  for (const { written, values } of phases.flatMap(({ assignments }) => assignments))
    written.names.forEach(({ name }, i) => named.set(name, values[i]));
  for (const { name, now } of state) named.set(name, now);
  return [...named]
    .filter(([name]) => name !== "x" && name !== "v")
    .map(([name, value]) => {
      const index = traced.indexOf(value);
      const parts = value.space ? range(run.traced[index], 1).map((i) => `:${i}`) : [""];
      return { index, titles: parts.map((part) => `text:${name}${part}`) };
    });
}

export const csvOf = (lines: readonly string[]): string => `${lines.join("\r\n")}\r\n`;

/** Every step as CSV, in numbers that read back to the last bit. Of the person's text it holds only names from the method. */
export function runCsv(run: Run): string {
  const keys = Object.keys(VECTORS) as (keyof typeof VECTORS)[];
  const first = stepAt(run, 0);
  const header = [
    "n",
    ...keys.flatMap((key) => first[key].map((_, i) => `${VECTORS[key]}${i + 1}`)),
    ...NUMBERS,
    ...PARAMETERS,
  ];
  const further = furtherColumns(run.parameters, header);
  const names = [...PARAMETERS, ...further.map(({ name }) => name)];
  const named = namedColumns(run);
  const rows = range(run.iterations + 1).map((n) => {
    const [step, traced] = [stepAt(run, n), tracedAt(run, n)];
    return [
      n,
      ...keys.flatMap((key) => step[key]),
      ...NUMBERS.map((key) => step[key]),
      ...names.map((name) => step.parameters[name]),
      ...named.flatMap(({ index }) => traced[index]),
    ].join();
  });
  const more = [...further.map(({ title }) => title), ...named.flatMap(({ titles }) => titles)];
  return csvOf([[...header, ...more].join(), ...rows]);
}

/** Every step of the main run, as run 0, and of those that it is compared with. */
export function comparisonCsv(runs: readonly Run[]): string {
  const [{ p, dim }] = runs;
  const coordinates = range(dim).map((i) => (i < p ? `x${i + 1}` : `v${i - p + 1}`));
  const header = ["run", "method", "n", "products", ...PARAMETERS, ...coordinates, "residual"];
  /** Chambolle–Pock has had its σ in the column of μ since version 1. */
  const columnOf = (run: Run, name: string) =>
    run.method === "chambollePock" && name === "sigma" ? "mu" : name;
  const further = furtherColumns(
    runs.flatMap((run) => run.parameters.map((name) => columnOf(run, name))),
    [...header, "resolvents"],
  );
  const counted = runs.some(variesInCost) ? (["resolvents"] as const) : [];
  const rows = runs.flatMap((run, index) =>
    range(run.iterations + 1).map((n) => {
      const { sigma, parameters } = stepAt(run, n);
      const own = new Map(run.parameters.map((name) => [columnOf(run, name), parameters[name]]));
      return [
        index,
        typeof run.method === "string" ? run.method : "own",
        n,
        numberAt(run, n, "products"),
        ...PARAMETERS.map((name) => own.get(name)),
        ...pointAt(run, n),
        sigma,
        ...further.map(({ name }) => own.get(name)),
        ...counted.map((column) => numberAt(run, n, column)),
      ].join();
    }),
  );
  return csvOf([[...header, ...further.map(({ title }) => title), ...counted].join(), ...rows]);
}
