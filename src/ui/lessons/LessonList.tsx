import { LESSONS } from "../../content/lessons";
import { goToLesson } from "../../state/navigation";
import { closeDialog } from "../app/dialog";
import { isLessonDone, useTasksDone } from "./progress";

export default function LessonList() {
  const done = useTasksDone();
  return (
    <div className="stack">
      <p className="hint">A few minutes each. Your own problem comes back when you leave.</p>
      <ol className="stack">
        {LESSONS.map(({ title, summary }, lesson) => (
          <li key={title}>
            <button
              className="outlined lesson-choice"
              onClick={() => goToLesson({ lesson, step: 0 }).then(closeDialog)}
            >
              <span className="number">{lesson + 1}</span>{" "}
              <span>
                <strong>{title}</strong> <span className="hint">{summary}</span>
              </span>{" "}
              {isLessonDone(done, lesson) && <span className="done">✓ Done</span>}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
