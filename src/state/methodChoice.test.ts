import { expect, test } from "vitest";
import { planOf } from "../figures/method/plan";
import { readLink, writeLink } from "../formats/link";
import { finish } from "../math/work";
import { setParameter } from "../methods/choose";
import { runProblem, running } from "../solver/run";
import { answerOf } from "../solver/run";
import { documentOf, exampleLink, linkTo, momentOf, noticesOf, openLab } from "../testing/lab";
import { checksOf } from "../ui/method/checks";
import { remedyFor } from "./remedies";

const problemOf = (lab) => documentOf(lab).problem;
async function checks(lab) {
  await lab.tab.wait();
  const moment = momentOf(lab);
  return checksOf(moment, planOf(moment.run)).map(
    ({ verdict, claim, detail }) => `${verdict}: ${claim} ${detail}`,
  );
}

test("the player goes through a method's own phases, and a link keeps the one shown", async () => {
  const text = "a = J(A, x - L* v)\nb = J(B, L x + v)\nc = a\nd = c\ne = d\nx, v = project(x, v)";
  const lab = await openLab(exampleLink("point", { method: { text } }));
  const place = ({ view } = documentOf(lab)) => [view.step, view.phase];
  expect(place()).toEqual([0, 5]);
  lab.player.stepPhase(-1);
  expect(place(readLink(writeLink(documentOf(lab))))).toEqual([0, 4]);
  lab.methodChoice.choose("chambollePock");
  await lab.tab.wait();
  expect(place()).toEqual([0, 1]);
  lab.player.stepPhase(1);
  expect(place()).toEqual([1, 0]);
});

test("what only one method can have is set aside in so many words, and comes back with it", async () => {
  const lab = await openLab(
    exampleLink("point", { memory: 4, byHand: { picks: [[1, 2]], picking: false } }),
  );
  const before = documentOf(lab);
  lab.methodChoice.choose("chambollePock");
  expect(noticesOf(lab)[0].text).toContain("1 step by hand, the memory");
  lab.editor.edit(setParameter("sigma", [0.1, 0.2]));
  noticesOf(lab)[0].action.run();
  expect([problemOf(lab), documentOf(lab).byHand]).toEqual([before.problem, before.byHand]);
  lab.methodChoice.choose("chambollePock");
  expect(problemOf(lab).parameters).toEqual({ sigma: [0.1, 0.2] });
});

test("a copy runs as its original, follows the typing, and keeps a slip over a reload", async () => {
  const lab = await openLab(
    exampleLink("point", { method: "douglasRachford", parameters: { gamma: 2, lambda: 1.5 } }),
  );
  const { data } = momentOf(lab).run;
  lab.methodChoice.editCopy();
  await lab.tab.wait();
  expect(momentOf(lab).run.data).toEqual(data);
  const text = problemOf(lab).method.text.replace("gamma = 1", "gamma = 3");
  lab.methodChoice.submit(text);
  await lab.tab.wait();
  expect(momentOf(lab).step.parameters).toEqual({ gamma: 3, lambda: 1.5 });

  const slip = text.replace("2a - w", "2a - q");
  lab.methodChoice.submit(slip);
  await lab.tab.wait(2000);
  const again = await lab.tab.reload();
  const { typed, fault } = again.methodChoice.getState();
  expect([typed, fault.line, slip.slice(fault.span.from, fault.span.to)]).toEqual([slip, 5, "q"]);
  expect(problemOf(again).method).toEqual({ text });
});

test("conditions and the distance to Z are checked against the run", async () => {
  const identity = [{ dim: 1, kind: "affine", matrix: [[1]] }];
  const lab = await openLab(
    linkTo({
      A: identity,
      B: identity,
      L: [[1]],
      start: { x: [2], v: [1] },
      method: "chambollePock",
    }),
  );
  expect(await checks(lab)).toEqual([
    "holds: $γσ‖L‖^{2} < 1$ Met: $γσ‖L‖^{2} = 0.81$.",
    expect.stringMatching(/^holds: The distance to \$Z\$ never rose In the metric/),
  ]);
  lab.editor.edit(setParameter("sigma", [0.5, 0.5, 2]));
  expect(await checks(lab)).toEqual([
    "broken: $γσ‖L‖^{2} < 1$ Not met at step 2: $γσ‖L‖^{2} = 1.8$.",
    expect.stringMatching(/^broken/),
  ]);
  // A step takes x to (1 − γ)/(1 + γ) times itself, and then this text triples it.
  lab.methodChoice.submit(
    "needs beta(B) > 1\nmetric ‖x‖^2\nv = B(L x)\nx = 3 J(0.25 A, x - 0.25 L* v)",
  );
  expect(await checks(lab)).toEqual([
    "broken: $β(B) > 1$ Not met: $β(B) = 1$.",
    "broken: The distance to $Z$ rose From 2 to 3.6, in the metric $‖x‖^{2}$.",
  ]);
});

test("alternating projections on a lasso is said to settle outside Z", async () => {
  const lab = await openLab(
    exampleLink("lasso", { method: "alternatingProjections", maxIterations: 200 }),
  );
  expect((await checks(lab)).at(-1)).toMatch(/^broken: The run settles outside/);
  lab.methodChoice.choose("douglasRachford");
  expect((await checks(lab)).join()).not.toContain("settles");
});

test("a method that does not apply is offered a splitting to which it does", async () => {
  const lab = await openLab(exampleLink("projection", { method: "fista" }));
  expect(momentOf(lab).run.status).toBe("failed");
  const { label, edit } = remedyFor(problemOf(lab));
  expect(label).toMatch(/^Move “wall” to A, and “.*” to B$/);
  lab.editor.edit(edit);
  await lab.tab.wait();
  expect(momentOf(lab).verdict.anchor.slice(0, 2)).toEqual(
    [2 / 3, 1 / 3].map((x) => expect.closeTo(x)),
  );
  expect(momentOf(lab).run.status).toMatch(/converged|terminated/);
  expect(remedyFor(problemOf(lab))).toBeNull();
});

test("a run that is stopped keeps its steps so far", () => {
  const { problem } = readLink(
    exampleLink("lasso", { method: "alternatingProjections", maxIterations: 3000 }),
  );
  const stopped = finish(running(problem, undefined, () => "it was stopped"));
  expect(stopped).toMatchObject({ status: "limit", cause: "it was stopped" });
  expect(stopped.iterations).toBeLessThan(3000);
  expect(stopped.data).toEqual(runProblem({ ...problem, maxIterations: stopped.iterations }).data);
});

test("Douglas–Rachford is judged by w, and a rise that nothing forbids is not called a fault", async () => {
  const lab = await openLab(exampleLink("douglas-rachford"));
  expect((await checks(lab))[1]).toMatch(
    /^holds: The distance from \$w\$ to a fixed point never rose .*\$x − γL\*v\*\$/,
  );
  const fista = await openLab(exampleLink("lasso", { method: "fista" }));
  expect((await checks(fista)).at(-1)).toMatch(/^void: .* rose, which breaks no promise/);
});

test("where B is not smooth but A is, the offer to exchange them lets the method solve the problem", async () => {
  const [A, B] = [
    { dim: 1, kind: "affine", matrix: [[1]], offset: [-3] },
    { dim: 1, kind: "l1Norm" },
  ];
  const lab = await openLab(linkTo({ A, B, L: [[1]], method: "forwardBackward" }));
  const { label, edit } = remedyFor(problemOf(lab));
  expect(label).toBe("Exchange A and B");
  lab.editor.edit(edit);
  await lab.tab.wait();
  expect(answerOf(momentOf(lab).run)[0]).toBeCloseTo(2, 6);
});
