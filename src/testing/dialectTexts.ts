// A random programme whose solution is known, written out in each dialect with a random layout.
import fc from "fast-check";

const whole = (min, max) => fc.integer({ min, max });
const list = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const dot = (a, b) => a.reduce((total, entry, i) => total + entry * b[i], 0);

const LABELS = ["land", "labour", "c_1", "Stock2", "water", "R7"];
const COMMENTS = ["x1 >= 99", "max it", "subject to change", "it's 5 (or 6", "end", "a; b"];

/**
 * The rows are lower triangular with a positive diagonal, and all hold with equality at a positive x.
 * The objective is a positive combination of them, so x is the only solution of max cᵀx, Ax ≤ b, x ≥ 0.
 */
const programme = whole(2, 3).chain((dim) =>
  fc
    .tuple(
      list(dim, list(dim, whole(-3, 4))),
      list(dim, whole(1, 5)),
      list(dim, whole(1, 3)),
      whole(0, 9),
      fc.boolean(),
    )
    .map(([entries, x, weights, constant, maximises]) => {
      const A = entries.map((row, i) =>
        row.map((a, j) => (j < i ? a : j === i ? 1 + Math.abs(a) : 0)),
      );
      const c = x.map(
        (_, j) =>
          (maximises ? 1 : -1) *
            dot(
              weights,
              A.map((row) => row[j]),
            ) +
          0,
      );
      return {
        A,
        b: A.map((row) => dot(row, x)),
        c,
        constant,
        maximises,
        x,
        objective: dot(c, x) + constant,
      };
    }),
);

function textsOf({ A, b, c, constant, maximises }, choices) {
  let turn = 0;
  const pick = (...options) => options[choices[turn++ % choices.length] % options.length];
  const gap = () => pick(" ", " ", "  ", "\t");
  const sum = (row, term) =>
    row
      .map((a, j) => `${a < 0 ? `-${gap()}` : j > 0 ? `+${gap()}` : ""}${term(Math.abs(a), j)}`)
      .join(gap());
  const plain = (row) => sum(row, (a, j) => `${a}${pick("", " ")}x${j + 1}`);
  const first = pick(0, 1, 2, 3);
  const rows = (write) => A.map((row, i) => write(row, b[i], LABELS[first + i], i));
  const laidOut = (mark, lines) =>
    lines
      .flatMap((line) =>
        pick(
          [line],
          [line],
          [line, ""],
          [`${line}  ${mark} ${pick(...COMMENTS)}`],
          [`${mark} ${pick(...COMMENTS)}`, line],
        ),
      )
      .join(pick("\n", "\r\n"));
  const [short, long] = maximises ? ["max", "Maximize"] : ["min", "Minimize"];
  const n = c.length;
  return [
    [
      "paper",
      laidOut("#", [
        `${pick(short, long)} ${plain(c)} + ${constant}`,
        ...pick([], ["subject to"], ["s.t."]),
        ...rows((row, level, label, i) => {
          const relation = `${plain(row)} ${pick("<=", "≤")} ${level}`;
          return pick(
            relation,
            `${label}: ${relation}`,
            `${relation}   (${label})`,
            `${relation}   (2.${i + 1})`,
          );
        }),
        `${c.map((_, j) => `x${j + 1}`).join(", ")} >= 0`,
      ]),
    ],
    [
      "lp",
      laidOut("\\", [
        pick(short, long, long.toUpperCase()),
        ` ${pick("", "obj: ")}${plain(c)} + ${constant}`,
        pick("Subject To", "st", "s.t.", "such that"),
        ...rows(
          (row, level, label) =>
            ` ${pick("", `${label}: `)}${plain(row)}${pick(" ", "\n  ")}${pick("<=", "=<", "<")} ${level}`,
        ),
        ...pick([], ["Bounds"], ["Bounds", " x1 <= 1e30"]),
        pick("End", "end"),
      ]),
    ],
    [
      "lp",
      laidOut("!", [
        `${short.toUpperCase()} ${plain(c)} + ${constant}`,
        pick("ST", "SUBJECT TO"),
        ...rows(
          (row, level, label, i) =>
            `${pick("", `${i + 2}) `, `${label}) `)}${plain(row)} < ${level}`,
        ),
        "END",
      ]),
    ],
    [
      "lp",
      laidOut("//", [
        `${pick("", "/* the plan */ ")}${short}: ${plain(c)} + ${constant};`,
        ...rows(
          (row, level, label) =>
            `${pick("", `${label}: `)}${pick(`${plain(row)} <= ${level}`, `${level} >= ${plain(row)}`)};`,
        ),
      ]),
    ],
    [
      "python",
      laidOut("#", [
        "import cvxpy as cp",
        "import numpy as np",
        `A = np.array([${A.map((row) => `[${row.join(`,${gap()}`)}]`).join(pick(", ", ",\n    "))}])`,
        `x = cp.Variable(${pick(n, `(${n},)`)}, nonneg=True)`,
        "rows = []",
        ...pick(
          [`rows += [A @ x <= np.array([${b}])]`],
          [`for i, level in enumerate([${b}]):`, "    rows.append(A[i, :] @ x <= level)"],
          rows(
            (row, level, label) =>
              `${label} = ${sum(row, (a, j) => `${a}*x[${j}]`)} <= ${level}; rows.append(${label})`,
          ),
        ),
        `problem = cp.Problem(cp.${long}(${pick(`np.array([${c}]) @ x`, `cp.sum(cp.multiply([${c}], x))`)} + ${constant}), rows)`,
        ...pick([], ["problem.solve()", "print(x.value)"]),
      ]),
    ],
    [
      "matlab",
      laidOut("%", [
        `A = [${A.map((row) => row.join(pick(" ", ", "))).join(pick("; ", "\n"))}];`,
        `b = ${pick(`[${b.join("; ")}]`, `[${b.join(" ")}]'`)};`,
        pick("cvx_begin", "cvx_begin quiet"),
        `variable x(${n}) nonnegative`,
        `${long.toLowerCase()}( ${pick(`[${c.join(" ")}]*x`, `sum([${c.join("; ")}] .* x)`)} + ${pick("", "...\n")}${constant} )`,
        ...pick([], ["subject to"]),
        ...pick(
          ["A*x <= b"],
          [`for i = 1:${n}`, "A(i,:)*x <= b(i);", "end"],
          rows((row, level) => `${sum(row, (a, j) => `${a}*x(${j + 1})`)} <= ${level};`),
        ),
        "cvx_end",
      ]),
    ],
  ];
}

export const writtenProblem = fc
  .tuple(programme, list(97, fc.noBias(fc.nat(59))))
  .map(([problem, choices]) => ({ ...problem, texts: textsOf(problem, choices) }));
