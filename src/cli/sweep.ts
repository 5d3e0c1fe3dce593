// `fejer-lab sweep`: the page's map as CSV.
import { checkApplies } from "../formats/readMethodSettings";
import { interpretationOf, setNumber } from "../language";
import { systemOf } from "../methods/system";
import { canonicalName } from "../methods/text/tokens";
import { settingsFor } from "../problem/compared";
import type { LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import { DEFAULT_MAP, MAP_CHOICES, type MapView, type Range } from "../problem/mapView";
import { dimension, METHOD_IDS, type Problem } from "../problem/problem";
import { sourceMapOf } from "../problem/source";
import { readChoice, readNumber } from "../problem/values";
import { allowedRange, axesOf, axisWith, clash, usualAxes, type Axis } from "../solver/map/axes";
import { gridOf } from "../solver/map/grid";
import { Sweep } from "../solver/map/sweep";
import { mapLines } from "../solver/map/table";
import { finish } from "../math/work";

export const SWEEP_OPTIONS = ["across", "up", "colour", "color", "from", "method"] as const;
type Options = Partial<Record<(typeof SWEEP_OPTIONS)[number], string>>;

/** By its id, or else by the person's name for it. */
function readAxisName(name: string, option: string, all: Axis[], problem: Problem): Axis {
  const variables = sourceMapOf(problem)?.coordinates ?? [];
  const ownName = (axis: Axis) =>
    axis.sets === "start"
      ? axis.part === "x" && variables[axis.index]
      : axis.id.replace(/^\w+:/, "");
  const spelt = canonicalName(name);
  const axis =
    axisWith(name, all) ??
    all.find((one) => ownName(one) === name) ??
    all.find((one) => one.sets === "parameters" && ownName(one) === spelt) ??
    axisWith(spelt === "sigma" ? "mu" : spelt, all);
  if (axis) return axis;
  // A prefix is needed only where another axis has the name.
  const names = all.map((one) => {
    const bare = one.id.replace(/^\w+:/, "");
    return all.some(({ id }) => id === bare) ? one.id : bare;
  });
  throw new InputError(
    [option],
    `“${name}” is not an axis of this problem and method: use ${names.join(", ")}`,
  );
}

/** "gamma", or "gamma=0.1:10" with a range. */
function readAxis(text: string, option: string, all: Axis[], problem: Problem): Axis {
  const [name, ...rest] = text.split("=");
  const axis = readAxisName(name.trim(), option, all, problem);
  if (rest.length === 0) return axis;
  const ends = rest.join("=").split(/:|\.\./);
  if (ends.length !== 2) throw new InputError([option], `write the range as in ${name}=0.1:2`);
  const range: Range = [readNumber(ends[0], [option]), readNumber(ends[1], [option])];
  const [least, most] = allowedRange(axis);
  if (least <= range[0] && range[0] < range[1] && range[1] <= most) return { ...axis, range };
  throw new InputError([option], `the range must rise, and lie between ${least} and ${most}`);
}

export function sweepCsv(document: LabDocument, options: Options, size: number): string {
  const { problem } = document;
  const choice = <Key extends keyof typeof MAP_CHOICES>(key: Key, given = options[key]) =>
    readChoice<string>(given ?? DEFAULT_MAP[key], [`--${key}`], MAP_CHOICES[key]) as MapView[Key];
  const method =
    options.method === undefined ? null : readChoice(options.method, ["--method"], METHOD_IDS);
  const settings = settingsFor(document, method ?? problem.method);
  checkApplies(settings, systemOf(problem));
  const from = choice("from");
  const colour = choice("colour", options.colour ?? options.color);
  if (colour === "reached" && from === "spread")
    throw new InputError(
      ["--from"],
      "the point reached depends on the start, so it cannot go with --from spread",
    );

  const numbers =
    (options.across ?? options.up) === undefined ? [] : (interpretationOf(problem)?.numbers ?? []);
  const all = axesOf(problem, settings, numbers, size);
  const [across, up] = (["across", "up"] as const).map((way) => {
    const text = options[way];
    return text === undefined ? undefined : readAxis(text, `--${way}`, all, problem);
  });
  if (across && up && clash(across, up))
    throw new InputError(["--up"], "it sets the same thing as --across");
  const usual = usualAxes(all, settings);
  const free = all.filter((axis) => !up || !clash(axis, up));
  const first = across ?? axisWith(usual.across, free) ?? free[0];
  const view = {
    ...{ method, from, colour },
    ...{ across: first.id, acrossRange: first.range },
    ...{ up: up?.id ?? usual.up, upRange: up?.range ?? null },
  };

  const grid = gridOf(document, view, numbers, size);
  const sweep = new Sweep(problem, grid, setNumber);
  const { stride } = sweep;
  const rows = new Float64Array(size * size * stride).fill(NaN);
  for (let cell = 0; cell < size * size; cell++) finish(sweep.run(cell, rows, cell * stride));
  return mapLines(grid, { rows, stride }, dimension(problem.A)).join("\n");
}
