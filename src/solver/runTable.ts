import { range } from "../math/vector";
import { PARAMETERS } from "../problem/problem";
import { numberAt, pointAt, stepAt, type Run } from "./run";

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

export const csvOf = (lines: readonly string[]): string => `${lines.join("\r\n")}\r\n`;

/** Every step as CSV, in numbers that read back to the last bit. Of the person's text it holds only names of parameters. */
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
  const rows = range(run.iterations + 1).map((n) => {
    const step = stepAt(run, n);
    return [
      n,
      ...keys.flatMap((key) => step[key]),
      ...NUMBERS.map((key) => step[key]),
      ...names.map((name) => step.parameters[name]),
    ].join();
  });
  return csvOf([[...header, ...further.map(({ title }) => title)].join(), ...rows]);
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
