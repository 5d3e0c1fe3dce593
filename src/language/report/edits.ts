// Changes to a typed problem. Each throws a TextError where the text is refused.
import { significant } from "../../math/rounding";
import { distance } from "../../math/vector";
import { withBlocks } from "../../problem/blockSettings";
import {
  NO_PICKS,
  withoutCoordinates,
  type ComparedRun,
  type Snapshot,
} from "../../problem/document";
import type { Edit } from "../../problem/edit";
import { dimension, type Side } from "../../problem/problem";
import { sourceMapOf, type SourceMap, type Dialect, type Splitting } from "../../problem/source";
import type { Span } from "../../syntax/tree";
import { compile, proportionsOf, suggestedStart, type Compiled } from "../compile";
import { dialectOf } from "../read/dialects";
import { blockSources } from "./blockNames";
import { compiledOf, interpretationOf, movedSides, remember } from "./interpretation";

/** A start is kept while it is within this factor of the distance at which a new one would be put. */
const IN_SCALE = 6;

const sameList = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((entry, i) => entry === b[i]);
const rowsOfB = ({ terms }: SourceMap) =>
  terms.flatMap(({ id, side, rows }) => (side === "B" ? rows.map(() => id) : []));

function withCompiled<Whole extends Snapshot>(
  snapshot: Whole,
  compiled: Compiled,
  splitting: Splitting,
  keepsStart: boolean,
): Whole {
  const { problem } = snapshot;
  const { A, B, L, sourceMap, model } = compiled;
  remember(compiled);
  const before = problem.source?.sourceMap;
  const sameX =
    dimension(problem.A) === dimension(A) &&
    !!before &&
    sameList(before.coordinates, sourceMap.coordinates);
  const sameV =
    sameX && dimension(problem.B) === dimension(B) && sameList(rowsOfB(before), rowsOfB(sourceMap));
  const sameUnits =
    sameV &&
    before.objectiveScale === sourceMap.objectiveScale &&
    sameList(before.rowScales, sourceMap.rowScales);
  const isInScale = (x: readonly number[]) => {
    const { center, size } = proportionsOf(compiled);
    return distance(x, center) <= IN_SCALE * size && distance(x, center) >= size / IN_SCALE;
  };
  const sources = blockSources({ ...problem, sourceMap: sourceMapOf(problem) }, compiled);
  const restart = <Run extends ComparedRun>(run: Run): Run => {
    const settings = withBlocks(run, sources);
    if (!settings.start) return settings;
    const { x, v } = settings.start;
    const keepsX = sameX && (keepsStart || isInScale(x));
    return {
      ...settings,
      start: { x: keepsX ? x : suggestedStart(compiled).x, v: sameUnits ? v : L.map(() => 0) },
    };
  };
  const ids = sourceMap.terms.map(({ id }) => id);
  const placements = Object.fromEntries(
    Object.entries(splitting.placements).filter(([id]) => ids.includes(id)),
  );
  const sameBlocks =
    sameV && (["A", "B"] as const).every((side) => problem[side].length === compiled[side].length);
  return {
    ...snapshot,
    problem: {
      ...restart(problem),
      A,
      B,
      L,
      source: { ...splitting, text: model.text, placements, sourceMap },
    },
    compared: snapshot.compared.map(restart),
    byHand: sameUnits ? snapshot.byHand : NO_PICKS,
    view: sameBlocks ? snapshot.view : withoutCoordinates(snapshot.view),
  };
}

const splittingOf = ({ problem: { source } }: Snapshot): Splitting => ({
  ...(source?.dialect && { dialect: source.dialect }),
  placements: source?.placements ?? {},
  scaling: source?.scaling ?? true,
});

/** The person's choice lasts until a text has the frame of another dialect. */
export function dialectFor(
  { problem: { source } }: Snapshot,
  text: string,
  chosen?: Dialect,
): Dialect {
  const detected = dialectOf(text);
  const kept =
    source?.dialect && [dialectOf(source.text), "paper"].includes(detected)
      ? source.dialect
      : detected;
  return chosen ?? kept;
}

/** How `setText` would read and split this text. */
export function splittingFor(snapshot: Snapshot, text: string, chosen?: Dialect): Splitting {
  const { placements, scaling } = splittingOf(snapshot);
  const dialect = dialectFor(snapshot, text, chosen);
  return { ...(dialect !== dialectOf(text) && { dialect }), placements, scaling };
}

/** Makes the text the source of the blocks. With `hold`, as in a drag, the sides, scale and start stay. */
export const setText =
  (text: string, { hold = false, dialect }: { hold?: boolean; dialect?: Dialect } = {}): Edit =>
  (snapshot) => {
    const splitting = splittingFor(snapshot, text, dialect);
    const held = (hold && sourceMapOf(snapshot.problem)) || undefined;
    return withCompiled(snapshot, compile(text, splitting, held), splitting, held !== undefined);
  };

/** Does nothing where the term cannot go there. */
export const moveTerm =
  (id: string, side: Side): Edit =>
  (snapshot) => {
    const compiled = compiledOf(snapshot.problem);
    const placements = compiled && movedSides(compiled, id, side);
    if (!placements) return snapshot;
    const splitting = { ...splittingOf(snapshot), placements };
    return withCompiled(snapshot, compile(compiled.model.text, splitting), splitting, true);
  };

export const setScaling =
  (scaling: boolean): Edit =>
  (snapshot) => {
    const { source } = snapshot.problem;
    if (!source) return snapshot;
    const splitting = { ...splittingOf(snapshot), scaling };
    return withCompiled(snapshot, compile(source.text, splitting), splitting, true);
  };

/** The text with the number at `span` replaced. A negative one turns the sign before it: x − 3 → x + 1. */
export function rewriteNumber(text: string, { from, to }: Span, value: number): string {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const digits = (x: number) => String(significant(x, 12)).replace("e+", "e");
  const sign = /[-+−](?=[ \t]*$)/.exec(before);
  if (value >= 0 || !sign) return before + digits(value) + after;
  const turned = sign[0] === "+" ? "-" : "+";
  return (
    before.slice(0, sign.index) + turned + before.slice(sign.index + 1) + digits(-value) + after
  );
}

/** Rewrites a named number of the text, as in a drag. */
export const setNumber =
  (name: string, value: number): Edit =>
  (snapshot) => {
    const { problem } = snapshot;
    const number = interpretationOf(problem)?.numbers.find((one) => one.name === name);
    if (!number || !problem.source) return snapshot;
    return setText(rewriteNumber(problem.source.text, number.span, value), { hold: true })(
      snapshot,
    );
  };
