// Sorts the parts of an objective into bundles that are each convex and have a resolvent.
import { isSymmetric } from "../../math/matrix";
import { perObject } from "../../math/memo";
import { isZero, maxAbs, pick, range } from "../../math/vector";
import { times as scaledTree } from "../../operators/nested/tree";
import { LIMITS } from "../../problem/limits";
import { Refusal, spanning, type Node } from "../../syntax/tree";
import {
  affinePart,
  argumentsOf,
  constant,
  coordinatesOf,
  expanded,
  isQuadratic,
  lifted,
  minus,
  ratioTo,
  scaledAffine,
  single,
  total,
  type Affine,
  type WeightedAtom,
  type Sum,
} from "./algebra";
import { convexCurve, shortText, TOO_LONG } from "./convexCurve";
import { asCurves, formulaText, line } from "./curves";
import { chordEvidence, fallingDirection, pointText } from "./evidence";
import type { Summand } from "../read/nodes";
import { onlyCoordinate, unitRows, type Core, type Space } from "./terms";
import { domainRemark, isProved, onRows, treeOf, withBrokenRule } from "./trees";

/** A summand and its value, with its sign. */
export interface Evaluated extends Summand {
  value: Sum;
}

export interface Setting {
  text: string;
  space: Space;
  /** For each coordinate, 1 if it is chosen to minimise and −1 if to maximise. */
  senses: readonly number[];
  remarks: string[];
}

/** A part, and the summand that it is in. */
interface Placed extends WeightedAtom {
  within: Evaluated;
}

/** Parts that make one term. */
interface Bundle {
  parts: Placed[];
  core: Core;
  rows: Affine[];
  /** What is left over, in the person's sign. */
  rest: Sum;
  remark?: string | null;
}

const sumOf = (parts: readonly WeightedAtom[]): Sum => ({ ...constant(0), parts });
const coordinatesIn = (parts: readonly WeightedAtom[]) =>
  coordinatesOf(parts.flatMap(({ atom }) => argumentsOf(atom)));
export const nodeOf = (part: Placed): Node => part.written?.node ?? part.within.node;

function spanOf(parts: readonly Placed[]) {
  const nodes = parts.map(({ within }) => within.node).sort((a, b) => a.from - b.from);
  return spanning(nodes[0], nodes[nodes.length - 1]);
}

/** 1 or −1 for parts that belong to one player, and 0 for those that couple the two. */
function senseOf(parts: readonly WeightedAtom[], { senses }: Setting): number {
  const own = new Set(pick(senses, coordinatesIn(parts)));
  return own.size > 1 ? 0 : ([...own][0] ?? senses[0]);
}

function refusal(culprit: Placed, all: readonly Placed[], setting: Setting): Refusal {
  const sense = senseOf([culprit], setting);
  if (sense === 0)
    return new Refusal(
      "only a bilinear or quadratic term may couple the two players: give the coupled expression a variable of its own",
      culprit.within.node,
    );
  const word = sense > 0 ? "convex" : "concave";
  const own = all.filter((part) => senseOf([part], setting) === sense);
  const evidence = chordEvidence(sumOf(own), sense, setting.space);
  const alone = own.length === 1;
  const ownEvidence =
    evidence || alone ? null : chordEvidence(sumOf([culprit]), sense, setting.space);
  const tree = treeOf(sumOf([culprit]), setting.space);
  const [rule, span = culprit.within.node] = withBrokenRule("", tree, sense);
  const { from, to } = nodeOf(culprit);
  const isWhole = span.from <= from && span.to >= to;
  const verdict = evidence
    ? `${!alone ? "the objective" : isWhole ? "this" : "the term that holds this"} is not ${word}${alone ? "" : ", linear terms aside"}: ${evidence}`
    : ownEvidence
      ? `the sum seems ${word}, but it cannot be split here, since this term is not ${word}: ${ownEvidence}. Write it as a sum of terms that each are`
      : culprit.atom.type === "other"
        ? `this may be ${word}, but that cannot be proved here`
        : culprit.atom.type === "curve" && shortText(culprit.atom.f) === null
          ? TOO_LONG
          : `this is not ${word} on the whole of an interval: bound its variable to where it is`;
  return new Refusal(verdict + rule, isWhole ? culprit.within.node : span);
}

/** The parts as one nested function, where the rules prove their sum convex. */
function nestedBundle(parts: Placed[], setting: Setting): Bundle | null {
  const sense = senseOf(parts, setting);
  const whole = sense !== 0 && scaledTree(treeOf(sumOf(parts), setting.space), sense);
  if (!whole || !isProved(whole, 1)) return null;
  const { tree, rows } = onRows(whole, setting.space);
  const rest = constant(rows.length > 0 ? 0 : sense * whole.constant);
  return { parts, core: { type: "nested", tree }, rows, rest, remark: domainRemark(whole) };
}

/** The culprit with the other nested parts of its summand, or alone, or with all that it may cancel. */
function nestedBundleOf(culprit: Placed, all: readonly Placed[], setting: Setting): Bundle | null {
  const own = coordinatesIn([culprit]);
  const companies = [
    ({ within, atom }: Placed) => within === culprit.within && atom.type === "other",
    () => false,
    // u log u − u log v is convex, though its second part is not.
    (part: Placed) =>
      part.atom.type === "curve" && coordinatesIn([part]).every((i) => own.includes(i)),
    (part: Placed) => part.within === culprit.within,
  ];
  for (const belongs of companies) {
    const bundle = nestedBundle(
      all.filter((part) => part === culprit || belongs(part)),
      setting,
    );
    if (bundle) return bundle;
  }
  return null;
}

/** The bundle of one part that is not quadratic, or null if it is not convex by itself. */
function bundleOf(part: Placed, setting: Setting): Bundle | null {
  const { atom } = part;
  const sense = senseOf([part], setting);
  const weight = sense * part.weight + 0;
  const made = (core: Core, rows = argumentsOf(atom), rest = constant(0)): Bundle => ({
    parts: [part],
    core,
    rows,
    rest,
  });
  if (sense === 0 || atom.type === "other") return null;
  if (atom.type === "subdifferential")
    throw new Refusal("∂ belongs in an inclusion: begin with “solve 0 in”", nodeOf(part));
  if (atom.type === "curve") {
    const curve = convexCurve(line(Math.sign(weight), 0, atom.f), atom.of, setting.space);
    return (
      curve && {
        ...made({ type: "function", weight: Math.abs(weight), f: curve.f }),
        remark: curve.remark,
      }
    );
  }
  // With more rows than there is room for, it is a nested term in its own variables.
  const isTooTall =
    "rows" in atom &&
    atom.rows.length >
      Math.max(coordinatesIn([part]).length, LIMITS.coordinates - setting.space.dim);
  if (weight < 0 || isTooTall) return null;
  if (atom.type === "huber") return made({ type: "huber", weight, width: atom.width });
  const level =
    atom.type === "max" && atom.rows.length === 2
      ? atom.rows.findIndex(({ linear }) => isZero(linear))
      : -1;
  if (level < 0) return made({ type: atom.type as "abs" | "norm2" | "normInf" | "max", weight });
  const [floor, other] = [level, 1 - level].map((k) => lifted(argumentsOf(atom)[k]));
  return made(
    { type: "hinge", weight },
    [affinePart(minus(other, floor))],
    constant(part.weight * floor.constant),
  );
}

/** All the parts that depend on the culprit's one expression, as a single convex function. */
function gatheredBundle(culprit: Placed, all: readonly Placed[], setting: Setting): Bundle | null {
  const direction = asCurves([sumOf([culprit])])?.of.linear;
  if (!direction) return null;
  const isAlong = (part: Placed) =>
    part.atom.type !== "other" &&
    argumentsOf(part.atom).every(({ linear }) => ratioTo(direction, linear) !== null);
  const parts = [culprit, ...all.filter((part) => part !== culprit && isAlong(part))];
  const curves = parts.length > 1 && asCurves([sumOf(parts)]);
  const whole = curves && single({ type: "curve", of: curves.of, f: curves.formulas[0] }).parts[0];
  const bundle = whole && bundleOf({ ...whole, within: culprit.within }, setting);
  return bundle ? { ...bundle, parts } : null;
}

/** The operator of quadratic parts: their gradient, with its sign turned for a maximiser. */
function expandedBundle(
  parts: Placed[],
  { space: { dim }, senses }: Setting,
): Bundle & { core: { type: "affine" } } {
  const { matrix, linear, constant: level } = expanded(sumOf(parts), dim);
  const coordinates = coordinatesIn(parts);
  const signed = (i: number, entry: number) => senses[i] * entry + 0;
  return {
    parts,
    core: {
      type: "affine",
      matrix: coordinates.map((i) => coordinates.map((j) => signed(i, matrix[i][j]))),
      offset: coordinates.map((i) => signed(i, linear[i])),
    },
    rows: unitRows(coordinates, dim),
    rest: constant(level),
  };
}

const isPlainSquare = (part: Placed, setting: Setting) =>
  part.atom.type === "square" &&
  senseOf([part], setting) !== 0 &&
  senseOf([part], setting) * part.weight >= 0;

/** Squares of the plain variables are one term, and other squares another: least squares. */
function quadraticBundles(parts: Placed[], setting: Setting): Bundle[] {
  if (!parts.every((part) => isPlainSquare(part, setting))) return [expandedBundle(parts, setting)];
  const isPlainSummand = perObject(({ value }: Evaluated) =>
    value.parts.filter(isQuadratic).every(({ atom }) => onlyCoordinate(argumentsOf(atom)[0]) >= 0),
  );
  const isPlain = ({ within }: Placed) => isPlainSummand(within);
  const plain = parts.filter(isPlain);
  const repeats = plain.length > coordinatesIn(plain).length && plain.length < parts.length;
  // One plain square among the residuals of a fit is a residual too.
  const isResidual = (part: Placed) => !isPlain(part) || repeats;
  const sets = [parts.filter((part) => !isResidual(part)), parts.filter(isResidual)];
  return sets
    .filter((set) => set.length > 0)
    .map((set) => {
      const weight = maxAbs(set.map((part) => part.weight));
      const isEven = set.every((part) => Math.abs(part.weight) === weight);
      if (set === sets[0] && (!isEven || set.length > coordinatesIn(set).length))
        return expandedBundle(set, setting);
      const rows = set.map((part) =>
        scaledAffine(
          argumentsOf(part.atom)[0],
          isEven ? 1 : Math.sqrt(Math.abs(part.weight) / weight),
        ),
      );
      return { parts: set, core: { type: "squares", weight }, rows, rest: constant(0) };
    });
}

function quadraticRefusal(parts: Placed[], setting: Setting): Refusal | null {
  if (parts.every((part) => isPlainSquare(part, setting))) return null;
  const { matrix } = expandedBundle(parts, setting).core;
  const direction = matrix.length > 0 && fallingDirection(matrix);
  if (!direction) return null;
  const { space, senses } = setting;
  const coordinates = coordinatesIn(parts);
  const x = range(space.dim).map((i) => direction[coordinates.indexOf(i)] ?? 0);
  const sense = senses[x.findIndex(Boolean)];
  const subject =
    isSymmetric(matrix) && new Set(senses).size === 1
      ? "the objective is"
      : `for the ${sense > 0 ? "minimiser" : "maximiser"} it is`;
  const fault = sense > 0 ? "not convex: it curves down" : "not concave: it curves up";
  return new Refusal(
    `${subject} ${fault} along the direction ${pointText(space, coordinates, x)}`,
    spanOf(parts),
  );
}

/** Rows of one kind in one summand are one term, as in a 1-norm or a sum of hinges. */
function merged(bundles: readonly Bundle[]): Bundle[] {
  const result: Bundle[] = [];
  const key = ({ core }: Bundle) =>
    core.type === "abs" || core.type === "hinge"
      ? core.type
      : core.type === "function"
        ? `${core.weight} ${formulaText(core.f)}`
        : core.type === "huber"
          ? JSON.stringify(core)
          : null;
  for (const bundle of bundles) {
    const at = result.findIndex(
      (other) =>
        other.parts[0].within === bundle.parts[0].within &&
        key(other) !== null &&
        key(other) === key(bundle),
    );
    const other = result[at];
    if (!other || !("weight" in other.core && "weight" in bundle.core)) {
      result.push(bundle);
      continue;
    }
    const weight = Math.max(other.core.weight, bundle.core.weight);
    const rowsOf = (rows: Affine[], own: number) =>
      own === weight ? rows : rows.map((row) => scaledAffine(row, own / weight));
    result[at] = {
      ...other,
      parts: [...other.parts, ...bundle.parts],
      core: { ...other.core, weight },
      rows: [...rowsOf(other.rows, other.core.weight), ...rowsOf(bundle.rows, bundle.core.weight)],
      rest: total([other.rest, bundle.rest]),
    };
  }
  return result;
}

export function bundlesOf(all: readonly Placed[], setting: Setting): Bundle[] {
  const others = all.filter((part) => !isQuadratic(part));
  if (others.length > 2 * LIMITS.coordinates)
    throw new Refusal(
      `this has ${others.length} terms that each need a coordinate, and the limit is ${LIMITS.coordinates} coordinates in all`,
      spanOf(others),
    );
  let left = [...all];
  const bundles: Bundle[] = [];
  const take = (bundle: Bundle) => {
    bundles.push(bundle);
    const taken = new Set(bundle.parts);
    left = left.filter((part) => !taken.has(part));
  };
  const singles = new Map(others.map((part) => [part, bundleOf(part, setting)]));
  for (const [part, bundle] of singles) {
    if (bundle || !left.includes(part)) continue;
    const gathered = gatheredBundle(part, left, setting) ?? nestedBundleOf(part, left, setting);
    if (!gathered) throw refusal(part, all, setting);
    take(gathered);
  }
  const fault = quadraticRefusal(left.filter(isQuadratic), setting);
  // cosh x − x²/2 is convex, though its quadratic part is not.
  for (const part of fault
    ? left.filter((part) => isQuadratic(part) && !isPlainSquare(part, setting))
    : []) {
    const gathered =
      left.includes(part) && others.length > 0 && gatheredBundle(part, left, setting);
    if (gathered && !gathered.parts.every(isQuadratic)) take(gathered);
  }
  const remaining = fault && quadraticRefusal(left.filter(isQuadratic), setting);
  if (remaining)
    throw others.length > 0
      ? refusal(
          left.find((part) => isQuadratic(part) && !isPlainSquare(part, setting)) as Placed,
          all,
          setting,
        )
      : remaining;
  bundles.push(
    ...merged(left.flatMap((part) => singles.get(part) ?? [])),
    ...quadraticBundles(left.filter(isQuadratic), setting),
  );
  const places = new Map(all.map((part, k) => [part, k]));
  const first = perObject(({ parts }: Bundle) =>
    parts.reduce((least, part) => Math.min(least, places.get(part) ?? 0), Infinity),
  );
  return bundles.filter(({ rows }) => rows.length > 0).sort((a, b) => first(a) - first(b));
}
