import { expect, test } from "vitest";
import { documentAt, placeNamed } from "../../content/lessons";
import { halfDone } from "../../content/lessons/progress";
import { goToLesson, resumeCourse } from "../../state/navigation";
import { documentOf, exampleLink, openLab, routeOf } from "../../testing/lab";
import { finishCourse } from "./finish";

const LAST_CARD = "recap.2";

function problemAfterFinishing(lab) {
  finishCourse(lab, documentAt(placeNamed(LAST_CARD)));
  expect(routeOf(lab)).toEqual({ page: "lab" });
  return documentOf(lab).problem;
}

test("“Finish” opens the course's problem, also after a reload", async () => {
  const lab = await openLab("#lesson=recap.1");
  await goToLesson(lab, LAST_CARD);
  await lab.tab.wait();
  expect(lab.address.fragment()).toBe("#lesson=recap.2");
  const { source } = problemAfterFinishing(await lab.tab.reload());
  expect(source.text).toBe("minimize |x| + (x - 2)^2/2");
});

test("“Finish” goes back to the person's own problem, if they have one", async () => {
  const lab = await openLab(exampleLink("lasso", { gamma: 7 }));
  await lab.tab.paste(`#lesson=${LAST_CARD}`);
  expect(problemAfterFinishing(lab)).toMatchObject({ title: "Lasso", gamma: 7 });
});

test("“Start here” goes on where the course was left, until it is finished", async () => {
  const lab = await openLab("#lesson=prox.3");
  const later = await lab.tab.openAnother();
  await resumeCourse(later);
  expect(routeOf(later).card).toBe("prox.3");
  finishCourse(later);
  await resumeCourse(later);
  await later.tab.settle();
  expect(routeOf(later).card).toBe("slopes.1");
});

test("a lesson is half done from its first finished card until its last", () => {
  const { lesson } = placeNamed("prox");
  const all = lesson.cards.map((_, index) => `prox.${index + 1}`);
  expect([[], all.slice(0, 1), all].map((done) => halfDone(done, lesson))).toEqual([
    null,
    { count: 1, next: placeNamed("prox.2") },
    null,
  ]);
});
