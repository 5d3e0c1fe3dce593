// What the figures call things, in the page's markup. A subscript on x or v* is a coordinate, and
// their iterates are "step n". A subscript on z is an iterate, and a block's shift is its value.
import { pointText } from "../kuhnTucker/describe";
import type { FoundSet } from "../kuhnTucker/verdict";
import { applyTransposed, isIdentity } from "../math/matrix";
import { perObject } from "../math/memo";
import { numeral, tuple } from "../math/numerals";
import { add, isZero, range, type Vec } from "../math/vector";
import { kindOf } from "../operators/kinds";
import { affineFormula } from "../operators/shortFormulas";
import { normOf, setOf } from "../operators/traits";
import type { Axis } from "../plot/grid";
import type { Side } from "../problem/problem";
import { multiplierUnit, sourceMapOf, type NamedTerm, type SourceMap } from "../problem/source";
import type { System } from "../methods/system";
import {
  argumentFormula,
  inequalityFormula,
  linearFormula,
  rowsFormula,
  subscriptOf,
} from "./formulas";
import {
  hasOperatorTerms,
  isFeasibility,
  objectiveUnits,
  ownOptimum,
  quantity,
  typedName,
  typedTerms,
  variableName,
  words,
  type Named,
} from "./ownWords";
import type { CoordinateFrame } from "./panes/frame";
import { centerOf, confinedTo, isFlat, setTraits, type PaneTerm } from "./panes/terms";
import { hasOneShadow } from "./parts/kuhnTucker";

export const iterateName = (n: number): string => `$z_{${n}}$`;
/** Step 0 is labelled as the start. */
export const stepName = (n: number): string => (n === 0 ? "" : `step ${n}`);

const numbered = (letter: string, count: number) =>
  range(count, 1).map((i) => (count === 1 ? `$${letter}$` : `$${letter}_{${i}}$`));

const coordinateNames = ({ p, q }: Pick<System, "p" | "q">): string[] => [
  ...numbered("x", p),
  ...numbered("v*", q),
];

/** The names of z's coordinates. */
export function axisNames({ problem, system }: Named): string[] {
  const own = sourceMapOf(problem)?.coordinates.map(variableName) ?? [];
  return coordinateNames(system).map((name, i) => own[i] ?? name);
}

/** The typed constraint that has a row of L to itself, and so has that coordinate of v* as its multiplier. */
function constraintOn({ problem }: Named, row: number): NamedTerm | undefined {
  return sourceMapOf(problem)?.terms.find(
    ({ side, role, rows }) =>
      side === "B" && role === "constraint" && rows.length === 1 && rows[0] === row,
  );
}

/** v*[row] is this times a constraint's multiplier. A lower bound has v* ≤ 0, and people drop the sign. */
function multiplierFactor({ problem, system }: Named, row: number): number {
  const sourceMap = sourceMapOf(problem);
  const block = system.B.find(({ coordinates }) => coordinates.includes(row));
  const sign = block && setTraits(block).bounds?.upper[0] === null ? -1 : 1;
  return sourceMap ? sign / multiplierUnit(sourceMap, row) : 1;
}

function coordinateSymbols({ moment, space, coordinates, inZ, overlaid }: CoordinateFrame) {
  const letter = { primal: "x", dual: "v*", image: "(Lx)" }[space];
  if (overlaid) return coordinates.map((_, i) => `$${letter}_{k,${i + 1}}$`);
  if (space === "image") return coordinates.map((k) => `$${letter}_{${k + 1}}$`);
  const names = axisNames(moment);
  return inZ.map((i) => names[i]);
}

/** Ticks are the iterated numbers, as in the panel. A name tells how v* and a multiplier are related. */
export function paneAxes(frame: CoordinateFrame): Axis[] {
  const { moment, space, coordinates, overlaid } = frame;
  return coordinateSymbols(frame).map((name, i) => {
    const k = coordinates[i];
    const constraint = space === "dual" && !overlaid && constraintOn(moment, k);
    if (!constraint) return { name };
    const label = typedName([constraint], "constraint");
    if (coordinates.length > 2) return { name: `${name} (${label})` };
    const factor = multiplierFactor(moment, k);
    return {
      name: `${name} = ${factor === 1 ? "" : `${numeral(factor)} × `}multiplier of ${label}`,
    };
  });
}

/** Names that fit under a bar. */
export function barNames({ moment, space, inZ }: CoordinateFrame): string[] {
  const names = axisNames(moment);
  const room = Math.max(3, Math.floor(48 / inZ.length));
  return inZ.map((i, k) => {
    const own = space === "dual" && constraintOn(moment, k);
    if (own && multiplierFactor(moment, k) === 1) return words(own.label, room);
    if (own && room > 8) return `${names[i]} (${words(own.label, room - 5)})`;
    return names[i].includes("$") ? names[i] : words(names[i], room);
  });
}

const sourceMapText = perObject((sourceMap: SourceMap) => JSON.stringify(sourceMap));

/** Differs between problems whose blocks look alike and are named differently. */
export function labelsKey({ problem, system }: Named): string {
  const sourceMap = sourceMapOf(problem);
  return sourceMap
    ? sourceMapText(sourceMap)
    : `${system.A.length} ${system.B.length} ${system.p} ${system.q} ${isIdentity(system.L)}`;
}

export const symbolsOf = (frame: CoordinateFrame): string[] =>
  coordinateSymbols(frame).map((name) => name.replaceAll("$", ""));

const isWholeObjective = ({ problem }: Named, some: readonly NamedTerm[]) =>
  !!sourceMapOf(problem)?.terms.every((term) => term.role === "constraint" || some.includes(term));

function isDistance({ block, M }: PaneTerm): boolean {
  const norm = normOf(block.operator);
  return norm?.order === 2 && norm.weight === 1 && isIdentity(M);
}

const wholeName = (terms: readonly PaneTerm[]) =>
  terms.every(isDistance) ? "the sum of the distances" : "the objective";

/** The sum of some terms of one side, with z and r where they take part. */
export function functionName(frame: CoordinateFrame, terms: readonly PaneTerm[]): string {
  const { space, moment } = frame;
  const { system } = moment;
  const { side } = terms[0];
  const inOwnWords = space === "primal" && !hasOperatorTerms(moment);
  const own = inOwnWords ? typedTerms(moment, terms, "objective") : [];
  const typed = typedName(
    own,
    "objective",
    isWholeObjective(moment, own) ? wholeName(terms) : undefined,
  );
  if (typed) return typed;
  const [curved, symbols] = [terms.filter((term) => !isFlat(term)), symbolsOf(frame)];
  const slopes = terms.map(({ M, linear }) => applyTransposed(M, linear)).reduce(add);
  const plain = !sourceMapOf(moment.problem);
  if (curved.length === 0 && plain) return `$${affineFormula(slopes, symbols)}$`;
  if (
    plain &&
    space === "primal" &&
    curved.length > 1 &&
    isZero(slopes) &&
    curved.every(isDistance)
  )
    return wholeName(curved);
  const [first] = [...curved, ...terms];
  const argument = argumentFormula(system, space, terms);
  const single = plain && curved.length === 1 && !first.conjugate;
  const spelt = single && first.block.dim === 1 && !first.sliced;
  const less = (center: Vec) =>
    spelt
      ? affineFormula(first.M[0], symbols, first.offset[0] - center[0])
      : isZero(center)
        ? argument
        : `${argument} − c`;
  const { operator, dim } = first.block;
  const short =
    (spelt || (single && system[side].length === 1)) &&
    (rowsFormula(first, symbols) ?? kindOf(operator).shortFormula?.(operator, less, dim));
  const letter = `${side === "A" ? "f" : "g"}${first.conjugate ? "*" : ""}`;
  const general = spelt
    ? `${letter}${subscriptOf(system, side, first.index)}(${less([0])})`
    : `${letter}(${argument})`;
  const added = affineFormula(slopes, symbols)
    .replace(/^−/, "− ")
    .replace(/^(?!−)/, "+ ");
  const linear = spelt && !isZero(slopes) ? ` ${added}` : linearFormula(space, terms);
  return `$${short || general}${linear}$`;
}

/** A longer name with a value after it would lie across the other lines. */
const SHORT = 14;

/** The curve through a solution has the optimal value, if these terms are all of a typed objective. */
export function levelsName(
  frame: CoordinateFrame,
  terms: readonly PaneTerm[],
  marked: boolean,
): string {
  const { moment, space } = frame;
  const name = functionName(frame, terms);
  const whole =
    marked &&
    space === "primal" &&
    isWholeObjective(moment, typedTerms(moment, terms, "objective"));
  const value = whole && objectiveUnits(moment).constant === 0 ? ownOptimum(moment) : null;
  if (value === null) return name;
  return name.length > SHORT || name === wholeName(terms)
    ? `value ${quantity(value)}`
    : `${name} = ${quantity(value)}`;
}

/** The c of a formula such as ‖x − c‖, where it is a point of the pane. */
export function centerName({ moment }: CoordinateFrame, term: PaneTerm): string {
  const center = centerOf(term);
  if (
    !center ||
    isZero(center) ||
    !isIdentity(term.M) ||
    !isZero(term.offset) ||
    sourceMapOf(moment.problem)
  )
    return "";
  const several = moment.system[term.side].length > 1;
  return several ? `site ${term.index + 1}` : `$c = ${tuple(center, 3)}$`;
}

/** What the arrows of one side show. */
export function fieldName({ moment, space }: CoordinateFrame, terms: readonly PaneTerm[]): string {
  const { system } = moment;
  const typed = space === "primal" && sourceMapOf(moment.problem);
  if (typed) return `the field of $${terms[0].side}$`;
  const { side, index } = terms[0];
  const name = side + (terms.length === 1 ? subscriptOf(system, side, index) : "");
  const argument = argumentFormula(system, space, terms);
  const applied = argument.includes(" ") ? `${name}(${argument})` : name + argument;
  if (side === "A")
    return `$${applied}${terms.every(({ linear }) => isZero(linear)) ? "" : " − z"}$`;
  return `$${space === "image" || isIdentity(system.L) ? "" : "L*"}${applied}$`;
}

/** The set that a term is confined to, or pulls toward. */
export function setName(frame: CoordinateFrame, term: PaneTerm): string {
  const { system } = frame.moment;
  const { side, index, conjugate, block, pulled } = term;
  const typed = typedTerms(frame.moment, [term], "constraint").filter(
    ({ role }) => role === "constraint",
  );
  if (sourceMapOf(frame.moment.problem) && frame.space === "primal")
    return typedName(typed, "constraint") ?? "";
  const inequality = inequalityFormula(term, symbolsOf(frame));
  if (inequality) return `$${inequality}$`;
  // The sign of a bound's multiplier needs no name.
  if (conjugate && !block.built.range) return "";
  const subscript = subscriptOf(system, side, index);
  const own = setOf(block.operator) && !conjugate;
  const name = own
    ? `${side === "A" ? "C" : "D"}${subscript}`
    : `${conjugate ? "ran" : "dom"} ${side}${subscript}`;
  // A point that a term pulls toward is the centre of its level curves, which have the name.
  if (own && !confinedTo(term) && setTraits(block).point) return "";
  const argument = argumentFormula(system, frame.space, [term]);
  const bare = argument === "x" || (!pulled && !argument.includes(" "));
  return bare ? `$${name}$` : `$${argument} ∈ ${name}$`;
}

/** A − z or B(· − r) of a block of one dimension, without dollars. */
export function shiftedName(system: System, side: Side, index: number): string {
  const name = side + subscriptOf(system, side, index);
  const [shift] = system[side][index].shift;
  if (shift === 0) return name;
  return side === "A"
    ? affineFormula([1], [name], -shift)
    : `${name}(${affineFormula([1], ["·"], -shift)})`;
}

/** The Kuhn–Tucker condition that one side's graph shows in the primal–dual plane. */
export function conditionName({ system }: Named, side: Side): string {
  const shift = system[side].flatMap((block) => block.shift);
  if (isZero(shift)) return side === "A" ? "$−L*v* ∈ Ax$" : "$v* ∈ BLx$";
  if (side === "A") return `$${tuple(shift, 3)} − L*v* ∈ Ax$`;
  const moved =
    shift.length > 1 ? `Lx − ${tuple(shift, 3)}` : affineFormula([1], ["Lx"], -shift[0]);
  return `$v* ∈ B(${moved})$`;
}

/** The shadow of Z. Its coordinates are given where it is one point, and a plane or a line shows them all. */
export function solutionName(
  { moment, space, rows, toView, overlaid }: CoordinateFrame,
  set: FoundSet,
  everywhere = false,
): string {
  const single = hasOneShadow(set, rows, moment.system);
  if (space === "image") return single ? "$Lx$ at the solution" : "$Lx$ at the solutions";
  if (everywhere) return `every point here is a ${space === "dual" ? "multiplier" : "solution"}`;
  if (space === "dual") return single && !overlaid ? "multiplier" : "multipliers";
  if (!single) return isFeasibility(moment.system) ? "feasible = solutions" : "solutions";
  // In space a long label would cross the level curves that crowd round the point.
  if (rows.length < moment.system.p || rows.length === 3) return "solution";
  const point = pointText(toView(set.anchor), toView(set.errors), 3);
  if (rows.length === 1) return `${axisNames(moment)[0]} ${set.approximate ? "≈" : "="} ${point}`;
  return `solution ${set.approximate ? "about " : ""}${point}`;
}
