// What a student may change in a scene. Their work is kept as the values of these controls and is
// played back on the scene, so that a file can make no change which the page could not.
import { readDocument } from "../formats/readDocument";
import { sameValue, writeDocument } from "../formats/writeDocument";
import { handlesOf, interpretationOf, setNumber } from "../language";
import type { Vec } from "../math/vector";
import { givenParameter, setParameter, slidersOf } from "../methods/choose";
import { graphGrips, kindOf } from "../operators/kinds";
import { NO_TALK, snapshotOf, withTalk, type SavedScene, type Snapshot } from "../problem/document";
import { setOperatorFields, setProblem, type Edit } from "../problem/edit";
import { InputError } from "../problem/inputError";
import { dimension, splitPoint, startPoint, type Block, type Problem } from "../problem/problem";
import { DRAGGABLE, type Draggable } from "../problem/question";
import { readSchedule } from "../problem/schedule";
import { sourceMapOf, type TypedHandle } from "../problem/source";
import { isRecord, readNumber, readVector } from "../problem/values";

/** By the name of a control. The values are as they were stored, and are checked on playing them back. */
export type Changes = Readonly<Record<string, unknown>>;

interface Control {
  name: string;
  valueIn(snapshot: Snapshot): unknown;
  set(snapshot: Snapshot, raw: unknown): Snapshot;
}

export function draggableIn({ snapshot, question }: SavedScene): Draggable[] {
  const { handles, iterates, operators } = snapshot.view.layers;
  const shown = { start: iterates, problem: operators };
  return (question?.handles ?? DRAGGABLE).filter((what) => handles && shown[what]);
}

const control = (
  name: string,
  valueIn: (problem: Problem) => unknown,
  edit: (raw: unknown, problem: Problem) => Edit,
): Control => ({
  name,
  valueIn: ({ problem }) => valueIn(problem),
  set: (snapshot, raw) => edit(raw, snapshot.problem)(snapshot),
});

const written = (snapshot: Snapshot) => writeDocument(withTalk(snapshot, NO_TALK));
const numbersOf = (problem: Problem) => interpretationOf(problem)?.numbers ?? [];

function sliders({ problem, view }: Snapshot): Control[] {
  const parameters = slidersOf(problem).map((parameter) => {
    const { name } = parameter;
    return control(
      name,
      (now) => givenParameter(now, name),
      (raw) => setParameter(name, readSchedule(parameter, raw, [name])),
    );
  });
  const numbers = numbersOf(problem).map(({ name }) =>
    control(
      `number:${name}`,
      (now) => numbersOf(now).find((number) => number.name === name)?.value,
      (raw) => setNumber(name, readNumber(raw, [name])),
    ),
  );
  return [...parameters, ...numbers].filter(({ name }) => view.sliders.includes(name));
}

const START = control("start", startPoint, (raw, { A, B }) => {
  const z = readVector(raw, ["start"], dimension(A) + dimension(B));
  return setProblem({ start: splitPoint(z, dimension(A)) });
});

const BY_HAND: Control = {
  name: "byHand",
  valueIn: ({ byHand }) => byHand,
  set: (snapshot, byHand) => readDocument({ ...written(snapshot), byHand }),
};

const placeOf = (handle: TypedHandle) =>
  handle.type === "line" ? handle.offset : handle.type === "center" ? handle.center : handle.radius;

/** A handle's name has the numbers that it moves in it, so it is known by its term and its place there. */
function typedHandles(problem: Problem): Control[] {
  const kin = (now: Problem, { term, type }: TypedHandle) =>
    handlesOf(now).filter((other) => other.term === term && other.type === type);
  return handlesOf(problem).map((first) => {
    const index = kin(problem, first).indexOf(first);
    const name = `${first.term} ${first.type} ${index + 1}`;
    return control(
      name,
      (now) => kin(now, first).map(placeOf)[index],
      (raw, now) => {
        const handle = kin(now, first).at(index);
        if (!handle) throw new InputError([name], "the other changes leave no such handle");
        return handle.type === "center"
          ? handle.move(readVector(raw, [name], handle.center.length))
          : handle.move(readNumber(raw, [name]));
      },
    );
  });
}

/** The paths, such as "set.radius", at which `fields` differ from those of a spec. */
const changedPaths = (spec: unknown, fields: object): string[] =>
  Object.entries(fields).flatMap(([key, value]) => {
    const old = valueAt(spec, [key]);
    if (isRecord(value)) return changedPaths(old, value).map((path) => `${key}.${path}`);
    return sameValue(old, value) ? [] : key;
  });

const valueAt = (spec: unknown, path: readonly string[]): unknown =>
  path.reduce((part, key) => (isRecord(part) ? part[key] : undefined), spec);

const withValueAt = (spec: unknown, [key, ...rest]: readonly string[], value: unknown): object => ({
  ...(isRecord(spec) && spec),
  [key]: rest.length > 0 ? withValueAt(valueAt(spec, [key]), rest, value) : value,
});

/** The fields of an operator that its grips move, found by moving each both ways. */
function grippedPaths({ operator, dim }: Block): Set<string> {
  const kind = kindOf(operator);
  const grips = [
    ...(kind.grips?.(operator, dim) ?? []),
    ...(kind.rangeGrips?.(operator, dim) ?? []),
    ...(dim === 1 ? graphGrips(operator) : []),
  ];
  const nudged = (at: Vec, by: number) => at.map((x, i) => x + (by * (1 + Math.abs(x))) / (i + 2));
  const edits = grips.flatMap(({ at, move, toggle }) => [
    ...[1, -1].map((by) => move(nudged(at, by))),
    toggle?.fields ?? {},
  ]);
  return new Set(edits.flatMap((fields) => changedPaths(operator, fields)));
}

const grips = (problem: Problem): Control[] =>
  (["A", "B"] as const).flatMap((side) =>
    problem[side].flatMap((block, j) =>
      [...grippedPaths(block)].map((path) =>
        control(
          `${side}${j + 1}.${path}`,
          (now) => valueAt(now[side][j].operator, path.split(".")),
          (raw, now) =>
            setOperatorFields(side, j, withValueAt(now[side][j].operator, path.split("."), raw)),
        ),
      ),
    ),
  );

/** In the order in which they are played back. */
export function controlsOf(scene: SavedScene): Control[] {
  const { problem, byHand } = scene.snapshot;
  const draggable = draggableIn(scene);
  const ofProblem = sourceMapOf(problem) ? typedHandles : grips;
  return [
    ...sliders(scene.snapshot),
    ...(draggable.includes("problem") ? ofProblem(problem) : []),
    ...(draggable.includes("start") ? [START] : []),
    ...(byHand.picking ? [BY_HAND] : []),
  ];
}

/** The controls that lead from the scene to what is on screen. One may have moved another along. */
export function changesTo(screen: Snapshot, scene: SavedScene): Changes {
  const changes: Record<string, unknown> = {};
  let reached = scene.snapshot;
  for (const { name, valueIn, set } of controlsOf(scene)) {
    const value = valueIn(screen);
    if (value === undefined || sameValue(value, valueIn(reached))) continue;
    changes[name] = value;
    reached = set(reached, value);
  }
  return changes;
}

/** Throws an InputError for a change that the scene does not offer, or that leaves no valid problem. */
export function withChanges(scene: SavedScene, changes: Changes): Snapshot {
  if (Object.keys(changes).length === 0) return scene.snapshot;
  const made = controlsOf(scene).filter(({ name }) => Object.hasOwn(changes, name));
  const stray = Object.keys(changes).find((key) => made.every(({ name }) => name !== key));
  if (stray !== undefined)
    throw new InputError([], `the scene does not offer a change of “${stray.slice(0, 40)}”`);
  const changed = made.reduce((now, { name, set }) => set(now, changes[name]), scene.snapshot);
  return snapshotOf(readDocument(JSON.parse(JSON.stringify(written(changed)))));
}
