// The inverse of readDocument. What equals its default is left out.
import { isZero } from "../math/vector";
import { slidersOf } from "../methods/choose";
import { lastPhaseOf } from "../methods/phases";
import { kindOf } from "../operators/kinds";
import { shapeOf } from "../operators/shapes";
import { fieldsOf } from "../operators/specs";
import type { Field, OperatorSpec, SetSpec } from "../operators/types";
import { isPinned } from "../problem/compared";
import {
  DEFAULT_VIEW,
  LAYER_DEFAULTS,
  NO_PICKS,
  talkOf,
  type ComparedRun,
  type LabDocument,
  type Snapshot,
  type Talk,
} from "../problem/document";
import { FORMAT_VERSION } from "../problem/limits";
import { DEFAULT_MAP, NAMED_MAPS, type MapView } from "../problem/mapView";
import {
  ALL_AT_ONCE,
  PARAMETERS,
  PROBLEM_DEFAULTS,
  SHIFT_KEY,
  type Block,
  type Problem,
  type Side,
} from "../problem/problem";
import { sourceMapOf } from "../problem/source";
import { writeRival } from "./comparedRuns";
import { writeQuestion } from "./question";

type Written = Record<string, unknown>;

export const sameValue = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

const without = (defaults: object, values: object): Written =>
  Object.fromEntries(
    Object.entries(values).filter(([key, value]) => !sameValue(value, (defaults as Written)[key])),
  );

function writeFields(
  fields: Record<string, Field>,
  spec: OperatorSpec | SetSpec,
  dim: number,
): Written {
  const written: Written = {};
  for (const [key, field] of Object.entries(fields)) {
    const value = fieldsOf(spec)[key];
    if (field.type === "set") {
      const set = value as SetSpec;
      written[key] = { shape: set.shape, ...writeFields(shapeOf(set).fields, set, dim) };
    } else if (field.type === "operator") written[key] = writeOperator(value as OperatorSpec, dim);
    else if (!field.optional || !sameValue(value, field.initial(dim))) written[key] = value;
  }
  return written;
}

const writeOperator = (operator: OperatorSpec, dim: number): Written => ({
  kind: operator.kind,
  ...writeFields(kindOf(operator).fields, operator, dim),
});

function writeBlocks(side: Side, blocks: readonly Block[]): Written | Written[] {
  const written = blocks.map(({ dim, operator, shift }) => ({
    dim,
    ...writeOperator(operator, dim),
    ...(!isZero(shift) && { [SHIFT_KEY[side]]: shift }),
  }));
  return written.length === 1 ? written[0] : written;
}

function writeSettings(settings: ComparedRun): Written {
  const { start, method, parameters, lambda, blockSteps, activation, memory } = settings;
  const step = (name: "gamma" | "mu") =>
    blockSteps?.[name] ? { blocks: blockSteps[name] } : settings[name];
  const { seed, ...others } = activation ?? ALL_AT_ONCE;
  return without(
    { ...PROBLEM_DEFAULTS, method: "fejer", parameters: {}, activation: {}, memory: 1 },
    {
      start: !start || isZero([...start.x, ...start.v]) ? undefined : start,
      method: method ?? "fejer",
      parameters: parameters ?? {},
      gamma: step("gamma"),
      mu: step("mu"),
      lambda,
      activation: without(ALL_AT_ONCE, { ...others, ...(others.order === "random" && { seed }) }),
      memory: memory ?? 1,
    },
  );
}

function writeSource(problem: Problem): Written {
  if (!problem.source) return {};
  const { text, dialect, placements, scaling } = problem.source;
  return without({ placements: {}, scaling: true }, { text, dialect, placements, scaling });
}

const writeMap = (map: MapView) =>
  sameValue(map, NAMED_MAPS.gammaLambda) ? "gammaLambda" : without(DEFAULT_MAP, map);

function writeSnapshot({ problem, notes, view, compared, byHand }: Snapshot): Written {
  const { title, A, B, L, tolerance, maxIterations } = problem;
  const lastPhase = lastPhaseOf(problem);
  // The slider of a parameter goes with its method.
  const names = [...PARAMETERS, ...slidersOf(problem).map(({ name }) => name)];
  const sliders = view.sliders.filter((name) => name.startsWith("number:") || names.includes(name));
  return without(
    { ...PROBLEM_DEFAULTS, notes: "", view: {}, pins: [], rivals: [], byHand: NO_PICKS },
    {
      title,
      notes,
      ...writeSource(problem),
      A: writeBlocks("A", A),
      B: writeBlocks("B", B),
      L,
      naming: sourceMapOf(problem) ?? undefined,
      ...writeSettings(problem),
      tolerance,
      maxIterations,
      view: without(
        { ...DEFAULT_VIEW, phase: lastPhase, layers: {}, map: {} },
        {
          ...view,
          phase: Math.min(view.phase, lastPhase),
          sliders,
          layers: without(LAYER_DEFAULTS, view.layers),
          map: writeMap(view.map),
        },
      ),
      pins: compared.filter(isPinned).map(writeSettings),
      rivals: compared
        .filter((run) => !isPinned(run))
        .map((run) => writeRival(run, writeSettings(run))),
      byHand,
    },
  );
}

export function writeTalk({ name, scenes }: Talk): Written {
  const written = scenes.map(({ caption, question, snapshot }) => ({
    caption,
    ...(question && { question: writeQuestion(question) }),
    ...writeSnapshot(snapshot),
  }));
  return { ...(name && { talkName: name }), ...(written.length > 0 && { scenes: written }) };
}

export const writeDocument = (document: LabDocument): Written => ({
  version: FORMAT_VERSION,
  ...writeSnapshot(document),
  ...writeTalk(talkOf(document)),
});
