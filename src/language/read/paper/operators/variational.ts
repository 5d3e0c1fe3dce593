// Complementarity and variational inequalities. Each says 0 ∈ F(x) + N_C(x), and is rewritten so.
import { Refusal, spanning, type Node, type Span } from "../../../../syntax/tree";
import { childrenOf, literal, namesIn, summandsOf, ungrouped } from "../../nodes";
import type { Chain } from "../chains";
import type { Constraint, Definition } from "../constraintParser";
import { stemOf } from "../words";
import { productOf, sumOf, variablesIn } from "./applications";
import { bracketed, holds, joined, negated, substituted } from "./signs";

/** The components of the operator that belong to these variables. */
export interface Pair {
  point: Node;
  field: Node;
}

export interface Rewritten {
  pairs: Pair[];
  /** Further terms of the operator. */
  body: Node | null;
  constraints: Constraint[];
  remark: string;
}

/** small ≤ large, or small = large. */
interface Link extends Span {
  small: Node;
  large: Node;
  isEquation: boolean;
}

const linksOf = ({ lists, relations, from, to }: Chain): Link[] =>
  relations.flatMap((relation, k) =>
    lists[k].flatMap((left) =>
      lists[k + 1].map((right) => {
        const [small, large] = relation === ">=" ? [right, left] : [left, right];
        return { small, large, isEquation: relation === "=", from, to };
      }),
    ),
  );

/** The same for two trees that differ only in their places and brackets. */
const keyOf = (value: Node | Link): string =>
  JSON.stringify(value, (key, part) =>
    key === "from" || key === "to" ? undefined : part?.type === "group" ? ungrouped(part) : part,
  );

const isZero = (node: Node) => keyOf(node) === keyOf(literal(0, node));
const excessOf = ({ small, large }: Link): Node =>
  isZero(small)
    ? large
    : isZero(large)
      ? negated(bracketed(small))
      : joined("-", large, bracketed(small));

const asConstraint = (chain: Chain): Constraint => ({ label: null, loops: [], ...chain });

function refuseOthers(stated: readonly Constraint[], implied: readonly Link[], why: string): void {
  const keys = new Set(implied.map(keyOf));
  const other = stated.flatMap(linksOf).find((link) => !keys.has(keyOf(link)));
  if (other) throw new Refusal(why, other);
}

/** 0 ≤ x ⟂ F(x) ≥ 0. A side without a relation takes those that are stated for it elsewhere. */
export function complementarity(
  sides: readonly [Chain, Chain][],
  stated: readonly Constraint[],
  definitions: ReadonlyMap<string, Definition>,
): Rewritten {
  const varies = (node: Node) => variablesIn(node, definitions).length > 0;
  const isPoint = (whole: Node): boolean => {
    const node = ungrouped(whole);
    if (node.type === "list") return childrenOf(node).every(isPoint);
    const name = node.type === "index" ? node.of : node;
    return name.type === "name" && !definitions.has(name.name) && varies(name);
  };
  const describe = (chain: Chain) => {
    const members = chain.lists.flat().filter(varies);
    const [member = chain.lists[0][0]] = members;
    const isOwn = ({ small, large }: Link) => [small, large].map(keyOf).includes(keyOf(member));
    const isBare = chain.relations.length === 0;
    const links = isBare ? stated.flatMap(linksOf).filter(isOwn) : linksOf(chain);
    const isBounded = links.every(
      ({ small, large, isEquation }) => !isEquation && !(varies(small) && varies(large)),
    );
    return {
      chain,
      member,
      links,
      isVariable: members.length === 1 && isPoint(member) && isBounded,
    };
  };
  const [pairs, bounds, implied]: [Pair[], Link[], Link[]] = [[], [], []];
  for (const written of sides) {
    const span = spanning(written[0], written[1]);
    const both = written.map(describe);
    const [own, other] = both[0].isVariable ? both : both.toReversed();
    if (!own.isVariable)
      throw new Refusal(
        "one side of ⟂ must be a variable with its bounds, as in 0 <= x ⟂ Mx + q >= 0",
        span,
      );
    const [link, more] = other.links;
    const isUpper = own.links.length === 1 && !varies(own.links[0].large);
    const fits = !link
      ? own.links.length > 0
      : !more && own.links.length === Number(!link.isEquation);
    if (!fits)
      throw new Refusal(
        "⟂ joins two inequalities, as in 0 <= x ⟂ F >= 0. It also joins a free variable to F = 0, or one with two bounds to a bare F",
        span,
      );
    const excess = !link
      ? other.member
      : link.isEquation
        ? excessOf({ ...link, small: link.large, large: link.small })
        : excessOf(link);
    const isTurned = link && isUpper;
    const field = !isTurned
      ? excess
      : excess.type === "negate"
        ? excess.of
        : negated(bracketed(excess));
    pairs.push({ point: own.member, field });
    bounds.push(...own.links);
    implied.push(...own.links, ...other.links);
  }
  refuseOthers(
    stated,
    implied,
    "a complementarity problem has no further constraints: pair this with a variable of its own by ⟂",
  );
  const constraints = bounds.map(({ small, large, from, to }) =>
    asConstraint(
      varies(small)
        ? { lists: [[small], [large]], relations: ["<="], from, to }
        : { lists: [[large], [small]], relations: [">="], from, to },
    ),
  );
  const remark =
    "The complementarity is read as 0 ∈ F(x) + N_C(x), where C is the set of the variables' bounds.";
  return { pairs, body: null, constraints, remark };
}

/** The two vectors of ⟨a, b⟩, a'b, a·b or ab, where one of them passes the test. */
function innerProduct(whole: Node, test: (node: Node) => boolean): [Node, Node] | null {
  const node = ungrouped(whole);
  const plain = (part: Node): Node =>
    part.type === "transpose" ? plain(part.of) : ungrouped(part);
  const isProduct = node.type === "binary" && ["", "*", "·", "@"].includes(node.operation);
  if (!isProduct && !(node.type === "call" && node.name === "dot")) return null;
  const [a, b] = childrenOf(node).map(plain);
  if (b && test(b)) return [b, a];
  if (b && test(a)) return [a, b];
  // (y − x)'Mx has been read as ((y − x)'M)x.
  const inner = isProduct ? innerProduct(node.left, test) : null;
  const isLed = inner && isProduct && inner[0].from < inner[1].from;
  return isLed ? [inner[0], productOf([bracketed(inner[1]), node.right])] : null;
}

const FORM = "a variational inequality is written ⟨F(x), y - x⟩ >= 0 for all y in C";

/** ⟨F(x), y − x⟩ + g(y) − g(x) ≥ 0 for all y in C, where g may be missing. */
export function variationalInequality(
  dummies: readonly string[],
  stated: readonly Constraint[],
  definitions: ReadonlyMap<string, Definition>,
  quantifier: Span,
): Rewritten {
  const isDummy = (name: string) => dummies.includes(name) || dummies.includes(stemOf(name));
  const mentions = (node: Node) => namesIn(node).some(isDummy);
  const isOfOthers = (node: Node) => variablesIn(node, definitions).some((name) => !isDummy(name));
  const own = stated.filter(({ lists }) => lists.flat().some(mentions));
  const [inequality, second] = own.filter(({ lists }) => lists.flat().some(isOfOthers));
  if (second)
    throw new Refusal(
      `the set of a variational inequality must be fixed, and this holds another variable than ${dummies.join(", ")}`,
      second,
    );
  const [link, more] = inequality ? linksOf(inequality) : [];
  if (!link || more || link.isEquation) throw new Refusal(FORM, inequality ?? quantifier);

  const dummy = dummies.join();
  const isDummyItself = (node: Node) =>
    namesIn(node).join() === dummy && ["name", "list"].includes(ungrouped(node).type);
  const isStep = (node: Node) =>
    node.type === "binary" && node.operation === "-" && childrenOf(node).some(isDummyItself);
  const summands = [...summandsOf(link.large), ...summandsOf(link.small, -1)].filter(
    ({ node }) => !isZero(node),
  );
  const products = summands.map(({ node }) => innerProduct(node, isStep));
  const steps = summands.flatMap(({ sign }, k) => {
    const [step, field] = products[k] ?? [];
    if (!step || !field) return [];
    const [first, last] = childrenOf(step);
    if (mentions(field)) throw new Refusal(`${FORM}, and here F holds ${dummy} too`, field);
    const isTurned = isDummyItself(first) !== sign > 0;
    return {
      point: ungrouped(isDummyItself(first) ? last : first),
      field: isTurned ? negated(bracketed(field)) : field,
    };
  });
  if (steps.length === 0 || steps.some(({ point }) => keyOf(point) !== keyOf(steps[0].point)))
    throw new Refusal(FORM, inequality);
  const [{ point }] = steps;
  const atPoint = (node: Node) => substituted(node, dummies, point);

  const others = summands.filter((_, k) => !products[k]);
  const [ofDummy, ofPoint] = [true, false].map((wanted) =>
    others.filter(({ node }) => mentions(node) === wanted),
  );
  const signed = (sign: number, node: Node) => sign + keyOf(node);
  const isDifference =
    ofDummy
      .map(({ sign, node }) => signed(-sign, atPoint(node)))
      .sort()
      .join() ===
    ofPoint
      .map(({ sign, node }) => signed(sign, node))
      .sort()
      .join();
  if (
    !isDifference ||
    ofDummy.some(({ node }) =>
      holds(node, (part) => part.type === "name" && !isDummy(part.name) && isOfOthers(part)),
    )
  )
    throw new Refusal(`${FORM}, and may only have g(y) - g(x) added`, others[0].node);
  const g = sumOf(ofPoint.map(({ sign, node }) => (sign > 0 ? negated(node) : node)));

  const constraints = own
    .filter((constraint) => constraint !== inequality)
    .map((constraint) => ({
      ...constraint,
      lists: constraint.lists.map((list) => list.map(atPoint)),
    }));
  refuseOthers(
    stated.filter((constraint) => !own.includes(constraint)),
    constraints.flatMap(linksOf),
    `the solution lies in the set that ${dummy} runs over: state this for ${dummy} too, in the same words`,
  );
  return {
    pairs: [{ point, field: sumOf(steps.map(({ field }) => field)) as Node }],
    body: g && { type: "call", name: "subdifferential", args: [g], ...spanning(g, g) },
    constraints,
    remark:
      "The variational inequality is read as 0 ∈ F(x) + N_C(x), where C is the set of the constraints.",
  };
}

/** The sides of x'F = 0, where the other constraints say that x ≥ 0 and F ≥ 0. */
export function orthogonalSides(
  constraint: Constraint,
  stated: readonly Constraint[],
): [Chain, Chain] | null {
  const [link, more] = linksOf(constraint);
  if (!link?.isEquation || more || !isZero(link.large)) return null;
  const signed = stated
    .flatMap(linksOf)
    .flatMap(({ small, large, isEquation }) => (isZero(small) && !isEquation ? keyOf(large) : []));
  const isSigned = (node: Node) => signed.includes(keyOf(node));
  const [a, b] = innerProduct(link.small, isSigned) ?? [];
  const bare = (node: Node): Chain => ({ lists: [[node]], relations: [], ...spanning(node, node) });
  return a &&
    b &&
    isSigned(b) &&
    keyOf(a) !== keyOf(b) &&
    [a, b].some(({ type }) => type === "name")
    ? [bare(a), bare(b)]
    : null;
}
