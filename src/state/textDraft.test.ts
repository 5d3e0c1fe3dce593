import { expect, test } from "vitest";
import { documentOf, exampleLink, linkTo, openLab } from "../testing/lab";

const FIRST = "min x^2";
const textOf = (lab) => documentOf(lab).problem.source?.text;

async function labTyping(...texts) {
  const lab = await openLab(linkTo({ text: FIRST }));
  for (const text of texts) lab.textDraft.submit(text);
  return lab;
}

test("a typed text waits for the worker without a sign, and the newest one wins", async () => {
  const lab = await labTyping("min (x - 1)^2", "min (x - 2)^2 +", "min (x - 3)^2");
  expect(textOf(lab)).toBe(FIRST);
  expect(lab.textDraft.getState()).toMatchObject({ typed: "min (x - 3)^2", isBehind: false });
  await lab.tab.wait(1000);
  expect(textOf(lab)).toBe("min (x - 3)^2");
  expect(lab.textDraft.getState()).toMatchObject({ typed: null, isBehind: false, isSlow: false });
});

test("a refusal comes back with its place and its readings", async () => {
  const lab = await labTyping("max x\n3x <= 12 hours");
  await lab.tab.wait();
  const { fault, isBehind } = lab.textDraft.getState();
  expect([isBehind, fault.line, fault.span]).toEqual([true, 2, { from: 15, to: 20 }]);
  expect(fault.rewordings).toHaveLength(2);
});

test("a text that was still being read outlasts a reload, and the worker's death", async () => {
  const text = "min (x - 3)^2";
  expect(textOf(await (await labTyping(text)).tab.reload())).toBe(text);
  const lab = await labTyping(text);
  [...lab.tab.workers.running].at(-1).die("out of memory");
  await lab.tab.wait();
  expect(textOf(lab)).toBe(text);
});

test("a late answer does not replace another problem, nor a starter", async () => {
  const lab = await labTyping("min (x - 3)^2");
  lab.textDraft.startFrom("min |x|");
  await lab.tab.wait();
  expect(textOf(lab)).toBe("min |x|");

  const other = documentOf(await openLab(exampleLink("ray")));
  lab.textDraft.submit("min (x - 4)^2");
  lab.editor.openDocument(other);
  await lab.tab.wait();
  expect(documentOf(lab).problem).toBe(other.problem);
  lab.editor.undo();
  await lab.tab.wait();
  expect(textOf(lab)).toBe("min (x - 4)^2");
});
