import { expect, test } from "vitest";
import { documentAt, placeNamed } from "../../content/lessons";
import { goToLesson } from "../../state/navigation";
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
