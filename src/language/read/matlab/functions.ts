// The functions of MATLAB and CVX. To add one, name its built-in function in the table here.
import { range } from "../../../math/vector";
import { Refusal, type Span } from "../../../syntax/tree";
import { NEEDS_EIGENVALUES } from "../../analyse/functions";
import { Impossible } from "../../analyse/operations";
import {
  Arguments,
  builtin,
  byName,
  choleskyFactor,
  DATA_IN_A_FILE,
  diagonalMatrix,
  diagonalOf,
  differences,
  each,
  eachOf,
  evenlySpaced,
  identity,
  inverseOf,
  kronecker,
  matrixNorm,
  ofData,
  productOf,
  quadraticForm,
  RANDOM_DATA,
  remainder,
  runningSums,
  tiled,
  trace,
  triangle,
  type ArrayFunction,
  type Reduction,
} from "../program/atoms";
import {
  alongAxis,
  applied,
  entrywise,
  given,
  isGiven,
  isTable,
  joined,
  matrixProduct,
  numberGrid,
  numbersIn,
  reshaped,
  sidesOf,
  single,
  tableOf,
  transposed,
  vectorOf,
  zipped,
  type Grid,
} from "../program/grids";

/** Every array of MATLAB has rows and columns. */
export const asMatrix = (grid: Grid): Grid => ({ entries: grid.entries, shape: sidesOf(grid) });

export type Given = Span & { value: Grid | string };

export class Call extends Arguments {
  readonly span: Span;
  readonly count: number;
  private readonly title: string;
  private readonly given: readonly Given[];
  private readonly unread: Set<Given>;

  constructor(title: string, given: readonly Given[], span: Span) {
    super();
    [this.title, this.given, this.span, this.count] = [title, given, span, given.length];
    this.unread = new Set(given);
  }

  private value(place: number): Given["value"] | undefined {
    this.unread.delete(this.given[place]);
    return this.given[place]?.value;
  }

  /** [] stands for an argument that is left out. */
  has(place: number): boolean {
    const value = this.value(place);
    return typeof value === "string" || !!value?.entries.length;
  }

  grid(place: number): Grid {
    const value = this.value(place);
    if (value === undefined) throw new Impossible(`${this.title} lacks an argument`);
    if (typeof value === "string")
      throw new Refusal(`'${value}' is not read here`, this.given[place]);
    return value;
  }

  text(place: number): string | null {
    const value = this.value(place);
    return typeof value === "string" ? value.toLowerCase() : null;
  }

  finish(): void {
    for (const extra of this.unread)
      throw new Refusal(`${this.title} does not take so many arguments here`, extra);
  }
}

/** The dimension that is given at that place, from 0, or else the first that is not 1. */
const axisOf = (args: Arguments, place: number, { shape }: Grid) =>
  args.number(place, "the dimension", shape[0] === 1 ? 2 : 1) - 1;

function reduced(args: Arguments, f: Reduction, place = 1, grid = args.grid(0)): Grid {
  if (args.text(place) === "all" || grid.entries.length === 0)
    return single(f(grid.entries, args.span));
  return alongAxis(grid, axisOf(args, place, grid), (line) => [f(line, args.span)]);
}

const reducing =
  (f: Reduction): ArrayFunction =>
  (args) =>
    reduced(args, f);

/** max(A, B) goes entry by entry, and max(A, [], 2) along a dimension. */
const extreme =
  (name: string): ArrayFunction =>
  (args) =>
    args.has(1) ? entrywise(name, args.span, ...args.grids()) : reduced(args, builtin(name), 2);

/** One size makes a square. */
function sidesGiven(args: Arguments, from = 0): [number, number] {
  const sizes = range(args.count - from, from).flatMap((place) =>
    numbersIn(args.grid(place), "a size"),
  );
  if (sizes.length > 2) throw new Impossible("an array has at most two dimensions here");
  return [sizes[0] ?? 1, sizes.at(-1) ?? 1];
}

const filled =
  (value: number): ArrayFunction =>
  (args) =>
    tableOf(...sidesGiven(args), () => given(value));

const orderOf = (args: Arguments) =>
  args.text(1) === "inf" ? Infinity : args.number(1, "a norm's order", 2);

const norm: ArrayFunction = (args) => {
  const [grid, { span }] = [args.grid(0), args];
  if (args.text(1) === "fro") return single(applied("norm2", span, grid.entries));
  return isTable(grid)
    ? matrixNorm(grid, orderOf(args), span)
    : single(builtin("norm", orderOf(args))(grid.entries, span));
};

/** CVX's x^p: on the whole line for an even p, and for a negative p where x is positive. */
export const cvxPower = (base: Grid, exponent: Grid, span: Span): Grid =>
  zipped([base, exponent], (t, p) =>
    applied(!isGiven(t) && isGiven(p) && p.value < 0 ? "pow_p" : "^", span, [t], [p]),
  );

const powerOf =
  (inner: string): ArrayFunction =>
  (args) =>
    entrywise("^", args.span, entrywise(inner, args.span, args.grid(0)), args.grid(1));

const withScale =
  (name: string): ArrayFunction =>
  (args) =>
    entrywise(name, args.span, args.grid(0), numberGrid(args.number(1, "the width", 1)));

const overLine =
  (args: Arguments): Reduction =>
  (line, span) =>
    applied("quad_over_lin", span, line, args.grid(1).entries);

const flipped = (grid: Grid, axis: number) => alongAxis(grid, axis, (line) => line.toReversed());

/** A\B, which for more rows than columns is the fit by least squares. */
export function leftQuotient(a: Grid, b: Grid, span: Span): Grid {
  const [rows, columns] = a.shape;
  const normal = (grid: Grid) => (rows > columns ? matrixProduct(transposed(a), grid, span) : grid);
  return matrixProduct(inverseOf(normal(a)), normal(b), span);
}

export const FUNCTIONS = byName<ArrayFunction>({
  ...eachOf(
    "abs sqrt exp log log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh sign floor",
  ),
  ...eachOf("square square_pos pos inv_pos entr"),
  square_abs: each("square"),
  ceil: ofData(Math.ceil),
  fix: ofData(Math.trunc),
  round: ofData((x) => Math.sign(x) * Math.round(Math.abs(x))),
  mod: ofData(remainder, 2),
  rem: ofData((a, b) => a % b, 2),
  times: each("*", 2),
  hypot: each("hypot", 2),
  rel_entr: each("rel_entr", 2),
  kl_div: each("kl_div", 2),
  pow_p: each("pow_p", 2),
  pow_pos: powerOf("pos"),
  pow_abs: powerOf("abs"),
  power: (args) => cvxPower(args.grid(0), args.grid(1), args.span),
  huber: withScale("huber"),
  max: extreme("max"),
  min: extreme("min"),
  sum: reducing(builtin("sum")),
  mean: reducing(builtin("mean")),
  prod: reducing(productOf),
  "sum_square sum_square_abs": reducing(builtin("sum_squares")),
  "sum_squares sumsqr": (args) => single(applied("sum_squares", args.span, args.grid(0).entries)),
  sum_square_pos: (args) =>
    reduced(args, builtin("sum_squares"), 1, entrywise("pos", args.span, args.grid(0))),
  sum_log: (args) => reduced(args, builtin("sum"), 1, entrywise("log", args.span, args.grid(0))),
  "log_sum_exp logsumexp": reducing(builtin("log_sum_exp")),
  "geo_mean geomean": (args) =>
    reduced(args, (line, span) =>
      applied("geo_mean", span, line, ...(args.has(2) ? [args.grid(2).entries] : [])),
    ),
  norm_largest: (args) =>
    reduced(
      args,
      builtin("sum_largest", args.number(1, "k")),
      2,
      entrywise("abs", args.span, args.grid(0)),
    ),
  quad_pos_over_lin: (args) =>
    reduced(args, overLine(args), 2, entrywise("pos", args.span, args.grid(0))),
  sum_largest: (args) => reduced(args, builtin("sum_largest", args.number(1, "k")), 2),
  sum_smallest: (args) => reduced(args, builtin("sum_smallest", args.number(1, "k")), 2),
  norm,
  norm1: reducing(builtin("norm1")),
  norm2: norm,
  norm_inf: reducing(builtin("norm_inf")),
  norms: (args) => reduced(args, builtin("norm", orderOf(args)), 2),
  quad_form: quadraticForm,
  quad_over_lin: (args) => reduced(args, overLine(args), 2),
  dot: (args) => {
    const [a, b] = [args.grid(0), args.grid(1)];
    return isTable(a)
      ? reduced(args, builtin("sum"), 2, entrywise("*", args.span, a, b))
      : matrixProduct(vectorOf(a.entries), vectorOf(b.entries), args.span);
  },
  diff: (args) => {
    const [grid, order] = [args.grid(0), args.number(1, "the order", 1)];
    return alongAxis(grid, axisOf(args, 2, grid), (line) => differences(line, args.span, order));
  },
  cumsum: (args) =>
    alongAxis(args.grid(0), axisOf(args, 1, args.grid(0)), (line) => runningSums(line, args.span)),
  trace,
  diag: (args) => {
    const [grid, above] = [args.grid(0), args.number(1, "the diagonal", 0)];
    return isTable(grid)
      ? reshaped(diagonalOf(grid, above), [-1, 1], true)
      : diagonalMatrix(grid, above);
  },
  triu: triangle(1),
  tril: triangle(-1),
  transpose: (args) => transposed(args.grid(0)),
  inv: (args) => inverseOf(args.grid(0)),
  chol: (args) =>
    args.text(1) === "lower"
      ? choleskyFactor(args.grid(0))
      : transposed(choleskyFactor(args.grid(0))),
  kron: (args) => kronecker(args.grid(0), args.grid(1), args.span),
  vec: (args) => reshaped(args.grid(0), [-1, 1], true),
  reshape: (args) =>
    reshaped(
      args.grid(0),
      range(args.count - 1, 1).flatMap((place) =>
        args.has(place) ? numbersIn(args.grid(place), "a size") : -1,
      ),
      true,
    ),
  repmat: (args) => tiled(args.grid(0), ...sidesGiven(args, 1)),
  horzcat: (args) => joined(args.grids(), 1),
  vertcat: (args) => joined(args.grids(), 0),
  flipud: (args) => flipped(args.grid(0), 0),
  fliplr: (args) => flipped(args.grid(0), 1),
  "full double real": (args) => args.grid(0),
  zeros: filled(0),
  ones: filled(1),
  "Inf inf": filled(Infinity),
  pi: () => numberGrid(Math.PI),
  "eye speye": (args) => identity(...sidesGiven(args)),
  linspace: (args) => {
    const [first, last, count] = [
      args.number(0, "the start"),
      args.number(1, "the end"),
      args.number(2, "the count", 100),
    ];
    return count === 1
      ? numberGrid(last)
      : evenlySpaced(first, (last - first) / (count - 1), count);
  },
  size: (args) => {
    const { shape } = args.grid(0);
    return args.has(1)
      ? numberGrid(shape[args.number(1, "the dimension") - 1] ?? 1)
      : vectorOf(shape.map((size) => given(size)));
  },
  length: (args) => numberGrid(args.grid(0).entries.length && Math.max(...args.grid(0).shape)),
  numel: (args) => numberGrid(args.grid(0).entries.length),
});

export function whyUnread(name: string, isCalled: boolean): string {
  if (/^(sp)?rand/.test(name)) return RANDOM_DATA;
  if (/^(load|xlsread|csvread|read\w+)$/.test(name)) return DATA_IN_A_FILE;
  if (
    /^(lambda_\w+|log_det|det_\w+|sigma_max|norm_nuc|matrix_frac|trace_\w+|(hermitian_)?semidefinite)$/.test(
      name,
    )
  )
    return `${name} ${NEEDS_EIGENVALUES}`;
  return isCalled
    ? `“${name}” is not a function that is known here`
    : `${name} is not defined: give it a value on an earlier line, or declare it with “variable”`;
}
