import { InputError } from "../problem/inputError";
import {
  DEFAULT_MAP,
  MAP_CHOICES,
  NAMED_MAPS,
  PLAIN_AXES,
  type MapView,
  type Range,
} from "../problem/mapView";
import {
  isRecord,
  openRecord,
  readChoice,
  readText,
  readVector,
  type Reader,
} from "../problem/values";
import { readMethodChoice } from "./readMethodSettings";

const readAxis: Reader<string> = (raw, path) => {
  const name = readText(raw, path);
  if (/^([xvAB][1-9]\d?|(number|parameter):.+)$/.test(name)) return name;
  return readChoice(name, path, [
    ...PLAIN_AXES,
    ...["gammaMu", "memory", "A1", "B1", "x1", "v1", "number:NAME", "parameter:NAME"],
  ]);
};

const readRange: Reader<Range | null> = (raw, path) => {
  if (raw === null) return null;
  const [from, to] = readVector(raw, path, 2);
  if (from < to) return [from, to];
  throw new InputError(path, "the second number must be above the first");
};

export const readMap: Reader<MapView> = (raw, path) => {
  if (!isRecord(raw)) return NAMED_MAPS[readChoice(raw, path, ["gammaMu", "gammaLambda"] as const)];
  const record = openRecord(raw, path, Object.keys(DEFAULT_MAP));
  const choice = <Key extends keyof typeof MAP_CHOICES>(key: Key) =>
    record(
      key,
      (value, at) => readChoice<string>(value, at, MAP_CHOICES[key]),
      DEFAULT_MAP[key],
    ) as MapView[Key];
  return {
    colour: choice("colour"),
    from: choice("from"),
    method: record(
      "method",
      (value, at) => (value === null ? null : readMethodChoice(value, at)),
      null,
    ),
    across: record("across", readAxis, DEFAULT_MAP.across),
    up: record("up", readAxis, DEFAULT_MAP.up),
    acrossRange: record("acrossRange", readRange, null),
    upRange: record("upRange", readRange, null),
  };
};
