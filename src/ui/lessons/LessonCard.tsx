import { useEffect, useRef, useState } from "react";
import { LESSONS } from "../../content/lessons";
import type { Task } from "../../content/lessons/types";
import { spoken } from "../../plot/markup";
import { enterRoom, useRoom } from "../../state/arranging";
import { useMoment } from "../../state/following";
import { useWaiting } from "../../state/moment";
import { goToLesson, leaveLesson } from "../../state/navigation";
import { dismiss, notify } from "../../state/notices";
import { roomOf } from "../../state/rooms";
import { originOf, useLab } from "../../state/store";
import { useTour, type LessonPlace } from "../../state/tour";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { bringIntoView, spotsOf, usePointing } from "./pointing";
import { markDone } from "./progress";

function TaskLine({ task, place, goOn }: { task: Task; place: LessonPlace; goOn(): void }) {
  const moment = useMoment();
  const waiting = useWaiting();
  const line = useRef<HTMLParagraphElement>(null);
  const [done, setDone] = useState(false);
  if (!done && moment && !waiting && task.isDone(moment, moment.measures?.promises ?? null))
    setDone(true);
  useEffect(() => {
    if (!done) return;
    markDone(place);
    const scrolledAway = (line.current?.getBoundingClientRect().top ?? 0) < 0;
    if (scrolledAway)
      notify({
        topic: "task",
        tone: "news",
        text: `✓ Done. ${spoken(task.after)}`,
        action: { label: "Go on", run: goOn },
      });
    return () => dismiss("task");
  }, [done, place, task, goOn]);
  return (
    <p ref={line} className={`task ${done ? "done" : ""}`} role="status" aria-label="Task">
      <strong>{done ? "✓ Done." : "Your turn."}</strong>{" "}
      <MathText>{done ? task.after : task.prompt}</MathText>
    </p>
  );
}

function StepCard({ place }: { place: LessonPlace }) {
  const { title, steps } = LESSONS[place.lesson];
  const step = steps[place.step];
  const room = useRoom();
  const ownRoom = useLab(({ document }) => roomOf(originOf(document)));
  usePointing(step);

  const lastStep = place.step === steps.length - 1;
  const next = !lastStep
    ? { ...place, step: place.step + 1 }
    : place.lesson + 1 < LESSONS.length
      ? { lesson: place.lesson + 1, step: 0 }
      : null;
  const goOn = () => (next ? goToLesson(next) : leaveLesson());
  const spots = spotsOf(step);
  return (
    <section className="lesson" aria-label="Lesson" data-without-player={step.withoutPlayer}>
      <div className="row">
        <h2>
          {place.lesson + 1}. {title}{" "}
          <span className="hint">
            {place.step + 1}&nbsp;of&nbsp;{steps.length}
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
        <button className="primary" onClick={goOn}>
          {!lastStep ? "Next" : next ? "Next lesson" : "Finish"}
        </button>
        <IconButton name="close" label="Leave the lesson" onClick={leaveLesson} />
      </div>
      <p aria-live="polite">
        <MathText>{step.text}</MathText>{" "}
        {spots.length > 0 && (
          <button className="link show-me" onClick={() => bringIntoView(spots)}>
            Show me
          </button>
        )}
      </p>
      {room !== ownRoom && (
        <p className="task">
          This is about the picture in another room.{" "}
          <button className="link" onClick={() => enterRoom(ownRoom)}>
            Go back to it
          </button>
        </p>
      )}
      {step.task && (
        <TaskLine
          key={`${place.lesson} ${place.step}`}
          task={step.task}
          place={place}
          goOn={goOn}
        />
      )}
    </section>
  );
}

export default function LessonCard() {
  const place = useTour((tour) => tour.lesson);
  return place && <StepCard place={place} />;
}
