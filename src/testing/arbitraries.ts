// Random problem files of every kind, shape and size. The numbers are small, to make ties common.
import fc from "fast-check";

export const seeded = (numRuns) => ({ seed: 20140101, numRuns });

const halves = (low, high) => fc.integer({ min: 2 * low, max: 2 * high }).map((n) => n / 2);
const list = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const vector = (dim) => list(dim, halves(-2, 2));
const nonzero = (dim) => vector(dim).filter((x) => x.some(Boolean));
const weight = halves(0.5, 3);
const dot = (a, b) => a.reduce((total, x, i) => total + x * b[i], 0);
const tagged = (key, name, fields = {}) => fc.record({ [key]: fc.constant(name), ...fields });

/** Building an arbitrary costs more than drawing from it, and every random problem asks for some. */
function kept(build) {
  const built = {};
  return (...args) => (built[args] ??= build(...args));
}

export const point = (dim) =>
  list(
    dim,
    fc.integer({ min: -4000, max: 4000 }).map((n) => n / 997),
  );
export const stepSize = fc.integer({ min: -10, max: 10 }).map((n) => 10 ** (n / 10));

/** One of these expressions, with the first coordinate for A and the last for B. */
const nestedText = (dim, forms) =>
  fc.constantFrom(...forms.map((form) => form.replaceAll("A", "y1").replaceAll("B", `y${dim}`)));

function anySet(dim) {
  const shape = (name, fields) => tagged("shape", name, fields);
  const reach = fc.option(halves(0, 2), { freq: 5 });
  return fc.oneof(
    shape("point", { center: vector(dim) }),
    fc.tuple(vector(dim), list(dim, reach), list(dim, reach)).map(([middle, down, up]) => ({
      shape: "box",
      lower: middle.map((x, i) => (down[i] === null ? null : x - down[i])),
      upper: middle.map((x, i) => (up[i] === null ? null : x + up[i])),
    })),
    ...["ball", "l1Ball"].map((name) => shape(name, { center: vector(dim), radius: weight })),
    ...["halfSpace", "hyperplane"].map((name) =>
      shape(name, { normal: nonzero(dim), offset: halves(-2, 2) }),
    ),
    shape("simplex", { total: weight }),
    fc
      .tuple(
        vector(dim),
        fc.array(fc.tuple(nonzero(dim), halves(0, 2)), { minLength: 1, maxLength: 6 }),
      )
      .map(([inside, faces]) => ({
        shape: "polyhedron",
        normals: faces.map(([normal]) => normal),
        offsets: faces.map(([normal, room]) => dot(normal, inside) + room),
      })),
    fc.tuple(list(dim, vector(dim)), vector(dim), weight).map(([root, linear, offset]) => ({
      shape: "quadratic",
      matrix: root.map((row) => root.map((other) => dot(row, other))),
      linear,
      offset,
    })),
    shape("sublevel", {
      expression: nestedText(dim, [
        "A^2 + |B| - 1",
        "norm((A, B, 1), 3) - 2",
        "exp(A) + exp(B) + (A - B)^2 - 3",
        "1 - sqrt(A + 2) - sqrt(B + 2) + A^2",
      ]),
    }),
    ...(dim > 1
      ? [
          shape("secondOrderCone", {}),
          shape("epigraph", { expression: fc.constantFrom("cosh(x)", "x^4 - 1", "|x - 1|") }),
        ]
      : []),
  );
}

export const set = kept(anySet);

function anyOperator(dim, depth = 1) {
  const kind = (name, fields) => tagged("kind", name, fields);
  const square = list(dim, list(dim, halves(-1, 1)));
  const matrix = fc
    .tuple(square, square, fc.boolean())
    .map(([root, turn, turns]) =>
      root.map((row, i) =>
        root.map((other, j) => dot(row, other) + (turns ? turn[i][j] - turn[j][i] : 0)),
      ),
    );
  const rises = fc.array(
    list(2, halves(0, 1.5)).filter((rise) => rise.some(Boolean)),
    { minLength: 1, maxLength: 5 },
  );
  const points = fc
    .tuple(vector(2), rises)
    .map(([first, steps]) =>
      steps.reduce(
        (path, [dx, du]) => [...path, [path.at(-1)[0] + dx, path.at(-1)[1] + du]],
        [first],
      ),
    );
  return fc.oneof(
    kind("zero", {}),
    kind("affine", { matrix, offset: vector(dim) }),
    ...["l1Norm", "l2Norm", "maxNorm"].map((name) => kind(name, { weight, center: vector(dim) })),
    kind("huber", { delta: weight, weight, center: vector(dim) }),
    ...["logBarrier", "entropy"].map((name) => kind(name, { weight })),
    kind("normalCone", { set: set(dim) }),
    ...["support", "distance", "squaredDistance"].map((name) =>
      kind(name, { set: set(dim), weight }),
    ),
    kind("curve", { points }),
    kind("formula", {
      expression: fc.constantFrom(
        "x^3 + x",
        "x + sin(x)",
        "tanh(2x)",
        "exp(x) - 2",
        "max(0, x - 1)",
      ),
    }),
    kind("function", {
      weight,
      expression: fc.constantFrom(
        "x^4",
        "cosh(x) + |x - 1|",
        "-log(x)",
        "1/x",
        "x^2 - sqrt(1 - x)",
        "max(x, 0)^1.5 + x^2",
      ),
    }),
    kind("nested", {
      expression: nestedText(dim, [
        "(|A - 1| + |B|)^2",
        "max(A^2 + B^2, (A - 2)^2 + 2(B - 1)^2)",
        "log(exp(A + B) + exp(A - 2B) + exp(-A)) + A^2",
        "(A - 1)^2/(B + 2) + B^2",
        "sum_largest((A^2, B, -B, 1), 2) + B^4",
      ]),
    }),
    ...(depth > 0 ? [kind("inverse", { of: operator(dim, depth - 1) })] : []),
  );
}

export const operator = kept(anyOperator);

export const anyDim = fc.integer({ min: 1, max: 3 });

export function problemOfSize(primal, dual) {
  const blocks = (dims, key) =>
    fc.tuple(
      ...dims.map((dim) =>
        fc
          .tuple(operator(dim), fc.option(vector(dim), { freq: 2 }))
          .map(([fields, shift]) => ({ dim, ...fields, ...(shift && { [key]: shift }) })),
      ),
    );
  const [p, q] = [primal, dual].map((dims) => dims.reduce((a, b) => a + b));
  return fc.record({
    A: blocks(primal, "z"),
    B: blocks(dual, "r"),
    L: list(q, vector(p)),
    start: fc.record({ x: point(p), v: point(q) }),
    gamma: stepSize,
    mu: stepSize,
    lambda: fc.integer({ min: 1, max: 19 }).map((n) => n / 10),
    maxIterations: fc.constant(40),
  });
}

const someBlocks = fc.array(anyDim, { minLength: 1, maxLength: 2 });
export const problemFile = fc
  .tuple(someBlocks, someBlocks)
  .chain(([primal, dual]) => problemOfSize(primal, dual));
