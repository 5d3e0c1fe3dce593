import { expect, test } from "vitest";
import { EXAMPLES, exampleNamed } from "../content/examples";
import { documentText } from "../formats/documentText";
import { readDocument } from "../formats/readDocument";
import { runProblem } from "../solver/run";
import { drawn, example, labelsOf, pointsOf, withView } from "../testing/figures";
import { sampleAndRest } from "../testing/long";
import { captionOf } from "./captions";
import { figureChoices } from "./catalogue";
import { handoutFile } from "./handout";
import { atStep } from "./still";

const hiding = (moment) => withView(moment, { hidesNext: true });
const pathsIn = ({ sketch }) =>
  sketch.graphics
    .filter(({ layer, type }) => ["path", "comparisons"].includes(layer) && type !== "label")
    .flatMap(pointsOf);

const ids = EXAMPLES.map(({ id }) => id);
for (const [tag, some] of sampleAndRest(ids, (id) => ["farm", "no-solution"].includes(id)))
  test.each(some)(`no figure of %s tells what comes next${tag}`, (id) => {
    const whole = example(id);
    const n = Math.min(2, whole.run.iterations - 1);
    const withRun = (run) =>
      hiding(
        atStep({ ...whole, run, comparisons: [{ trail: run, name: "other", role: "ink" }] }, n),
      );
    const [long, short] = [whole.run, runProblem({ ...whole.problem, maxIterations: n + 1 })].map(
      withRun,
    );
    for (const choice of figureChoices(long).filter(({ id }) => id !== "triangle")) {
      const still = drawn(long, choice.id);
      // A run that ended right after this step would have the same paths.
      expect(pathsIn(still).length, choice.id).toBe(pathsIn(drawn(short, choice.id)).length);
      expect(
        still.drawing.marks.filter(({ role }) => role === "Z"),
        choice.id,
      ).toEqual([]);
      expect([...labelsOf(still), still.figure.nature].join("\n"), choice.id).not.toMatch(
        /^(solution|value \d|multiplier)|empty|unbounded|cannot/m,
      );
    }
    expect(captionOf(long).text).not.toContain("no point of");
  });

test("the last step shows the answer, and a handout of earlier ones does not", () => {
  const moment = hiding(example("farm"));
  const solution = expect.stringMatching(/^solution/);
  expect(labelsOf(drawn(moment, "primal"))).not.toContainEqual(solution);
  expect(labelsOf(drawn(atStep(moment, Infinity), "primal"))).toContainEqual(solution);
  const told = /converged|Z: |data-name="(Z|ahead)"/;
  expect(handoutFile(example("segment"), 2, "", "")).toMatch(told);
  expect(handoutFile(hiding(example("segment")), 2, "", "")).not.toMatch(told);
});

test("a scene stores it", () => {
  const { file } = exampleNamed("segment");
  const talk = readDocument({ ...file, scenes: [{ ...file, view: { hidesNext: true } }, file] });
  const { scenes } = readDocument(JSON.parse(documentText(talk)));
  expect(scenes.map(({ snapshot }) => snapshot.view.hidesNext)).toEqual([true, false]);
});
