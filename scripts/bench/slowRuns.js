// How often a run is too slow as it opens, and what memory, scaling and tuning make of it. The counts
// of steps are the same on every machine.
import { readFileSync } from "node:fs";
import { median } from "d3";
import { randomProblems } from "./randomProblems.js";
import { loadSource } from "./source.js";

const EACH_FAMILY = 50;
/** The share of runs that may be left without an end in 1,000 steps. */
const MOST_UNFINISHED = 5;
/** For the programmes, so that the plain run has a count on most of them. */
const LONG_RUN = 100_000;
const TRIES = 3;

const load = () =>
  loadSource(
    ...["formats/readDocument", "math/work", "methods/driver", "problem/compared", "problem/edit"],
    ...["solver/run", "solver/shortcut", "solver/trial", "solver/tune"],
  );

export async function* offers(count = EACH_FAMILY, seed = 1) {
  const { readDocument, runProblem, succeeded, finish, ...source } = await load();
  const results = randomProblems(count, seed).flatMap(({ family, texts }) =>
    texts.map((text) => {
      const { problem } = readDocument({ text });
      const run = runProblem(problem);
      const began = performance.now();
      const offer = source.isSlow(run) && finish(source.findShortcut(problem, run));
      const searched = source.isSlow(run) ? performance.now() - began : undefined;
      const taken = offer && runProblem(source.editedProblem(problem, source.takeShortcut(offer)));
      return { family, text, searched, opens: succeeded(run), offered: succeeded(taken || run) };
    }),
  );
  const families = [...new Set(results.map(({ family }) => family))];
  const unfinished = (key, some) => some.filter((one) => !one[key]).length;
  for (const [key, when, most] of [
    ["opens", "as they open"],
    ["offered", "with the offer taken", MOST_UNFINISHED],
  ])
    yield {
      what: `Random problems that do not end in 1,000 steps, ${when}`,
      value: (100 * unfinished(key, results)) / results.length,
      unit: "%",
      most,
      note: `of ${count} each: ${families
        .map(
          (family) =>
            `${unfinished(
              key,
              results.filter((one) => one.family === family),
            )} ${family}`,
        )
        .join(", ")}`,
      missed: results.filter((one) => !one[key]).map(({ text }) => text),
    };
  const times = results.flatMap(({ searched }) => searched ?? []);
  yield {
    what: "The search for an offer, median",
    value: median(times),
    unit: " ms",
    note: `${times.length} slow runs; at most ${Math.max(...times).toFixed(0)} ms`,
  };
}

export async function* programmes() {
  const { readDocument, succeeded, finish, trialOf, tune, usualSettings } = await load();
  const problems = readFileSync("src/testing/reference/programmes.jsonl", "utf8")
    .trim()
    .split("\n")
    .map((line) => readDocument({ text: JSON.parse(line).text }).problem);
  const chambollePock = usualSettings("chambollePock");
  const contenders = {
    "(3.16)": () => usualSettings(),
    "(3.16) with memory 200": () => ({ ...usualSettings(), memory: 200 }),
    // The search is not timed. Where it finds nothing, the method keeps its defaults.
    "tuned Chambolle–Pock": (problem) => finish(tune(problem, chambollePock)) ?? chambollePock,
  };
  for (const [name, settingsFor] of Object.entries(contenders)) {
    const runs = problems.map((problem) => {
      const [settings, trial] = [settingsFor(problem), trialOf(problem)];
      const stopping = { tolerance: 1e-8, maxIterations: LONG_RUN };
      const tries = Array.from({ length: TRIES }, () => {
        const began = performance.now();
        const outcome = finish(trial(settings, problem.start, stopping));
        return { outcome, time: performance.now() - began };
      });
      const [{ outcome }] = tries;
      return succeeded(outcome)
        ? { steps: outcome.iterations, time: Math.min(...tries.map(({ time }) => time)) }
        : { steps: Infinity, time: Infinity };
    });
    const middle = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1];
    const within = (limit) => runs.filter(({ steps }) => steps <= limit).length;
    yield {
      what: `Linear programmes to 1e-8 by ${name}, median`,
      value: middle("steps"),
      unit: " steps",
      note: `${middle("time").toPrecision(2)} ms; of ${runs.length}, ${within(300)} end in 300 steps and ${within(1000)} in 1,000`,
    };
  }
}

export async function* slowRuns() {
  yield* offers();
  yield* programmes();
}
