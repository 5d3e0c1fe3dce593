import { useEffect, useState } from "react";
import { LESSONS } from "../../content/lessons";
import type { Task } from "../../content/lessons/types";
import { useMoment } from "../../state/moment";
import { goToLesson, leaveLesson } from "../../state/navigation";
import { isCurrent, useResults } from "../../state/results";
import { useTour, type LessonPlace } from "../../state/tour";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { markDone } from "./progress";

function TaskLine({ task, place }: { task: Task; place: LessonPlace }) {
  const moment = useMoment();
  const { solved, measures } = useResults();
  const [done, setDone] = useState(false);
  if (!done && moment && isCurrent(solved) && task.isDone(moment, measures?.promises ?? null))
    setDone(true);
  useEffect(() => {
    if (done) markDone(place);
  }, [done, place]);
  return (
    <p className={`task ${done ? "done" : ""}`} role="status" aria-label="Task">
      <strong>{done ? "✓ Done." : "Your turn."}</strong>{" "}
      <MathText>{done ? task.after : task.prompt}</MathText>
    </p>
  );
}

/** Outlines a panel, or lights up an object, for as long as the step is shown. */
function usePointing(target: string | undefined): void {
  useEffect(() => {
    if (!target) return;
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = `[data-spot="${target}"]{box-shadow:var(--spotlight)}.stage [data-subject="${target}"]:not(span, [fill-opacity], [data-layer="level-curves"] *){filter:var(--glow)}`;
    // Where the whole page scrolls, going to a panel would take the lesson itself out of sight.
    const timer = setTimeout(
      () =>
        matchMedia("(min-width: 760px)").matches &&
        document.querySelector(`[data-spot="${target}"]`)?.scrollIntoView({ block: "nearest" }),
      250,
    );
    return () => {
      clearTimeout(timer);
      style.remove();
    };
  }, [target]);
}

export default function LessonCard() {
  const place = useTour((tour) => tour.lesson);
  const lesson = place && LESSONS[place.lesson];
  const step = place && lesson?.steps[place.step];
  usePointing(step?.pointsAt);
  if (!place || !lesson || !step) return null;
  const lastStep = place.step === lesson.steps.length - 1;
  const next = !lastStep
    ? { ...place, step: place.step + 1 }
    : place.lesson + 1 < LESSONS.length
      ? { lesson: place.lesson + 1, step: 0 }
      : null;
  return (
    <section className="lesson" aria-label="Lesson">
      <div className="row">
        <h2>
          {place.lesson + 1}. {lesson.title}{" "}
          <span className="hint">
            {place.step + 1}&nbsp;of&nbsp;{lesson.steps.length}
          </span>
        </h2>
        <span className="spacer" />
        <IconButton
          name="back"
          label="Back"
          className="outlined"
          disabled={place.step === 0}
          onClick={() => goToLesson({ ...place, step: place.step - 1 })}
        />
        <button className="primary" onClick={() => (next ? goToLesson(next) : leaveLesson())}>
          {!lastStep ? "Next" : next ? "Next lesson" : "Finish"}
        </button>
        <IconButton name="close" label="Leave the lesson" onClick={leaveLesson} />
      </div>
      <p aria-live="polite">
        <MathText>{step.text}</MathText>
      </p>
      {step.task && (
        <TaskLine key={`${place.lesson} ${place.step}`} task={step.task} place={place} />
      )}
    </section>
  );
}
