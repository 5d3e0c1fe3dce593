import {
  DEFAULT_VIEW,
  LAST_PHASE,
  LAYER_DEFAULTS,
  VIEW_CHOICES,
  type FigureView,
  type View,
} from "./document";
import { InputError, type Path } from "./inputError";
import { LIMITS } from "./limits";
import {
  isRecord,
  openRecord,
  orAbsent,
  readChoice,
  readFlag,
  readInteger,
  readList,
  readNumber,
  readVector,
  type Reader,
} from "./values";

/** A camera may follow a diverging run far past the limit on a problem's own numbers. */
export const FAR = 1e30;
export const LEAST_SPAN = 1e-30;

const FIGURE_NAME = /^(main|slice|(primal|dual|image)\d*)$/;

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

export function readView(raw: unknown, path: Path, dim: number): View {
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
    phase: field("phase", (value, at) => readInteger(value, at, 0, LAST_PHASE)),
    slice: field("slice", (value, at) => {
      const slice = readList(value, at, (index, where) => readInteger(index, where, 0, dim - 1), 3);
      if (slice.length >= 2 && new Set(slice).size === slice.length) return slice;
      throw new InputError(at, "give two or three different coordinates");
    }),
    layers: field("layers", readLayers),
    figures: field("figures", readFigures),
    witness: field("witness", (value, at) =>
      value === null ? null : readVector(value, at, dim, FAR),
    ),
  };
}
