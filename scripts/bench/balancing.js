// The balancing rule against γ = μ = 1, on the gallery and the typed reference problems. These are
// counts of steps, so they are the same on every machine.
import { readFileSync } from "node:fs";
import { loadSource } from "./source.js";

/** Enough for every solvable problem here with either choice. */
const maxIterations = 20_000;

export async function* balancing() {
  const { EXAMPLES, BALANCING, readDocument, runProblem } = await loadSource(
    "content/examples",
    "formats/readDocument",
    "problem/rule",
    "solver/run",
  );
  const typed = readFileSync("src/testing/reference/typed.jsonl", "utf8")
    .trim()
    .split("\n")
    .map(JSON.parse);
  const groups = {
    "the gallery": EXAMPLES.map(({ id, file }) => ({ name: id, file })),
    "the typed references": typed
      .filter((one) => "objective" in one || "variables" in one)
      .map(({ name, text }) => ({ name, file: { text } })),
  };
  for (const [group, cases] of Object.entries(groups)) {
    const results = cases.flatMap(({ name, file }) => {
      const [plain, balanced] = [1, BALANCING].map((step) =>
        runProblem({ ...readDocument(file).problem, gamma: step, mu: step, maxIterations }),
      );
      const finishes = ({ status }) => status === "converged" || status === "terminated";
      return finishes(plain) || finishes(balanced)
        ? { name, plain: plain.iterations, balanced: balanced.iterations }
        : [];
    });
    const logRatio = ({ plain, balanced }) => Math.log((balanced + 1) / (plain + 1));
    const losses = results
      .filter((one) => logRatio(one) > 0)
      .sort((a, b) => logRatio(b) - logRatio(a));
    const wins = results.filter((one) => logRatio(one) < 0);
    yield {
      what: `Steps with balancing against γ = μ = 1 on ${group}, geometric mean`,
      value: Math.exp(results.reduce((total, one) => total + logRatio(one), 0) / results.length),
      unit: "×",
      note:
        `${results.length} problems; fewer on ${wins.length}; more on ${losses.length}: ` +
        losses.map(({ name, plain, balanced }) => `${name} ${plain} → ${balanced}`).join(", "),
    };
  }
}
