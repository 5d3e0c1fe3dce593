import { expect, test } from "vitest";
import { reachable } from "../figures/reachable";
import { readDocument } from "../formats/readDocument";
import { range } from "../math/vector";
import { setPick } from "../problem/edit";
import { pointAt, stepAt, suggestedPick } from "../solver/run";
import { stillMoment } from "../figures/still";
import { PAPERS_EXAMPLES } from "../testing/examples";
import { drawn, labelsOf, momentOf as stillOfFile, named } from "../testing/figures";
import { documentOf, exampleLink, momentOf, openLab } from "../testing/lab";
import { sampleAndRest } from "../testing/long";
import { expectNear } from "../testing/reference";
import { pickNext, resumeAlgorithm, takeBackStep } from "./byHand";
import { pickingPanes } from "./pickingPanes";
import { panesShown } from "./rooms";

const FILES = [
  { id: "typed in two variables", file: { text: "min (x - 1)^2 + (y - 2)^2 s.t. x + y <= 1" } },
  { id: "a typed programme", file: { text: "max 3x + 2y, x + y <= 4, x <= 2y, x, y >= 0" } },
  { id: "typed in one variable", file: { text: "min |x| + |x - 1| + |x - 3| + |x - 7|" } },
  { id: "L = 0", file: { A: { dim: 1, kind: "l1Norm" }, B: { dim: 1, kind: "l1Norm" }, L: [[0]] } },
  ...PAPERS_EXAMPLES,
];

function picking(file, n) {
  const document = readDocument(file);
  const before = range(n).map(() => null);
  const picks = [...before, suggestedPick(document.problem, before)];
  const view = { ...document.view, room: "steps", step: n };
  return stillMoment({ ...document, view, byHand: { picks, picking: true } });
}

/** The points whose handles stand on them, in view. */
const pointsOffered = (moment, panes, size) =>
  new Set(
    panes.flatMap((id) => {
      const { sketch, viewport } = drawn(moment, id, size);
      return reachable(sketch.handles, viewport)
        .filter(({ handle }) => sketch.handles.includes(handle))
        .flatMap(({ handle }) => /^Pick ([ab])/.exec(handle.name)?.[1] ?? []);
    }),
  );

for (const [tag, files] of sampleAndRest(FILES, (_, i) => i < 4 || i % 6 === 2))
  test(`both points can be picked, on a laptop and on a phone${tag}`, () => {
    for (const { id, file } of files) {
      const moment = picking(file, 0);
      const both = new Set("ab");
      expect(pointsOffered(moment, panesShown(moment, true)), id).toEqual(both);
      const small = { width: 370, height: 170 };
      expect(pointsOffered(moment, pickingPanes(moment.system), small), id).toEqual(both);
    }
  });

test("a handle that is out of view waits at the edge", () => {
  const moment = picking(FILES[0].file, 1);
  const figures = { primal: { camera: { center: [100, 0], span: 1 } } };
  const { sketch, viewport } = drawn({ ...moment, view: { ...moment.view, figures } }, "primal");
  const [{ handle, x, y }] = reachable(sketch.handles, viewport);
  expect([handle.name, x]).toEqual(["Pick a", 14]);
  expectNear([viewport.toPixel(handle.at).x, viewport.toPixel(handle.at).y], [x, y], 1e-6);
});

test("picking begins at the current step, with its θ, and the steps before stay the algorithm's", async () => {
  let lab = await openLab(exampleLink("lasso"));
  const own = momentOf(lab).run;
  lab.player.goTo(3);
  await pickNext(lab);
  lab = await lab.tab.reload();
  const { step, run } = momentOf(lab);
  expect([step.n, run.picking, step.z]).toEqual([3, true, pointAt(own, 3)]);
  expect(range(4).map((n) => stepAt(run, n).byHand)).toEqual([false, false, false, true]);
  expectNear(step.theta, stepAt(own, 3).theta, 1e-12);

  lab.editor.edit(setPick([0], [2]));
  await pickNext(lab);
  takeBackStep(lab);
  await lab.tab.wait();
  expect([momentOf(lab).step.n, documentOf(lab).byHand.picks[3][0]]).toEqual([3, 2]);
  resumeAlgorithm(lab);
  expect(documentOf(lab).byHand.picks).toEqual([]);
});

test("in the primal–dual plane, b's point is labelled by where it stands", () => {
  const moment = stillOfFile({
    A: { dim: 1, kind: "l1Norm" },
    B: { dim: 1, kind: "l1Norm", center: [3] },
    L: [[2]],
    start: { x: [4], v: [2] },
  });
  const still = drawn(moment, "main");
  expectNear(named(still, "b").at[0], moment.step.b[0] / 2, 1e-12);
  expect(labelsOf(still)).toContain("$b_{0}/L$");
});
