// Texts within the limits that are hard to read quickly: each strains another stage.
const joined = (count, gap, part) => Array.from({ length: count }, (_, i) => part(i + 1)).join(gap);
const nested = (depth, wrap, inner = "x") =>
  depth === 0 ? inner : wrap(nested(depth - 1, wrap, inner));
const dense = (rows, columns) =>
  `[${joined(rows, "; ", (i) => joined(columns, " ", (j) => ((i * i * 7 + j * j * 3 + i * j) % 19) - 9))}]`;

export const HARD_TEXTS = {
  "a sum of 2,000 squares": "min sum((x - i)^2 for i in range(2000))",
  "log(1 + exp(…)) 11 deep": `min ${nested(11, (x) => `log(1+exp(${x}))`)} + x^2`,
  "nested terms in two variables":
    "min max(x^2 + y^2, (x - 2)^2 + 2(y - 1)^2) - sqrt(x y)\nx^2 + |y| <= 1\n4/x + 1/y <= 20",
  "norms and maxima 12 deep": `min ${nested(12, (x) => `norm((max(${x}, y), x - 1), 3)`, "|x + y|")}`,
  "the greatest of 60 bowls": `min max(${joined(60, ", ", (i) => `(x - ${i % 7})^2 + (y - ${i % 11})^2`)})`,
  "600 terms": `min ${joined(600, " + ", () => "x")}\nx >= 0`,
  "300 squares": `min ${joined(300, " + ", (i) => `(x - ${i})^2`)}`,
  "190 squares of two variables": `min ${joined(190, " + ", (i) => `(x + ${i}y - 1)^2`)}`,
  "a sum of 2,000 absolute values": "min sum(|x - i| for i in range(2000))",
  "a sum of 2,000 exponentials": "min sum(exp(x - i) for i in range(2000))",
  "a million summands": "min sum_{i=1}^{999} sum_{j=1}^{999} x",
  "log(1 + exp(…)) 30 deep": `min ${nested(30, (x) => `log(1+exp(${x}))`)}`,
  "exp 35 deep": `min ${nested(35, (x) => `exp(${x})`)}`,
  "powers 30 deep": `min ${nested(30, (x) => `(${x})^1.5`)}`,
  "max 20 deep": `min ${nested(20, (x) => `max(${x},x^2)`)}`,
  "fractions 30 deep": `min x^2 + ${nested(30, (x) => `1/(1+${x})`)}`,
  "functions that call each other": `f0(t) = t^2\n${joined(40, "\n", (i) => `f${i}(t) = f${i - 1}(t + 1) + f${i - 1}(t - 1)`)}\nmin f40(x)`,
  "definitions that double": `a0 = x^2\n${joined(60, "\n", (i) => `a${i} = a${i - 1} + a${i - 1}`)}\nmin a60`,
  "22 different functions": `min ${joined(22, " + ", (i) => `log(1 + exp(x - ${i}))^${1 + i / 10}`)}`,
  "22 curved constraints": `min x\n${joined(22, "\n", (i) => `log(1 + exp(x))^${1 + i / 10} + x^2 <= ${i + 50}`)}`,
  "a term that is not convex among 40": `min ${joined(40, " + ", (i) => `log(1 + exp(x - ${i}y))`)} + sin(x + y)`,
  "a hole in 23 variables": `x in R^23\nA = ${dense(23, 23)}\nmin sum(x)\n||Ax||^2 >= 1`,
  "least squares with 85 rows": `A = ${dense(85, 23)}\nmin ||Ax - 1||^2`,
  "a quadratic form in 23 variables": `A = ${dense(23, 23)}\nmin x'A'Ax + sum(x)`,
  "20 labelled constraints": `max x + y\n${joined(20, "\n", (i) => `${i}. x + ${i}y <= ${i + 100} (plant ${i})`)}`,
  "99 bounds": `min x\n${joined(99, "\n", (i) => `x >= ${i}`)}`,
  "3,000 lines": `min x^2\n${"x\n+\n".repeat(1500)}`,
  "4,000 commas": `c = (${joined(4000, ",", (i) => i % 10)})\nmin x^2`,
  "1,500 decimal commas": `c = [${joined(1500, " ", () => "1,5")}]\nmin x^2`,
  "1,900 words": `min x^2\n${joined(1900, " ", () => "word")}`,
  "3,000 brackets": `min x\nx >= 1 ${"(1)".repeat(3000)}`,
  "4,900 percent signs": `min ${"5%".repeat(4900)}`,
  "9,000 bars": `min ${"|".repeat(9000)}`,
  "9,000 spaces": `min x^2${" ".repeat(9000)}+ x`,
  "a name of 9,000 letters": `min ${"x".repeat(9000)}`,
  "9,000 stray signs": "?".repeat(9000),
};
