// The functions of arrays in NumPy and CVXPY. To add one, name its built-in function in a table here.
import type { Scalar, Span } from "../../../syntax/tree";
import { Impossible } from "../../analyse/operations";
import {
  builtin,
  byName,
  choleskyFactor,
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
  negated,
  ofData,
  productOf,
  quadraticForm,
  remainder,
  runningSums,
  tiled,
  trace,
  triangle,
  type Reduction,
} from "../program/atoms";
import {
  alongAxis,
  applied,
  broadcast,
  cell,
  computed,
  entrywise,
  given,
  gridOf,
  isGiven,
  joined,
  mapped,
  matrixProduct,
  numberGrid,
  numbersIn,
  reshaped,
  sidesOf,
  single,
  transposed,
  vectorOf,
  zipped,
  type Grid,
} from "../program/grids";
import { itemsOf, toArray, type Call } from "./values";

export type PythonFunction = (call: Call) => Grid;

const axisOf = (call: Call, place: number, { shape }: Grid, otherwise?: number) => {
  const axis = call.number(place, "axis", otherwise);
  return axis < 0 ? axis + shape.length : axis;
};

/** Of all the entries, or along the axis that is given at that place. */
function reduced(call: Call, f: Reduction, axisPlace = 1): Grid {
  const grid = call.grid(0);
  const keeps = call.flag(-1, "keepdims");
  if (!call.has(axisPlace, "axis"))
    return { shape: keeps ? grid.shape.map(() => 1) : [], entries: [f(grid.entries, call.span)] };
  const axis = axisOf(call, axisPlace, grid);
  const result = alongAxis(grid, axis, (line) => [f(line, call.span)]);
  return keeps ? result : { ...result, shape: grid.shape.toSpliced(axis, 1) };
}

const reducing =
  (f: Reduction): PythonFunction =>
  (call) =>
    reduced(call, f);

function orderOf(call: Call, name: string): number | "fro" | null {
  const word = call.text(1, name)?.toLowerCase();
  if (word === "nuc")
    throw new Impossible(
      "the nuclear norm makes a semidefinite problem, which cannot be solved here",
    );
  if (word) return word === "fro" ? word : word === "inf" ? Infinity : call.number(1, name);
  return call.has(1, name) ? call.number(1, name) : null;
}

/** With no order and no axis, a matrix has NumPy's Frobenius norm, and CVXPY's spectral norm. */
const norm =
  (name: string, ofMatrix: 2 | "fro"): PythonFunction =>
  (call) => {
    const [grid, order] = [call.grid(0), orderOf(call, name) ?? ofMatrix];
    if (grid.shape.length === 2 && order !== "fro" && !call.has(2, "axis"))
      return matrixNorm(grid, order, call.span);
    return reduced(call, builtin("norm", order === "fro" ? 2 : order), 2);
  };

/** CVXPY's power is defined on the whole line only for the exponents 0, 1, 2, 4, 8, … */
export const cvxpyPower = (base: Grid, exponent: Grid, span: Span): Grid =>
  zipped([base, exponent], (t, p) => {
    const isWhole =
      !isGiven(p) || p.value === 0 || (p.value >= 1 && Number.isInteger(Math.log2(p.value)));
    return applied(isWhole || isGiven(t) ? "^" : "pow_p", span, [t], [p]);
  });

export const dotProduct = (a: Grid, b: Grid, span: Span): Grid =>
  a.shape.length === 0 || b.shape.length === 0
    ? entrywise("*", span, a, b)
    : matrixProduct(a, b, span);

const extreme =
  (name: string): PythonFunction =>
  (call) =>
    entrywise(name, call.span, ...call.grids());
const sizesOf = (call: Call, place: number) => numbersIn(call.grid(place, "shape"), "a size");

const reshape =
  (order: string): PythonFunction =>
  (call) =>
    reshaped(call.grid(0), sizesOf(call, 1), (call.text(2, "order") ?? order) === "F");
const flatten =
  (order: string): PythonFunction =>
  (call) =>
    reshaped(call.grid(0), [-1], (call.text(1, "order") ?? order) === "F");

const diff =
  (name: string, axis: number): PythonFunction =>
  (call) => {
    const [grid, order] = [call.grid(0), call.number(1, name, 1)];
    return alongAxis(grid, axisOf(call, 2, grid, axis), (line) =>
      differences(line, call.span, order),
    );
  };

const asColumn = (grid: Grid): Grid =>
  grid.shape.length < 2 ? { ...grid, shape: [grid.entries.length, 1] } : grid;

function concatenated(grids: Grid[], axis: number): Grid {
  if (grids.every(({ shape }) => shape.length < 2))
    return vectorOf(grids.flatMap(({ entries }) => entries));
  if (grids.some(({ shape }) => shape.length < 2))
    throw new Impossible("a flat vector cannot be joined to a matrix: reshape it first");
  return joined(grids, axis === 0 ? 0 : 1);
}

const blocks: PythonFunction = (call) => {
  const rows = itemsOf(call.value(0), call.span).map((row) => itemsOf(row, call.span));
  return joined(
    rows.map((row) =>
      joined(
        row.map((block) => toArray(block, call.span)),
        1,
      ),
    ),
    0,
  );
};

function totalVariation(call: Call): Grid {
  const [grid, { span }] = [call.grid(0), call];
  if (grid.shape.length < 2) return single(applied("norm1", span, differences(grid.entries, span)));
  const [rows, columns] = grid.shape;
  const lengths = grid.entries.flatMap((entry, k): Scalar[] => {
    const [i, j] = [Math.floor(k / columns), k % columns];
    if (i === rows - 1 || j === columns - 1) return [];
    const steps = [cell(grid, i, j + 1), cell(grid, i + 1, j)].map((next) =>
      applied("-", span, [next], [entry]),
    );
    return [applied("norm2", span, steps)];
  });
  return single(applied("sum", span, lengths));
}

const deviation =
  (power: number): PythonFunction =>
  (call) =>
    reduced(call, (line, span) => {
      const centred = entrywise(
        "-",
        span,
        vectorOf(line),
        single(applied("mean", span, line)),
      ).entries;
      const count = line.length - call.number(-1, "ddof", 0);
      return applied(
        "/",
        span,
        [applied(power === 1 ? "norm2" : "sum_squares", span, centred)],
        [given(count ** (power / 2))],
      );
    });

const COMMON: Record<string, PythonFunction> = {
  ...eachOf("abs sqrt exp log log1p square"),
  multiply: each("*", 2),
  maximum: extreme("max"),
  minimum: extreme("min"),
  sum: reducing(builtin("sum")),
  mean: reducing(builtin("mean")),
  max: reducing(builtin("max")),
  min: reducing(builtin("min")),
  prod: reducing(productOf),
  std: deviation(1),
  var: deviation(2),
  trace,
  transpose: (call) => transposed(call.grid(0)),
  matmul: (call) => matrixProduct(call.grid(0), call.grid(1), call.span),
  kron: (call) => kronecker(call.grid(0), call.grid(1), call.span),
  outer: (call) =>
    entrywise(
      "*",
      call.span,
      asColumn(vectorOf(call.grid(0).entries)),
      vectorOf(call.grid(1).entries),
    ),
  "vdot scalar_product": (call) =>
    matrixProduct(vectorOf(call.grid(0).entries), vectorOf(call.grid(1).entries), call.span),
  hstack: (call) => concatenated(call.members(0), 1),
  vstack: (call) => joined(call.members(0), 0),
  concatenate: (call) => concatenated(call.members(0), call.number(1, "axis", 0)),
  "bmat block": blocks,
};

export const CVXPY = byName<PythonFunction>({
  ...COMMON,
  ...eachOf("pos inv_pos entr logistic"),
  Constant: (call) => call.grid(0),
  neg: (call) => entrywise("pos", call.span, negated(call.grid(0), call.span)),
  power: (call) => cvxpyPower(call.grid(0), call.grid(1, "p"), call.span),
  huber: (call) => entrywise("huber", call.span, call.grid(0), numberGrid(call.number(1, "M", 1))),
  scalene: (call) =>
    zipped([call.grid(0), call.grid(1, "alpha"), call.grid(2, "beta")], (t, alpha, beta) => {
      const { span } = call;
      const below = applied("*", span, [given(-1)], [beta]);
      return applied(
        "max",
        span,
        [alpha, below].map((slope) => applied("*", span, [slope], [t])),
      );
    }),
  rel_entr: each("rel_entr", 2),
  kl_div: each("kl_div", 2),
  mul_elemwise: each("*", 2),
  sum_entries: reducing(builtin("sum")),
  max_entries: reducing(builtin("max")),
  min_entries: reducing(builtin("min")),
  sum_squares: reducing(builtin("sum_squares")),
  log_sum_exp: reducing(builtin("log_sum_exp")),
  geo_mean: (call) => {
    const weights = call.has(1, "p") ? [call.grid(1, "p").entries] : [];
    return single(applied("geo_mean", call.span, call.grid(0).entries, ...weights));
  },
  harmonic_mean: (call) => single(applied("harmonic_mean", call.span, call.grid(0).entries)),
  inv_prod: (call) =>
    single(productOf(entrywise("inv_pos", call.span, call.grid(0)).entries, call.span)),
  sum_largest: (call) =>
    single(builtin("sum_largest", call.number(1, "k"))(call.grid(0).entries, call.span)),
  sum_smallest: (call) =>
    single(builtin("sum_smallest", call.number(1, "k"))(call.grid(0).entries, call.span)),
  norm: norm("p", 2),
  norm1: reducing(builtin("norm1")),
  norm2: (call) =>
    call.grid(0).shape.length === 2 && !call.has(1, "axis")
      ? matrixNorm(call.grid(0), 2, call.span)
      : reduced(call, builtin("norm2")),
  norm_inf: reducing(builtin("norm_inf")),
  pnorm: (call) => {
    const order = orderOf(call, "p") ?? 2;
    return reduced(call, builtin("pnorm", order === "fro" ? 2 : order), 2);
  },
  mixed_norm: (call) => {
    const rows = alongAxis(call.grid(0), 1, (line) => [
      builtin("norm", call.number(1, "p", 2))(line, call.span),
    ]);
    return single(builtin("norm", call.number(2, "q", 1))(rows.entries, call.span));
  },
  quad_form: (call) => (call.has(2, "assume_PSD"), quadraticForm(call)),
  psd_wrap: (call) => call.grid(0),
  quad_over_lin: (call) =>
    single(applied("quad_over_lin", call.span, call.grid(0).entries, call.grid(1).entries)),
  "tv total_variation": totalVariation,
  diff: diff("k", 0),
  cumsum: (call) =>
    alongAxis(call.grid(0), axisOf(call, 1, call.grid(0), 0), (line) =>
      runningSums(line, call.span),
    ),
  diag: (call) => {
    const [grid, above] = [call.grid(0), call.number(1, "k", 0)];
    return sidesOf(grid).includes(1) ? diagonalMatrix(grid, above) : diagonalOf(grid, above);
  },
  reshape: reshape("F"),
  "vec flatten": flatten("F"),
});

const filled =
  (value: number): PythonFunction =>
  (call) =>
    gridOf(sizesOf(call, 0), () => given(value));

function arange(call: Call): Grid {
  const numbers = call.grids().flatMap((grid) => numbersIn(grid, "an end of a range"));
  if (numbers.length < 1 || numbers.length > 3)
    throw new Impossible("a range takes one to three numbers");
  const [first, last, step = 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  return evenlySpaced(first, step, Math.ceil((last - first) / step));
}

function linspace(call: Call): Grid {
  const [first, last, count] = [
    call.number(0, "start"),
    call.number(1, "stop"),
    call.number(2, "num", 50),
  ];
  const gaps = count - call.number(3, "endpoint", 1);
  return evenlySpaced(first, (last - first) / (gaps || 1), count);
}

function covariance(call: Call): Grid {
  const rows = call.number(-1, "rowvar", 1) ? call.grid(0) : transposed(call.grid(0));
  const { span } = call;
  const centred = entrywise(
    "-",
    span,
    rows,
    alongAxis(rows, 1, (line) => [applied("mean", span, line)]),
  );
  return entrywise(
    "/",
    span,
    matrixProduct(centred, transposed(centred), span),
    numberGrid(rows.shape[1] - 1),
  );
}

export const NUMPY = byName<PythonFunction>({
  ...COMMON,
  ...eachOf("sin cos tan sinh cosh tanh arcsin arccos arctan log2 log10 expm1 sign floor cbrt"),
  "absolute fabs": each("abs"),
  ceil: ofData(Math.ceil),
  mod: ofData(remainder, 2),
  add: each("+", 2),
  subtract: each("-", 2),
  divide: each("/", 2),
  hypot: each("hypot", 2),
  "power pow": each("^", 2),
  negative: (call) => negated(call.grid(0), call.span),
  amax: reducing(builtin("max")),
  amin: reducing(builtin("min")),
  "array asarray copy float64 float32 double": (call) => call.grid(0, "object"),
  "matrix asmatrix mat atleast_2d": (call) => ({ ...call.grid(0), shape: sidesOf(call.grid(0)) }),
  "zeros empty": filled(0),
  ones: filled(1),
  full: (call) => broadcast(filled(0)(call), call.grid(1, "fill_value"))[1],
  zeros_like: (call) => mapped(call.grid(0), () => given(0)),
  ones_like: (call) => mapped(call.grid(0), () => given(1)),
  "eye identity": (call) =>
    identity(call.number(0, "N"), call.number(1, "M", call.number(0, "N")), call.number(2, "k", 0)),
  arange,
  linspace,
  diag: (call) =>
    (call.grid(0).shape.length < 2 ? diagonalMatrix : diagonalOf)(
      call.grid(0),
      call.number(1, "k", 0),
    ),
  diagonal: (call) => diagonalOf(call.grid(0)),
  triu: triangle(1),
  tril: triangle(-1),
  dot: (call) => dotProduct(call.grid(0), call.grid(1), call.span),
  inner: (call) => dotProduct(call.grid(0), transposed(call.grid(1)), call.span),
  diff: diff("n", -1),
  cumsum: (call) =>
    call.has(1, "axis")
      ? alongAxis(call.grid(0), axisOf(call, 1, call.grid(0)), (line) =>
          runningSums(line, call.span),
        )
      : vectorOf(runningSums(call.grid(0).entries, call.span)),
  cov: covariance,
  reshape: reshape("C"),
  "ravel flatten": flatten("C"),
  squeeze: (call) => ({ ...call.grid(0), shape: call.grid(0).shape.filter((size) => size !== 1) }),
  append: (call) => vectorOf([...call.grid(0).entries, ...call.grid(1).entries]),
  column_stack: (call) => joined(call.members(0).map(asColumn), 1),
  stack: (call) =>
    call.number(1, "axis", 0) === 0
      ? joined(call.members(0), 0)
      : transposed(joined(call.members(0), 0)),
  tile: (call) => {
    const [grid, counts] = [call.grid(0), sizesOf(call, 1)];
    const result = tiled(grid, counts.at(-2) ?? 1, counts.at(-1) ?? 1);
    return grid.shape.length < 2 && counts.length < 2 ? vectorOf(result.entries) : result;
  },
  where: (call) =>
    zipped(
      [computed("a condition", Number, call.grid(0)), call.grid(1), call.grid(2)],
      (holds, a, b) => (isGiven(holds) && holds.value ? a : b),
    ),
  "linalg.norm": norm("ord", "fro"),
  "linalg.inv": (call) => inverseOf(call.grid(0)),
  "linalg.solve": (call) => matrixProduct(inverseOf(call.grid(0)), call.grid(1), call.span),
  "linalg.cholesky": (call) => choleskyFactor(call.grid(0)),
});

export const MATH = byName<PythonFunction>({
  ...eachOf("sqrt exp log2 log10 sin cos tan asin acos atan floor"),
  log: (call) => {
    const [of, base] = [0, 1].map(
      (place) => call.has(place) && entrywise("log", call.span, call.grid(place)),
    );
    return of && base ? entrywise("/", call.span, of, base) : each("log")(call);
  },
  fabs: each("abs"),
  ceil: ofData(Math.ceil),
  pow: each("^", 2),
  hypot: each("hypot", 2),
});

/** NumPy's functions that give whole numbers from whole numbers. */
export const KEEPS_INTEGERS =
  /^(array|asarray|copy|arange|full|\w+_like|abs|sum|cumsum|prod|a?m(ax|in)(imum)?|dot|outer|kron|diag|diff|tri[ul]|tile|transpose|reshape|ravel|flatten|squeeze|append|\w*stack|concatenate|multiply|square|where)$/;
