import { expect, test } from "vitest";
import { goToLesson } from "../../state/navigation";
import { startNewProblem } from "../../state/opening";
import { exampleLink, exampleScene, openLab, routeOf, talkIn } from "../../testing/lab";
import { documentShare, lessonShare, shareable } from "./sharing";

const TALK = exampleLink("lasso", { talkName: "Week 3", scenes: [exampleScene("ray")] });
const openFrame = ({ embedCode }) => openLab(/src="([^"]*)"/.exec(embedCode)[1]);

test("a talk is embedded with its name, and a new problem without the talk", async () => {
  const lab = await openLab(TALK);
  const frame = await openFrame(documentShare("", shareable(lab).document, true, []));
  expect([routeOf(frame).scene, talkIn(frame)]).toEqual([0, talkIn(lab)]);
  startNewProblem(lab);
  expect(shareable(lab).document).not.toHaveProperty("talkName");
  expect(shareable(lab).document.scenes).toEqual([]);
});

test("a lesson shares itself, and never the person's own work", async () => {
  const lab = await openLab(TALK);
  await goToLesson(lab, "real-size.1");
  expect(shareable(lab)).toEqual({ card: "real-size.1", document: null });
  const frame = await openFrame(lessonShare("", "real-size.1"));
  expect([frame.embedded, routeOf(frame).card]).toEqual([true, "real-size.1"]);
});
