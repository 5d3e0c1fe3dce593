// Which terms go in A and which in B, and the blocks that follow.
import { numeral } from "../../math/numerals";
import { add, filled, range, scale, sum, type Vec } from "../../math/vector";
import { operatorFault, setTraitsOf } from "../../operators/traits";
import { LIMITS } from "../../problem/limits";
import type { Block, Inclusion, Side } from "../../problem/problem";
import type { Splitting } from "../../problem/source";
import { Refusal } from "../../syntax/tree";
import { padded } from "../analyse/algebra";
import { blockOfB, simplified, tidiedFields } from "./blocks";
import { at } from "../analyse/constraints";
import type { Model } from "../analyse/model";
import { sideA } from "./sideA";
import { onlyCoordinate, type Term } from "../analyse/terms";

export interface Scale {
  objective: number;
  /** For each row of L. */
  rows: Vec;
}

const onSide = (model: Model, sides: readonly Side[], side: Side): Term[] =>
  model.terms.filter((_, k) => sides[k] === side);

/** The terms of B, with the rows that they have there. */
export const termsOfB = (model: Model, sides: readonly Side[]): Term[] =>
  onSide(model, sides, "B").map(simplified);

const rowCount = (model: Model, sides: readonly Side[]) =>
  Math.max(1, sum(onSide(model, sides, "B").map(({ rows }) => rows.length)));
export const fits = (model: Model, sides: readonly Side[]): boolean =>
  model.coordinates.length + rowCount(model, sides) <= LIMITS.coordinates;

const blocksOfA = (model: Model, terms: readonly Term[]) =>
  at(model.goalSpan, () => sideA(terms, filled(model.coordinates.length), 1)?.blocks);

const isPlain = ({ rows, core }: Term) =>
  core.type === "linear" || rows.every((row) => onlyCoordinate(row) >= 0);

/**
 * The chosen sides hold where they can, the earlier choice first. Of the rest, A takes in the order
 * of the text what acts on plain variables, and a sum of nonnegative ones that makes a simplex.
 */
export function sidesOf(model: Model, placements: Splitting["placements"]): Side[] {
  const { terms } = model;
  const sides: Side[] = terms.map(() => "B");
  const isChosen = (k: number) => Object.hasOwn(placements, terms[k].id);
  const simplices = (blocks?: Block[]) =>
    blocks?.filter(({ operator, dim }) => setTraitsOf(operator, dim).sharedTotal !== undefined)
      .length ?? 0;
  function offer(k: number, only?: (before: Block[], after: Block[]) => boolean) {
    const after = sides[k] === "B" && blocksOfA(model, onSide(model, sides.with(k, "A"), "A"));
    if (after && (!only || only(blocksOfA(model, onSide(model, sides, "A")) ?? [], after)))
      sides[k] = "A";
  }
  terms.forEach(({ side }, k) => side === "A" && offer(k));
  for (const [id, side] of Object.entries(placements)) {
    const k = terms.findIndex((term) => term.id === id);
    if (k >= 0 && side === "A" && !terms[k].side) offer(k);
  }
  const open = range(terms.length).filter(
    (k) =>
      !terms[k].side && (!isChosen(k) || (placements[terms[k].id] === "A" && sides[k] === "B")),
  );
  // In a game each player's set is the natural part of A, and the coupling that of B.
  const order =
    model.goal === "saddle"
      ? open.toSorted(
          (j, k) => Number(terms[k].role === "constraint") - Number(terms[j].role === "constraint"),
        )
      : open;
  for (const k of order) if (isPlain(terms[k])) offer(k);
  for (const k of order)
    if (terms[k].core.type === "bounds")
      offer(k, (before, after) => simplices(after) > simplices(before));

  // With nothing in B there would be no multiplier to watch.
  const last = open.findLast(
    (k) => terms[k].core.type !== "linear" && fits(model, sides.with(k, "B")),
  );
  if (!sides.includes("B") && last !== undefined) sides[last] = "B";

  // Too many rows: A takes least squares or linear constraints whole, the largest term first.
  const largest = open.toSorted((j, k) => terms[k].rows.length - terms[j].rows.length);
  for (const k of largest) if (!fits(model, sides)) offer(k);
  if (fits(model, sides)) return sides;
  const kept = terms.map((term, k): Side =>
    term.core.type === "linear" || ((term.side || isChosen(k)) && sides[k] === "A") ? "A" : "B",
  );
  const tooMany = model.coordinates.length + rowCount(model, sides);
  sides.splice(0, Infinity, ...kept);
  for (const k of largest) if (!fits(model, sides)) offer(k);
  if (fits(model, sides)) return sides;
  if (Object.keys(placements).length > 0) return sidesOf(model, {});
  throw new Refusal(
    `this needs ${tooMany} coordinates, ${model.coordinates.length} for the variables and the rest for the rows of L, and the limit is ${LIMITS.coordinates}`,
    terms[largest.find((k) => sides[k] === "B") ?? 0].spans[0] ?? model.goalSpan,
  );
}

export interface Split extends Inclusion {
  /** The terms' objective, less the blocks' divided by the scale. */
  constant: number;
}

export function split(
  model: Model,
  sides: readonly Side[],
  { objective, rows: factors }: Scale,
): Split {
  const dim = model.coordinates.length;
  const withLinearParts = model.terms.filter(
    ({ core }, k) => core.type !== "linear" || sides[k] === "A",
  );
  const A = at(model.goalSpan, () =>
    sideA(
      onSide(model, sides, "A"),
      withLinearParts.map(({ linearPart }) => linearPart).reduce(add, filled(dim)),
      objective,
    ),
  );
  if (!A) throw new Refusal("these terms have no resolvent together", model.goalSpan);
  const terms = termsOfB(model, sides);
  const left = [...factors];
  const B = terms.map((term) =>
    at(term.spans[0] ?? model.goalSpan, () =>
      blockOfB(term, left.splice(0, term.rows.length), objective),
    ),
  );
  const L = terms
    .flatMap(({ rows }) => rows)
    .map(({ linear }, k) => tidiedFields(scale(padded(linear, dim), factors[k])));
  return {
    A: A.blocks,
    B: B.length > 0 ? B : [{ dim: 1, operator: { kind: "zero" }, shift: [0] }],
    L: B.length > 0 ? L : [filled(dim)],
    constant: A.constant + sum(model.terms.map(({ constant }) => constant)),
  };
}

function numbersIn(value: unknown): number[] {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

/** Why a file with these blocks would be refused, if it would. Scaling may mend a fault of size. */
export function faultOf({ A, B, L }: Inclusion): { cause: string; isSize: boolean } | null {
  const numbers = numbersIn([A, B, L]);
  if (!numbers.every(Number.isFinite)) return { cause: "this has no finite value", isSize: false };
  for (const { operator, dim } of [...A, ...B]) {
    const fault = operatorFault(operator, dim);
    if (fault)
      return { cause: `the block made from this is refused: ${fault.cause}`, isSize: false };
  }
  const large = numbers.find((x) => Math.abs(x) > LIMITS.magnitude);
  if (large === undefined) return null;
  const cause = `the number ${numeral(Math.abs(large))} arises, which is past the limit of ${numeral(LIMITS.magnitude)} in size: use larger units`;
  return { cause, isSize: true };
}
