// What the figures call things, in the page's markup. A subscript on x or v* is a coordinate, and
// their iterates are "step n". A subscript on z is an iterate, and a block's shift is its value.
import { pointText } from "../kuhnTucker/describe";
import type { FoundSet } from "../kuhnTucker/survey";
import { applyTransposed, isIdentity } from "../math/matrix";
import { numeral } from "../math/numerals";
import { add, isZero, range, type Vec } from "../math/vector";
import type { Side } from "../problem/problem";
import type { System } from "../solver/system";
import type { Moment } from "./figure";
import {
  affineFormula,
  argumentFormula,
  inequalityFormula,
  kindFormula,
  linearFormula,
  subscriptOf,
} from "./formulas";
import type { Frame } from "./panes/frame";
import { confinedTo, isFlat, setOf, type Term } from "./panes/terms";
import { hasOneShadow } from "./parts/kuhnTucker";

type Named = Pick<Moment, "problem" | "system">;

export const iterateName = (n: number): string => `$z_{${n}}$`;
/** Step 0 is labelled as the start. */
export const stepName = (n: number): string => (n === 0 ? "" : `step ${n}`);

const numbered = (letter: string, count: number) =>
  range(count, 1).map((i) => (count === 1 ? `$${letter}$` : `$${letter}_{${i}}$`));

export const coordinateNames = ({ p, q }: Pick<System, "p" | "q">): string[] => [
  ...numbered("x", p),
  ...numbered("v*", q),
];

/** The names of z's coordinates. */
export const axisNames = ({ system }: Named): string[] => coordinateNames(system);

export function paneAxes({ moment, space, coordinates, inZ, overlaid }: Frame): string[] {
  if (overlaid) return coordinates.map((_, i) => `${["first", "second", "third"][i]} coordinate`);
  if (space === "image") return coordinates.map((k) => `$(Lx)_{${k + 1}}$`);
  const names = axisNames(moment);
  return inZ.map((i) => names[i]);
}

/** Differs between problems whose blocks look alike and are named differently. */
export const namingKey = ({ system }: Named): string =>
  `${system.A.length} ${system.B.length} ${isIdentity(system.L)}`;

export type TermPart = "objective" | "constraint" | "operator";

export function termIds(
  _named: Named,
  _terms: readonly Term[],
  _part: TermPart,
): string | undefined {
  return undefined;
}

/** The person's objective is `factor` times that of the blocks, plus `constant`. */
export const objectiveUnits = (_: Named) => ({ factor: 1, constant: 0 });
export const objectiveName = (_: Named): string => "objective";

const symbolsOf = (frame: Frame) => paneAxes(frame).map((name) => name.replaceAll("$", ""));

/** The sum of some terms of one side, with z and r where they take part. */
export function functionName(frame: Frame, terms: readonly Term[]): string {
  const { space, moment } = frame;
  const { system } = moment;
  const { side } = terms[0];
  const [curved, symbols] = [terms.filter((term) => !isFlat(term)), symbolsOf(frame)];
  const slopes = terms.map(({ M, linear }) => applyTransposed(M, linear)).reduce(add);
  if (curved.length === 0) return `$${affineFormula(slopes, symbols)}$`;
  const [first] = curved;
  const argument = argumentFormula(system, space, terms);
  const single = curved.length === 1 && !first.conjugate;
  const spelt = single && first.block.dim === 1 && !first.sliced;
  const less = (center: Vec) =>
    spelt
      ? affineFormula(first.M[0], symbols, first.offset[0] - center[0])
      : isZero(center)
        ? argument
        : `${argument} − c`;
  const short = (spelt || (single && system[side].length === 1)) && kindFormula(first.block, less);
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

export const levelsName = (frame: Frame, terms: readonly Term[], _marked: boolean): string =>
  functionName(frame, terms);

/** What the arrows of one side show. */
export function fieldName({ moment: { system }, space }: Frame, terms: readonly Term[]): string {
  const { side, index } = terms[0];
  const name = side + (terms.length === 1 ? subscriptOf(system, side, index) : "");
  const argument = argumentFormula(system, space, terms);
  const applied = argument.includes(" ") ? `${name}(${argument})` : name + argument;
  if (side === "A")
    return `$${applied}${terms.every(({ linear }) => isZero(linear)) ? "" : " − z"}$`;
  return `$${space === "image" || isIdentity(system.L) ? "" : "L*"}${applied}$`;
}

/** The set that a term is confined to, or pulls toward. */
export function setName(frame: Frame, term: Term): string {
  const { system } = frame.moment;
  const { side, index, conjugate, block, pulled } = term;
  const inequality = inequalityFormula(term, symbolsOf(frame));
  if (inequality) return `$${inequality}$`;
  const subscript = subscriptOf(system, side, index);
  const own = setOf(block) && !conjugate;
  const name = own
    ? `${side === "A" ? "C" : "D"}${subscript}`
    : `${conjugate ? "ran" : "dom"} ${side}${subscript}`;
  // A point that a term pulls toward is the centre of its level curves, which have the name.
  if (own && !confinedTo(term) && setOf(block)?.shape === "point") return "";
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
  const [shift] = system[side][0].shift;
  if (side === "A") return shift ? `$${numeral(shift, 3)} − L*v* ∈ Ax$` : "$−L*v* ∈ Ax$";
  return shift ? `$v* ∈ B(${affineFormula([1], ["Lx"], -shift)})$` : "$v* ∈ BLx$";
}

/** The shadow of Z. Its coordinates are given where it is one point, and the pane shows them all. */
export function solutionName(
  { moment, space, rows, toView, overlaid }: Frame,
  set: FoundSet,
): string {
  const single = hasOneShadow(set, rows);
  if (space === "image") return single ? "$Lx$ at the solution" : "$Lx$ at the solutions";
  if (space === "dual") return single && !overlaid ? "multiplier" : "multipliers";
  if (!single) return "solutions";
  if (rows.length < moment.system.p) return "solution";
  return `solution ${pointText(toView(set.anchor), set.blur, 3)}`;
}
