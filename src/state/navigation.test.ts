import { expect, test } from "vitest";
import { readLink } from "../formats/link";
import { readDocument } from "../formats/readDocument";
import { setProblem } from "../problem/edit";
import {
  documentOf,
  exampleFile,
  exampleLink,
  exampleScene,
  noticesOf,
  openLab,
  routeOf,
} from "../testing/lab";
import { backToLab, goToExample, goToLesson, goToRealSize } from "./navigation";
import { openFile } from "./opening";

const inAddress = (lab) => readLink(lab.address.fragment());
const titleOf = (lab) => documentOf(lab).problem.title;
const TALK = { scenes: ["ray", "segment"].map(exampleScene) };

test("an edit replaces the address, and another document is a new entry", async () => {
  const lab = await openLab(exampleLink("lasso"));
  lab.editor.edit(setProblem({ gamma: 3 }));
  await lab.tab.wait();
  const edited = documentOf(lab);
  expect([inAddress(lab), lab.tab.address.entries.length]).toEqual([edited, 1]);
  goToExample(lab, readDocument(exampleFile("ray")));
  await lab.tab.wait();
  await lab.tab.back();
  expect(documentOf(lab)).toEqual(edited);
  await lab.tab.forward();
  expect(titleOf(lab)).toBe("A ray of multipliers");
});

test("the address waits for the end of a drag, and is written less often than Safari refuses", async () => {
  const lab = await openLab(exampleLink("ray"));
  lab.editor.beginGesture("control", null);
  lab.editor.edit(setProblem({ gamma: 3 }));
  await lab.tab.wait(1000);
  expect(lab.tab.address.writes).toBe(0);
  lab.editor.endGesture();
  for (let press = 1; press <= 300; press++) {
    lab.editor.look({ phase: press % 4 });
    await lab.tab.wait(100);
  }
  expect(lab.tab.address.writes).toBeLessThan(100);
  await lab.tab.wait(500);
  expect(inAddress(lab)).toEqual(documentOf(lab));
});

test.each([
  ["#v1=abc", "cut off"],
  ["#lesson=nowhere.1", "no such lesson step"],
  ["#text=min%20x%20%2B", "ine 1"],
])("the bad link %s is refused, and the work stays, also over a reload", async (link, cause) => {
  const lab = await openLab(exampleLink("lasso"));
  await lab.tab.paste(link);
  for (const one of [lab, await lab.tab.reload()]) {
    expect(noticesOf(one)[0].text).toContain(cause);
    expect([titleOf(one), routeOf(one)]).toEqual(["Lasso", { page: "lab" }]);
  }
});

test("a lesson gives back the work with its history, and the work outlasts a reload in it", async () => {
  const lab = await openLab(exampleLink("lasso"));
  lab.editor.edit(setProblem({ gamma: 3 }));
  const { document, past } = lab.editor.getState();
  await goToLesson(lab, "projection.2");
  await lab.tab.wait();
  expect(lab.address.fragment()).toBe("#lesson=projection.2");
  expect(titleOf(lab)).not.toBe("Lasso");

  const reloaded = await lab.tab.reload();
  expect(routeOf(reloaded)).toEqual({ page: "lesson", card: "projection.2", presenting: false });
  backToLab(reloaded);
  expect(documentOf(reloaded)).toEqual(document);

  await lab.tab.back();
  expect([routeOf(lab), documentOf(lab)]).toEqual([{ page: "lab" }, document]);
  lab.editor.undo();
  lab.editor.undo();
  expect(documentOf(lab)).toBe(past[0]);
});

test("a presented lesson stays presented from card to card", async () => {
  const lab = await openLab("#lesson=prox.1");
  lab.router.startPresenting();
  await goToLesson(lab, "prox.2");
  expect(routeOf(lab)).toEqual({ page: "lesson", card: "prox.2", presenting: true });
  lab.router.stopPresenting();
  expect(routeOf(lab)).toEqual({ page: "lesson", card: "prox.2", presenting: false });
});

test("a talk is offered and presented, and using a scene changes nothing", async () => {
  const lab = await openLab(exampleLink("lasso", TALK));
  const [talk, screen] = [lab.router.ownDocument(), documentOf(lab)];
  noticesOf(lab)[0].action.run();
  lab.editor.edit(setProblem({ gamma: 9 }));
  for (const scene of [1, 2]) lab.router.showScene(scene);
  await lab.tab.wait(1000);
  expect(routeOf(lab)).toEqual({ page: "presentation", scene: 1 });
  expect(documentOf(lab).problem).toBe(talk.scenes[1].snapshot.problem);
  expect([inAddress(lab), lab.tab.localStorage.length]).toEqual([talk, 0]);
  lab.router.stopPresenting();
  expect(routeOf(lab)).toEqual({ page: "lab" });
  expect(documentOf(lab)).toBe(screen);
});

test("an embedded talk cannot be left, and an embed writes nothing", async () => {
  const talk = await openLab("?embed=talk" + exampleLink("lasso", TALK));
  talk.router.stopPresenting();
  expect(routeOf(talk)).toEqual({ page: "presentation", scene: 0 });
  const { editor, tab } = await openLab("?embed=gamma" + exampleLink("ray"));
  editor.edit(setProblem({ gamma: 9 }));
  await tab.wait(1000);
  tab.address.leave();
  expect([tab.address.writes, tab.localStorage.length, tab.sessionStorage.length]).toEqual([
    0, 0, 0,
  ]);
});

test("the real-size page has its settings in the address, and Back leads to the work", async () => {
  const lab = await openLab(exampleLink("lasso"));
  goToRealSize(lab, "signal");
  const stop = lab.realSize.start();
  lab.realSize.changeSettings({ weight: 0.5 });
  await lab.tab.wait(100);
  expect(lab.address.fragment()).toBe("#real=signal&weight=0.5");
  expect(lab.realSize.restoration.getState().frame.settings.weight).toBe(0.5);
  stop();
  await lab.tab.back();
  expect([routeOf(lab), titleOf(lab)]).toEqual([{ page: "lab" }, "Lasso"]);
});

test("a table is no problem, and is offered to the real-size page", async () => {
  const lab = await openLab();
  const file = new File(["1\n2\n3\n"], "data.csv");
  expect(await openFile(lab, file)).toBe(false);
  noticesOf(lab)[0].action.run();
  expect(routeOf(lab)).toEqual({ page: "realSize", settings: "signal" });
  expect(lab.realSize.getState().incoming).toBe(file);
});

test("a part that does not load is tried again, with a reload only while the host answers", async () => {
  const lab = await openLab();
  const { address } = lab.tab;
  const retry = () => (noticesOf(lab)[0].action.run(), lab.tab.wait());
  const taken = [];
  let arrives = false;
  await lab.loading.load(
    () => (arrives ? Promise.resolve("part") : Promise.reject()),
    (part) => taken.push(part),
  );
  address.online = false;
  await retry();
  expect([noticesOf(lab)[0].text, address.reloads]).toEqual([
    expect.stringContaining("no connection"),
    0,
  ]);
  address.online = true;
  await retry();
  expect(address.reloads).toBe(1);
  arrives = true;
  await retry();
  expect([taken, address.reloads]).toEqual([["part"], 1]);
});
