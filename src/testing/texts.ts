// Random typed problems, each with its objective and constraints as plain functions.
import fc from "fast-check";

const NAMES = ["x", "y", "z"];
const whole = (min, max) => fc.integer({ min, max });
const list = (length, item) => fc.array(item, { minLength: length, maxLength: length });

/** `unit` makes some rows large or small, so that scaling has something to do. */
const affine = (dim) =>
  fc
    .tuple(
      list(dim, whole(-2, 2)).filter((slopes) => slopes.some(Boolean)),
      whole(-3, 3),
      fc.constantFrom(1, 1, 1, 20),
    )
    .map(([slopes, level, unit]) => ({
      text: [
        ...slopes.flatMap((slope, i) => (slope ? `${unit * slope}${NAMES[i]}` : [])),
        unit * level,
      ].join(" + "),
      at: (x) => unit * slopes.reduce((total, slope, i) => total + slope * x[i], level),
      level: unit * level,
    }));

const TERMS = [
  (a) => [`(${a})`, (s) => s],
  (a) => [`|${a}|`, (s) => Math.abs(s)],
  (a) => [`(${a})^2`, (s) => s * s],
  (a) => [`max(1, ${a})`, (s) => Math.max(1, s)],
  (a) => [`huber(${a}, 2)`, (s) => (Math.abs(s) <= 2 ? s * s : 4 * Math.abs(s) - 4)],
  (a) => [`log(1 + exp(${a}))`, (s) => Math.max(s, 0) + Math.log1p(Math.exp(-Math.abs(s)))],
  (a) => [`|${a}|^1.5`, (s) => Math.abs(s) ** 1.5],
  (a, b) => [`||(${a}, ${b})||`, (s, t) => Math.hypot(s, t)],
  (a, b) => [`norm((${a}, ${b}), inf)`, (s, t) => Math.max(Math.abs(s), Math.abs(t))],
  (a, b) => [`max(${a}, ${b})`, (s, t) => Math.max(s, t)],
  (a, b) => [`(|${a}| + 2 pos(${b}))`, (s, t) => Math.abs(s) + 2 * Math.max(t, 0)],
  (a, b) => [`((${a})^2 + (${a})(${b}) + (${b})^2)`, (s, t) => s * s + s * t + t * t],
];

const CONSTRAINED = [
  ...[0, 0, 1, 2, 6, 7, 8, 9, 11].map((k) => TERMS[k]),
  (a, b) => [`(|${a}| + 2|${b}|)`, (s, t) => Math.abs(s) + 2 * Math.abs(t)],
  (a, b) => [`((${a})^2 + ${b})`, (s, t) => s * s + t],
  (a, b) => [`(sqrt((${a})^2 + 1) - (${b}))`, (s, t) => Math.hypot(s, 1) - t],
];

const term = (dim, forms) =>
  fc
    .tuple(fc.constantFrom(...forms), affine(dim), affine(dim), whole(1, 4))
    .map(([form, a, b, halves]) => {
      const [text, f] = form(a.text, b.text);
      return { text: `${halves} * ${text} / 2`, at: (x) => (halves / 2) * f(a.at(x), b.at(x)) };
    });

/** The objective is strongly convex, and the origin meets every constraint with room to spare. */
export const typedProblem = whole(1, 3).chain((dim) =>
  fc
    .tuple(
      list(dim, whole(-4, 4)),
      fc.array(term(dim, TERMS), { maxLength: 3 }),
      fc.array(term(dim, CONSTRAINED), { maxLength: 2 }),
      fc.boolean(),
    )
    .map(([center, terms, limited, maximises]) => {
      const sign = maximises ? -1 : 1;
      const parts = [
        ...center.map((c, i) => `(${NAMES[i]} - ${c})^2`),
        ...terms.map(({ text }) => text),
      ];
      const levels = limited.map(({ at }) => Math.ceil(at([0, 0, 0]) + 1));
      return {
        dim,
        sign,
        text: [
          maximises ? `maximize 7 - ${parts.join(" - ")}` : `minimize 7 + ${parts.join(" + ")}`,
          ...limited.map(
            ({ text }, k) =>
              `c${k}: ${k === 0 ? `${text} <= ${levels[k]}` : `${levels[k]} >= ${text}`}`,
          ),
        ].join("\n"),
        objective: (x) =>
          7 +
          sign *
            terms.reduce(
              (total, { at }) => total + at(x),
              center.reduce((total, c, i) => total + (x[i] - c) ** 2, 0),
            ),
        excesses: (x) => limited.map(({ at }, k) => at(x) - levels[k]),
      };
    }),
);
