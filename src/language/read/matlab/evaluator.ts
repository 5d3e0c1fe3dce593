// MATLAB's expressions: arrays of rows and columns, counted from 1 and stored column by column.
import { range } from "../../../math/vector";
import type { Node, Operation, Span } from "../../../syntax/tree";
import { at } from "../../analyse/constraints";
import { Impossible } from "../../analyse/operations";
import { evenlySpaced, identity, inverseOf, negated } from "../program/atoms";
import {
  binaryNode,
  Draft,
  grouped,
  implied,
  indexNode,
  literal,
  nameNode,
  shown,
  spanOf,
  usedAt,
  type Shown,
} from "../program/draft";
import {
  cell,
  computed,
  entrywise,
  given,
  isData,
  isTable,
  joined,
  matrixProduct,
  numberIn,
  numbersIn,
  reshaped,
  shapeText,
  tableOf,
  TESTS,
  transposed,
  type Grid,
} from "../program/grids";
import { asMatrix, Call, cvxPower, FUNCTIONS, leftQuotient, whyUnread } from "./functions";
import type { Expression, ExpressionOf } from "./syntax";

/** The result of a comparison picks entries where it is an index. */
export type ArrayValue = Shown & { isLogical?: boolean };
type Workspace = Map<
  string,
  ArrayValue | { definition: ExpressionOf<"function">; workspace: Workspace }
>;

const DEEPEST_CALL = 8;
/** In entries made: what one step of the program costs. */
const STEP_WORK = 3;
/** The last of 0:0.1:0.3 is there although 0.3/0.1 falls short of 3. */
const RANGE_SLACK = 1e-10;

const isNumber = ({ entries }: Grid) => entries.length === 1;
const areCrossed = (a: Grid, b: Grid) =>
  !isNumber(a) && !isTable(a) && a.shape[0] === b.shape[1] && a.shape[1] === b.shape[0];

export class Evaluator {
  readonly draft = new Draft();
  protected workspace: Workspace = new Map();
  /** What "end" stands for, in the innermost index. */
  private end: number | null = null;
  private calls = 0;

  private made(grid: Grid, node: Node): ArrayValue {
    this.draft.spend(grid.entries.length);
    return shown(asMatrix(grid), node);
  }

  /** CVX refuses a row beside a column of variables, and its writer means them entry by entry. */
  protected aligned(a: Shown, b: Shown): [Shown, Shown] {
    if (!areCrossed(a, b) || (isData(a) && isData(b))) return [a, b];
    this.draft.remarks.add(
      "A row beside a column is taken entry by entry. CVX itself needs one of them transposed.",
    );
    return isData(a) ? [shown(transposed(a), a.node), b] : [a, shown(transposed(b), b.node)];
  }

  private product(a: Grid, b: Grid, span: Span): Grid {
    if (isNumber(a) || isNumber(b)) return entrywise("*", span, a, b);
    this.draft.spend(a.entries.length * b.shape[1]);
    if (
      a.shape[1] === b.shape[0] ||
      a.shape[1] !== 1 ||
      a.shape.join() !== b.shape.join() ||
      (isData(a) && isData(b))
    )
      return matrixProduct(a, b, span);
    this.draft.remarks.add(
      "A column times a column is taken as their inner product. MATLAB itself needs the first transposed.",
    );
    return matrixProduct(transposed(a), b, span);
  }

  private matrixPower(a: Grid, b: Grid, span: Span): Grid {
    const power = numberIn(b, "a matrix's power");
    if (a.shape[0] !== a.shape[1] || !Number.isInteger(power) || Math.abs(power) > 100)
      throw new Impossible(
        "^ takes a square matrix to a whole power: write .^ to go entry by entry",
      );
    const factor = power < 0 ? inverseOf(a) : a;
    return range(Math.abs(power)).reduce(
      (result) => this.product(result, factor, span),
      identity(a.shape[0], a.shape[0]),
    );
  }

  private binary({ sign, left, right, ...rest }: ExpressionOf<"binary">): ArrayValue {
    const [a, b, span] = [this.array(left), this.array(right), spanOf(rest)];
    const made = (grid: Grid, operation = sign) =>
      this.made(grid, binaryNode(operation as Operation, a, b, span));
    if (/^[&|]/.test(sign)) {
      const grid = computed(
        "a condition",
        (p, q) => Number(sign[0] === "&" ? !!p && !!q : !!p || !!q),
        a,
        b,
      );
      return { ...this.made(grid, nameNode("condition", span)), isLogical: true };
    }
    if (sign === "*") return made(this.product(a, b, span));
    if (sign === "\\")
      return this.made(
        isNumber(a) ? entrywise("/", span, b, a) : leftQuotient(a, b, span),
        binaryNode("/", b, a, span),
      );
    if (sign === "/" && !isNumber(b)) {
      if (!isTable(b))
        throw new Impossible("nothing is divided by a vector: write ./ to go entry by entry");
      return made(matrixProduct(a, inverseOf(b), span));
    }
    if (sign === "^" && !(isNumber(a) && isNumber(b))) return made(this.matrixPower(a, b, span));
    const [p, q] = this.aligned(a, b);
    return made(
      sign.endsWith("^") ? cvxPower(p, q, span) : entrywise(sign.replace(".", ""), span, p, q),
    );
  }

  /** The places from 0 that each index names, and the shape in which it was written. */
  protected indices(
    array: Grid,
    args: readonly Expression[],
  ): { places: number[]; shape: readonly number[] }[] {
    if (args.length < 1 || args.length > 2) throw new Impossible("an array takes one index or two");
    return args.map((arg, axis) => {
      const size = args.length === 1 ? array.entries.length : array.shape[axis];
      if (arg.type === "all") return { places: range(size), shape: [size, 1] };
      const outer = this.end;
      this.end = size;
      const index = this.array(arg);
      this.end = outer;
      const numbers = numbersIn(transposed(index), "an index");
      if (index.isLogical) {
        const places = numbers.flatMap((holds, k) => (holds ? k : []));
        return { places, shape: index.shape[0] === 1 ? [1, places.length] : [places.length, 1] };
      }
      if (!numbers.every((i) => Number.isInteger(i) && i >= 1))
        throw new Impossible("an index is a whole number, counted from 1");
      return { places: numbers.map((i) => i - 1), shape: index.shape };
    });
  }

  private indexed(array: Shown, args: readonly Expression[], span: Span): ArrayValue {
    const [first, second] = this.indices(array, args);
    const sizes = second ? array.shape : [array.entries.length];
    const axes = second ? [first.places, second.places] : [first.places];
    if (axes.some((places, axis) => places.some((place) => place >= sizes[axis])))
      throw new Impossible(`there is no such entry in ${shapeText(array)}, counted from 1`);
    const node = indexNode(array.node, axes, span);
    if (second)
      return this.made(
        tableOf(first.places.length, second.places.length, (i, j) =>
          cell(array, first.places[i], second.places[j]),
        ),
        node,
      );
    const { entries } = transposed(array);
    const picked = {
      shape: [first.places.length],
      entries: first.places.map((place) => entries[place]),
    };
    // A piece of a vector lies as the vector does.
    const liesAlike =
      args[0].type !== "all" && !isNumber(array) && !isTable(array) && first.shape.includes(1);
    return this.made(
      reshaped(picked, liesAlike ? (array.shape[0] === 1 ? [1, -1] : [-1, 1]) : first.shape, true),
      node,
    );
  }

  private call(name: string, args: readonly Expression[] | null, span: Span): ArrayValue {
    const known = this.workspace.get(name);
    if (known && "node" in known) {
      const array = {
        ...known,
        ...usedAt(known, args ? { from: span.from, to: span.from + name.length } : span),
      };
      return args ? this.indexed(array, args, span) : array;
    }
    if (known) {
      const { parameters, body } = known.definition;
      if (args?.length !== parameters.length)
        throw new Impossible(`${name} is a function of ${parameters.join(", ")}`);
      if (++this.calls > DEEPEST_CALL)
        throw new Impossible(`functions call one another more than ${DEEPEST_CALL} deep`);
      const outer = this.workspace;
      this.workspace = new Map([
        ...known.workspace,
        ...args.map((arg, k) => [parameters[k], this.array(arg)] as const),
      ]);
      const result = usedAt(this.array(body), span);
      this.workspace = outer;
      this.calls--;
      return result;
    }
    if (name === "end" && this.end !== null) return this.number(implied(this.end, span));
    if (name === "true" || name === "false")
      return { ...this.number(implied(Number(name === "true"), span)), isLogical: true };
    const f = FUNCTIONS.get(name);
    if (!f) throw new Impossible(whyUnread(name, args !== null));
    const values = (args ?? []).map((arg) => ({
      value: arg.type === "string" ? arg.text : this.array(arg),
      ...spanOf(arg),
    }));
    const call = new Call(name, values, span);
    const grid = f(call);
    call.finish();
    const nodes = values.map(({ value, ...place }) =>
      typeof value === "string" ? nameNode(value, place) : value.node,
    );
    this.draft.spend(
      values.reduce(
        (work, { value }) => work + (typeof value === "string" ? 0 : value.entries.length),
        0,
      ),
    );
    return this.made(
      grid,
      nodes.length > 0 ? { type: "call", name, args: nodes, ...span } : nameNode(name, span),
    );
  }

  private number(value: Shown): ArrayValue {
    return this.made(value, value.node);
  }

  private matrix(written: readonly Expression[][], span: Span): ArrayValue {
    const blocks = written.map((row) => row.map((entry) => this.array(entry)));
    const isFilled = ({ entries }: Grid) => entries.length > 0;
    const rows = blocks.map((row) => joined(row.filter(isFilled), 1)).filter(isFilled);
    const nodes = blocks.map((row) => row.map(({ node }) => node));
    return this.made(joined(rows, 0), {
      type: "list",
      rows: nodes.length > 0 ? nodes : [[]],
      round: false,
      ...span,
    });
  }

  private compute(expression: Expression): ArrayValue {
    const span = spanOf(expression);
    this.draft.spend(STEP_WORK);
    switch (expression.type) {
      case "number":
        return this.number(literal(expression.value, span));
      case "name":
        return this.call(expression.name, null, span);
      case "apply":
        return this.call(
          expression.of.type === "name" ? expression.of.name : "",
          expression.args,
          span,
        );
      case "group": {
        const inner = this.array(expression.of);
        return { ...inner, ...grouped(inner, span) };
      }
      case "transpose": {
        const inner = this.array(expression.of);
        return {
          ...inner,
          ...this.made(transposed(inner), { type: "transpose", of: inner.node, ...span }),
        };
      }
      case "unary": {
        const { sign, of } = expression;
        if (sign === "-" && of.type === "number") return this.number(literal(-of.value, span));
        const inner = this.array(of);
        if (sign === "+") return inner;
        if (sign === "-")
          return this.made(negated(inner, span), { type: "negate", of: inner.node, ...span });
        return {
          ...this.made(
            computed("a condition", (p) => Number(!p), inner),
            nameNode("condition", span),
          ),
          isLogical: true,
        };
      }
      case "binary":
        return this.binary(expression);
      case "comparison": {
        const [first, ...others] = expression.sides.map((side) => this.array(side));
        if (![first, ...others].every(isData) || expression.signs.includes("<In>"))
          throw new Impossible(
            "a constraint is a statement of its own, and cannot be part of an expression",
          );
        const grid = others.reduce<Grid>(
          (left, right, k) =>
            computed(
              "a condition",
              (p, q) => Number(TESTS[expression.signs[k].replace("~", "!")](p, q)),
              left,
              right,
            ),
          first,
        );
        return { ...this.made(grid, nameNode("condition", span)), isLogical: true };
      }
      case "range": {
        const ends = expression.ends.map((end) => this.array(end));
        const numbers = ends.map((end) => numberIn(end, "an end of a range"));
        const [first, step, last] = numbers.length === 3 ? numbers : [numbers[0], 1, numbers[1]];
        const grid = evenlySpaced(
          first,
          step,
          step === 0 ? 0 : Math.floor((last - first) / step + RANGE_SLACK) + 1,
        );
        return this.made(grid, {
          type: "range",
          first: ends[0].node,
          last: ends.at(-1)?.node,
          ...span,
        });
      }
      case "matrix":
        return this.matrix(expression.rows, span);
      case "tuple":
        throw new Impossible("a cell array is not read: use a matrix");
      default:
        throw new Impossible("a number or an array is needed here");
    }
  }

  protected array(expression: Expression): ArrayValue {
    return at(expression, () => this.compute(expression));
  }

  /** The array with these entries set. It grows with zeros as far as they reach. */
  protected withEntries(array: Grid, args: readonly Expression[], value: Grid): Grid {
    const isNew = array.entries.length === 0;
    const sized =
      isNew && args.length === 2
        ? {
            ...array,
            shape: args.map((arg, axis) =>
              arg.type === "all"
                ? isTable(value)
                  ? value.shape[axis]
                  : value.entries.length
                : array.shape[axis],
            ),
          }
        : array;
    const [first, second] = this.indices(sized, args);
    const [rows, columns] = array.shape;
    const cells = second
      ? second.places.flatMap((j) => first.places.map((i) => [i, j]))
      : first.places.map((k) =>
          rows <= 1 ? [0, k] : columns === 1 ? [k, 0] : [k % rows, Math.floor(k / rows)],
        );
    const fits = isTable(value) && second ? value.shape[0] === first.places.length : true;
    if (!isNumber(value) && (value.entries.length !== cells.length || !fits))
      throw new Impossible(`${shapeText(value)} does not fit these ${cells.length} entries`);
    const [height, width] = [rows, columns].map((size, axis) =>
      cells.reduce((most, place) => Math.max(most, place[axis] + 1), size),
    );
    const result = tableOf(height, width, (i, j) =>
      i < rows && j < columns ? cell(array, i, j) : given(0),
    );
    const { entries } = transposed(value);
    cells.forEach(([i, j], k) => (result.entries[i * width + j] = entries[k % entries.length]));
    this.draft.spend(result.entries.length);
    return result;
  }
}
