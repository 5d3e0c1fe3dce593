// How a typed problem was read, for showing it beside the text.
import { perObject } from "../../math/memo";
import { pick, type Vec } from "../../math/vector";
import { attempt, InputError } from "../../problem/inputError";
import { blockCoordinates, type Problem, type Side } from "../../problem/problem";
import { sourceMapOf, type NamedTerm, type SourceMap } from "../../problem/source";
import type { Span } from "../../syntax/tree";
import { compile, type Compiled } from "../compile";
import { inText, type Model } from "../analyse/model";
import { sidesOf } from "../split/split";
import { unfolded, type Branch } from "./unfolding";

const splittings = new WeakMap<SourceMap, { text: string; compiled: Compiled | null }>();

/** Spares `compiledOf` the work for a splitting that has just been made. */
export const remember = (compiled: Compiled): void =>
  void splittings.set(compiled.sourceMap, { text: compiled.model.text, compiled });

/** The splitting that made the problem's blocks. Null where the text does not give them. */
export function compiledOf(problem: Problem): Compiled | null {
  const [sourceMap, text] = [sourceMapOf(problem), problem.source?.text];
  if (!sourceMap || text === undefined) return null;
  const known = splittings.get(sourceMap);
  if (known?.text === text) return known.compiled;
  const dialect = problem.source?.dialect;
  const again = attempt(() =>
    compile(text, { dialect, placements: {}, scaling: false }, sourceMap),
  );
  const isSame = !(again instanceof InputError) && again.sourceMap.checksum === sourceMap.checksum;
  splittings.set(sourceMap, { text, compiled: isSame ? again : null });
  return isSame ? again : null;
}

/** The sides of all terms once this one has moved, where it can. Others leave A only to make room. */
export function movedSides(
  { model, sides }: Compiled,
  id: string,
  side: Side,
): Record<string, Side> | null {
  const placements = Object.fromEntries([
    [id, side],
    ...model.terms.flatMap((term, k) => (term.id === id ? [] : [[term.id, sides[k]]])),
  ]);
  const moved = attempt(() => inText(model.text, () => sidesOf(model, placements)));
  if (
    moved instanceof InputError ||
    moved[model.terms.findIndex((term) => term.id === id)] !== side
  )
    return null;
  return Object.fromEntries(model.terms.map((term, k) => [term.id, moved[k]]));
}

export interface TermReading extends NamedTerm {
  spans: readonly Span[];
  tex: string;
  /** The same with its constants worked out. */
  workedTex: string;
  /** The label that the text gives it. */
  givenLabel?: string;
  /** Whether it is a further block of the term before it. Its TeX may then be empty. */
  isContinuation?: boolean;
  /** Its parts, where the rules of composition prove its curvature. */
  tree: Branch | null;
  /** Whether it can go to the other side. */
  movable: boolean;
  /** The blocks of its side that it is part of. */
  blocks: Vec;
  /** What its rows of L were multiplied by. Empty in A. */
  rowScales: Vec;
}

export interface Interpretation extends Pick<
  Model,
  "dialect" | "goal" | "objectiveName" | "variables" | "coordinates" | "numbers" | "remarks"
> {
  terms: readonly TermReading[];
}

const interpretation = perObject((compiled: Compiled): Interpretation => {
  const { model, sourceMap } = compiled;
  const { dialect, goal, objectiveName, variables, coordinates, numbers, remarks } = model;
  const terms = sourceMap.terms.map((term, k) => {
    const { id, side, rows } = term;
    return {
      ...term,
      spans: model.terms[k].spans,
      tex: model.terms[k].tex,
      givenLabel: model.terms[k].givenLabel,
      isContinuation: model.terms[k].isContinuation,
      get workedTex() {
        return model.terms[k].workedTex(new Map(numbers.map(({ name, value }) => [name, value])));
      },
      get tree() {
        const tree = model.terms[k].tree?.();
        const root = tree && unfolded(tree, coordinates);
        return root && root.parts.length > 0 && root.curvature !== "unknown" ? root : null;
      },
      // It takes a splitting to tell, and only the Problem room asks.
      get movable() {
        return rows.length > 0 && movedSides(compiled, id, side === "A" ? "B" : "A") !== null;
      },
      blocks: compiled[side].flatMap((_, j) =>
        blockCoordinates(compiled[side], j).some((i) => rows.includes(i)) ? j : [],
      ),
      rowScales: side === "B" ? pick(sourceMap.rowScales, rows) : [],
    };
  });
  return {
    dialect,
    goal,
    objectiveName,
    variables,
    coordinates,
    numbers,
    remarks,
    terms,
  };
});

/** Null where there is no text, or where today's splitting of it does not give the problem's blocks. */
export function interpretationOf(problem: Problem): Interpretation | null {
  const compiled = compiledOf(problem);
  return compiled && interpretation(compiled);
}
