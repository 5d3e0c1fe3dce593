// What version 1 wrote and printed. A later release may add fields, and must keep these.
import { describe, expect, test } from "vitest";
import { sweepCsv } from "./cli/sweep";
import { typedSolution } from "./cli/typedAnswer";
import { readLink } from "./formats/link";
import { readDocument } from "./formats/readDocument";
import { writeDocument } from "./formats/writeDocument";
import { solve, steps } from "./index";
import { answerOf, pointAt } from "./solver/run";
import { finish } from "./math/work";
import { ownProblem } from "./testing/ownProblem";
import { releasedCases } from "./testing/reference";
import { runRival } from "./testing/rivals";

/** Numbers agree to about nine digits, which leaves room for rounding and for no other change. */
const near = (value) => {
  if (typeof value === "number")
    return expect.closeTo(value, 9 - Math.ceil(Math.log10(1 + Math.abs(value))));
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(near);
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, near(entry)]));
};

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, one) => (ArrayBuffer.isView(one) ? [...one] : one)));
const expectKept = (now, released) => expect(asJson(now)).toMatchObject(near(released));

/** A rival's arithmetic is that of its text, so a residual that was exactly 0 may be rounding, or the reverse. */
const ended = (text) => text.replaceAll("terminated", "converged");

const RUNS = releasedCases("v1-runs");

describe.each(RUNS)("$name", ({ link, file, command, library, rivals }) => {
  test("its link and its file open whole", () => {
    expect(writeDocument(readLink(link))).toMatchObject(file);
    expect(readDocument(file)).toEqual(readLink(link));
  });

  test("solve --json and the library give what they gave", () => {
    expectKept(typedSolution(readDocument(file), 3), command);
    expectKept(solve(file), library);
  });

  test.each(Object.keys(rivals))("%s runs as it ran", (method) => {
    const trail = finish(runRival(readDocument(file).problem, { method }));
    const third = pointAt(trail, Math.min(3, trail.iterations));
    expectKept(
      { status: ended(trail.status), iterations: trail.iterations, third, answer: answerOf(trail) },
      { ...rivals[method], status: ended(rivals[method].status) },
    );
  });
});

const cells = (csv) =>
  csv.split("\n").map((line) => line.split(",").map((cell) => (isFinite(cell) ? +cell : cell)));

test.each(releasedCases("v1-sweeps"))("sweep of $name with $options", ({ name, options, csv }) => {
  const document = readDocument(RUNS.find((run) => run.name === name).file);
  const isRival = (options.method ?? "fejer") !== "fejer";
  // A rival that wanders for ever is chaotic, and rounding decides its rate from the fifth digit on.
  const comparable = (text) =>
    isRival ? ended(text).replace(/(?<=,limit,)(0\.999[5-9]|1\.0000)\d*$/gm, "1") : text;
  expect(cells(comparable(sweepCsv(document, options, 3)))).toEqual(near(cells(comparable(csv))));
});

test.each(releasedCases("v1-library"))(
  "own blocks with $settings",
  ({ settings, solution, step }) => {
    expectKept(solve(ownProblem(settings)), solution);
    const [, second] = steps(ownProblem(settings));
    expectKept({ ...second }, step);
  },
);

test.each(releasedCases("v1-plain-links"))("a plain link keeps its answer: %#", (released) => {
  const { link, ...answer } = released;
  const solution = typedSolution(readLink(link), 0);
  expectKept({ ...solution, ...solution.kuhnTucker }, answer);
});
