import { slidersOf } from "../methods/choose";
import { lastPhaseOf, type Chosen } from "../methods/phases";
import {
  DEFAULT_VIEW,
  LAST_PHASE,
  LAYER_DEFAULTS,
  ROOMS,
  VIEW_CHOICES,
  type FigureView,
  type View,
} from "../problem/document";
import { InputError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { PARAMETERS } from "../problem/problem";
import {
  isRecord,
  openRecord,
  orAbsent,
  readChoice,
  readFlag,
  readInteger,
  readList,
  readNumber,
  readText,
  readVector,
  type Reader,
} from "../problem/values";
import { readMap } from "./readMap";

/** A camera may follow a diverging run far past the limit on a problem's own numbers. */
export const FAR = 1e30;
export const LEAST_SPAN = 1e-30;

const FIGURE_NAME =
  /^(main|slice|objective|data|bars|dualBars|why|triangle|(primal|dual|image)\d*)$/;
const OTHER_PANES = ["chart", "map", "statement"];

const readPane: Reader<string> = (raw, path) => {
  const name = readText(raw, path);
  if (FIGURE_NAME.test(name)) return name;
  const figures = [
    "main",
    "slice",
    "primal",
    "dual",
    "image",
    "objective",
    "data",
    "bars",
    "dualBars",
    "why",
    "triangle",
  ];
  return readChoice(name, path, [...figures, ...OTHER_PANES]);
};

const readPanes: Reader<View["panes"]> = (raw, path) => {
  const record = openRecord(raw, path, ROOMS);
  const read = orAbsent((value, at) => readList(value, at, readPane, LIMITS.panes, "panes"));
  return Object.fromEntries(
    ROOMS.map((room) => [room, record(room, read)]).filter(([, panes]) => panes),
  );
};

function readSlider(raw: unknown, path: Path, chosen: Chosen): string {
  const name = readText(raw, path);
  const names = new Set([...slidersOf(chosen).map((parameter) => parameter.name), ...PARAMETERS]);
  return /^number:./.test(name) ? name : readChoice(name, path, [...names, "number:NAME"]);
}

function readAxes(raw: unknown, path: Path, dim: number, most: 2 | 3): number[] {
  const axes = readList(raw, path, (index, at) => readInteger(index, at, 0, dim - 1), most);
  if (axes.length >= 2 && new Set(axes).size === axes.length) return axes;
  throw new InputError(path, `give two${most === 3 ? " or three" : ""} different coordinates`);
}

const readCamera: Reader<FigureView["camera"]> = (raw, path) => {
  if (!isRecord(raw)) return readChoice(raw, path, ["follow", "fit"] as const);
  const record = openRecord(raw, path, ["center", "span"]);
  const span = record("span", (value, at) => readNumber(value, at, FAR));
  if (span < LEAST_SPAN) throw new InputError([...path, "span"], "it must be positive");
  const center = record("center", (value, at) =>
    readList(value, at, (x, where) => readNumber(x, where, FAR), 3),
  );
  return { center, span };
};

const readOrbit: Reader<FigureView["orbit"]> = (raw, path) => {
  if (typeof raw === "string") return readChoice(raw, path, ["edgeOn"] as const);
  const [yaw, pitch] = readVector(raw, path, 2);
  return [yaw, pitch];
};

const readFigures: Reader<View["figures"]> = (raw, path) => {
  const names = [
    "main",
    ...Object.keys(isRecord(raw) ? raw : {}).filter((name) => FIGURE_NAME.test(name)),
  ];
  const record = openRecord(raw, path, names);
  const readFigure = orAbsent((value, at) => {
    const figure = openRecord(value, at, ["camera", "orbit"]);
    return {
      camera: figure("camera", orAbsent(readCamera)),
      orbit: figure("orbit", orAbsent(readOrbit)),
    };
  });
  return Object.fromEntries(
    names.map((name) => [name, record(name, readFigure)]).filter(([, figure]) => figure),
  );
};

const readLayers: Reader<View["layers"]> = (raw, path) => {
  const record = openRecord(raw, path, Object.keys(LAYER_DEFAULTS));
  const entries = Object.entries(LAYER_DEFAULTS).map(([layer, shown]) => [
    layer,
    record(layer, readFlag, shown),
  ]);
  return Object.fromEntries(entries);
};

export function readView(raw: unknown, path: Path, p: number, q: number, chosen: Chosen): View {
  const lastPhase = lastPhaseOf(chosen);
  const dim = p + q;
  const record = openRecord(raw, path, Object.keys(DEFAULT_VIEW));
  const field = <Key extends keyof View>(key: Key, read: Reader<View[Key]>) =>
    record(key, read, DEFAULT_VIEW[key]);
  const choices = Object.entries(VIEW_CHOICES).map(([key, names]) => [
    key,
    record(key, (value, at) => readChoice<string>(value, at, names), names[0]),
  ]);
  return {
    ...DEFAULT_VIEW,
    ...Object.fromEntries(choices),
    step: field("step", (value, at) => readInteger(value, at, 0, LIMITS.iterations)),
    phase: record(
      "phase",
      // A view may outlast its method, as when only `method` is changed in a file.
      (value, at) =>
        Math.min(lastPhase, readInteger(value, at, 0, Math.max(lastPhase, LAST_PHASE))),
      lastPhase,
    ),
    room: field("room", (value, at) => (value === null ? null : readChoice(value, at, ROOMS))),
    panes: field("panes", readPanes),
    enlarged: field("enlarged", (value, at) => (value === null ? null : readPane(value, at))),
    hidesNext: field("hidesNext", readFlag),
    sliders: field("sliders", (value, at) =>
      readList(
        value,
        at,
        (one, where) => readSlider(one, where, chosen),
        LIMITS.sliders,
        "sliders",
      ),
    ),
    map: field("map", readMap),
    tuned: field("tuned", (value, at) =>
      readList(
        value,
        at,
        (sum, where) => readInteger(sum, where, 0, 2 ** 32),
        LIMITS.tuned,
        "checksums",
      ),
    ),
    primalAxes: field("primalAxes", (value, at) => readAxes(value, at, p, 2)),
    dualAxes: field("dualAxes", (value, at) => readAxes(value, at, q, 2)),
    slice: field("slice", (value, at) => readAxes(value, at, dim, 3)),
    layers: field("layers", readLayers),
    figures: field("figures", readFigures),
    testPoint: field("testPoint", (value, at) =>
      typeof value === "string"
        ? readChoice(value, at, ["solution", "iterate"] as const)
        : readVector(value, at, dim, FAR),
    ),
    witness: field("witness", (value, at) =>
      value === null ? null : readVector(value, at, dim, FAR),
    ),
  };
}
