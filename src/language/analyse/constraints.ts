// From the relations of a text to terms.
import { filled, isZero, scale, sum, type Vec } from "../../math/vector";
import { LIMITS } from "../../problem/limits";
import { Refusal, spanning, type Span } from "../../syntax/tree";
import {
  isAffine,
  isConstant,
  minus,
  padded,
  ratioTo,
  supportOf,
  times,
  type Affine,
  type Sum,
} from "./algebra";
import type { Value } from "./arrays";
import type { Setting } from "./bundles";
import type { Relation } from "../read/paper/chains";
import { ALL_VARIABLES, type Constraint } from "../read/paper/constraintParser";
import { tidied } from "./curves";
import type { Evaluator } from "./evaluator";
import { namesIn } from "../read/nodes";
import { Impossible } from "./operations";
import { regionOf } from "./sets";
import type { Face, Pressure, Space, Term, Wording } from "./terms";
import { treeOf } from "./trees";
import { constraintWording, excerpt, joinedWording, shortened } from "./wording";

/** One entry of one relation: g ≤ 0, or g = 0. */
export interface Comparison {
  g: Sum;
  isEquation: boolean;
  /** −1 where the side with the variables is the greater one, as in x ≥ 0. */
  orientation: number;
  label: string;
  span: Span;
  /** Whether a single name is all that varies in it. */
  isSimple: boolean;
}

export interface EvaluatedConstraint {
  written: Constraint;
  comparisons: Comparison[];
}

const RELATION_SIGNS = { "<=": "≤", ">=": "≥", "=": "=" };

const isSquare = ({ rows, columns }: Value) => rows > 1 && rows === columns;

/** Between vectors these signs compare entries, but between square matrices they compare eigenvalues. */
const isMatrixOrder = (text: string, left: Span, right: Span, relation: Relation) =>
  relation !== "=" && /[⪰⪯]|\\(succ|prec)eq/.test(text.slice(left.to, right.from));

/** Runs `read`, and places what it finds impossible at `span`. */
export function at<T>(span: Span, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Impossible ? new Refusal(error.message, error.span ?? span) : error;
  }
}

export function evaluatedConstraint(
  written: Constraint,
  evaluator: Evaluator,
  text: string,
  isVariable: (name: string) => boolean,
): EvaluatedConstraint {
  const { lists, relations, label } = written;
  const links = relations.flatMap((relation, k) =>
    lists[k].flatMap((left) => lists[k + 1].map((right) => ({ left, relation, right }))),
  );
  if (links.length > LIMITS.terms)
    throw new Refusal(`the limit is ${LIMITS.terms} constraints`, written);
  const comparisons = links.flatMap(({ left, relation, right }) => {
    const [span, sides] = [
      spanning(left.from < right.from ? left : right, left.to > right.to ? left : right),
      [left, right],
    ];
    const words = sides.map((side) =>
      side.type === "number"
        ? String(side.value)
        : side.type === "call" && side.from === written.from && side.to === written.to
          ? `sum(${excerpt(text, side.args[0])})`
          : excerpt(text, side),
    );
    const own = shortened(`${words[0]} ${RELATION_SIGNS[relation]} ${words[1]}`);
    const free = evaluator
      .freeIndices(sides)
      .filter((index) => !written.loops.some((loop) => loop.index === index));
    const loops = [...written.loops, ...free.map((index) => ({ index }))];
    const isSimple =
      sides
        .flatMap(namesIn)
        .filter((name) => isVariable(name) && !loops.some(({ index }) => index === name)).length <=
      1;
    const entries = () => {
      const [a, b] = sides.map((side) => evaluator.value(side));
      if ([a, b].some(isSquare) && isMatrixOrder(text, left, right, relation))
        throw new Impossible(
          "this is a semidefinite constraint, which cannot be solved here. To bound each entry, write >= or <=",
        );
      const isTurned = a.entries.every(isConstant);
      const orientation = (relation === ">=") === isTurned ? 1 : -1;
      // The number that a handle moves is on the constant side, so that side comes last.
      const difference = evaluator.together(a, b, (x, y) =>
        isTurned ? times(minus(y, x), -1) : minus(x, y),
      );
      return difference.entries.map((entry) => ({
        g: relation === ">=" ? times(entry, -1) : entry,
        isEquation: relation === "=",
        orientation,
        label: !label ? own : links.length > 1 ? `${label}: ${own}` : label,
        span,
        isSimple,
      }));
    };
    return at(span, () => evaluator.looped(loops, sides, entries).flat());
  });
  if (comparisons.length > MOST_COMPARISONS)
    throw new Refusal(
      `this has ${comparisons.length} rows, and the limit is ${LIMITS.coordinates} coordinates in all`,
      written,
    );
  return { written, comparisons };
}

/** Two bounds for each coordinate, and the faces of a polyhedron, with room to spare. */
const MOST_COMPARISONS = 100;

export const mentionsAll = ({ lists }: Constraint): boolean =>
  lists.flat().some((node) => node.type === "name" && node.name === ALL_VARIABLES);

/** The bounds on a row that follow from a parallel linear constraint, or from those on its variables. */
export function extentsOf(
  all: readonly { comparisons: readonly Pick<Comparison, "g" | "isEquation">[] }[],
  dim: number,
): Space["extent"] {
  const linear = all
    .flatMap(({ comparisons }) => comparisons)
    .filter(({ g }) => isAffine(g) && !isZero(g.linear));
  function parallel(direction: Vec): [number, number] {
    let [low, high] = [-Infinity, Infinity];
    for (const { g, isEquation } of linear) {
      const ratio = ratioTo(direction, g.linear);
      if (!ratio) continue;
      if (ratio > 0 || isEquation) high = Math.min(high, -g.constant / ratio);
      if (ratio < 0 || isEquation) low = Math.max(low, -g.constant / ratio);
    }
    return [low, high];
  }
  const box = filled(dim).map((_, i) => parallel(filled(dim).with(i, 1)));
  return ({ linear, constant }) => {
    const own = isZero(linear) ? [0, 0] : parallel(linear);
    const end = (side: number) =>
      sum(supportOf(linear).map((i) => linear[i] * box[i][linear[i] > 0 ? side : 1 - side]));
    return [
      tidied(Math.max(own[0], end(0)) + constant),
      tidied(Math.min(own[1], end(1)) + constant),
    ];
  };
}

interface Flat {
  comparison: Comparison;
  faces: Face[];
}

/** Linear constraints as bounds on rows. Parallel ones share a row, unless they contradict. */
function boundsTerm(wording: Wording, flats: readonly Flat[], dim: number): Term {
  const rows: Affine[] = [];
  const [lower, upper]: number[][] = [[], []];
  /** The face that makes each bound, so that a weaker one gets no multiplier. A finite one wins a tie. */
  const owners: Record<"lower" | "upper", (Face | undefined)[]> = { lower: [], upper: [] };
  const place = (face: Face, orientation: number) => {
    const support = supportOf(face.linear);
    const own = support.length === 1 ? face.linear[support[0]] : orientation;
    const bounds = (factor: number) => {
      const level =
        Math.abs(face.level) >= LIMITS.noBound
          ? (face.level / factor) * Infinity
          : tidied(face.level / factor);
      return [
        face.isEquation || factor < 0 ? level : -Infinity,
        face.isEquation || factor > 0 ? level : Infinity,
      ];
    };
    const factors = rows.map(({ linear }) =>
      isZero(linear) ? null : ratioTo(linear, face.linear),
    );
    let row = factors.findIndex(
      (factor, k) => factor && bounds(factor)[0] <= upper[k] && bounds(factor)[1] >= lower[k],
    );
    const factor = factors[row] ?? own;
    if (row < 0) {
      row =
        rows.push({ linear: padded(scale(face.linear, 1 / own), dim).map(tidied), constant: 0 }) -
        1;
      [lower[row], upper[row]] = [-Infinity, Infinity];
    }
    const [low, high] = bounds(factor);
    if (low === Infinity || high === -Infinity)
      throw new Impossible("no point meets this constraint");
    if (low > lower[row] || (low === lower[row] && owners.lower[row]?.share === Infinity))
      [lower[row], owners.lower[row]] = [low, face];
    if (high < upper[row] || (high === upper[row] && owners.upper[row]?.share === Infinity))
      [upper[row], owners.upper[row]] = [high, face];
    return (u: Vec): Pressure => ({
      ...face,
      linear: padded(face.linear, dim),
      weight: owners[u[row] < 0 ? "lower" : "upper"][row] === face ? u[row] / factor : 0,
    });
  };
  const conditions = flats.map(
    ({ comparison: { g, isEquation, label, orientation, span }, faces }) => {
      const placed = at(span, () =>
        faces.map((face) => place(face, faces.length > 1 ? 1 : orientation)),
      );
      const pressures = (u: Vec) => placed.map((pressure) => pressure(u));
      const multiplier = (u: Vec) =>
        sum(pressures(u).map(({ share, weight }) => weight && share * weight));
      return { label, span, g, isEquation, multiplier, pressures };
    },
  );
  if (rows.length === 0)
    [rows[0], lower[0], upper[0]] = [{ linear: filled(dim), constant: 0 }, -Infinity, Infinity];
  return {
    ...wording,
    role: "constraint",
    core: { type: "bounds", lower, upper },
    rows,
    linearPart: filled(dim),
    constant: 0,
    conditions,
  };
}

export function constraintTerms(
  all: readonly EvaluatedConstraint[],
  { text, space, remarks }: Setting,
): Term[] {
  const terms: (Term | "bounds")[] = [];
  /** The plain bounds on variables that have no label are one term: a box. */
  const box: { wording: Wording; flats: Flat[] }[] = [];
  if (sum(all.map(({ comparisons }) => comparisons.length)) > 2 * MOST_COMPARISONS)
    throw new Refusal(
      `these are too many constraints for the limit of ${LIMITS.coordinates} coordinates in all`,
      all[all.length - 1].written,
    );
  let curved = 0;
  for (const { written, comparisons } of all) {
    const wording = constraintWording(text, written);
    const flats: Flat[] = [];
    for (const comparison of comparisons) {
      const { g, isEquation, label, span } = comparison;
      if (!isAffine(g) && ++curved > 2 * LIMITS.coordinates)
        throw new Refusal(
          `these are too many constraints for the limit of ${LIMITS.coordinates} coordinates in all`,
          span,
        );
      const region = at(span, () => regionOf(g, isEquation, space));
      if (Array.isArray(region)) flats.push({ comparison, faces: region });
      else {
        const { core, rows, multiplier, remark } = region;
        if (remark) remarks.push(`${label} ${remark}.`);
        terms.push({
          ...wording,
          role: "constraint",
          core,
          rows,
          linearPart: filled(space.dim),
          constant: 0,
          conditions: [{ label, span, g, isEquation, multiplier }],
          tree: () => treeOf(g, space),
        });
      }
    }
    if (flats.length === 0) continue;
    const isBox = flats.every(
      ({ comparison, faces }) =>
        comparison.isSimple && faces.every(({ linear }) => supportOf(linear).length === 1),
    );
    if (!isBox || written.label) terms.push(boundsTerm(wording, flats, space.dim));
    else if (box.push({ wording, flats }) === 1) terms.push("bounds");
  }
  return terms.map((term) =>
    term === "bounds"
      ? boundsTerm(
          joinedWording(box.map(({ wording }) => wording)),
          box.flatMap(({ flats }) => flats),
          space.dim,
        )
      : term,
  );
}
