import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "../cli/command";
import { WORKSHEETS } from "../content/worksheets";
import { readDocument } from "../formats/readDocument";
import { setParameter } from "../methods/choose";
import { talkOf } from "../problem/document";
import { documentOf, linkTo, noticesOf, openLab, talkIn } from "../testing/lab";
import { memoryArea } from "../testing/ports";
import { readHandIn, writeHandIn } from "../worksheets/handIn";
import { createWorksheet } from "./worksheet";

const [{ file: FILE }, { file: OTHER }] = WORKSHEETS;
const LINK = `?worksheet${linkTo(FILE)}`;
const TALK = talkOf(readDocument(FILE));

async function sit(opening = openLab(LINK)) {
  const lab = await opening;
  const reports = [];
  const sheet = createWorksheet(lab, talkIn(lab), (score, state) => reports.push({ score, state }));
  onTestFinished(sheet.start());
  await lab.tab.wait(1000);
  return { lab, sheet, reports, attempts: () => sheet.getState().work.attempts };
}

const handIn = (name, given, talk = TALK) =>
  writeHandIn(talk, { name, attempts: talk.scenes.map((_, i) => given[i] ?? {}) });

test("answers and settings outlast a reload, and a met goal outlasts exploring", async () => {
  const { lab, sheet, reports } = await sit();
  expect(reports).toEqual([]);
  sheet.setAnswer(0);
  sheet.show(4);
  lab.editor.edit(setParameter("lambda", 1.5));
  await sheet.check();
  lab.editor.edit(setParameter("lambda", 0.5));
  await lab.tab.wait(1000);
  expect(reports.at(-1).score).toBe(2 / 5);

  const again = await sit(lab.tab.reload());
  expect(documentOf(again.lab).problem.lambda).toBe(0.5);
  expect(again.attempts()[0].answer).toBe(0);
  expect([...lab.tab.localStorage.items.keys()]).toEqual([expect.stringMatching(/answers:/)]);
  again.sheet.resetScene();
  expect(documentOf(again.lab).problem.lambda).toBe(0.2);
});

test("a change that the scene does not offer is taken back", async () => {
  const { lab } = await sit();
  lab.editor.edit(setParameter("mu", 3));
  expect(documentOf(lab).problem.mu).toBe(1);
  expect(noticesOf(lab)[0].text).toMatch(/does not offer/);
});

test("blocked storage is known before the first answer", async () => {
  const localStorage = Object.assign(memoryArea(), { failure: new Error("denied") });
  const { sheet } = await sit(openLab(LINK, { localStorage }));
  expect(sheet.getState().unsaved).toMatch(/blocked/);
});

test("a late state from the host leaves new answers alone, and a bad one changes nothing", async () => {
  const { lab, sheet, reports, attempts } = await sit();
  sheet.setAnswer(0);
  for (const bad of [
    "{",
    [1],
    handIn("", {}, talkOf(readDocument(OTHER))),
    handIn("", { 1: { answer: {} } }),
  ])
    expect(sheet.restore(bad)).toBe(false);
  sheet.restore(JSON.stringify(handIn("Ada", { 0: { answer: 2 }, 1: { answer: "1,3" } })));
  await lab.tab.wait(1000);
  expect(attempts().slice(0, 2)).toMatchObject([{ answer: 0 }, { answer: "1,3" }]);
  expect(reports.at(-1).score).toBe(2 / 5);
});

test("a student's scene opens as it was left, and is neither saved nor reported", async () => {
  const { lab, sheet, reports, attempts } = await sit();
  const work = readHandIn(handIn("Ada", { 3: { changes: { gamma: 2 }, position: [4, 1] } }), TALK);
  sheet.visit("ada.json", work, 3);
  expect(documentOf(lab)).toMatchObject({
    problem: { gamma: 2, mu: 10 },
    view: { step: 4, phase: 1 },
  });
  lab.editor.edit(setParameter("mu", 3));
  await lab.tab.wait(1000);
  sheet.endVisit();
  expect([attempts()[3], reports, lab.tab.localStorage.items.size]).toEqual([{}, [], 0]);
});

test("`mark` judges again, names what it cannot mark, and keeps text as text", async () => {
  const folder = mkdtempSync(join(tmpdir(), "marks-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const good = {
    0: { answer: 0 },
    1: { answer: "13/10" },
    4: { changes: { lambda: 1.5 } },
    5: { answer: '@a,"b"\nc' },
  };
  const forged = {
    1: { answer: "-2", right: true },
    3: { changes: { tolerance: 9 } },
    4: { reached: {} },
  };
  const files = {
    a: handIn("=1+1\u001b[2J", good),
    b: { ...handIn("Bo", forged), score: 5 },
    c: JSON.stringify(handIn("Cy", good)).slice(0, 60),
    d: handIn("Di", {}, talkOf(readDocument(OTHER))),
  };
  for (const [name, content] of Object.entries(files))
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  const { status, stdout, stderr } = await runCommand([
    "mark",
    `https://example.org/${LINK}`,
    folder,
  ]);
  const rows = stdout.replaceAll(join(folder, "/"), "").split("\r\n");
  expect(status).toBe(0);
  expect(rows[1]).toBe(
    `"'=1+1 [2J","a",3,5,1,"It goes to $x_0$.",1,"13/10",0,,0,,1,"lambda = 1.5","'@a,""b""\nc",`,
  );
  expect(rows[2]).toMatch(/^"Bo","b",0,5,0,,0,-2,.*does not offer a change of “tolerance”/);
  expect(rows[3]).toMatch(/^,"c",.*damaged/);
  expect(stderr).toMatch(/d: it is for another worksheet, “A step by hand”/);
  expect(stderr).not.toContain("\u001b");
});

test("a corrected key still marks the same hand-ins, and a changed question does not", () => {
  const changed = (fields) => {
    const scene = { ...FILE.scenes[1], question: { ...FILE.scenes[1].question, ...fields } };
    return talkOf(readDocument({ ...FILE, scenes: FILE.scenes.with(1, scene) }));
  };
  expect(readHandIn(handIn("Ada", {}), changed({ answer: 7, hint: "" })).name).toBe("Ada");
  expect(() => readHandIn(handIn("Ada", {}), changed({ prompt: "Why?" }))).toThrow(/another/);
});
