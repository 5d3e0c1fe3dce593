import { expect, test } from "vitest";
import { packLink } from "../formats/packedLink";
import { setProblem } from "../problem/edit";
import { documentOf, exampleFile, exampleLink, noticesOf, openLab, routeOf } from "../testing/lab";
import { goToLesson } from "./navigation";

test("a pasted link is not written over by a change that has yet to reach the address", async () => {
  const lab = await openLab(exampleLink("ray"));
  const { address } = lab.tab;
  lab.editor.look({ step: 1 });
  // A browser changes the address first, and tells the page later. A write may fall in between.
  address.entries[0] = exampleLink("lasso");
  address.leave();
  address.go(0);
  await lab.tab.settle();
  expect(documentOf(lab).problem.title).toBe("Lasso");
});

test("a bad link says what is wrong with it, and the person's own work stays", async () => {
  const lab = await openLab(exampleLink("segment"));
  lab.editor.edit(setProblem({ gamma: 7 }));
  await lab.tab.wait();
  const [good, work] = [lab.address.fragment(), documentOf(lab)];
  const misspelt = JSON.stringify(exampleFile("ray", { gama: 1 }));
  for (const [link, cause] of [
    [good.slice(0, -15), "cut off"],
    [good.slice(0, 30) + "00000" + good.slice(35), "damaged"],
    [packLink(new Uint8Array(5e6).fill(32)), "too large"],
    [`#json=${encodeURIComponent(misspelt)}`, "did you mean “gamma”"],
    [good.replace(/^#v\d+/, "#v9"), "newer"],
  ]) {
    await lab.tab.paste(link);
    expect(noticesOf(lab)).toMatchObject([
      { tone: "problem", text: expect.stringContaining(cause) },
    ]);
    expect(documentOf(lab)).toBe(work);
  }
  expect(documentOf(await lab.tab.reload())).toEqual(work);
});

test("the address follows the card, also where the problem stays the same", async () => {
  const lab = await openLab("#lesson=quadrants.1");
  for (const card of [
    "quadrants.2",
    "quadrants.3",
    "quadrants.4",
    "quadrants.5",
    "half-spaces.1",
  ]) {
    await goToLesson(lab, card);
    await lab.tab.wait();
    expect(lab.address.fragment()).toBe(`#lesson=${card}`);
  }
  await lab.tab.back();
  const reloaded = await lab.tab.reload();
  expect(routeOf(reloaded).card).toBe("quadrants.5");
  await goToLesson(reloaded, "quadrants.4");
  await reloaded.tab.wait();
  expect(reloaded.address.fragment()).toBe("#lesson=quadrants.4");
});
