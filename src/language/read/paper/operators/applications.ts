// The operators of an inclusion, and what each is applied to. L*B(Lx − r) is B with the factor L*
// and the argument Lx − r. What holds no operator is left for the evaluator.
import type { Side } from "../../../../problem/problem";
import { Refusal, spanning, type Node, type Span } from "../../../../syntax/tree";
import {
  childrenOf,
  descendants,
  literal,
  namesIn,
  summandsOf,
  ungrouped,
  withChildren,
} from "../../nodes";
import type { Chain } from "../chains";
import type { Definition } from "../constraintParser";
import { isConstantName, stemOf } from "../words";
import type { ConvexSet } from "./parser";
import {
  bracketed,
  CONE,
  DOT,
  holds,
  IDENTITY,
  isCall,
  joined,
  named,
  negated,
  PARALLEL,
  PRODUCT,
  SET,
  substituted,
  tuple,
} from "./signs";

/** A sum of which some terms are operators. */
export interface Field {
  body: Node | null;
  applications: Application[];
}

/** An operator on a space of its own. `written` is how it is shown, and `source` is where it is spelt out. */
export type StatedOperator = { written: Node; source: Span } & (
  | { type: "inverse"; of: StatedOperator }
  | { type: "parallel"; parts: [StatedOperator, StatedOperator] }
  /** The field, plus the normal cone of the constraints. Without parameters, its variables are its argument. */
  | ({ type: "formula"; parameters: string[]; size?: Node; constraints: Chain[] } & Field)
);

export interface Application {
  operator: StatedOperator;
  /** All that multiplies it from the left. */
  factor: Node;
  argument: Node;
  /** The whole term as it was written, and with the names of its operators written out. */
  shown: Node;
  writtenOut: Node;
  /** Where the text calls it A or B. */
  side?: Side;
}

export interface Context {
  definitions: ReadonlyMap<string, Definition>;
  setNamed(name: string): ConvexSet | undefined;
}

/** Each takes a block, and a problem has few. It also stops a definition that refers to itself. */
const MOST_OPERATORS = 60;
const SIDE_NAME = /^[AB]\d*$/;
const PRODUCTS = ["", "*", "·", "@"];
const GRADIENT = /^(subdifferential|subdiff|partial|grad)$/;

const isSideName = (node: Node) => node.type === "name" && SIDE_NAME.test(node.name);
const isGradient = (node: Node) => node.type === "call" && GRADIENT.test(node.name);
const isDot = (node: Node) => node.type === "name" && node.name === DOT;
const isOperatorSign = (node: Node): boolean =>
  isCall(node, CONE, PARALLEL, IDENTITY) || isDot(node);

export const productOf = (factors: readonly Node[]): Node =>
  factors.reduce((left, right) => joined("", left, right));
export const sumOf = (terms: readonly Node[]): Node | null =>
  terms.length > 0
    ? terms.reduce((left, right) =>
        left.type === "number" && left.value === 0
          ? right
          : right.type === "negate"
            ? joined("-", left, right.of)
            : joined("+", left, right),
      )
    : null;

/** The variables in a tree, through the definitions that it uses. */
export function variablesIn(root: Node, definitions: Context["definitions"]): string[] {
  const namesOf = (node: Node) =>
    descendants(node).flatMap((part) =>
      isCall(part, CONE)
        ? []
        : part.type === "name" && !part.name.startsWith(CONE)
          ? part.name
          : [],
    );
  const met = new Set(namesOf(root));
  for (const name of met) {
    const { value, parameters } = definitions.get(name) ?? {};
    if (value && !parameters) namesOf(value).forEach((other) => met.add(other));
  }
  const indices = descendants(root).flatMap((node) => (node.type === "over" ? node.index : []));
  return [...met].filter(
    (name) =>
      !definitions.has(name) &&
      !definitions.has(stemOf(name)) &&
      !isConstantName(name) &&
      !indices.includes(name),
  );
}

/** T in T⁻¹ and inv(T). */
function invertedIn(node: Node): Node | null {
  if (node.type === "call" && node.name === "inv") return node.args[0];
  if (node.type !== "binary" || node.operation !== "^") return null;
  const power = ungrouped(node.right);
  const size = power.type === "negate" ? power.of : null;
  return size?.type === "number" && size.value === 1 ? node.left : null;
}

/** [a, b] for an interval, and else the relations that its members meet. */
function shownSet(set: ConvexSet): Node {
  const span = spanning(set, set);
  const call = (name: string, args: Node[]): Node => ({ type: "call", name, args, ...span });
  if (set.factors) return call(PRODUCT, set.factors.map(shownSet));
  const chains = set.chainsOf(named(DOT, span));
  const [{ lists, relations } = { lists: [], relations: [] }] = chains;
  if (chains.length === 1 && relations.join() === "<=,<=" && isDot(lists[1][0])) {
    const left: Node = { type: "list", rows: [[lists[0][0], lists[2][0]]], round: false, ...span };
    return set.size ? { type: "binary", operation: "^", left, right: set.size, ...span } : left;
  }
  const chained = ({ lists, relations }: Chain) =>
    lists.map(tuple).reduce((left, right, k) => call(relations[k - 1], [left, right]));
  return call(SET, chains.map(chained));
}

export class Operators {
  private readonly definitions: Context["definitions"];
  private readonly context: Context;
  private readonly verdicts = new Map<string, boolean>();
  private count = 0;

  constructor(context: Context) {
    this.context = context;
    this.definitions = context.definitions;
  }

  private isFunction(node: Node): boolean {
    return node.type === "name" && !!this.definitions.get(node.name)?.parameters;
  }

  /** Whether its definition can be read only as an operator's. */
  isOperatorName(name: string): boolean {
    const definition = this.definitions.get(name);
    if (!definition) return false;
    if (!this.verdicts.has(name))
      this.verdicts.set(name, false).set(name, this.holdsOperator(definition.value));
    return this.verdicts.get(name) as boolean;
  }

  isOperator(node: Node): boolean {
    const isNamed =
      (node.type === "name" || node.type === "call") && this.isOperatorName(node.name);
    return isNamed || isOperatorSign(node);
  }

  private holdsOperator(root: Node): boolean {
    return holds(
      root,
      (node) => this.isOperator(node) || (isGradient(node) && this.isBareGradient(node)),
    );
  }

  /** ∂f, for an f that is defined. ∂f with the text's own variables in f is read as ∂f(x). */
  private isBareGradient(node: Node): boolean {
    return this.factorsOf(childrenOf(node)[0]).some((factor) => this.isFunction(ungrouped(factor)));
  }

  /** Calls are parted too: B(Lx) has the factors B and (Lx), and ∂f(Lx) has ∂f and (Lx). */
  private factorsOf(node: Node): Node[] {
    if (node.type === "negate") return [literal(-1, node), ...this.factorsOf(node.of)];
    if (node.type === "binary" && PRODUCTS.includes(node.operation))
      return [...this.factorsOf(node.left), ...this.factorsOf(node.right)];
    if (
      node.type === "binary" &&
      node.operation === "/" &&
      variablesIn(node.right, this.definitions).length === 0
    )
      return [{ ...node, left: literal(1, node) }, ...this.factorsOf(node.left)];
    return [node];
  }

  /** The same, with a call of a defined function parted into its name and its argument. */
  private partsOf(root: Node): Node[] {
    const parted = (node: Node): Node[] => {
      if (node.type !== "call") return [node];
      if (this.definitions.get(node.name)?.parameters) {
        const name = named(node.name, { from: node.from, to: node.from + node.name.length });
        return [
          name,
          { type: "group", of: tuple(node.args), visible: true, from: name.to, to: node.to },
        ];
      }
      if (!isGradient(node)) return [node];
      const inner = this.factorsOf(node.args[0]);
      const parts = inner.length === 1 ? parted(inner[0]) : inner;
      const end = 1 + parts.findLastIndex((part) => this.isFunction(part) || holds(part, isDot));
      const rest = parts.slice(end);
      const isApplied =
        end > 0 && rest.some((part) => variablesIn(part, this.definitions).length > 0);
      if (
        !isApplied ||
        (inner.length > 1 && !holds(parts[end - 1], isDot) && !this.isFunction(parts[end - 1]))
      )
        return [node];
      return [{ ...node, args: [productOf(parts.slice(0, end))], to: parts[end - 1].to }, ...rest];
    };
    return this.factorsOf(root).flatMap(parted);
  }

  /** Whether the sum applies a B, and no other term than A, Bs and constants has a variable. */
  isStated(body: Node): boolean {
    const names = summandsOf(body).flatMap(({ node }) => {
      if (variablesIn(node, this.definitions).length === 0) return [];
      const found = this.partsOf(node).slice(0, -1).flatMap(namesIn);
      const inner = descendants(node).flatMap((part) => (part.type === "call" ? part.name : []));
      const own = [
        ...found,
        ...inner,
        ...namesIn(node).filter((name) => this.isOperatorName(name)),
      ];
      const sides = own.filter((name) => SIDE_NAME.test(name) && this.definitions.has(name));
      return sides.length > 0 ? sides : "";
    });
    // In A'(Ax − b), A is data.
    const isData = holds(body, (node) => node.type === "transpose" && isSideName(node.of));
    const has = (side: Side) => names.some((name) => name.startsWith(side));
    return (
      names.some((name) => this.isOperatorName(name)) ||
      (has("A") && has("B") && !names.includes("") && !isData)
    );
  }

  /** The names are replaced by what they stand for, to be shown. */
  private display(node: Node, writesOut: boolean, depth = 0): Node {
    if (node.type === "call" && node.name === CONE) {
      const [name] = namesIn(node);
      const set = this.context.setNamed(name) as ConvexSet;
      return { ...node, args: [!writesOut && set.name ? named(set.name, node) : shownSet(set)] };
    }
    const definition =
      node.type === "name" && writesOut && depth < 3 && this.definitions.get(node.name);
    const free =
      definition && isSideName(node) ? variablesIn(definition.value, this.definitions) : [];
    if (
      definition &&
      (this.isOperatorName(node.name) ||
        free.length > 0 ||
        (definition.parameters && /^\p{Lu}/u.test(node.name)))
    ) {
      const { value, parameters = [...new Set(free.map(stemOf))] } = definition;
      if (parameters.length > 1) return node;
      const of = substituted(value, parameters, named(DOT, node));
      const shown = this.display(of, true, depth + 1);
      return {
        ...(isCall(shown, CONE, IDENTITY) ? shown : bracketed(shown)),
        ...spanning(node, node),
      };
    }
    return withChildren(node, (child) => this.display(child, writesOut, depth));
  }

  private formula(written: Node, source: Span, parameters: string[], value: Node): StatedOperator {
    // On a vector, ∂|·| is that of the sum of the entries' absolute values.
    const summed = (node: Node): Node =>
      node.type === "call" && isGradient(node) && ungrouped(node.args[0]).type === "bars"
        ? { ...node, args: [{ ...node, name: "sum" }] }
        : withChildren(node, summed);
    const { body, applications } = this.field(value, false);
    const isEntrywise = (node: Node) => node.type === "bars" && !node.double;
    return {
      type: "formula",
      written,
      source,
      parameters,
      constraints: [],
      applications,
      body: body && holds(body, isEntrywise) ? summed(body) : body,
    };
  }

  private isMatrix(whole: Node): boolean {
    const node = ungrouped(whole);
    if (node.type === "list")
      return node.rows.length > 1
        ? node.rows[0].length > 1 || node.rows[0][0].type === "list"
        : node.rows[0].every(({ type }) => type === "list");
    if (node.type === "name") {
      const definition = this.definitions.get(node.name);
      return !!definition && ++this.count < MOST_OPERATORS && this.isMatrix(definition.value);
    }
    if (node.type === "call" && /^(eye|identity|diag)$/.test(node.name)) return true;
    const isProduct = node.type === "binary" && PRODUCTS.includes(node.operation);
    if (isProduct)
      return (
        this.isMatrix(node.right) || (node.right.type === "number" && this.isMatrix(node.left))
      );
    return childrenOf(node).some((child) => this.isMatrix(child));
  }

  /** A sum of operators at a point: (M + Id − b)x is Mx + x − b. A lone number multiplies. */
  private appliedTo(operator: Node, argument: Node): Node {
    const summands = summandsOf(operator);
    const terms = summands.map(({ sign, node }) => {
      const last = this.factorsOf(node).at(-1) as Node;
      const inverted = invertedIn(last);
      const isWhole = isCall(ungrouped(last), PARALLEL) || (inverted && this.isSetValued(inverted));
      const isFormula =
        holds(node, isDot) && !isWhole && (holds(last, isDot) || !holds(node, isGradient));
      const multiplies =
        summands.length === 1 ||
        this.holdsOperator(node) ||
        this.factorsOf(node).some((factor) => this.isFunction(factor) || isSideName(factor)) ||
        this.isMatrix(node);
      const term = isFormula
        ? substituted(node, [DOT], argument)
        : multiplies
          ? joined("", node, bracketed(argument))
          : node;
      return sign < 0 ? negated(term) : term;
    });
    return sumOf(terms) as Node;
  }

  /** Whether its power −1 is an operator's inverse, and no reciprocal as in (· + 1)⁻¹. */
  private isSetValued(node: Node): boolean {
    return holds(
      node,
      (part) =>
        isGradient(part) ||
        this.isFunction(part) ||
        (!isDot(part) && childrenOf(part).length === 0
          ? this.holdsOperator(part)
          : isCall(part, CONE, PARALLEL)),
    );
  }

  private operatorOf(whole: Node): StatedOperator {
    if (++this.count > MOST_OPERATORS)
      throw new Refusal(
        `this is defined by itself, or takes more than ${MOST_OPERATORS} operators`,
        whole,
      );
    const [node, written] = [ungrouped(whole), this.display(whole, false)];
    const dot = named(DOT, node);
    if (node.type === "call" && node.name === CONE) {
      const { size, chainsOf } = this.context.setNamed(namesIn(node)[0]) as ConvexSet;
      return {
        type: "formula",
        written,
        source: node,
        parameters: [DOT],
        size,
        constraints: chainsOf(dot),
        body: null,
        applications: [],
      };
    }
    if (node.type === "call" && node.name === PARALLEL)
      return {
        type: "parallel",
        written,
        source: node,
        parts: [this.operatorOf(node.args[0]), this.operatorOf(node.args[1])],
      };
    const inverted = invertedIn(node);
    if (inverted && (this.isSetValued(inverted) || !holds(inverted, isDot)))
      return { type: "inverse", written, source: node, of: this.operatorOf(inverted) };
    const definition = node.type === "name" && this.definitions.get(node.name);
    if (definition && definition.parameters)
      return this.formula(written, definition.value, definition.parameters, definition.value);
    if (definition) return { ...this.operatorOf(definition.value), written };
    if (node.type === "call" && isGradient(node)) {
      const inner = ungrouped(node.args[0]);
      // ∂(f □ g) = ∂f □ ∂g.
      if (inner.type === "call" && inner.name === PARALLEL) {
        const args = inner.args.map((arg): Node => ({
          ...node,
          args: [arg],
          ...spanning(arg, arg),
        }));
        return { ...this.operatorOf({ ...inner, args }), written };
      }
      const { value, parameters } =
        (inner.type === "name" && this.definitions.get(inner.name)) || {};
      if (value && !parameters && this.holdsOperator(value))
        return { ...this.operatorOf({ ...node, args: [value] }), written };
      if (value && parameters)
        return this.formula(written, node, parameters, { ...node, args: [value] });
    }
    const variables = variablesIn(node, this.definitions).filter(
      (name) => !this.context.setNamed(name),
    );
    const stems = [...new Set(variables.map(stemOf))];
    if (stems.length === 0 || stems.includes(DOT))
      return this.formula(written, node, [DOT], this.appliedTo(node, dot));
    return this.formula(written, node, stems.length === 1 ? stems : [], node);
  }

  /** `isStated` says that the names A and B are operators, whatever they are defined as. */
  field(body: Node, isStated: boolean): Field {
    const applications: Application[] = [];

    const isSide = (node: Node) =>
      isStated && isSideName(node) && this.definitions.has(namesIn(node)[0]);
    const isOperator = (node: Node, outer: readonly Node[], argument: Node): boolean => {
      const own = ungrouped(node);
      if (this.holdsOperator(own) && !isGradient(own)) return true;
      if (holds(own, isSide)) return true;
      const isPlain =
        ungrouped(argument).type === "name" ||
        (ungrouped(argument).type === "list" &&
          childrenOf(ungrouped(argument)).every(({ type }) => type === "name"));
      const isComposed = outer.some((factor) => factor.type === "transpose");
      if (isGradient(own))
        return (
          this.holdsOperator(own) &&
          (isStated || isComposed || !isPlain || holds(own, isOperatorSign))
        );
      if (!this.isFunction(own))
        return holds(own, (part) => this.isFunction(part)) && /\p{Lu}/u.test(namesIn(own).join());
      const { value } = this.definitions.get((own as Node & { name: string }).name) as Definition;
      return isComposed || (holds(value, isGradient) && !isPlain);
    };

    /** What is left of the node once its operators are taken out. */
    const rest = (root: Node, outer: readonly Node[]): Node | null => {
      const known = applications.length;
      let isChanged = false;
      const terms = summandsOf(root).flatMap(({ sign, node }) => {
        const left = restOfTerm(node, sign < 0 ? [...outer, literal(-1, node)] : outer);
        isChanged ||= left !== node;
        return left ? (sign < 0 ? negated(left) : left) : [];
      });
      return isChanged || applications.length > known ? sumOf(terms) : root;
    };

    const restOfTerm = (node: Node, outer: readonly Node[]): Node | null => {
      const parts = this.partsOf(node);
      const at = parts.findIndex(
        (part, k) =>
          k + 1 < parts.length &&
          isOperator(part, [...outer, ...parts.slice(0, k)], productOf(parts.slice(k + 1))),
      );
      const before = parts.slice(0, at < 0 ? -1 : at);
      const within = (inner: Node | null) => inner && productOf([...before, bracketed(inner)]);
      const last = ungrouped(parts[parts.length - 1]);
      if (at < 0) {
        // Fx is F(x).
        const bare = parts.findIndex(
          (part, k) =>
            this.isFunction(part) &&
            k + 1 < parts.length &&
            /^\p{Lu}/u.test(namesIn(part)[0]) &&
            parts[k + 1].type !== "group",
        );
        if (bare >= 0) {
          const args = [productOf(parts.slice(bare + 1))];
          return productOf([
            ...parts.slice(0, bare),
            { type: "call", name: namesIn(parts[bare])[0], args, ...spanning(parts[bare], node) },
          ]);
        }
        const isCalled = before.some(
          (part) => this.isFunction(part) || (isGradient(part) && this.holdsOperator(part)),
        );
        if (isCalled || (last === node && last.type !== "list")) return node;
        const known = applications.length;
        if (last.type === "list" && last.round) {
          const entries = last.rows[0].map((entry, k, all) => {
            const axis: Node = {
              ...last,
              rows: [all.map((_, j) => literal(Number(j === k), entry))],
            };
            return rest(entry, [...outer, ...before, axis]) ?? literal(0, entry);
          });
          return entries.every((entry, k) => entry === last.rows[0][k])
            ? node
            : within({ ...last, rows: [entries] });
        }
        const inner = rest(last, [...outer, ...before]);
        return inner === last && applications.length === known ? node : within(inner);
      }

      const [written, argument] = [parts[at], productOf(parts.slice(at + 1))];
      const [own, factors] = [ungrouped(written), [...outer, ...before]];
      if (isCall(own, IDENTITY)) return within(rest(argument, factors));
      const isSum = summandsOf(own).length > 1 || this.factorsOf(own).length > 1;
      if (isSum && !(holds(own, isDot) && summandsOf(own).length === 1 && !holds(own, isGradient)))
        if (++this.count <= MOST_OPERATORS)
          return within(rest(this.appliedTo(own, argument), factors));
      if (this.holdsOperator(withoutDots(argument)) || holds(argument, isSide))
        throw new Refusal(
          "one operator after another need not be monotone: only L*B(Lx − r) is read, with a matrix L",
          spanning(written, argument),
        );
      const side = namesIn(own)
        .filter((name) => SIDE_NAME.test(name))
        .map((name) => name[0] as Side)[0];
      const applied =
        parts.length === at + 2 &&
        (argument.type === "list" || (argument.type === "name" && !isCall(own, CONE)))
          ? argument
          : ({
              type: "group",
              of: ungrouped(argument),
              visible: true,
              ...spanning(argument, argument),
            } as Node);
      const shownWith = (writesOut: boolean) => {
        const isSign = (factor: Node) => factor.type === "number" && factor.value === -1;
        const term = productOf([
          ...factors.filter((factor) => !isSign(factor)),
          this.display(written, writesOut),
          applied,
        ]);
        return {
          ...(factors.filter(isSign).length % 2 ? negated(term) : term),
          ...spanning(node, node),
        };
      };
      applications.push({
        operator: this.operatorOf(written),
        factor: productOf([literal(1, node), ...factors]),
        argument,
        shown: shownWith(false),
        writtenOut: shownWith(true),
        side: isStated ? side : undefined,
      });
      return null;
    };

    return { body: rest(body, []), applications };
  }
}

const withoutDots = (node: Node): Node =>
  isDot(node) ? literal(0, node) : withChildren(node, withoutDots);
